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
	}
	for whose, attending := range map[string]func(*constraint, *activity) []*person{
		"Students": func(c *constraint, a *activity) []*person { return c.students.membersOf(a.students) },
		"Teachers": func(c *constraint, a *activity) []*person { return c.teachers.membersOf(a.teachers) },
	} {
		for verbs, translate := range map[[2]string]func(*constraint, *activity, []*person){
			{"Begins", "Begin"}:            atEdge(problem.BeginsDay),
			{"Ends", "End"}:                atEdge(problem.EndsDay),
			{"BeginsOrEnds", "BeginOrEnd"}: (*constraint).edgeOfDay,
		} {
			each := func(c *constraint) {
				for _, a := range c.chosen() {
					translate(c, a, attending(c, a))
				}
			}
			all["Activity"+verbs[0]+whose+"Day"], all["Activities"+verbs[1]+whose+"Day"] = each, each
		}
	}
	for _, which := range []string{"Activity", "Activities", "Subactivities"} {
		all[which+"PreferredTimeSlots"] = (*constraint).timeSlots
		all[which+"PreferredStartingTimes"] = func(c *constraint) {
			c.startIn(c.chosen(), c.slots("Preferred_Starting_Time"))
		}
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

func atEdge(kind problem.Kind) func(*constraint, *activity, []*person) {
	return func(c *constraint, a *activity, people []*person) {
		if len(people) > 0 {
			c.add(problem.Rule{Kind: kind, For: append(c.listed([]*activity{a}), targetsOf(people)...)})
		}
	}
}
