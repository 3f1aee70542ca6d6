package fet

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// setTranslations is for the constraints between the activities of a list.
func setTranslations() translations {
	return translations{
		"MinDaysBetweenActivities":          (*constraint).minDaysBetween,
		"MaxDaysBetweenActivities":          among(problem.MaxDaysBetween, "MaxDays"),
		"MinGapsBetweenActivities":          among(problem.MinGap, "MinGaps"),
		"ActivitiesSameStartingTime":        among(problem.Together),
		"ActivitiesSameStartingDay":         among(problem.MaxDaysBetween),
		"ActivitiesSameStartingHour":        among(problem.SameHour),
		"ActivitiesNotOverlapping":          among(problem.Apart),
		"TwoActivitiesOrdered":              func(c *constraint) { c.addBetween(c.inOrder(), problem.Rule{Kind: problem.Before}) },
		"TwoActivitiesConsecutive":          func(c *constraint) { c.addBetween(c.inOrder(), c.acrossBreaks(problem.Consecutive)) },
		"TwoActivitiesGrouped":              func(c *constraint) { c.grouped(2) },
		"ThreeActivitiesGrouped":            func(c *constraint) { c.grouped(3) },
		"ActivitiesSameRoomIfConsecutive":   among(problem.KeepRoom),
		"ActivitiesOccupyMaxDifferentRooms": among(problem.MaxRooms, "Max_Number_of_Different_Rooms"),

		"ActivitiesOccupyMaxTimeSlotsFromSelection":    inSelection(problem.MaxPeriods, "Max_Number_of_Occupied_Time_Slots"),
		"ActivitiesMaxSimultaneousInSelectedTimeSlots": inSelection(problem.MaxAtOnce, "Max_Number_of_Simultaneous_Activities"),
	}
}

// among is a rule on the listed activities, with its value in a field if one is named.
func among(kind problem.Kind, field ...string) func(*constraint) {
	return func(c *constraint) {
		rule := problem.Rule{Kind: kind}
		if len(field) > 0 {
			rule.Value = c.count(field...)
		}
		c.addBetween(c.named("Activity_Id"), rule)
	}
}

func inSelection(kind problem.Kind, field string) func(*constraint) {
	return func(c *constraint) {
		rule := problem.Rule{Kind: kind, Value: c.count(field), When: c.week.times(c.slots("Selected_Time_Slot"))}
		if activities := c.named("Activity_Id"); len(rule.When) > 0 {
			c.addFor(activities, rule)
		}
	}
}

func (c *constraint) addBetween(activities []*activity, rule problem.Rule) {
	if len(activities) > 1 {
		rule.For = c.listed(activities)
		c.add(rule)
	}
}

func (c *constraint) inOrder() []*activity {
	return c.named("First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id")
}

// acrossBreaks lets break times lie between activities that must adjoin.
func (c *constraint) acrossBreaks(kind problem.Kind) problem.Rule {
	return problem.Rule{Kind: kind, When: c.week.timesOutside(c.breaks)}
}

// grouped lapses, as in FET, when one of its activities is inactive.
func (c *constraint) grouped(size int) {
	if activities := c.inOrder(); len(activities) == size {
		c.addBetween(activities, problem.Rule{Kind: problem.MaxDaysBetween})
		c.addBetween(activities, c.acrossBreaks(problem.BackToBack))
	}
}

// minDaysBetween has two side conditions that FET keeps even when the
// constraint itself is soft.
func (c *constraint) minDaysBetween() {
	const mostOnOneDay = 2
	activities, adjoin := c.named("Activity_Id"), isTrue(c.text("Consecutive_If_Same_Day", "Adjacent_If_Broken"))
	c.addBetween(activities, problem.Rule{Kind: problem.MinDaysBetween, Value: c.count("MinDays")})
	if c.hard() {
		return
	}
	if adjoin {
		c.addBetween(activities, problem.Rule{Kind: problem.BackToBack, Weight: problem.Hard})
	}
	if len(activities) > mostOnOneDay {
		c.addBetween(activities, problem.Rule{Kind: problem.DailyMeetings, Value: mostOnOneDay, Weight: problem.Hard})
	}
}

// tagged keeps the activities that have a tag.
func tagged(activities []*activity, tag int) []*activity {
	return slices.DeleteFunc(slices.Clone(activities), func(a *activity) bool { return !slices.Contains(a.tags, tag) })
}
