package sweep

import (
	"io"
	"math/rand/v2"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/ga"
)

func TestOwnOperatorsAreComparedAtEqualWork(t *testing.T) {
	var calls atomic.Int32
	idle := func(*chromosome.Chromosome, *rand.Rand) { calls.Add(1) }
	own := ga.Operators{Mutations: map[string]ga.Mutation{"idle": idle}}
	plan := Plan{
		Method: ga.Classic, Mutation: []float64{1}, MutationOperators: []string{"swap", "idle"},
		Selections: []string{"rank"}, Population: []int{2, 6}, Seeds: 1, Work: 12,
	}
	results := mustRun(t, plan, Options{Operators: own})
	require.Len(t, results.Runs, 4)
	for _, run := range results.Runs {
		assert.Equal(t, 12, run.Generations*run.Population, run.Trial)
		assert.Positive(t, run.diversity[0])
	}
	assert.EqualValues(t, 10+6, calls.Load(), "all but the first populations")
	assert.Equal(t, "crossover 0.8, mutation idle 1, selection rank, population 2", results.Runs[0].Setting.String())

	back := read(t, csvOf(t, results))
	assert.Equal(t, results, back)
	assert.NoError(t, back.WritePNG(io.Discard))
	var text strings.Builder
	require.NoError(t, back.Summary().WriteText(&text))
	assert.Regexp(t, `0.8 +swap 1 +rank +6`, text.String())

	plan.MutationOperators = []string{"swap"}
	_, err := Run(t.Context(), faculty(), plan, Options{Resume: back})
	assert.ErrorContains(t, err, "mutation_operator=idle;swap, not mutation_operator=swap")
}

func TestAPlanOfOperatorsIsCheckedBeforeAnyRun(t *testing.T) {
	for want, plan := range map[string]Plan{
		`no selection "ranks"`:       {Selections: []string{"rank", "ranks"}},
		`"=a b" cannot name a part`:  {CrossoverOperators: []string{"=a b"}},
		"only the evolve method":     {Method: ga.Classic, CrossoverOperators: []string{"regions"}},
		"not both":                   {Work: 400, Generations: 10},
		"less than one generation o": {Work: 39},
	} {
		results, err := Run(t.Context(), faculty(), plan, Options{})
		assert.ErrorContains(t, err, want)
		assert.Nil(t, results)
	}
}
