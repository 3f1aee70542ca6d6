package ga_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/generate"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestRunsWithChoicesRepeatAndNeverClash(t *testing.T) {
	problemtest.CheckWithChoices(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		if rng.IntN(3) == 0 {
			problemtest.Enrol(t, p)
		}
		options := ga.Options{Generations: 2, Population: 2, Workers: 1, Seed: rng.Uint64()}
		result, err := ga.Run(t.Context(), p, options)
		require.NoError(t, err)
		require.LessOrEqual(t, result.Compare(result.History[len(result.History)-1].Best), 0)
		for _, v := range result.Violations {
			require.NotContains(t, []problem.Kind{
				problem.RoomClash, problem.LecturerClash, problem.GroupClash, problem.LecturerChoice, problem.RoomsAtOnce,
			}, v.Rule, v.Message)
		}
		options.Workers = 2
		again, err := ga.Run(t.Context(), p, options)
		require.NoError(t, err)
		require.Equal(t, result.Timetable, again.Timetable)
	})
}

func TestAFacultyWithChoicesIsSolved(t *testing.T) {
	p, _, err := generate.Faculties(1, 1)
	require.NoError(t, err)
	result, err := ga.Run(t.Context(), p, ga.Options{Generations: 8, Population: 1})
	require.NoError(t, err)
	assert.Zero(t, result.Hard)
}

func TestAMeetingTakesAsFewRoomsAsWillDo(t *testing.T) {
	p := problemtest.Small()
	p.Rooms = []problem.Room{
		{Name: "A", Capacity: 30}, {Name: "B", Capacity: 30}, {Name: "C", Capacity: 30}, {Name: "Hall", Capacity: 70},
	}
	p.Classes = p.Classes[:3]
	for c, students := range []int{20, 70, 100} {
		p.Classes[c].Students, p.Classes[c].RoomCount = students, problem.RoomCount{Min: 1, Max: 3}
	}
	for seed := range uint64(5) {
		result, err := ga.Run(t.Context(), p, ga.Options{Generations: 2, Population: 1, Seed: seed})
		require.NoError(t, err)
		require.Zero(t, result.Hard)
		for _, row := range result.Timetable {
			assert.Len(t, p.RoomsIn(row.Room), map[string]int{"C1": 1, "C2": 1, "C3": 2}[row.Course], row)
		}
	}
}
