package fet

import (
	"slices"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/problem"
)

// setTranslations is for the constraints between the activities of a list.
func setTranslations() translations {
	return translations{
		"MinDaysBetweenActivities":          (*constraint).minDaysBetween,
		"MaxDaysBetweenActivities":          among(problem.MaxDaysBetween, "MaxDays"),
		"MinGapsBetweenActivities":          inPairs(problem.MinGap, "MinGaps"),
		"ActivitiesSameStartingTime":        inPairs(problem.Together),
		"ActivitiesSameStartingDay":         among(problem.MaxDaysBetween),
		"ActivitiesSameStartingHour":        inPairs(problem.SameHour),
		"ActivitiesNotOverlapping":          inPairs(problem.Apart),
		"TwoActivitiesOrdered":              (*constraint).ordered,
		"TwoActivitiesConsecutive":          (*constraint).consecutive,
		"TwoActivitiesOrderedIfSameDay":     (*constraint).orderedIfSameDay,
		"TwoSetsOfActivitiesOrdered":        (*constraint).setsOrdered,
		"TwoActivitiesGrouped":              func(c *constraint) { c.grouped(2) },
		"ThreeActivitiesGrouped":            func(c *constraint) { c.grouped(3) },
		"ActivitiesSameRoomIfConsecutive":   among(problem.KeepRoom),
		"ActivitiesOccupyMaxDifferentRooms": among(problem.MaxRooms, "Max_Number_of_Different_Rooms"),

		"ActivitiesOccupyMaxTimeSlotsFromSelection": inSelection(problem.MaxPeriods,
			"Max_Number_of_Occupied_Time_Slots"),
		"ActivitiesOccupyMinTimeSlotsFromSelection": inSelection(problem.MinPeriods,
			"Min_Number_of_Occupied_Time_Slots"),
		"ActivitiesMaxSimultaneousInSelectedTimeSlots": inSelection(problem.MaxAtOnce,
			"Max_Number_of_Simultaneous_Activities"),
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

// inPairs is among for the constraints that FET, when they are soft, counts by
// the pair of activities.
func inPairs(kind problem.Kind, field ...string) func(*constraint) {
	return func(c *constraint) {
		if c.hard() {
			among(kind, field...)(c)
			return
		}
		rule := problem.Rule{Kind: kind}
		if len(field) > 0 {
			rule.Value = c.count(field...)
		}
		activities := c.named("Activity_Id")
		for i := 1; i < len(activities) && !c.full(); i++ {
			for _, earlier := range activities[:i] {
				c.addPair(earlier, activities[i], rule)
			}
		}
	}
}

func (c *constraint) addPair(a, b *activity, rule problem.Rule) {
	if rule.Kind == problem.Apart && min(a.duration, b.duration) > 1 {
		rule.Kind = problem.MinGap // of 0, which counts an overlap once and not by its length
	}
	if a != b && !c.full() {
		c.addBetween([]*activity{a, b}, rule)
	}
}

func (c *constraint) ordered() { c.addBetween(c.inOrder(), problem.Rule{Kind: problem.Before}) }

func (c *constraint) consecutive() { c.addBetween(c.inOrder(), c.acrossBreaks(problem.Consecutive)) }

func (c *constraint) orderedIfSameDay() {
	if activities := c.inOrder(); len(activities) == 2 {
		c.addPair(activities[1], activities[0], problem.Rule{Kind: problem.NotAfter})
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

func (c *constraint) setsOrdered() {
	set := func(tag string) (activities []*activity) {
		for _, list := range c.all(tag) {
			activities = append(activities, c.withIDs(children(list, "Activity_Id"))...)
		}
		return activities
	}
	firsts, seconds := set("First_Activities_Ids_Set"), set("Second_Activities_Ids_Set")
	for _, first := range firsts {
		for _, second := range seconds {
			c.addPair(first, second, problem.Rule{Kind: problem.Before})
		}
	}
}

// full is true once the problem is sure to be refused for its number of rules.
func (c *constraint) full() bool { return len(c.Problem.Rules) > limit.Rules }

// acrossBreaks lets break times lie between activities that must adjoin.
func (c *constraint) acrossBreaks(kind problem.Kind) problem.Rule {
	return problem.Rule{Kind: kind, When: c.week.timesOutside(c.breaks)}
}

// grouped lapses, as in FET, when one of its activities is inactive.
func (c *constraint) grouped(size int) {
	switch activities := c.inOrder(); {
	case len(activities) < size:
	case size > 2 && !c.hard(): // the two rules below would count it up to three times
		c.addCount("one block", activities, c.oneBlock())
	default:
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

// tagged keeps the activities that have any of some tags.
func tagged(activities []*activity, tags ...int) []*activity {
	return slices.DeleteFunc(slices.Clone(activities), func(a *activity) bool {
		return !slices.ContainsFunc(a.tags, func(tag int) bool { return slices.Contains(tags, tag) })
	})
}
