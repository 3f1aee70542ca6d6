package fitness_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/problem"
)

func TestACohortIsAGroupWithItsParts(t *testing.T) {
	class := func(course, group string) problem.Class {
		return problem.Class{Course: course, Meetings: []int{1}, Groups: []string{group}}
	}
	p := faculty(class("A", "Year"), class("B", "Year a"), class("C", "Year a1"), class("D", "Other"))
	p.Groups = []problem.Group{{Name: "Year a", PartOf: []string{"Year"}}, {Name: "Year a1", PartOf: []string{"Year a"}}}
	const rows = "A Mon 08:00 09:00 R1, B Mon 09:00 10:00 R1, C Mon 10:00 11:00 R1, D Mon 11:00 12:00 R1"
	for kind, want := range map[problem.TargetKind]counts{
		problem.ForGroup:  {problem.Avoid: 1},
		problem.ForCohort: {problem.Avoid: 3, problem.MaxPerDay: 1 + 2, problem.DailyMeetings: 2},
	} {
		year := []problem.Target{{Kind: kind, Name: "Year"}}
		p.Rules = []problem.Rule{
			{Kind: problem.Avoid, For: year, When: problem.Times{{Day: problem.Mon}}},
			{Kind: problem.MaxPerDay, For: year, Value: 1},
			{Kind: problem.DailyMeetings, For: year, Value: 1},
		}
		assert.Equal(t, want, countsOf(t, p, rows), kind)
	}
}

func TestARoomIsJudgedAloneByWhateverItHolds(t *testing.T) {
	class := func(course string) problem.Class { return problem.Class{Course: course, Meetings: []int{1}} }
	p := faculty(class("A"), class("B"), class("C"), class("D"), class("E"))
	const rows = "A Mon 08:00 09:00 R1, B Mon 09:00 10:00 R1, C Mon 10:00 11:00 R2, D Mon 11:00 12:00 R2, E Mon 14:00 15:00 R1"
	for room, want := range map[string]counts{
		"R1": {problem.MinGap: 1, problem.MaxPerDay: 2, problem.MaxWait: 1},
		"R3": {problem.MinTeachingDays: 1},
		"*":  {problem.MinGap: 2, problem.MaxPerDay: 3, problem.MaxWait: 1, problem.MinTeachingDays: 2},
	} {
		p.Rules = nil
		for kind, value := range map[problem.Kind]int{problem.MinGap: 1, problem.MaxPerDay: 1, problem.MaxWait: 2, problem.MinTeachingDays: 1} {
			p.Rules = append(p.Rules, problem.Rule{Kind: kind, Value: value, For: []problem.Target{{Kind: problem.ForRoom, Name: room}}})
		}
		assert.Equal(t, want, countsOf(t, p, rows), room)
	}
}
