package ga

import (
	"fmt"
	"os"
	"runtime"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/jadual-go/jadual/internal/anneal"
	"github.com/jadual-go/jadual/internal/index"
	"github.com/jadual-go/jadual/internal/itc"
	"github.com/jadual-go/jadual/internal/tables"
	"github.com/jadual-go/jadual/internal/testenv"
	"github.com/jadual-go/jadual/problem"
)

// variant is Evolve with one part changed.
type variant struct {
	name    string
	options Options
	change  func(*evolve)
}

// meanCost runs a variant once on each problem, on one core each, with the
// problem's position as its seed.
func (v variant) meanCost(b *testing.B, problems []*problem.Problem, limit time.Duration) float64 {
	var total atomic.Int64
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, p := range problems {
		ix, err := index.New(p)
		require.NoError(b, err)
		group.Go(func() error {
			options := v.options
			options.Time, options.Workers, options.Seed = limit, 1, uint64(i)
			r, err := newRun(ix, options, time.Now())
			if err != nil {
				return err
			}
			if v.change != nil {
				v.change(r.method.(*evolve))
			}
			result, err := r.loop(b.Context())
			if err == nil {
				total.Add(int64(result.KFO()))
			}
			return err
		})
	}
	require.NoError(b, group.Wait())
	return float64(total.Load()) / float64(len(problems))
}

func competition(b *testing.B, numbers ...int) (problems []*problem.Problem) {
	for _, n := range numbers {
		file, err := os.Open(testenv.Shared(b, "itc", "ctt", fmt.Sprintf("comp%02d.ctt", n)))
		require.NoError(b, err)
		p, err := itc.Read(file, "UD2")
		require.NoError(b, err)
		require.NoError(b, file.Close())
		problems = append(problems, p)
	}
	return problems
}

func BenchmarkAblationOfTheLoop(b *testing.B) {
	problems := competition(b, 2, 3, 5, 6, 10, 12, 17, 18, 20, 21)
	for _, v := range []variant{
		{name: "default"},
		{name: "one individual", options: Options{Population: 1}},
		{name: "no filtration", change: func(e *evolve) { e.culls = 0 }},
		{name: "crossover 0.05", options: Options{CrossoverRate: new(0.05)}},
		{name: "crossover 0.8", options: Options{CrossoverRate: new(0.8)}},
		{name: "mutation 0.2", options: Options{MutationRate: new(0.2)}},
	} {
		b.Run(v.name, func(b *testing.B) { b.ReportMetric(v.meanCost(b, problems, 8*time.Second), "itc-cost") })
	}
}

func BenchmarkAblationOfTheMoves(b *testing.B) {
	problems := competition(b, 2, 3, 4, 6, 7, 8, 9, 10, 13, 14, 16, 17, 18, 19, 20, 21)
	input, err := tables.Read(b.Context(), testenv.Shared(b, "cases", "uin-shaped-x10"), tables.Options{})
	require.NoError(b, err)
	faculties := []*problem.Problem{input.Problem, input.Problem, input.Problem, input.Problem}
	without := func(name string, share func(*anneal.Mix) *float64) variant {
		return variant{name: "no " + name, change: func(e *evolve) { *share(&e.mix) = 0 }}
	}
	for _, v := range []variant{
		{name: "default"},
		without("chains", func(m *anneal.Mix) *float64 { return &m.Chains }),
		without("room changes", func(m *anneal.Mix) *float64 { return &m.Rooms }),
		without("class rooms", func(m *anneal.Mix) *float64 { return &m.ClassRooms }),
		without("windows", func(m *anneal.Mix) *float64 { return &m.Windows }),
		without("ejections", func(m *anneal.Mix) *float64 { return &m.Ejections }),
		without("focus", func(m *anneal.Mix) *float64 { return &m.Focus }),
	} {
		b.Run(v.name, func(b *testing.B) {
			b.ReportMetric(v.meanCost(b, problems, 1500*time.Millisecond), "itc-cost")
			b.ReportMetric(v.meanCost(b, faculties, 3*time.Second), "x10-cost")
		})
	}
}
