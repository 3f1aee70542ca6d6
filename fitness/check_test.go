package fitness_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/problem"
)

// faculty has periods at 08, 09, 10 and 11, a break, and periods at 13 and 14.
func faculty(classes ...problem.Class) *problem.Problem {
	days := problem.Days(problem.Mon, problem.Fri)
	return &problem.Problem{
		Week: problem.NewWeek(
			problem.Hours{Days: days, Start: problem.At(8, 0), End: problem.At(12, 0), Minutes: 60},
			problem.Hours{Days: days, Start: problem.At(13, 0), End: problem.At(15, 0), Minutes: 60}),
		Rooms: []problem.Room{
			{Name: "R1", Building: "North"}, {Name: "R2", Building: "South"}, {Name: "R3"},
			{Name: "Small", Capacity: 10},
		},
		Classes: classes,
	}
}

// timetableOf reads rows such as "A Mon 08:00 10:00 R1", separated by commas.
func timetableOf(t *testing.T, text string) problem.Timetable {
	t.Helper()
	var timetable problem.Timetable
	for line := range strings.SplitSeq(text, ",") {
		if words := append(strings.Fields(line), ""); len(words) > 1 {
			row := problem.Meeting{ClassKey: problem.ClassKey{Course: words[0]}, Day: problem.DayName(words[1]), Room: words[4]}
			require.NoError(t, row.Start.UnmarshalText([]byte(words[2])))
			require.NoError(t, row.End.UnmarshalText([]byte(words[3])))
			timetable = append(timetable, row)
		}
	}
	return timetable
}

type counts = map[problem.Kind]int

// countsOf also checks that the violations add up to the score, and that Score agrees.
func countsOf(t *testing.T, p *problem.Problem, rows string) counts {
	t.Helper()
	scorer, err := fitness.NewScorer(p)
	require.NoError(t, err)
	report, err := scorer.Check(timetableOf(t, rows))
	require.NoError(t, err)
	require.NotNil(t, report.Violations)
	found, sum := counts{}, fitness.Score{Soft: make([]int, len(report.Soft))}
	for _, v := range report.Violations {
		assert.NotEmpty(t, v.Message)
		t.Log(v.Message)
		found[v.Rule] += v.Count
		if v.Hard {
			sum.Hard += v.Cost
		} else {
			sum.Soft[v.Priority-1] += v.Cost
		}
	}
	score, err := scorer.Score(timetableOf(t, rows))
	require.NoError(t, err)
	assert.Equal(t, sum, report.Score)
	assert.Equal(t, sum, score)
	return found
}

func TestRulesThatAreHardByDefault(t *testing.T) {
	type class = problem.Class
	pin := []problem.Pin{{Day: problem.Tue, Start: problem.At(8, 0), Room: "R1"}}
	for name, tc := range map[string]struct {
		class class
		rows  string
		want  counts
	}{
		"lengths in any order":      {class{Meetings: []int{2, 1}}, "A Mon 08:00 09:00 R1, A Tue 08:00 10:00 R1", counts{}},
		"missing rows":              {class{Meetings: []int{2, 1}}, "", counts{problem.Unplaced: 2}},
		"surplus row":               {class{Meetings: []int{1}}, "A Mon 08:00 09:00 R1, A Tue 08:00 09:00 R1", counts{problem.HeldOnce: 1}},
		"wrong length":              {class{Meetings: []int{2}}, "A Mon 08:00 09:00 R1", counts{problem.HeldOnce: 1}},
		"off the periods":           {class{Meetings: []int{1}}, "A Mon 08:30 09:00 R1", counts{problem.HeldOnce: 1}},
		"in no period":              {class{Meetings: []int{1}}, "A Mon 20:00 21:00 R1", counts{problem.HeldOnce: 1}},
		"across a break":            {class{Meetings: []int{2}}, "A Mon 11:00 14:00 R1", counts{problem.Unbroken: 1}},
		"pin met by the later row":  {class{Meetings: []int{1, 1}, Fixed: pin}, "A Mon 08:00 09:00 R2, A Tue 08:00 09:00 R1", counts{}},
		"pin in another room":       {class{Meetings: []int{1}, Fixed: pin}, "A Tue 08:00 09:00 R2", counts{problem.Fixed: 1}},
		"pinned meeting unplaced":   {class{Meetings: []int{1, 1}, Fixed: pin}, "A Mon 08:00 09:00 R2", counts{problem.Unplaced: 1}},
		"too few seats":             {class{Meetings: []int{2}, Students: 15}, "A Mon 08:00 10:00 Small", counts{problem.Capacity: 1}},
		"room not allowed":          {class{Meetings: []int{1}, Rooms: []string{"R2"}}, "A Mon 08:00 09:00 R1", counts{problem.SuitableRoom: 1}},
		"no room":                   {class{Meetings: []int{1}}, "A Mon 08:00 09:00", counts{problem.SuitableRoom: 1}},
		"no room for a roomless":    {class{Meetings: []int{1}, Roomless: true}, "A Mon 08:00 09:00", counts{}},
		"two meetings on one day":   {class{Meetings: []int{1, 1}}, "A Mon 08:00 09:00 R1, A Mon 10:00 11:00 R1", counts{problem.DifferentDays: 1}},
		"misshapen row still there": {class{Meetings: []int{1, 1}}, "A Mon 08:00 09:00 R1, A Mon 08:30 09:00 R1", counts{problem.HeldOnce: 1, problem.RoomClash: 1, problem.DifferentDays: 1}},
	} {
		t.Run(name, func(t *testing.T) {
			tc.class.Course = "A"
			assert.Equal(t, tc.want, countsOf(t, faculty(tc.class), tc.rows))
		})
	}
}

func TestClashesCountAllButOneInEachPeriod(t *testing.T) {
	p := faculty(
		problem.Class{Course: "A", Meetings: []int{3}, Lecturers: []string{"L"}, Groups: []string{"Year"}},
		problem.Class{Course: "B", Meetings: []int{2}, Lecturers: []string{"L"}},
		problem.Class{Course: "C", Meetings: []int{1}, Groups: []string{"Half"}})
	p.Groups = []problem.Group{{Name: "Half", PartOf: []string{"Year"}}}
	assert.Equal(t, counts{problem.RoomClash: 3, problem.LecturerClash: 2, problem.GroupClash: 1},
		countsOf(t, p, "A Mon 08:00 11:00 R1, B Mon 09:00 11:00 R1, C Mon 10:00 11:00 R1"))
}

func TestViolationSaysWhoWhereAndWhatItCosts(t *testing.T) {
	p := faculty(problem.Class{Course: "A", Meetings: []int{2}, Lecturers: []string{"Lecturer A"}})
	p.Lecturers = []problem.Lecturer{{Name: "Lecturer A", Unavailable: problem.Times{{Day: problem.Mon}}}}
	p.Rules = []problem.Rule{{Kind: problem.Early, Weight: 5, Priority: 2, Label: "mornings"}}
	report, err := fitness.Check(p, timetableOf(t, "A Mon 09:00 11:00 R1"))
	require.NoError(t, err)
	assert.Equal(t, fitness.Score{Hard: 2, Soft: []int{0, 15}}, report.Score)
	require.Len(t, report.Violations, 2)
	assert.Equal(t, "A on Mon 09:00-11:00 in R1 falls when Lecturer A is unavailable: Mon", report.Violations[0].Message)
	assert.Equal(t, "Lecturer A", report.Violations[0].Lecturer)
	assert.Equal(t, "mornings", report.Violations[1].Label)
}

func TestUnknownNamesAreAllReported(t *testing.T) {
	_, err := fitness.Check(faculty(problem.Class{Course: "A", Meetings: []int{1}}), timetableOf(t, "B Mon 08:00 09:00 R1, A Sun 08:00 09:00 R9"))
	for _, want := range []string{`row 1: the problem has no class "B"`, `no day "Sun"`, `no room "R9"`} {
		assert.ErrorContains(t, err, want)
	}
}
