package genome_test

import (
	"encoding/json"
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

func TestCrossoverChangesNeitherTheMateNorAClone(t *testing.T) {
	newGenome, rng := factory(t), seeded(1)
	a, b := newGenome(rng), newGenome(rng)
	wasA, wasB, cloneA := genome.Timetable(a), genome.Timetable(b), a.Clone()
	for range 5 { // one cut may fall after every gene
		a.Crossover(b, rng)
	}
	require.NotEqual(t, wasA, genome.Timetable(a))
	require.Equal(t, wasB, genome.Timetable(b), "eaopt keeps the mate's fitness")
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

func TestAGenomeIsSavedAndMadeAgain(t *testing.T) {
	p := faculty()
	newGenome, err := genome.Factory[Genome](p)
	require.NoError(t, err)
	original := newGenome(seeded(1))
	text, err := json.Marshal(original)
	require.NoError(t, err)

	var timetable problem.Timetable
	require.NoError(t, json.Unmarshal(text, &timetable))
	made, err := genome.FromTimetable[Genome](p, timetable)
	require.NoError(t, err)
	require.ElementsMatch(t, genome.Timetable(original), genome.Timetable(made))

	filled := newGenome(seeded(2))
	require.NoError(t, json.Unmarshal(text, filled))
	require.ElementsMatch(t, timetable, genome.Timetable(filled))

	made.Crossover(newGenome(seeded(3)), seeded(4))
	require.NotEqual(t, genome.Timetable(filled), genome.Timetable(made), "it crosses with the factory's")
}

func TestNoRowOfATimetableIsDroppedInSilence(t *testing.T) {
	row := func(course string, start problem.Clock, room string) problem.Meeting {
		key := problem.ClassKey{Course: course}
		return problem.Meeting{ClassKey: key, Day: problem.Mon, Start: start, End: start + 60, Room: room}
	}
	eight := problem.At(8, 0)
	for name, second := range map[string]problem.Meeting{
		"a shared room":    row("Biology", eight, "R1"),
		"an unknown class": row("Drama", eight, "R2"),
		"an unknown room":  row("Biology", eight, "R9"),
		"off the periods":  row("Biology", eight+5, "R2"),
	} {
		g, err := genome.FromTimetable[Genome](faculty(), problem.Timetable{row("Algebra", eight, "R1"), second})
		require.ErrorContains(t, err, second.String(), name)
		require.Nil(t, g)
	}
}
