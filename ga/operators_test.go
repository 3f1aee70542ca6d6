package ga_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestSelectionsChooseWithTheirTextbookChances(t *testing.T) {
	scores := []fitness.Score{{Soft: []int{7}}, {Hard: 1, Soft: []int{0}}, {Soft: []int{5000}}, {Soft: []int{7}}}
	for name, c := range map[string]struct {
		selection ga.Selection
		want      []float64
	}{
		"tournament": {ga.Tournament, []float64{28. / 64, 1. / 64, 7. / 64, 28. / 64}},
		"rank":       {ga.Rank, []float64{0.35, 0.1, 0.2, 0.35}},
		"everyone":   {ga.Everyone, []float64{0.25, 0.25, 0.25, 0.25}},
	} {
		const draws = 5000
		rng, got := rand.New(rand.NewPCG(1, 2)), make([]float64, len(scores))
		for range draws {
			for _, parent := range c.selection(scores, nil, rng) {
				got[parent] += 1.0 / draws / 4
			}
		}
		assert.InDeltaSlice(t, c.want, got, 0.012, name)
	}
}

func TestEveryNamedPartRunsAndMakesADifference(t *testing.T) {
	var names [][3]string
	kinds := []string{"day uniform class partition", "move room days scramble", "tournament rank everyone"}
	for i, kind := range kinds {
		for name := range strings.FieldsSeq(kind) {
			parts := [3]string{"point", "swap", "roulette"}
			parts[i] = name
			names = append(names, parts)
		}
	}
	var seen [][]ga.Generation
	for _, parts := range append(names, [3]string{"point", "swap", "roulette"}) {
		options := ga.Options{Method: ga.Classic, Generations: 4, Population: 8}
		require.NoError(t, ga.Operators{}.Choose(&options, parts[0], parts[1], parts[2]))
		history := untimed(run(t, endless(), options)).History
		assert.NotContains(t, seen, history, parts)
		seen = append(seen, history)
		options.Method, options.Generations, options.Population = ga.Evolve, 2, 2
		assert.Zero(t, run(t, endless(), options).Hard, parts)
	}
}

func TestAnUnknownPartIsRefusedWithTheKnownOnes(t *testing.T) {
	own := ga.Operators{Mutations: map[string]ga.Mutation{"nudge": chromosome.Move}}
	err := own.Choose(&ga.Options{Method: ga.Classic}, "regions", "nudg", "rank")
	assert.ErrorContains(t, err, `no mutation operator "nudg" among days, move, nudge, room, scramble, swap`)
	assert.ErrorContains(t, err, "only the evolve method crosses regions")
}

func TestPartitionCrossoverTakesEachPartFromItsBetterParent(t *testing.T) {
	p := oneRoom(4, 1, 1)
	p.Rules = []problem.Rule{{Kind: problem.Early}}
	parent := func(starts ...problem.PeriodID) *chromosome.Chromosome {
		c, err := chromosome.New(p)
		require.NoError(t, err)
		for id, start := range starts {
			require.True(t, c.Put(chromosome.Gene{Meeting: problem.MeetingID(id), Start: start}))
		}
		return c
	}
	a, b := parent(0, 3), parent(1, 2)
	ga.CrossPartition(a, b, nil)
	assert.ElementsMatch(t, parent(0, 2).Genes(), a.Genes())
}

func TestPartitionCrossoverNeverMakesAChildWorse(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		a, err := chromosome.New(p)
		require.NoError(t, err)
		a.Randomize(rng)
		b := a.Clone()
		chromosome.Scramble(b, rng)
		scoreA, scoreB := fitness.Evaluate(a), fitness.Evaluate(b)
		ga.CrossPartition(a, b, rng)
		require.LessOrEqual(t, fitness.Evaluate(a).Compare(scoreA), 0)
		require.LessOrEqual(t, fitness.Evaluate(b).Compare(scoreB), 0)
	})
}

func TestDiversityIsTheShareOfMeetingsThatDiffer(t *testing.T) {
	// Each child in turn is laid out by hand. The first class's two meetings are interchangeable.
	p := oneRoom(8, 1, 1, 1)
	p.Classes[0].Meetings = []int{1, 1}
	layouts := [][]problem.PeriodID{{0, 1, 2, 3}, {1, 0, 2, 4}, {0, 1, 5, 6}}
	layOut := func(c *chromosome.Chromosome, _ *rand.Rand) {
		c.Set(nil)
		for id, start := range layouts[0] {
			c.Put(chromosome.Gene{Meeting: problem.MeetingID(id), Start: start})
		}
		layouts = layouts[1:]
	}
	result := run(t, p, ga.Options{
		Method: ga.Classic, Generations: 1, Population: 3, Workers: 1, Repairs: []ga.Repair{layOut},
	})
	assert.InDelta(t, (0.25+0.5+0.5)/3, result.History[0].Diversity, 1e-9)
}
