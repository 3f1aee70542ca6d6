package fitness_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/testkit/generate"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
	"github.com/jadual-go/jadual/repair"
)

// school has classes A, B and C, of one meeting of two periods each.
func school() *problem.Problem {
	p := &problem.Problem{
		Week: problem.NewWeek(problem.Hours{
			Days: problem.Days(problem.Mon, problem.Tue), Start: problem.At(8, 0), End: problem.At(16, 0), Minutes: 60,
		}),
		Rooms: []problem.Room{
			{Name: "Hall", Capacity: 100}, {Name: "East", Capacity: 40, PartOf: []string{"Hall"}},
			{Name: "West", Capacity: 40, PartOf: []string{"Hall"}}, {Name: "R", Capacity: 30},
			{Name: "Lab", Capacity: 10, Types: []string{"lab"}},
		},
	}
	for _, course := range []string{"A", "B", "C"} {
		p.Classes = append(p.Classes, problem.Class{Course: course, Meetings: []int{2}})
	}
	return p
}

type choiceCase struct {
	name string
	set  func(p *problem.Problem, a, b, c *problem.Class)
	rows string // such as "A Mon 8 East+R Ann"; a class with no row is dropped
	want map[problem.Kind]int
}

func choiceCases() []choiceCase {
	type (
		whole  = *problem.Problem
		class  = *problem.Class
		counts = map[problem.Kind]int
	)
	group, either := []string{"G"}, []string{"Ann", "Ben"}
	halves := func(_ whole, a, b, c class) {
		a.Weeks, b.Weeks, a.Groups, b.Groups, c.Groups = 0b0011, 0b1100, group, group, group
	}
	with := func(rule problem.Rule) func(whole, class, class, class) {
		return func(p whole, a, b, c class) { halves(p, a, b, c); p.Rules = []problem.Rule{rule} }
	}
	chooses := func(lecturers ...problem.Lecturer) func(whole, class, class, class) {
		return func(p whole, a, b, _ class) {
			a.LecturerChoices, b.Lecturers, p.Lecturers = either, either[:1], lecturers
		}
	}
	seats := func(students, least, most int) func(whole, class, class, class) {
		return func(_ whole, a, _, _ class) {
			a.Students, a.RoomCount = students, problem.RoomCount{Min: least, Max: most}
		}
	}
	lab := func(_ whole, a, _, _ class) {
		a.Students, a.ExtraRooms = 35, []problem.RoomNeed{{Types: []string{"lab"}}}
	}
	none := func(whole, class, class, class) {}
	return []choiceCase{
		{"halves share a slot", halves, "A Mon 8 R, B Mon 8 R", counts{}},
		{
			"each half clashes with every week", halves, "A Mon 8 R, B Mon 8 R, C Mon 9 R", counts{
				problem.RoomClash: 2, problem.GroupClash: 2,
			},
		},
		{"no week has both halves", with(problem.Rule{Kind: problem.MaxPerDay, Value: 2}), "A Mon 8 R, B Mon 10 R", counts{}},
		{
			"a day counts once, in its worst week", with(problem.Rule{Kind: problem.MaxGaps}),
			"C Mon 8 R, A Mon 11 R, B Mon 13 R", counts{problem.MaxGaps: 3},
		},
		{
			"the other half fills no gap", with(problem.Rule{Kind: problem.MaxGaps}), "C Mon 8 R, A Mon 10 R, B Mon 12 R",
			counts{problem.MaxGaps: 2},
		},
		{"days are those of one week", with(problem.Rule{Kind: problem.MaxDays, Value: 1}), "A Mon 8 R, B Tue 8 R", counts{}},
		{"halves are apart", with(problem.Rule{Kind: problem.Apart}), "A Mon 8 R, B Mon 8 R", counts{}},
		{
			"order takes no heed of weeks", with(problem.Rule{Kind: problem.Before}), "A Tue 8 R, B Mon 8 R",
			counts{problem.Before: 1},
		},

		{"the chosen clashes", chooses(), "A Mon 8 R Ann, B Mon 8 Lab", counts{problem.LecturerClash: 2}},
		{"the other does not", chooses(), "A Mon 8 R Ben, B Mon 8 Lab", counts{}},
		{"nobody is chosen", chooses(), "A Mon 8 R", counts{problem.LecturerChoice: 1}},
		{"a stranger is", chooses(), "A Mon 8 R Cy", counts{problem.LecturerChoice: 1}},
		{
			"the chosen's wishes", chooses(problem.Lecturer{Name: "Ben", Preferred: problem.Times{{Day: problem.Tue}}}),
			"A Mon 8 R Ben", counts{problem.Only: 2},
		},
		{
			"loads", chooses(problem.Lecturer{Name: "Ann", MaxLoad: 3}, problem.Lecturer{Name: "Ben", MinLoad: 2}),
			"A Mon 8 R Ann, B Tue 8 R", counts{problem.MaxLoad: 1, problem.MinLoad: 2},
		},
		{
			"the second choice", func(p whole, a, _, _ class) {
				a.LecturerChoices, p.Rules = either, []problem.Rule{{Kind: problem.FirstChoice}}
			},
			"A Mon 8 R Ben", counts{problem.FirstChoice: 1},
		},

		{"parts side by side", none, "A Mon 8 East, B Mon 8 West", counts{}},
		{"a hall and both parts", none, "A Mon 8 East, B Mon 8 West, C Mon 9 Hall", counts{problem.RoomClash: 2}},
		{
			"a hall shuts with its part", func(p whole, _, _, _ class) { p.Rooms[1].Unavailable = problem.Times{{}} },
			"A Mon 8 Hall, B Tue 8 West", counts{problem.Avoid: 2},
		},
		{"seats add up", seats(70, 2, 0), "A Mon 8 R+East", counts{}},
		{"and fall short", seats(71, 2, 0), "A Mon 8 R+East", counts{problem.Capacity: 1}},
		{"too few rooms", seats(10, 2, 0), "A Mon 8 R", counts{problem.RoomsAtOnce: 1}},
		{"too many", seats(10, 1, 2), "A Mon 8 R+East+West", counts{problem.RoomsAtOnce: 1}},
		{"a hall with its own part", seats(10, 2, 0), "A Mon 8 Hall+East", counts{problem.RoomsAtOnce: 1}},
		{"the second room clashes", seats(10, 2, 0), "A Mon 8 R+East, B Mon 9 Hall", counts{problem.RoomClash: 1}},
		{"an extra room in either order", lab, "A Mon 8 Lab+East", counts{}},
		{"its seats do not count", lab, "A Mon 8 R+Lab", counts{problem.Capacity: 1}},
		{"of the wrong kind", lab, "A Mon 8 East+R", counts{problem.SuitableRoom: 1}},
	}
}

func TestChoicesCount(t *testing.T) {
	for _, tc := range choiceCases() {
		t.Run(tc.name, func(t *testing.T) {
			p := school()
			tc.set(p, &p.Classes[0], &p.Classes[1], &p.Classes[2])
			var timetable problem.Timetable
			for line := range strings.SplitSeq(tc.rows, ",") {
				var row problem.Meeting
				var hour int
				_, _ = fmt.Sscan(line, &row.Course, &row.Day, &hour, &row.Room, &row.Lecturer) // the lecturer may be missing
				row.Start, row.End, row.Room = problem.At(hour, 0), problem.At(hour+2, 0), strings.ReplaceAll(row.Room, "+", "; ")
				timetable = append(timetable, row)
			}
			p.Classes = p.Classes[:len(timetable)]
			report, err := fitness.Check(p, timetable)
			require.NoError(t, err)
			got := map[problem.Kind]int{}
			for _, v := range report.Violations {
				got[v.Rule] += v.Count
			}
			assert.Equal(t, tc.want, got)
		})
	}
}

func TestAGeneratedFacultyHasATimetableThatBreaksNoRule(t *testing.T) {
	p, known, err := generate.Faculties(1, 1)
	require.NoError(t, err)
	report, err := fitness.Check(p, known)
	require.NoError(t, err)
	assert.Empty(t, report.Violations)
}

func TestIncrementalScoreEqualsFullScoreWithChoices(t *testing.T) {
	problemtest.CheckWithChoices(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		c, err := chromosome.New(p)
		require.NoError(t, err)
		c.Randomize(rng)
		informed, err := repair.NewInformed(p)
		require.NoError(t, err)
		informed.Recount(t.Context(), c, rng)

		before := fitness.Evaluate(c)
		for _, gene := range c.Genes() { // as a program's own operator would
			require.True(t, c.Remove(gene))
			require.True(t, c.Put(gene))
		}
		require.Equal(t, before.Hard, fitness.Evaluate(c).Hard)

		tracker := fitness.NewTracker(c)
		rooms, periods := c.Size()
		for range 60 {
			genes := make([]chromosome.Gene, 1+rng.IntN(3))
			meeting, start := problem.MeetingID(rng.IntN(c.Meetings())), problem.PeriodID(rng.IntN(periods))
			for i := range genes {
				genes[i] = chromosome.Gene{Meeting: meeting, Start: start, Room: problem.RoomID(rng.IntN(rooms))}
			}
			if tracker.Move(genes...) || tracker.Choose(c.Code(meeting), fmt.Sprint("L", 1+rng.IntN(3))) {
				report, err := fitness.Check(p, tracker.Chromosome().Timetable())
				require.NoError(t, err)
				require.Equal(t, report.Score, tracker.Score(), "%+v", report.Violations)
			}
		}
	})
}
