package fitness_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/problem"
)

// ruleCase's rows are such as "A Mon 8 10 R1". They also define the classes,
// which share one lecturer and have 15 students.
type ruleCase struct {
	name string
	rule problem.Rule
	rows string
	want int
}

func hours(day problem.DayName, from, to int) problem.Times {
	return problem.Times{{Day: day, Start: problem.At(from, 0), End: problem.At(to, 0)}}
}

func ruleCases() []ruleCase {
	type rule = problem.Rule
	halfPast := problem.Times{{Start: problem.At(8, 30), End: problem.At(10, 0)}}
	inR1 := []problem.Target{{Kind: problem.ForRoom, Name: "R1"}}
	courses := func(names ...string) (targets []problem.Target) {
		for _, name := range names {
			targets = append(targets, problem.Target{Kind: problem.ForCourse, Name: name})
		}
		return targets
	}
	size := func(meetings []problem.Meeting) int { return len(meetings) - 2 }
	return []ruleCase{
		{"three at once", rule{Kind: problem.StudentClash}, "A Mon 8 10 R1, B Mon 9 10 R2, C Mon 9 11", 2},
		{"halves with each period", rule{Kind: problem.Spread, Value: 3}, "A Mon 8 9 R1, B Mon 9 10 R1, C Mon 11 12 R1", 4 + 2 + 1},
		{"not those at once", rule{Kind: problem.Spread, Value: 3}, "A Mon 8 9 R1, B Mon 8 9 R2", 0},
		{"students without a seat", rule{Kind: problem.Capacity}, "A Mon 8 10 Small, A Tue 8 9 Small", 10},
		{"periods that overlap", rule{Kind: problem.Avoid, When: halfPast}, "A Mon 8 11 R1", 2},
		{"only what is held in the room", rule{Kind: problem.Avoid, When: halfPast, For: inR1}, "A Mon 8 9 R1, A Tue 8 9 R2", 1},
		{"periods not wholly inside", rule{Kind: problem.Only, When: halfPast}, "A Mon 8 11 R1", 2},
		{"first periods outside", rule{Kind: problem.Starts, When: halfPast}, "A Mon 8 11 R1, A Tue 9 12 R1", 1},
		{"positions", rule{Kind: problem.Early}, "A Mon 9 11 R1, B Tue 13 14 R1", 7},
		{"other rooms and none", rule{Kind: problem.PreferRooms, Rooms: []string{"R1"}}, "A Mon 8 10 R2, A Tue 8 9 R1, B Wed 8 9", 2},
		{"rooms but not none", rule{Kind: problem.SameRoom}, "A Mon 8 9 R1, A Tue 8 9 R2, A Wed 8 9 R1, A Thu 8 9", 1},
		{"days short", rule{Kind: problem.MinDays, Value: 4}, "A Mon 8 9 R1, A Mon 9 10 R1, A Tue 8 9 R1", 2},
		{"only classes in the room", rule{Kind: problem.MinDays, Value: 2, For: inR1}, "A Mon 8 9 R1, A Tue 8 9 R2, B Wed 8 9 R2", 1},
		{"close pairs", rule{Kind: problem.DaysApart, Value: 2}, "A Mon 8 9 R1, A Mon 9 10 R1, A Tue 8 9 R1, A Thu 8 9 R1", 3},
		{"time and distance", rule{Kind: problem.Paired, Value: 2}, "A Mon 8 9 R1, A Wed 8 9 R1, B Mon 9 10 R1, B Thu 9 10 R1, C Tue 8 9 R1, C Thu 9 10 R1, D Fri 8 9 R1", 2},
		{"lone single periods", rule{Kind: problem.DoubleLectures}, "A Mon 8 9 R1, A Mon 9 10 R1, A Mon 10 11 R2, A Mon 13 15 R2, A Tue 8 9 R1", 1},
		{"a break parts neighbours", rule{Kind: problem.NoIsolated}, "A Mon 8 10 R1, B Mon 11 12 R1, C Mon 13 14 R1", 2},
		{"each day on its own", rule{Kind: problem.MaxGaps, Value: 1}, "A Mon 8 9 R1, B Mon 13 14 R1, A Tue 8 9 R1, B Tue 10 11 R1", 2},
		{"only idle periods within when", rule{Kind: problem.MaxGaps, When: hours("", 8, 10)}, "A Mon 8 9 R1, B Mon 13 14 R1", 1},
		{"free days are fine", rule{Kind: problem.MinPerDay, Value: 3}, "A Mon 8 9 R1, A Tue 8 12 R1", 2},
		{"periods within when", rule{Kind: problem.MaxPerDay, Value: 1, When: hours("", 8, 11)}, "A Mon 8 12 R1", 2},
		{"a break ends a run", rule{Kind: problem.MaxInARow, Value: 2}, "A Mon 8 11 R1, B Mon 11 12 R1, C Mon 13 15 R1", 2},
		{"days within when", rule{Kind: problem.MaxDays, Value: 1, When: hours("", 8, 9)}, "A Mon 8 9 R1, A Tue 8 9 R1, A Wed 9 10 R1", 1},
		{"known buildings and no break", rule{Kind: problem.Travel}, "A Mon 8 9 R1, B Mon 9 10 R2, C Mon 10 11 R3, D Mon 11 12 R1, E Mon 13 14 R2", 1},
		{"as a clash", rule{Kind: problem.Apart}, "A Mon 8 10 R1, B Mon 8 10 R2, C Mon 9 10 R3", 3},
		{"meetings of one number", rule{Kind: problem.Together}, "A Mon 8 9 R1, A Tue 8 9 R1, B Wed 8 9 R2, B Mon 8 9 R2, B Thu 8 9 R2", 1},
		{"the one listed ahead", rule{Kind: problem.Before}, "A Tue 8 10 R1, B Tue 9 10 R2, C Tue 10 11 R1, D Mon 8 9 R1", 2},
		{"each pair, overlaps too", rule{Kind: problem.AllBefore, For: courses("A", "B", "C")}, "C Mon 8 9 R1, A Mon 9 11 R1, B Mon 10 11 R2, C Mon 11 12 R1, A Tue 8 9 R1, B Wed 8 9 R1", 5},
		{"not across a break", rule{Kind: problem.Consecutive}, "A Mon 8 11 R1, B Mon 11 12 R1, C Mon 13 15 R1, D Tue 8 9 R1", 2},
		{"first to last", rule{Kind: problem.MaxSpan, Value: 3}, "A Mon 8 9 R1, B Mon 13 14 R1, A Tue 8 11 R1", 2},
		{"each wait on its own", rule{Kind: problem.MaxWait, Value: 1}, "A Mon 8 9 R1, B Mon 10 11 R1, C Mon 14 15 R1, A Tue 8 9 R1, B Tue 14 15 R1", 4},
		{"all days together", rule{Kind: problem.MaxWeeklyGaps, Value: 1}, "A Mon 8 9 R1, B Mon 10 11 R1, A Tue 8 9 R1, B Tue 11 12 R1", 2},
		{"days short", rule{Kind: problem.MinTeachingDays, Value: 4}, "A Mon 8 9 R1, B Mon 10 11 R1, A Tue 8 9 R1", 2},
		{"one period forgiven on value days", rule{Kind: problem.LateStart, Value: 2}, "A Mon 11 12 R1, A Tue 8 9 R1", 2},
		{"only periods within when", rule{Kind: problem.LateStart, When: hours("", 10, 15)}, "A Mon 11 12 R1, A Tue 10 11 R1", 1},
		{"past a room in no building", rule{Kind: problem.TravelTime, Value: 2}, "A Mon 8 9 R1, B Mon 9 10 R3, C Mon 10 11 R2, D Mon 14 15 R1", 1},
		{"each day on its own", rule{Kind: problem.MaxTrips, Value: 1}, "A Mon 8 9 R1, B Mon 10 11 R2, C Mon 14 15 R1, A Tue 8 9 R2, B Tue 9 10 R1", 1},
		{"not overnight", rule{Kind: problem.MaxWeeklyTrips, Value: 1}, "A Mon 8 9 R1, B Mon 10 11 R2, C Mon 14 15 R1, A Tue 8 9 R2, B Tue 9 10 R1", 2},
		{"across periods outside when", rule{Kind: problem.Consecutive, When: hours("", 10, 15)}, "A Mon 8 9 R1, B Mon 10 11 R1, C Mon 13 14 R1", 1},
		{"close pairs", rule{Kind: problem.MinDaysBetween, Value: 2}, "A Mon 8 9 R1, B Mon 9 10 R1, C Tue 8 9 R1, D Thu 8 9 R1", 3},
		{"far pairs", rule{Kind: problem.MaxDaysBetween, Value: 1}, "A Mon 8 9 R1, B Tue 9 10 R1, C Wed 8 9 R1", 1},
		{"off the commonest start", rule{Kind: problem.SameHour}, "A Mon 9 10 R1, B Tue 8 9 R1, C Wed 8 10 R1", 1},
		{"within a day", rule{Kind: problem.MinGap, Value: 1}, "A Mon 8 9 R1, B Mon 10 11 R1, C Mon 11 12 R1, D Mon 14 15 R1, E Tue 8 9 R1", 1},
		{"gaps, breaks and overlaps", rule{Kind: problem.BackToBack}, "A Mon 8 9 R1, B Mon 9 10 R1, C Mon 11 12 R1, D Mon 13 14 R1, E Mon 13 14 R2, F Tue 9 10 R1", 3},
		{"the first class's meetings", rule{Kind: problem.EndsDay}, "A Mon 8 9 R1, B Mon 11 12 R1, C Mon 13 14 R1, A Tue 9 10 R1, B Tue 8 9 R1", 1},
		{"only when adjoining", rule{Kind: problem.KeepRoom}, "A Mon 8 9 R1, B Mon 9 10 R2, C Mon 11 12 R1, D Mon 13 14 R2, E Mon 14 15 R2", 1},
		{"rooms of all the classes", rule{Kind: problem.MaxRooms, Value: 2}, "A Mon 8 9 R1, B Mon 9 10 R2, C Mon 11 12 R3, D Tue 8 9 R1", 1},
		{"each period within when", rule{Kind: problem.MaxAtOnce, Value: 1, When: hours("", 9, 12)}, "A Mon 8 11 R1, B Mon 8 11 R2, C Mon 9 10 R3", 3},
		{"shared periods count once", rule{Kind: problem.MaxPeriods, Value: 1, When: hours("", 9, 12)}, "A Mon 8 11 R1, B Mon 8 11 R2, C Tue 9 10 R3", 2},
		{"whatever their length", rule{Kind: problem.DailyMeetings, Value: 1}, "A Mon 8 11 R1, B Mon 13 14 R2, C Tue 9 12 R3", 1},
		{"shared periods count once", rule{Kind: problem.DailyPeriods, Value: 2}, "A Mon 8 11 R1, B Mon 10 12 R2, C Tue 9 11 R3", 2},
		{"a break ends a run", rule{Kind: problem.MaxStretch, Value: 3}, "A Mon 8 11 R1, B Mon 11 12 R2, C Mon 13 15 R3", 1},
		{"once a day", rule{Kind: problem.LongDays, Value: 2}, "A Mon 8 12 R1, B Mon 13 15 R1, A Tue 8 10 R1, A Wed 8 11 R1", 2},
		{"once a run", rule{Kind: problem.LongRuns, Value: 1}, "A Mon 8 12 R1, B Mon 13 15 R1, A Tue 8 9 R1", 2},
		{"shared periods count once", rule{Kind: problem.FullDays, Value: 2}, "A Mon 8 10 R1, B Mon 8 10 R2, C Tue 8 12 R1", 1},
		{"once a run", rule{Kind: problem.LongStretches, Value: 2}, "A Mon 8 11 R1, B Mon 11 12 R2, C Mon 13 15 R3", 1},
		{"days one apart", rule{Kind: problem.MinRest, Value: 2}, "A Mon 14 15 R1, A Tue 9 10 R1, A Wed 8 9 R1, A Fri 14 15 R1, B Mon 8 9 R1", 1},
		{"round the week", rule{Kind: problem.MinRest, Value: 2, When: hours(problem.Fri, 8, 15)}, "A Mon 14 15 R1, A Tue 9 10 R1, A Fri 14 15 R1, B Mon 8 9 R1", 1},
		{"the rest of its day", rule{Kind: problem.NotAfter}, "A Mon 9 11 R1, B Mon 8 9 R1, C Mon 8 10 R2, D Mon 14 15 R1, E Tue 8 9 R1", 2},
		{"for value periods", rule{Kind: problem.NotAfter, Value: 2}, "A Mon 8 9 R1, B Mon 10 11 R1, C Mon 11 12 R1", 1},
		{"the first class's meetings", rule{Kind: problem.BeginsDay}, "A Mon 8 9 R1, B Mon 11 12 R1, A Tue 9 10 R1, B Tue 8 9 R1", 1},
		{"shared periods count once", rule{Kind: problem.MinPeriods, Value: 4, When: hours("", 9, 12)}, "A Mon 8 11 R1, B Mon 8 11 R2", 2},
		{"each class, never negative", rule{Kind: "own", Count: size}, "A Mon 8 9 R1, A Tue 8 9 R1, A Wed 8 9 R1, B Thu 8 9 R1", 1},
		{"each person", rule{Kind: "own", Count: size, Scope: problem.EachPerson}, "A Mon 8 9 R1, B Tue 8 9 R1, C Wed 8 9 R1", 1},
		{"between", rule{Kind: "own", Count: size, Scope: problem.Between}, "A Mon 8 9 R1, B Tue 8 9 R1, C Wed 8 9 R1", 1},
	}
}

func TestEachRuleCounts(t *testing.T) {
	for _, tc := range ruleCases() {
		t.Run(string(tc.rule.Kind)+"/"+tc.name, func(t *testing.T) {
			p := faculty()
			p.Rules = []problem.Rule{tc.rule}
			var rows []string
			for line := range strings.SplitSeq(tc.rows, ",") {
				var course, day, room string
				var from, to int
				_, _ = fmt.Sscan(line, &course, &day, &from, &to, &room) // the room may be missing
				rows = append(rows, fmt.Sprintf("%s %s %02d:00 %02d:00 %s", course, day, from, to, room))
				addMeeting(p, course, to-from)
				if tc.rule.Kind == problem.StudentClash {
					p.Enrolments = append(p.Enrolments, problem.Enrolment{Student: "S", Course: course})
				}
			}
			assert.Equal(t, tc.want, countsOf(t, p, strings.Join(rows, ","))[tc.rule.Kind])
		})
	}
}

func addMeeting(p *problem.Problem, course string, length int) {
	c := slices.IndexFunc(p.Classes, func(class problem.Class) bool { return class.Course == course })
	if c < 0 {
		c = len(p.Classes)
		p.Classes = append(p.Classes, problem.Class{Course: course, Lecturers: []string{"L"}, Students: 15})
	}
	p.Classes[c].Meetings = append(p.Classes[c].Meetings, length)
}

func TestEveryRuleHasACase(t *testing.T) {
	for _, entry := range problem.Catalogue() {
		if entry.Kind != problem.SuitableRoom && entry.Kind != problem.DifferentDays && entry.Kind != problem.FirstChoice {
			assert.True(t, slices.ContainsFunc(ruleCases(), func(tc ruleCase) bool { return tc.rule.Kind == entry.Kind }), entry.Kind)
		}
	}
}
