package genome_test

import (
	"fmt"
	"math/rand"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/genome"
	"github.com/jadual-go/jadual/problem"
)

func factory(t *testing.T) func(*rand.Rand) Genome {
	newGenome, err := genome.Factory[Genome](faculty())
	require.NoError(t, err)
	return newGenome
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewSource(int64(seed))) }

func TestCrossoverChangesBothParentsAndNotTheirClones(t *testing.T) {
	newGenome, rng := factory(t), seeded(1)
	a, b := newGenome(rng), newGenome(rng)
	wasA, wasB, cloneA := genome.Timetable(a), genome.Timetable(b), a.Clone()
	for range 5 { // one cut may fall after every gene
		a.Crossover(b, rng)
	}
	require.NotEqual(t, wasA, genome.Timetable(a))
	require.NotEqual(t, wasB, genome.Timetable(b))
	require.Equal(t, wasA, genome.Timetable(cloneA))
}

func TestOperatorsKeepEveryMeetingAndEvaluateToKFOConcurrently(t *testing.T) {
	newGenome := factory(t)
	var group sync.WaitGroup
	for seed := range 4 {
		group.Go(func() {
			rng := seeded(seed)
			a, b := newGenome(rng), newGenome(rng)
			for range 50 {
				a.Crossover(b, rng)
				a.Mutate(rng)
				a, b = b, a
				timetable := genome.Timetable(a)
				assert.Len(t, slices.DeleteFunc(slices.Clone(timetable), func(m problem.Meeting) bool { return !m.Placed() }), 6)
				report, err := fitness.Check(faculty(), timetable)
				assert.NoError(t, err)
				cost, err := a.Evaluate()
				assert.NoError(t, err)
				assert.EqualValues(t, report.KFO(), cost)
			}
		})
	}
	group.Wait()
}

func TestOneSeedGivesOneGenome(t *testing.T) {
	breed := func(seed int) problem.Timetable {
		newGenome, rng := factory(t), seeded(seed)
		g := newGenome(rng)
		g.Crossover(newGenome(rng), rng)
		g.Mutate(rng)
		return genome.Timetable(g)
	}
	require.Equal(t, breed(1), breed(1))
	require.NotEqual(t, breed(1), breed(2))
}

func TestStrangersAreLeftAlone(t *testing.T) {
	g := factory(t)(seeded(1))
	was := genome.Timetable(g)
	for _, other := range []Genome{nil, g, factory(t)(seeded(2))} {
		g.Crossover(other, seeded(3))
	}
	require.Equal(t, was, genome.Timetable(g))
	require.Nil(t, genome.Timetable[Genome](nil))
}

func TestFactoryRefusesBadInput(t *testing.T) {
	_, err := genome.Factory[fmt.Stringer](faculty())
	require.ErrorContains(t, err, "fmt.Stringer is not an interface with the methods")
	_, err = genome.Factory[Genome](&problem.Problem{})
	require.ErrorContains(t, err, "no classes")
}
