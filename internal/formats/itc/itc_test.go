package itc

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/jadual-go/jadual/problem"
)

const extended = `Name: Small term
Courses: 3
Rooms: 2
Days: 2
Periods_per_day: 3
Curricula: 1
Min_Max_Daily_Lectures: 1 2
UnavailabilityConstraints: 3
RoomConstraints: 3

COURSES:
algebra t1 2 2 30 1
logic t2 1 1 0 0
dormant t2 0 0 5 0

ROOMS:
hall 40 0
cupboard 0 1

CURRICULA:
year1 3 algebra logic dormant

UNAVAILABILITY_CONSTRAINTS:
algebra 0 2
algebra 1 0
algebra 0 1

ROOM_CONSTRAINTS:
algebra cupboard
logic hall
logic cupboard

END.
`

const plain = `Name: Plain Courses: 1 Rooms: 1 Days: 9 Periods_per_day: 64 Curricula: 0 Constraints: 1
COURSES: algebra t1 2 2 30 ROOMS: hall 40 CURRICULA: UNAVAILABILITY_CONSTRAINTS: algebra 8 63 END.`

func read(t *testing.T, text, formulation string) *problem.Problem {
	t.Helper()
	p, err := Read(strings.NewReader(text), formulation)
	require.NoError(t, err)
	return p
}

func TestCoursesBecomeClasses(t *testing.T) {
	p := read(t, extended, "UD3")
	assert.Equal(t, "Small term", p.Name)
	assert.Equal(t, []problem.Room{{Name: "hall", Capacity: 40, Building: "0"}, {Name: "cupboard", Capacity: problem.Zero, Building: "1"}}, p.Rooms)
	require.Len(t, p.Classes, 2, "a course with no lectures is left out")
	assert.Equal(t, problem.Class{
		Course: "algebra", Lecturers: []string{"t1"}, Groups: []string{"year1"}, Students: 30, Meetings: []int{1, 1}, Rooms: []string{"hall"},
	}, p.Classes[0])
	assert.Equal(t, problem.Zero, p.Classes[1].Students)
	assert.NotEmpty(t, p.Classes[1].RoomTypes, "every room is unsuitable")
	assert.Empty(t, read(t, extended, "UD2").Classes[0].Rooms, "UD2 has no unsuitable rooms")
}

func TestACoursesForbiddenPeriodsAreOneRule(t *testing.T) {
	for text, want := range map[string]string{extended: "Mon 09:00-11:00; Tue 08:00-09:00", plain: "Day 9 23:45-24:00"} {
		rules := read(t, text, "").Rules
		last := rules[len(rules)-1]
		assert.Equal(t, problem.Hard, last.Weight)
		assert.Equal(t, want, last.When.String())
	}
}

func TestEncodingsAndLineEndsChangeNothing(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(extended)
	require.NoError(t, err)
	for _, text := range []string{"\ufeff" + extended, utf16, strings.ReplaceAll(extended, "\n", "\r\n"), strings.ReplaceAll(extended, "\n", "\r")} {
		assert.Equal(t, read(t, extended, ""), read(t, text, ""))
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for name, c := range map[string]struct{ old, new, want string }{
		"another kind of file": {"Name:", "course,room", "line 1: expected Name:"},
		"too many rooms":       {"Rooms: 2", "Rooms: 99999999999999999999", "line 3: Rooms is 99999999999999999999, over the limit"},
		"too many lectures":    {"t1 2", "t1 200000", "line 13: 200001 lectures are over the limit"},
		"count too low":        {"Courses: 3", "Courses: 2", `line 14: expected ROOMS: but found "dormant"; the header's count for COURSES is 2`},
		"count too high":       {"Courses: 3", "Courses: 4", "line 16: found ROOMS: after 3 lines"},
		"not a number":         {"hall 40", "hall big", `line 17: expected a whole number for seats but found "big"`},
		"repeated name":        {"cupboard 0", "hall 0", `line 18: room "hall" is listed twice`},
		"every fault at once":  {"algebra 1 0\nalgebra", "algebra 2 0\nalgebre", "line 25: day is 2, over the limit of 1\n" + `line 26: no course "algebre"; did you mean "algebra"?`},
		"cut short":            {"cupboard\n\nEND.", "", "line 31: the file ends where a room should be"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := Read(strings.NewReader(strings.Replace(extended, c.old, c.new, 1)), "")
			assert.ErrorContains(t, err, c.want)
		})
	}
}

func TestAFormulationMustSuitTheFile(t *testing.T) {
	for formulation, want := range map[string]string{"UD6": "no formulation", "UD5": ".ectt"} {
		_, err := Read(strings.NewReader(plain), formulation)
		assert.ErrorContains(t, err, want)
	}
}

func TestSolutions(t *testing.T) {
	const solution = "algebra hall 0 0\nlogic cupboard 1 2\n"
	p := read(t, extended, "")
	timetable, err := ReadSolution(strings.NewReader(solution), p, false)
	require.NoError(t, err)
	assert.Equal(t, "logic Tue 10:00-11:00 cupboard", timetable[1].String())

	var written strings.Builder
	require.NoError(t, WriteSolution(&written, p, append(timetable, problem.Meeting{ClassKey: timetable[0].ClassKey})))
	assert.Equal(t, solution, written.String())

	const outdated = "algebra attic 0 0\nlogic hall 2 0\n"
	_, err = ReadSolution(strings.NewReader(outdated), p, false)
	require.EqualError(t, err, "line 1: no room \"attic\"\nline 2: the week has no day 2, period 0; both count from 0")
	timetable, err = ReadSolution(strings.NewReader(outdated), p, true)
	require.NoError(t, err)
	assert.Equal(t, "attic", timetable[0].Room)
	assert.False(t, timetable[1].Placed())

	p.Classes[0].Meetings = []int{2}
	assert.ErrorContains(t, WriteSolution(&written, p, nil), "several periods")
}

func FuzzRead(f *testing.F) {
	f.Add(extended, "algebra hall 0 0", "UD4")
	f.Add(plain, "algebra hall 8 63", "UD1")
	f.Fuzz(func(t *testing.T, instance, solution, formulation string) {
		p, err := Read(strings.NewReader(instance), formulation)
		if err != nil {
			return
		}
		timetable, err := ReadSolution(strings.NewReader(solution), p, false)
		if err != nil {
			return
		}
		var written strings.Builder
		require.NoError(t, WriteSolution(&written, p, timetable))
		again, err := ReadSolution(strings.NewReader(written.String()), p, false)
		require.NoError(t, err)
		assert.Equal(t, timetable, again)
	})
}
