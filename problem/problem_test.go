package problem_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/problem"
)

func hours(first, last problem.DayName, from, to, minutes int) problem.Hours {
	return problem.Hours{Days: problem.Days(first, last), Start: problem.At(from, 0), End: problem.At(to, 0), Minutes: minutes}
}

func TestNewWeekOrdersDays(t *testing.T) {
	for want, rows := range map[string][]problem.Hours{
		"MonTueFri":    {hours(problem.Fri, problem.Fri, 8, 9, 0), hours(problem.Mon, problem.Tue, 8, 9, 0)},
		"SunMonTue":    {hours(problem.Mon, problem.Tue, 8, 9, 0), hours(problem.Sun, problem.Sun, 8, 9, 0)},
		"SatSunMon":    {hours(problem.Sat, problem.Mon, 8, 9, 0)},
		"FriSatSun":    {hours(problem.Fri, problem.Sun, 8, 9, 0)},
		"Second First": {{Days: []problem.DayName{"Second ", "First"}, End: 60}},
	} {
		got := ""
		for _, day := range problem.NewWeek(rows...) {
			got += string(day.Name)
		}
		assert.Equal(t, want, got)
	}
}

func TestNewWeekCutsWholePeriodsInOrder(t *testing.T) {
	week := problem.NewWeek(hours(problem.Mon, problem.Mon, 13, 15, 0), hours(problem.Mon, problem.Mon, 8, 10, 50))
	assert.Equal(t, []problem.Period{{Start: 480, End: 530}, {Start: 530, End: 580}, {Start: 780, End: 900}}, week[0].Periods)
}

func TestTimesOverlapAndContain(t *testing.T) {
	period := problem.Period{Start: problem.At(9, 0), End: problem.At(10, 0)}
	for _, c := range []struct {
		times              problem.Times
		overlaps, contains bool
	}{
		{problem.Times{{Day: problem.Mon}}, true, true},
		{problem.Times{{Day: problem.Tue}}, false, false},
		{problem.Times{{Start: problem.At(8, 0), End: problem.At(9, 0)}}, false, false},
		{problem.Times{{Start: problem.At(9, 0), End: problem.At(9, 30)}, {Start: problem.At(9, 30)}}, true, false},
	} {
		assert.Equal(t, c.overlaps, c.times.Overlaps(problem.Mon, period), c.times.String())
		assert.Equal(t, c.contains, c.times.Contains(problem.Mon, period), c.times.String())
	}
}

func TestMeetingSurvivesJSON(t *testing.T) {
	meeting := problem.Meeting{ClassKey: problem.ClassKey{Course: "A"}, Day: problem.Mon, Start: problem.At(23, 5), End: problem.At(24, 0)}
	text, err := json.Marshal(meeting)
	require.NoError(t, err)
	assert.JSONEq(t, `{"course":"A","day":"Mon","start":"23:05","end":"24:00"}`, string(text))
	var back problem.Meeting
	require.NoError(t, json.Unmarshal(text, &back))
	assert.Equal(t, meeting, back)
}

func TestValidateNamesEachFault(t *testing.T) {
	type p = problem.Problem
	rule := func(r problem.Rule) func(*p) { return func(p *p) { p.Rules = []problem.Rule{r} } }
	target := func(kind problem.TargetKind, name, section string) []problem.Target {
		return []problem.Target{{Kind: kind, Name: name, Section: section}}
	}
	for want, spoil := range map[string]func(*p){
		"week: the week has no days":                func(p *p) { p.Week = nil },
		"start: Mon 08:30-09:30 overlaps":           func(p *p) { p.Week[0].Periods[1] = problem.Period{Start: 510, End: 570} },
		"Mon has 120 periods":                       func(p *p) { p.Week = problem.NewWeek(hours(problem.Mon, problem.Mon, 8, 10, 1)) },
		"rooms: there are no rooms":                 func(p *p) { p.Rooms = nil },
		`room "D.33" is listed twice`:               func(p *p) { p.Rooms = append(p.Rooms, p.Rooms[0]) },
		"capacity: -5 is not a count":               func(p *p) { p.Rooms[0].Capacity = -5 },
		`"Algebra" is listed twice`:                 func(p *p) { p.Classes = append(p.Classes, p.Classes[0]) },
		"0 is not a length":                         func(p *p) { p.Classes[0].Meetings = []int{0} },
		`no room "D33"; did you mean "D.33"?`:       func(p *p) { p.Classes[0].Rooms = []string{"D33"} },
		`no period starts at "Mon 08:10"`:           func(p *p) { p.Classes[0].Fixed = []problem.Pin{{Day: problem.Mon, Start: 490}} },
		"2 times are given for 1 meetings":          func(p *p) { p.Classes[0].Fixed = make([]problem.Pin, 2) },
		`group "A" ends up as a part of itself`:     func(p *p) { p.Groups = []problem.Group{{Name: "A", PartOf: []string{"A"}}} },
		`no day "Mnd"`:                              func(p *p) { p.Rooms[0].Available = problem.Times{{Day: "Mnd"}} },
		`no rule "avod"; did you mean "avoid"?`:     rule(problem.Rule{Kind: "avod"}),
		`"avoid" needs times`:                       rule(problem.Rule{Kind: problem.Avoid}),
		`"early" takes no times`:                    rule(problem.Rule{Kind: problem.Early, When: problem.Times{{Day: problem.Mon}}}),
		"99 is not a priority":                      rule(problem.Rule{Kind: problem.Early, Priority: 99}),
		`no lecturer "Nobody"`:                      rule(problem.Rule{Kind: problem.Early, For: target(problem.ForLecturer, "Nobody", "")}),
		`no class "Algebra/B"`:                      rule(problem.Rule{Kind: problem.Early, For: target(problem.ForCourse, "Algebra", "B")}),
		`"travel" applies to lecturers and groups`:  rule(problem.Rule{Kind: problem.Travel, For: target(problem.ForRoom, "D.33", "")}),
		"a rule with Count needs a name of its own": rule(problem.Rule{Kind: problem.Early, Count: func([]problem.Meeting) int { return 0 }}),
	} {
		valid := &p{
			Week: problem.NewWeek(hours(problem.Mon, problem.Tue, 8, 12, 60)), Rooms: []problem.Room{{Name: "D.33"}},
			Classes: []problem.Class{{Course: "Algebra", Meetings: []int{2}}},
		}
		require.NoError(t, valid.Validate())
		spoil(valid)
		assert.ErrorContains(t, valid.Validate(), want)
	}
}
