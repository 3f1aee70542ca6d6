package ga_test

import (
	"io"
	"math/rand/v2"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
)

func TestAnOwnCrossoverRunsHoweverSmallTheBudget(t *testing.T) {
	for name, options := range map[string]ga.Options{
		"one worker, little time": {Workers: 1, Time: 100 * time.Millisecond},
		"one individual":          {Population: 1, Generations: 3},
		"one classic individual":  {Population: 1, Generations: 3, Method: ga.Classic},
	} {
		var crossings atomic.Int32
		options.CrossoverRate = new(1.0)
		options.Crossover = func(_, _ *chromosome.Chromosome, _ *rand.Rand) { crossings.Add(1) }
		result := run(t, endless(), options)
		assert.Equal(t, result.Generations-1, int(crossings.Load()), name)
	}
}

func TestAPanicInAPartOfYourOwnIsAnError(t *testing.T) {
	eachMethod(t, func(t *testing.T, method ga.Method) {
		fail := func(*chromosome.Chromosome, *rand.Rand) { panic(io.ErrNoProgress) }
		for name, options := range map[string]ga.Options{
			"selection": {Selection: func([]fitness.Score, []float64, *rand.Rand) []int { panic(io.ErrNoProgress) }},
			"crossover": {Crossover: func(a, _ *chromosome.Chromosome, rng *rand.Rand) { fail(a, rng) }},
			"mutation":  {Mutation: fail},
			"repair":    {Repairs: []ga.Repair{fail}},
		} {
			options.Method, options.Population, options.Workers, options.Generations = method, 8, 4, 50
			_, err := ga.Run(t.Context(), endless(), options)
			assert.ErrorIs(t, err, io.ErrNoProgress, name)
			assert.ErrorContains(t, err, "own_parts_test.go", "the stack of the %s", name)
		}
	})
}

func TestAPanicInARuleOfYourOwnIsAnError(t *testing.T) {
	eachMethod(t, func(t *testing.T, method ga.Method) {
		var calls atomic.Int32
		p := endless()
		p.Rules = append(p.Rules, problem.Rule{Kind: "fragile", Count: func([]problem.Meeting) int {
			if calls.Add(1) > 100 {
				panic("worn out")
			}
			return 0
		}})
		_, err := ga.Run(t.Context(), p, ga.Options{Method: method, Population: 8, Workers: 4, Generations: 50})
		assert.ErrorContains(t, err, "worn out")
	})
}
