package ga_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestEvolveNeverClashesAndKnowsItsScore(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		options := ga.Options{Generations: 3, Population: 2, Seed: rng.Uint64(), CrossoverRate: new(0.5), MutationRate: new(0.5)}
		result := run(t, p, options)
		require.Equal(t, result.Score, result.History[len(result.History)-1].Best)
		for _, v := range result.Violations {
			require.NotContains(t, []problem.Kind{
				problem.RoomClash, problem.LecturerClash, problem.GroupClash, problem.HeldOnce, problem.Unbroken, problem.Fixed,
			}, v.Rule)
		}
		options.From, options.Generations, options.Seed = result.Timetable, 2, rng.Uint64()
		again := run(t, p, options)
		require.LessOrEqual(t, again.Hard, result.Hard)
		if result.Hard == 0 {
			require.ElementsMatch(t, result.Timetable, again.Timetable, "replanning an unchanged problem")
		}
	})
}

// oneRoom has a room for a day of that many hours, and a class for each length.
func oneRoom(hours int, lengths ...int) *problem.Problem {
	p := &problem.Problem{
		Week:  problem.NewWeek(problem.Hours{Days: []problem.DayName{problem.Mon}, Start: problem.At(8, 0), End: problem.At(8+hours, 0), Minutes: 60}),
		Rooms: []problem.Room{{Name: "R1"}},
	}
	for c, length := range lengths {
		p.Classes = append(p.Classes, problem.Class{Course: fmt.Sprint("C", c), Meetings: []int{length}})
	}
	return p
}

func TestEvolveLeavesOutTheFewestMeetings(t *testing.T) {
	for _, c := range []struct {
		name string
		p    *problem.Problem
		want int
	}{
		{"the long ones give way", oneRoom(6, 6, 5, 1, 1, 1, 1, 2), 2},
		{"a meeting longer than the day", oneRoom(3, 4, 1), 1},
		{"nothing fits", oneRoom(1, 2, 2), 2},
	} {
		result := run(t, c.p, ga.Options{Generations: 10})
		assert.Equal(t, c.want, result.Hard, c.name)
		assert.Len(t, slices.DeleteFunc(result.Timetable, problem.Meeting.Placed), c.want, c.name)
	}
}

func TestNoGainAtALowerPriorityBuysALossAtAHigher(t *testing.T) {
	p := oneRoom(2, 1)
	first := problem.Times{{Start: problem.At(8, 0), End: problem.At(9, 0)}}
	p.Rules = []problem.Rule{{Kind: problem.Only, When: first}, {Kind: problem.Avoid, When: first, Weight: 1_000_000, Priority: 2}}
	assert.Equal(t, []int{0, 1_000_000}, run(t, p, ga.Options{Generations: 3}).Soft)
}

func TestPrioritiesTooWideToPackStillRank(t *testing.T) {
	p := oneRoom(3, 1)
	for priority := range 6 {
		when := problem.Times{{Start: problem.At(8+priority%3, 0), End: problem.At(9+priority%3, 0)}}
		p.Rules = append(p.Rules, problem.Rule{Kind: problem.Avoid, When: when, Weight: problem.Weight(1 + priority*199_999), Priority: priority + 1})
	}
	assert.Equal(t, []int{0, 0, 399_999, 0, 0, 999_996}, run(t, p, ga.Options{Generations: 8}).Soft)
}

func TestEvolveObeysARuleOfYourOwn(t *testing.T) {
	p := problemtest.Small()
	p.Rules = []problem.Rule{{Kind: "one hour", Weight: problem.Hard, Count: func(meetings []problem.Meeting) (count int) {
		for _, m := range meetings {
			if m.Start != meetings[0].Start {
				count++
			}
		}
		return count
	}, For: []problem.Target{{Kind: problem.ForLecturer, Name: "L1"}}}}
	assert.Zero(t, run(t, p, ga.Options{Generations: 20}).Hard)
}

func TestReplanningTradesChangesAsAsked(t *testing.T) {
	p := oneRoom(4, 1)
	p.Rules = []problem.Rule{{Kind: problem.Early}}
	late := problem.Timetable{{ClassKey: p.Classes[0].Key(), Day: problem.Mon, Start: problem.At(11, 0), End: problem.At(12, 0), Room: "R1"}}
	for name, c := range map[string]struct {
		changeCost *int
		want       int
	}{
		"fewest changes first":      {nil, 3},
		"dearer than the gain":      {new(4), 3},
		"cheaper than the gain":     {new(2), 0},
		"free, so simply continues": {new(0), 0},
	} {
		result := run(t, p, ga.Options{Generations: 4, From: late, ChangeCost: c.changeCost})
		assert.Equal(t, fitness.Score{Soft: []int{c.want}}, result.Score, name)
	}
}

func TestAProofOfImpossibilityCutsTheBudgetAndIsTheReasonToStop(t *testing.T) {
	result := run(t, oneRoom(1, 1, 1), ga.Options{Impossible: true, Time: time.Hour})
	assert.Equal(t, ga.StopInfeasible, result.Stop)
	assert.Equal(t, 1, result.Hard)
}
