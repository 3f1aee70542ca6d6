package ga

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/generate"
	"github.com/jadual-go/jadual/problem"
)

func evolving(t *testing.T, departments int, options Options, change func(*problem.Problem)) *evolve {
	p, _, err := generate.University(departments, 1)
	require.NoError(t, err)
	if change != nil {
		change(p)
	}
	ix, err := index.New(p)
	require.NoError(t, err)
	r, err := newRun(ix, options, newBudget(t.Context(), options, time.Now()))
	require.NoError(t, err)
	return r.method.(*evolve)
}

func TestBroodsFormUnaskedOnlyWhereTheyPay(t *testing.T) {
	options := Options{Population: 4, Generations: 20}
	assert.Zero(t, evolving(t, 1, options, nil).smallestBrood, "a small problem")
	assert.Zero(t, evolving(t, 4, options, func(p *problem.Problem) {
		p.Rules = append(p.Rules, problem.Rule{Kind: problem.SameRoom})
		for c := range p.Classes {
			p.Classes[c].Meetings = []int{1, 1}
		}
	}).smallestBrood, "classes that keep to a room")

	e := evolving(t, 4, options, nil)
	assert.Equal(t, 1, e.broodSize(), "while it cools")
	e.climate.Quenching, e.generation = true, longQuench+1
	assert.Equal(t, 4, e.broodSize(), "in a lasting quench")
	assert.Equal(t, 4, evolving(t, 20, options, nil).broodSize(), "a university")
	options.CrossoverRate = new(0.0)
	assert.Zero(t, evolving(t, 20, options, nil).smallestBrood, "turned off")
}

func TestABroodIsBetterThanAnyOfItsChildrenOnAnyWorkers(t *testing.T) {
	var sums []problem.Timetable
	for _, workers := range []int{1, 3} {
		e := evolving(t, 2, Options{Population: 3, Generations: 2, Workers: workers, CrossoverRate: new(1.0)}, nil)
		_, err := e.loop(t.Context())
		require.NoError(t, err)
		for _, child := range e.parents {
			assert.Negative(t, fitness.Evaluate(child.genes).Compare(e.elite.score))
		}
		sums = append(sums, e.parents[0].genes.Timetable())
	}
	assert.Equal(t, sums[0], sums[1])
}
