package problem_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/problem"
)

func in(student, course, section string) problem.Enrolment {
	return problem.Enrolment{Student: student, Course: course, Section: section}
}

func withSections(enrolments ...problem.Enrolment) *problem.Problem {
	return &problem.Problem{
		Week: problem.NewWeek(problem.Hours{Days: []problem.DayName{problem.Mon}, Start: 480, End: 540}),
		Classes: []problem.Class{
			{Course: "LAB", Section: "A", Meetings: []int{1}, Roomless: true},
			{Course: "LAB", Section: "B", Meetings: []int{1}, Roomless: true},
		},
		Enrolments: enrolments,
	}
}

func TestFaultyEnrolments(t *testing.T) {
	type rows = []problem.Enrolment
	for want, enrolments := range map[string]rows{
		`entry 1, course: no course "LAP", which 2 enrolments name; did you mean "LAB"?`: {
			in("S", "LAP", ""), in("T", "LAP", ""),
		},
		`entry 1, section: "LAB" has no section "C", which 1 enrolment names`: {in("S", "LAB", "C")},
		`entry 1, student: the student has no name`:                           {in("", "LAB", "")},
		`entry 4, section: "S" is in both sections "A" and "B" of "LAB"; keep one row`: {
			in("S", "LAB", ""), in("S", "LAB", "A"), in("T", "LAB", "A"), in("S", "LAB", "B"),
		},
	} {
		assert.EqualError(t, withSections(enrolments...).Validate(), "enrolments "+want)
	}
}

func TestAStudentOfTooManyCoursesIsOneFault(t *testing.T) {
	p := withSections()
	for c := range 250 {
		p.Classes = append(p.Classes, problem.Class{Course: fmt.Sprint(c), Meetings: []int{1}, Roomless: true})
		p.Enrolments = append(p.Enrolments, problem.Enrolment{Student: "S", Course: fmt.Sprint(c)})
	}
	assert.EqualError(t, p.Validate(), `enrolments entry 201, student: "S" is in more courses than the limit of 200`)
}

func TestRostersFillBlankSections(t *testing.T) {
	p := withSections(in("S", "LAB", ""), in("T", "LAB", "A"), in("U", "LAB", ""))
	require.NoError(t, p.Validate())
	seats := []problem.Enrolment{in("S", "LAB", "B"), in("T", "LAB", "B")}
	timetable := problem.Timetable{{ClassKey: p.Classes[0].Key()}, {ClassKey: p.Classes[1].Key()}}.WithSeats(seats)
	assert.Equal(t, seats, timetable.Seats())
	assert.Equal(t, []problem.Enrolment{in("S", "LAB", "B"), in("T", "LAB", "A"), in("U", "LAB", "")},
		timetable.Enrolments(p))
}

func TestDatesRunByTheCalendarAndFallOnWeekdays(t *testing.T) {
	week := problem.NewWeek(problem.Hours{Days: []problem.DayName{"2027-05-17", "2027-05-14"}, Start: 480, End: 540})
	assert.Equal(t, problem.DayName("2027-05-14"), week[0].Name)
	fridays := problem.Times{{Day: problem.Fri}}
	assert.True(t, fridays.Overlaps(week[0].Name, week[0].Periods[0]))
	assert.False(t, fridays.Overlaps(week[1].Name, week[1].Periods[0]))
}
