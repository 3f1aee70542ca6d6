package fet

import (
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// counted reads a constraint's fields, and gives its rule's name and count.
type counted func(*constraint) (problem.Kind, counter)

// selectionCounts is for the limits that FET offers alike on activities, people and rooms.
func selectionCounts() map[string]counted {
	exclusive := func(first, second string) counted {
		return func(c *constraint) (problem.Kind, counter) {
			return "exclusive times", beyond(1, setsAmong([]slots{c.slots(first), c.slots(second)}))
		}
	}
	return map[string]counted{
		"PairOfMutuallyExclusiveTimeSlots": exclusive("First_Time_Slot", "Second_Time_Slot"),
		"PairOfMutuallyExclusiveSetsOfTimeSlots": exclusive(
			"Selected_Time_Slot_in_First_Set", "Selected_Time_Slot_in_Second_Set"),
		"OccupyMaxSetsOfTimeSlotsFromSelection":   (*constraint).maxSets,
		"OccupiesMaxSetsOfTimeSlotsFromSelection": (*constraint).maxSets,
		"MaxActivityTagsPerDayFromSet": func(c *constraint) (problem.Kind, counter) {
			return "max daily tags", daily(c.tagsBeyondLimit())
		},
		"MaxActivityTagsPerWeekFromSet": func(c *constraint) (problem.Kind, counter) {
			return "max weekly tags", c.tagsBeyondLimit()
		},
	}
}

func (c *constraint) maxSets() (problem.Kind, counter) {
	var sets []slots
	for _, set := range c.all("Selected_Set_of_Time_Slots") {
		sets = append(sets, c.slotsOf(children(set, "Selected_Time_Slot")))
	}
	most, used := c.count("Maximum_Number_of_Occupied_Sets"), setsAmong(sets)
	return "max shifts", func(list []placed) int {
		count := max(0, used(list)-most)
		for i := range list {
			count += oneIf(used(list[i:i+1]) > 1) // no activity may lie across two
		}
		return count
	}
}

func (c *constraint) tagList() []int { return c.findAll(c.where, &c.tags, c.all("Activity_Tag")) }

func (c *constraint) tagsBeyondLimit() counter {
	return beyond(c.count("Maximum_Allowed_Activity_Tags"), tagsAmong(c.tagList()))
}

// countedSetTranslations is for the counted constraints on a list of activities.
func countedSetTranslations() translations {
	counts := map[string]counted{
		"MaxDaysBetweenEachPairOfConsecutiveActivities":         (*constraint).maxDaysToNext,
		"ActivitiesMaxHourlySpan":                               (*constraint).maxHourlySpan,
		"ActivitiesMinSimultaneousInSelectedTimeSlots":          (*constraint).minAtOnce,
		"ActivitiesMaxTotalNumberOfStudentsInSelectedTimeSlots": (*constraint).maxStudentsAtOnce,
		"ActivitiesMaxActivityTagsFromSetInSelectedTimeSlots": func(c *constraint) (problem.Kind, counter) {
			return "max tags within", only(c.slots("Selected_Time_Slot").meets, c.tagsBeyondLimit())
		},
		"ActivitiesOverlapCompletelyOrDoNotOverlap": func(*constraint) (problem.Kind, counter) {
			partly := func(a, b placed) bool { return a.hour < b.hour && b.hour < a.end() }
			return "together or apart", daily(pairs(partly))
		},
	}
	for kind, read := range selectionCounts() {
		counts["Activities"+kind] = read
	}
	all := translations{"ActivityTagsNotOverlapping": (*constraint).tagsApart}
	for kind, read := range counts {
		all[kind] = func(c *constraint) {
			name, count := read(c)
			c.addCount(name, c.named("Activity_Id"), count)
		}
	}
	return all
}

// maxDaysToNext takes the activities in order of time. When it is circular, the
// first follows the last in the next week.
func (c *constraint) maxDaysToNext() (problem.Kind, counter) {
	most := max(1, c.count("MaxDays")) // FET takes 0 for 1
	circular, days := isTrue(c.text("Circular")), len(c.week.dayNames)
	return "max days to the next", func(list []placed) (count int) {
		for i := 1; i < len(list); i++ {
			count += oneIf(list[i].day-list[i-1].day > most)
		}
		return count + oneIf(circular && len(list) > 1 && list[0].day+days-list[len(list)-1].day > most)
	}
}

// maxHourlySpan takes no notice of days.
func (c *constraint) maxHourlySpan() (problem.Kind, counter) {
	most := c.count("MaxHourlySpan")
	return "max hourly span", pairs(func(a, b placed) bool { return max(a.end(), b.end())-min(a.hour, b.hour) > most })
}

func (c *constraint) minAtOnce() (problem.Kind, counter) {
	const name = "min at once"
	least, selected := c.count("Min_Number_of_Simultaneous_Activities"), c.slots("Selected_Time_Slot")
	if isTrue(c.text("Allow_Empty_Slots")) {
		return name, eachSlot(selected, func(present []placed) int { return least - len(present) })
	}
	return name, shortOf(least, selected)
}

// shortOf counts the activities that are missing for each of some slots to hold a number.
func shortOf(least int, selected slots) counter {
	wanted := 0
	for _, hours := range selected {
		wanted += least * bits.OnesCount64(hours)
	}
	filled := eachSlot(selected, func(present []placed) int { return min(len(present), least) })
	return func(list []placed) int { return wanted - filled(list) }
}

// maxStudentsAtOnce counts the activities that would have to leave, largest first,
// since a count of students would outweigh every other rule.
func (c *constraint) maxStudentsAtOnce() (problem.Kind, counter) {
	most := c.count("Max_Total_Number_of_Students")
	return "max students at once", eachSlot(c.slots("Selected_Time_Slot"), func(present []placed) int {
		slices.SortFunc(present, func(a, b placed) int { return a.size - b.size })
		students := 0
		for i, p := range present {
			if students += p.size; students > most {
				return len(present) - i
			}
		}
		return 0
	})
}

// tagsApart counts, as FET does, each slot in which two of the tags meet.
func (c *constraint) tagsApart() {
	tags := c.tagList()
	different := tagsAmong(tags)
	c.addCount("tags apart", tagged(c.activities, tags...), eachSlot(c.week.all(), func(present []placed) int {
		n := different(present)
		return n * (n - 1) / 2
	}))
}

// oneBlock is one violation unless the activities adjoin on one day, with nothing but breaks between.
func (c *constraint) oneBlock() counter {
	breaks := c.breaks
	return func(list []placed) int {
		for i := 1; i < len(list); i++ {
			a, b := list[i-1], list[i]
			if a.day != b.day || b.hour < a.end() || (1<<b.hour-1<<a.end())&^breaks[a.day] != 0 {
				return 1
			}
		}
		return 0
	}
}
