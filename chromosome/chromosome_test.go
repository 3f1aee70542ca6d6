package chromosome_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func random(t require.TestingT, p *problem.Problem, rng *rand.Rand) *chromosome.Chromosome {
	c, err := chromosome.New(p)
	require.NoError(t, err)
	c.Randomize(rng)
	return c
}

func requireCellsMatchGenes(t require.TestingT, c *chromosome.Chromosome) {
	want, got := map[chromosome.Gene]int{}, map[chromosome.Gene]int{}
	for _, gene := range c.Genes() {
		if gene.Room != problem.NoRoom {
			want[gene] += c.Length(gene.Meeting)
		}
	}
	rooms, periods := c.Size()
	for cell := range rooms * periods {
		if gene, ok := c.At(problem.RoomID(cell%rooms), problem.PeriodID(cell/rooms)); ok {
			got[gene]++
		}
	}
	require.Equal(t, want, got)
}

func TestPutRefusesWhatTheGridCannotHold(t *testing.T) {
	p := problemtest.Small()
	p.Classes[0].Meetings = []int{2}
	c, err := chromosome.New(p)
	require.NoError(t, err)
	require.True(t, c.Put(chromosome.Gene{Meeting: 1, Start: 1}))
	for name, gene := range map[string]chromosome.Gene{
		"over another":         {Start: 0},
		"past the day's end":   {Start: 2},
		"outside the week":     {Start: 99},
		"in an unknown room":   {Room: 2},
		"without a room":       {Room: problem.NoRoom},
		"of an unknown number": {Meeting: -1, Room: 1},
	} {
		assert.False(t, c.Put(gene), name)
	}
	assert.Len(t, c.Genes(), 1)
}

func TestCrossoversHandEachChildItsParentsGenes(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		for _, cross := range []func(a, b *chromosome.Chromosome, rng *rand.Rand){
			chromosome.CrossAtPoint, chromosome.CrossDays, chromosome.CrossUniform, chromosome.CrossClasses,
		} {
			a, b := random(t, p, rng), random(t, p, rng)
			parents := slices.Concat(a.Genes(), b.Genes())
			cross(a, b, rng)
			require.Subset(t, parents, slices.Concat(a.Genes(), b.Genes()))
			requireCellsMatchGenes(t, a)
			requireCellsMatchGenes(t, b)
		}
	})
}

func TestCrossoversMixOnePeriodGenesAndLoseNone(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, cross := range []func(a, b *chromosome.Chromosome, rng *rand.Rand){chromosome.CrossAtPoint, chromosome.CrossDays} {
		a, b := random(t, problemtest.Small(), rng), random(t, problemtest.Small(), rng)
		mother, father := a.Genes(), b.Genes()
		cross(a, b, rng)
		assert.ElementsMatch(t, slices.Concat(mother, father), slices.Concat(a.Genes(), b.Genes()))
		assert.NotSubset(t, mother, a.Genes())
		assert.NotSubset(t, father, a.Genes())
	}
}

func TestSwapMovesAtMostTwoGenesAndLosesNone(t *testing.T) {
	moved := 0
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		c := random(t, p, rng)
		before := c.Genes()
		chromosome.Swap(c, rng)
		requireCellsMatchGenes(t, c)
		require.Len(t, c.Genes(), len(before))
		changed := slices.DeleteFunc(c.Genes(), func(gene chromosome.Gene) bool { return slices.Contains(before, gene) })
		require.LessOrEqual(t, len(changed), 2)
		moved += len(changed)
	})
	assert.Positive(t, moved)
}

func TestTimetableRoundTrips(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		c, other := random(t, p, rng), random(t, p, rng)
		other.Set(c.Timetable())
		require.ElementsMatch(t, c.Timetable(), other.Timetable())
	})
}
