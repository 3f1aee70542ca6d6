package sequential

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func hours(day problem.DayName, from, to int) problem.Span {
	return problem.Span{Day: day, Start: problem.At(from, 0), End: problem.At(to, 0)}
}

// twoDays has periods at 8, 9 and 10, two rooms, and two classes of one lecturer.
func twoDays() *problem.Problem {
	return &problem.Problem{
		Week:  problem.NewWeek(problem.Hours{Days: problem.Days(problem.Mon, problem.Tue), Start: problem.At(8, 0), End: problem.At(11, 0), Minutes: 60}),
		Rooms: []problem.Room{{Name: "Hall", Capacity: 100}, {Name: "Den", Capacity: 10}},
		Classes: []problem.Class{
			{Course: "A", Lecturers: []string{"L"}, Meetings: []int{2}},
			{Course: "B", Lecturers: []string{"L"}, Meetings: []int{1}},
		},
	}
}

func TestFirstFit(t *testing.T) {
	rules := func(rules ...problem.Rule) func(*problem.Problem) {
		return func(p *problem.Problem) { p.Rules = rules }
	}
	for _, c := range []struct {
		name   string
		change func(*problem.Problem)
		want   string
	}{
		{"the first room, day and period", rules(), "A Mon 08:00-10:00 Hall; B Mon 10:00-11:00 Hall"},
		{
			"a room's whole week before the next room",
			func(p *problem.Problem) { p.Classes[1] = problem.Class{Course: "B", Meetings: []int{2}} },
			"A Mon 08:00-10:00 Hall; B Tue 08:00-10:00 Hall",
		},
		{
			"fixed meetings go first",
			func(p *problem.Problem) {
				p.Classes[1].Fixed = []problem.Pin{{Day: problem.Mon, Start: problem.At(8, 0)}}
			},
			"B Mon 08:00-09:00 Hall; A Mon 09:00-11:00 Hall",
		},
		{
			"wishes are kept, and those they shut out come after all others",
			rules(problem.Rule{Kind: problem.Only, When: problem.Times{hours(problem.Mon, 9, 10)}}),
			"B Mon 09:00-10:00 Hall; A Tue 08:00-10:00 Hall",
		},
		{
			"a hard rule on a day is kept",
			rules(problem.Rule{Kind: problem.MaxPerDay, Value: 2, Weight: problem.Hard}),
			"A Mon 08:00-10:00 Hall; B Tue 08:00-09:00 Hall",
		},
		{
			"a meeting is left out rather than break a hard rule",
			rules(problem.Rule{Kind: problem.Before, Weight: problem.Hard, For: []problem.Target{{Kind: problem.ForCourse, Name: "B"}, {Kind: problem.ForCourse, Name: "A"}}}),
			"A Mon 08:00-10:00 Hall; B unplaced",
		},
		{
			"a rule that later meetings can mend stops none",
			rules(problem.Rule{Kind: problem.MinPerDay, Value: 3, Weight: problem.Hard}),
			"A Mon 08:00-10:00 Hall; B Mon 10:00-11:00 Hall",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := twoDays()
			c.change(p)
			result, err := Solve(t.Context(), p)
			require.NoError(t, err)
			var rows []string
			for _, row := range result.Timetable {
				rows = append(rows, row.String())
			}
			require.Equal(t, c.want, strings.Join(rows, "; "))
			require.Equal(t, strings.Count(c.want, "unplaced"), result.Hard)
			require.Equal(t, ga.StopFinished, result.Stop)
		})
	}
}

func TestFreeSlotsAreNeitherUsedNorClosed(t *testing.T) {
	p := twoDays()
	p.Rooms[1].Unavailable = problem.Times{hours(problem.Mon, 9, 10)}
	p.Rules = []problem.Rule{{Kind: problem.Avoid, When: problem.Times{hours(problem.Tue, 10, 11)}, Weight: problem.Hard}}
	result, err := Solve(t.Context(), p)
	require.NoError(t, err)
	require.Equal(t, []Free{
		{"Hall", problem.Mon, 0, []problem.Span{}},
		{"Hall", problem.Tue, 2, []problem.Span{hours(problem.Tue, 8, 10)}},
		{"Den", problem.Mon, 2, []problem.Span{hours(problem.Mon, 8, 9), hours(problem.Mon, 10, 11)}},
		{"Den", problem.Tue, 2, []problem.Span{hours(problem.Tue, 8, 10)}},
	}, result.Free)
}

func TestCancelledSearchSaysSo(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	result, err := Solve(ctx, twoDays())
	require.NoError(t, err)
	require.Equal(t, ga.StopCancelled, result.Stop)
	require.Equal(t, 2, result.Hard)
}

func TestBreaksNoHardRuleThatItCanSee(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, _ *rand.Rand) {
		p.Rules = slices.DeleteFunc(p.Rules, func(r problem.Rule) bool { return r.Count != nil }) // may be broken from the start
		result, err := Solve(t.Context(), p)
		require.NoError(t, err)
		unseen := []problem.Kind{problem.Unplaced, problem.MinDays, problem.MinTeachingDays, problem.MinPerDay, problem.NoIsolated, problem.DoubleLectures}
		for _, violation := range result.Violations {
			require.True(t, !violation.Hard || slices.Contains(unseen, violation.Rule), violation.Message)
		}
	})
}
