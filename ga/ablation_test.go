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
	"gonum.org/v1/gonum/stat"

	"github.com/jadual-go/jadual/internal/formats/itc"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/search/anneal"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// variant is Evolve with one part changed.
type variant struct {
	name    string
	options Options
	change  func(*evolve)
}

// compare reports each variant's mean cost. Every iteration has new seeds, so
// -benchtime 3x is three seeds.
func compare(b *testing.B, variants []variant, problems []*problem.Problem, limit time.Duration) {
	for _, v := range variants {
		b.Run(v.name, func(b *testing.B) {
			var costs []float64
			for b.Loop() {
				costs = append(costs, v.meanCost(b, problems, limit, uint64(len(costs)*len(problems))))
			}
			mean, deviation := stat.MeanStdDev(costs, nil)
			b.ReportMetric(mean, "cost")
			b.ReportMetric(stat.StdErr(deviation, float64(len(costs))), "standard-error")
		})
	}
}

// meanCost runs a variant once on each problem, on one core each.
func (v variant) meanCost(b *testing.B, problems []*problem.Problem, limit time.Duration, firstSeed uint64) float64 {
	var total atomic.Int64
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, p := range problems {
		ix, err := index.New(p)
		require.NoError(b, err)
		group.Go(func() error {
			options := v.options
			options.Time, options.Workers, options.Seed = limit, 1, firstSeed+uint64(i)
			r, err := newRun(ix, options, newBudget(b.Context(), options, time.Now()))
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
	compare(b, []variant{
		{name: "default"},
		{name: "one individual", options: Options{Population: 1}},
		{name: "no filtration", change: func(e *evolve) { e.culls = 0 }},
		{name: "crossover 0.05", options: Options{CrossoverRate: new(0.05)}},
		{name: "crossover 0.8", options: Options{CrossoverRate: new(0.8)}},
		{name: "mutation 0.2", options: Options{MutationRate: new(0.2)}},
	}, competition(b, 2, 3, 5, 6, 10, 12, 17, 18, 20, 21), 8*time.Second)
}

func BenchmarkAblationOfTheMoves(b *testing.B) {
	without := func(name string, share func(*anneal.Mix) *float64) variant {
		return variant{name: "no " + name, change: func(e *evolve) { *share(&e.mix) = 0 }}
	}
	variants := []variant{
		{name: "default"},
		without("chains", func(m *anneal.Mix) *float64 { return &m.Chains }),
		without("room changes", func(m *anneal.Mix) *float64 { return &m.Rooms }),
		without("class rooms", func(m *anneal.Mix) *float64 { return &m.ClassRooms }),
		{name: "neither room move", change: func(e *evolve) { e.mix.Rooms, e.mix.ClassRooms = 0, 0 }},
		without("windows", func(m *anneal.Mix) *float64 { return &m.Windows }),
		without("ejections", func(m *anneal.Mix) *float64 { return &m.Ejections }),
		without("focus", func(m *anneal.Mix) *float64 { return &m.Focus }),
	}
	b.Run("ITC", func(b *testing.B) {
		compare(b, variants, competition(b, 2, 3, 4, 6, 7, 8, 9, 10, 13, 14, 16, 17, 18, 19, 20, 21), 1500*time.Millisecond)
	})
	b.Run("x10", func(b *testing.B) {
		input, err := tables.Read(b.Context(), testenv.Shared(b, "cases", "uin-shaped-x10"), tables.Options{})
		require.NoError(b, err)
		compare(b, variants, []*problem.Problem{input.Problem, input.Problem}, 3*time.Second)
	})
}
