package ga_test

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
)

// ownMorning has a class of one period for each lecturer, and periods at 08:00, 09:00 and 10:00.
func ownMorning(lecturers []string, rules ...problem.Rule) *problem.Problem {
	p := &problem.Problem{
		Week: problem.NewWeek(problem.Hours{
			Days: []problem.DayName{problem.Mon}, Start: problem.At(8, 0), End: problem.At(11, 0), Minutes: 60,
		}),
		Rooms: []problem.Room{{Name: "R1"}, {Name: "R2"}}, Rules: rules,
	}
	for _, name := range lecturers {
		p.Classes = append(p.Classes, problem.Class{Course: "by " + name, Meetings: []int{1}, Lecturers: []string{name}, Groups: []string{"G"}})
	}
	return p
}

func TestALargeOwnCountKeepsToItsPriority(t *testing.T) {
	for _, tc := range []struct {
		name   string
		weight problem.Weight
		count  int
		want   fitness.Score
	}{
		{"soft", 1, 70_000, fitness.Score{Soft: []int{0, 70_000}}},
		{"soft and heavy", 1_000_000, math.MaxInt, fitness.Score{Soft: []int{0, math.MaxInt32 * 1_000_000}}},
		{"hard", problem.Hard, 1 << 21, fitness.Score{Soft: []int{1}}},
		{"hard and huge", problem.Hard, math.MaxInt, fitness.Score{Soft: []int{1}}},
	} {
		atEight := func(meetings []problem.Meeting) int {
			if meetings[0].Start == problem.At(8, 0) {
				return tc.count
			}
			return 0
		}
		p := ownMorning([]string{"A"}, problem.Rule{Kind: problem.Early}, problem.Rule{Kind: "own", Count: atEight, Weight: tc.weight, Priority: 2})
		for _, method := range []ga.Method{ga.Evolve, ga.Classic} {
			result, err := ga.Run(t.Context(), p, ga.Options{Method: method, Generations: 3, Population: 8, Seed: 1})
			require.NoError(t, err)
			assert.Equal(t, tc.want, result.Score, "%s, %s", tc.name, method)
			assert.Equal(t, tc.want, result.History[len(result.History)-1].Best, "%s, %s", tc.name, method)
		}
	}
}

func TestAnOwnCountSeesOnlyItsSubjectsMeetingsInRooms(t *testing.T) {
	for scope, want := range map[problem.Scope][]string{
		problem.EachClass:  {"course:by A", "course:by B"},
		problem.EachPerson: {"lecturer:A", "lecturer:B"},
		problem.Between:    {"lecturer:A", "lecturer:B"},
	} {
		var judged sync.Map
		rule := problem.Rule{Kind: "own", Scope: scope, For: []problem.Target{{Kind: problem.ForLecturer, Name: "*"}}}
		rule.CountFor = func(who problem.Target, meetings []problem.Meeting) int {
			judged.Store(who.String(), true)
			if assert.Len(t, meetings, 1) {
				assert.NotEmpty(t, meetings[0].Room)
				assert.Contains(t, meetings[0].Course, who.Name)
			}
			return 1
		}
		p := ownMorning([]string{"A", "B"}, rule)
		p.Lecturers = []problem.Lecturer{{Name: "With no class"}}
		result, err := ga.Run(t.Context(), p, ga.Options{Generations: 1, Population: 1})
		require.NoError(t, err)
		assert.Equal(t, []int{2}, result.Soft)
		var subjects []string
		for who := range judged.Range {
			subjects = append(subjects, who.(string))
		}
		assert.ElementsMatch(t, want, subjects)
	}
}

func TestAnOwnCountIsSparedOnceTheContextEnds(t *testing.T) {
	for _, method := range []ga.Method{ga.Evolve, ga.Classic} {
		const cancelAt = 50
		ctx, cancel := context.WithCancel(t.Context())
		var calls atomic.Int64
		p := ownMorning([]string{"A", "B"}, problem.Rule{Kind: "own", Count: func([]problem.Meeting) int {
			if calls.Add(1) == cancelAt {
				cancel()
			}
			return 1
		}})
		result, err := ga.Run(ctx, p, ga.Options{Method: method, Workers: 1})
		cancel()
		require.NoError(t, err)
		assert.Equal(t, fitness.Score{Soft: []int{2}}, result.Score)
		assert.LessOrEqual(t, int(calls.Load()), cancelAt+2*len(p.Classes), "only two checks of the best may follow")
		assert.Equal(t, result.Score, result.History[len(result.History)-1].Best)
		assert.Equal(t, fitness.Ceiling(), result.Ceiling)
	}
}

func TestAnOwnCountSeesARoomWhereALecturerIsChosen(t *testing.T) {
	var calls, roomless atomic.Int64
	p := ownMorning([]string{"A", "B", "C"}, problem.Rule{Kind: "own", Count: func(meetings []problem.Meeting) int {
		if calls.Add(1); meetings[0].Room == "" {
			roomless.Add(1)
		}
		return int(meetings[0].Start) / 60
	}})
	for i := range p.Classes {
		p.Classes[i].Lecturers, p.Classes[i].LecturerChoices = nil, []string{"A", "B"}
	}
	_, err := ga.Run(t.Context(), p, ga.Options{Generations: 3, Seed: 1})
	require.NoError(t, err)
	assert.Positive(t, calls.Load())
	assert.Zero(t, roomless.Load())
}
