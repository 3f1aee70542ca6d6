package ga_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func run(t require.TestingT, p *problem.Problem, options ga.Options) *ga.Result {
	result, err := ga.Run(context.Background(), p, options)
	require.NoError(t, err)
	return result
}

// endless has no timetable of cost 0, so no run on it ends early.
func endless() *problem.Problem {
	p := problemtest.Small()
	p.Rules = []problem.Rule{{Kind: problem.Early}, {Kind: problem.SameRoom}, {Kind: problem.NoIsolated}, {Kind: problem.DaysApart, Value: 2}}
	return p
}

func eachMethod(t *testing.T, test func(t *testing.T, method ga.Method)) {
	for _, method := range []ga.Method{ga.Evolve, ga.Classic} {
		t.Run(string(method), func(t *testing.T) { test(t, method) })
	}
}

func TestZeroOptionsSolve(t *testing.T) {
	result := run(t, problemtest.Small(), ga.Options{})
	assert.Equal(t, fitness.Score{Soft: []int{0}}, result.Score)
	assert.Equal(t, ga.StopOptimal, result.Stop)
	assert.Len(t, result.Timetable, 24)
	assert.Positive(t, result.FirstValid)
}

func TestOneSeedGivesOneTimetableAtAnyNumberOfWorkers(t *testing.T) {
	eachMethod(t, func(t *testing.T, method ga.Method) {
		options := ga.Options{Method: method, Generations: 6, Population: 5, Seed: 7, Workers: 1, CrossoverRate: new(0.5), MutationRate: new(0.5)}
		want := run(t, endless(), options)
		assert.Equal(t, ga.StopGenerations, want.Stop)
		assert.Len(t, want.History, 6)
		for _, options.Workers = range []int{2, 3, 16} {
			assert.Equal(t, want.Timetable, run(t, endless(), options).Timetable)
		}
		options.Seed++
		assert.NotEqual(t, want.Timetable, run(t, endless(), options).Timetable)
	})
}

func TestCancellingReturnsTheBestSoFar(t *testing.T) {
	eachMethod(t, func(t *testing.T, method ga.Method) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		var seen problem.Timetable
		options := ga.Options{Method: method, Time: time.Hour, Population: 4, Observer: func(p ga.Progress) {
			if seen = p.Timetable(); p.Number == 3 {
				cancel()
			}
		}}
		result, err := ga.Run(ctx, endless(), options)
		require.NoError(t, err)
		assert.Equal(t, ga.StopCancelled, result.Stop)
		assert.Equal(t, 3, result.Generations)
		assert.Equal(t, seen, result.Timetable)

		result, err = ga.Run(ctx, endless(), options)
		require.NoError(t, err)
		assert.Equal(t, ga.StopCancelled, result.Stop)
		assert.Len(t, result.Timetable, 24)
	})
}

func TestTimeLimitStopsARun(t *testing.T) {
	eachMethod(t, func(t *testing.T, method ga.Method) {
		assert.Equal(t, ga.StopTime, run(t, endless(), ga.Options{Method: method, Time: 20 * time.Millisecond}).Stop)
	})
}

func TestEveryPartOfYourOwnIsUsed(t *testing.T) {
	eachMethod(t, func(t *testing.T, method ga.Method) {
		var selections, crossings, mutations, repairs atomic.Int32
		run(t, endless(), ga.Options{
			Method: method, Generations: 3, Population: 4, CrossoverRate: new(1.0), MutationRate: new(1.0),
			Selection: func(scores []fitness.Score, kr []float64, rng *rand.Rand) []int {
				selections.Add(1)
				return ga.Roulette(scores, kr, rng)
			},
			Crossover: func(_, _ *chromosome.Chromosome, _ *rand.Rand) { crossings.Add(1) },
			Mutation:  func(*chromosome.Chromosome, *rand.Rand) { mutations.Add(1) },
			Repairs:   []ga.Repair{func(*chromosome.Chromosome, *rand.Rand) { repairs.Add(1) }},
		})
		assert.Equal(t, []int32{2, 4, 8, 12}, []int32{selections.Load(), crossings.Load(), mutations.Load(), repairs.Load()})
	})
}

func TestFaultyOptionsAreErrors(t *testing.T) {
	choose := func(parents ...int) ga.Selection {
		return func([]fitness.Score, []float64, *rand.Rand) []int { return parents }
	}
	for want, options := range map[string]ga.Options{
		`no method "fast"`:              {Method: "fast"},
		"crossover rate 1.5":            {CrossoverRate: new(1.5)},
		"mutation rate NaN":             {MutationRate: new(math.NaN())},
		"population -1":                 {Population: -1},
		"time -1s":                      {Time: -time.Second},
		"only the evolve method":        {Method: ga.Classic, From: problem.Timetable{}},
		"needs a timetable":             {ChangeCost: new(1)},
		"chose 1 parents":               {Population: 2, Selection: choose(0)},
		"chose parent 2 from a populat": {Population: 2, Selection: choose(0, 2)},
	} {
		_, err := ga.Run(t.Context(), endless(), options)
		assert.ErrorContains(t, err, want)
	}
}

func TestRouletteDrawsInProportionToKR(t *testing.T) {
	rng, drawn := rand.New(rand.NewPCG(1, 1)), make([]float64, 4)
	kr := []float64{0.1, 0, 0.6, 0.3}
	for range 2500 {
		for _, parent := range ga.Roulette(nil, kr, rng) {
			drawn[parent] += 1e-4
		}
	}
	assert.InDeltaSlice(t, kr, drawn, 0.02)
	assert.Zero(t, drawn[1])
}

func TestClassicFiltrationLetsNoChildBeWorseThanTheLastBest(t *testing.T) {
	var lastBest *fitness.Score
	result := run(t, endless(), ga.Options{Method: ga.Classic, Generations: 15, Observer: func(p ga.Progress) {
		require.Len(t, p.Scores, 40)
		if lastBest != nil {
			assert.LessOrEqual(t, slices.MaxFunc(p.Scores, fitness.Score.Compare).Compare(*lastBest), 0, fmt.Sprint("generation ", p.Number))
		}
		lastBest = new(slices.MinFunc(p.Scores, fitness.Score.Compare))
	}})
	assert.Equal(t, *lastBest, result.Score)
	assert.Less(t, result.History[14].MeanKFO, result.History[0].MeanKFO)
}
