package fet

import (
	"maps"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// timeTranslations is for the constraints on when each activity is held.
func timeTranslations() translations {
	all := translations{
		"BreakTimes":                    (*constraint).breakTimes,
		"ActivityPreferredStartingTime": (*constraint).startingTime,
		"ActivityPreferredDay":          (*constraint).startingTime,
		"ActivityEndsStudentsDay":       (*constraint).endStudentsDay,
		"ActivitiesEndStudentsDay":      (*constraint).endStudentsDay,
		"ActivityEndsTeachersDay":       (*constraint).endTeachersDay,
		"ActivitiesEndTeachersDay":      (*constraint).endTeachersDay,
	}
	for _, which := range []string{"Activity", "Activities", "Subactivities"} {
		all[which+"PreferredTimeSlots"] = (*constraint).timeSlots
		all[which+"PreferredStartingTimes"] = func(c *constraint) { c.startIn(c.chosen(), c.slots("Preferred_Starting_Time")) }
	}
	return all
}

func (c *constraint) breakTimes() {
	breaks := c.slots("Break_Time")
	if c.hard() {
		c.breaks.add(breaks)
	}
	c.avoid(nil, breaks)
}

func (c *constraint) avoid(targets []problem.Target, closed slots) {
	if when := c.week.times(closed); len(when) > 0 {
		c.add(problem.Rule{Kind: problem.Avoid, For: targets, When: when})
	}
}

func (c *constraint) startIn(activities []*activity, starts slots) {
	rule := problem.Rule{Kind: problem.Starts, When: c.week.times(starts)}
	if len(rule.When) == 0 { // broken wherever they are
		rule = problem.Rule{Kind: problem.Avoid, When: c.week.times(c.week.all())}
	}
	c.addFor(activities, rule)
}

// timeSlots restricts starts, because FET counts an activity outside the slots
// once, however long it is.
func (c *constraint) timeSlots() {
	inside := c.slots("Preferred_Time_Slot")
	byDuration := map[int][]*activity{}
	for _, a := range c.chosen() {
		byDuration[a.duration] = append(byDuration[a.duration], a)
	}
	for _, duration := range slices.Sorted(maps.Keys(byDuration)) {
		c.startIn(byDuration[duration], inside.starts(duration))
	}
}

// startingTime may give a day, an hour or both.
func (c *constraint) startingTime() {
	day, hasDay := c.filter(&c.week.days, "Preferred_Day", "Day")
	hour, hasHour := c.filter(&c.week.hours, "Preferred_Hour", "Hour")
	starts := c.week.all()
	if hasHour {
		starts = c.week.daily(hour, hour+1)
	}
	if hasDay {
		clear(starts[:day])
		clear(starts[day+1:])
	}
	for _, a := range c.chosen() {
		if class := &c.Problem.Classes[a.class]; c.hard() && hasDay && hasHour && class.Fixed == nil {
			class.Fixed = []problem.Pin{{Day: c.week.dayNames[day], Start: c.week.periods[hour].Start}}
		} else {
			c.startIn([]*activity{a}, starts)
		}
	}
}

func (c *constraint) endStudentsDay() {
	for _, a := range c.chosen() {
		c.endsDay(a, &c.students, a.students)
	}
}

func (c *constraint) endTeachersDay() {
	for _, a := range c.chosen() {
		c.endsDay(a, &c.teachers, a.teachers)
	}
}

func (c *constraint) endsDay(a *activity, among *roster, entries []int) {
	targets := c.listed([]*activity{a})
	for _, i := range entries {
		for _, p := range among.members[i] {
			targets = append(targets, p.target)
		}
	}
	if len(targets) > 1 {
		c.add(problem.Rule{Kind: problem.EndsDay, For: targets})
	}
}
