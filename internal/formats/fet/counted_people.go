package fet

import (
	"fmt"
	"maps"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// countedPersonal is for the counted constraints on each teacher or set of students.
func countedPersonal() map[string]personal {
	counts := map[string]counted{
		"NoTwoConsecutiveDays": func(*constraint) (problem.Kind, counter) { return "no two days running", daysRunning },
		"MaxActivityTagChangesPerDay": func(c *constraint) (problem.Kind, counter) {
			most := c.count("Max_Activity_Tag_Changes_Per_Day")
			return "max tag changes", only(hasTag, daily(beyond(most, steps(changesTag))))
		},
		"MaxActivityTagChangesPerWeek": func(c *constraint) (problem.Kind, counter) {
			most := c.count("Max_Activity_Tag_Changes_Per_Week")
			return "max weekly tag changes", only(hasTag, beyond(most, steps(changesTag)))
		},
	}
	maps.Copy(counts, selectionCounts())
	maps.Copy(counts, roomChangeCounts())
	all := map[string]personal{
		"ActivityTagMinHoursDaily":         (*constraint).tagMinHoursDaily,
		"MaxSingleGapsInSelectedTimeSlots": (*constraint).maxSingleGaps,
		"MaxSingleEarlyGaps":               (*constraint).maxSingleEarlyGaps,
	}
	for kind, read := range counts {
		all[kind] = func(c *constraint, people []*person) {
			name, count := read(c)
			for _, p := range unlike(people) {
				c.addPersonal(name, p, count)
			}
		}
	}
	return all
}

// unlike keeps one of the people who have the same activities and absences.
func unlike(people []*person) []*person {
	seen := map[string]bool{}
	return slices.DeleteFunc(slices.Clone(people), func(p *person) bool {
		key := fmt.Sprint(idsOf(p.activities), p.away)
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
}

func idsOf(activities []*activity) []int {
	ids := make([]int, len(activities))
	for i, a := range activities {
		ids[i] = a.id
	}
	return ids
}

func daysRunning(list []placed) int {
	var days uint64
	for _, p := range list {
		days |= 1 << p.day
	}
	return bits.OnesCount64(days & (days >> 1))
}

func hasTag(p placed) bool { return len(p.tags) > 0 }

func changesTag(a, b placed) bool {
	return !slices.ContainsFunc(a.tags, func(tag int) bool { return slices.Contains(b.tags, tag) })
}

// tagMinHoursDaily reads FET 6's choice of empty days, or FET 7's number of days.
func (c *constraint) tagMinHoursDaily(people []*person) {
	least, days := c.count("Minimum_Hours_Daily"), 0
	if c.text("Minimum_Days_With_Tag") != "" {
		days = c.count("Minimum_Days_With_Tag")
	} else if !isTrue(c.text("Allow_Empty_Days")) {
		days = len(c.week.dayNames)
	}
	tag, known := c.tag("Activity_Tag_Name", "Activity_Tag")
	if !known {
		return
	}
	short := daily(func(list []placed) int { return least - bits.OnesCount64(busyIn(list)) })
	used := daily(func([]placed) int { return 1 })
	for _, p := range unlike(people) {
		c.addCount("min daily periods", tagged(p.activities, tag), func(list []placed) int {
			return short(list) + least*max(0, days-used(list))
		})
	}
}

// present is the hours in which someone could be idle.
func (c *constraint) present(p *person) slots { return c.week.all().without(c.breaks).without(p.away) }

// maxSingleGaps counts the waits of exactly one hour, where that hour is selected.
func (c *constraint) maxSingleGaps(people []*person) {
	most, selected := c.count("Max_Single_Gaps"), c.slots("Selected_Time_Slot")
	for _, p := range unlike(people) {
		present := c.present(p)
		c.addPersonal("max single gaps", p, beyond(most, steps(func(a, b placed) bool {
			idle := present[a.day] & (1<<b.hour - 1) &^ (1<<a.end() - 1)
			return bits.OnesCount64(idle) == 1 && idle&selected[a.day] != 0
		})))
	}
}

// maxSingleEarlyGaps counts the days that begin at exactly the second hour.
func (c *constraint) maxSingleEarlyGaps(people []*person) {
	most := c.count("Max_Single_Gaps")
	for _, p := range unlike(people) {
		present := c.present(p)
		c.addPersonal("max second-hour starts", p, beyond(most, daily(func(list []placed) int {
			return oneIf(bits.OnesCount64(present[list[0].day]&(1<<list[0].hour-1)) == 1)
		})))
	}
}

// maxSpan may allow one hour more on one day.
func (c *constraint) maxSpan(people []*person) {
	most := c.count("Max_Span")
	if !isTrue(c.text("Allow_One_Day_Exception_of_Plus_One")) {
		c.addEach(people, problem.Rule{Kind: problem.MaxSpan, Value: most})
		return
	}
	c.addEach(people, problem.Rule{Kind: problem.MaxSpan, Value: most + 1})
	for _, p := range unlike(people) {
		c.addPersonal("one longer day", p, beyond(1, daily(func(list []placed) int {
			return oneIf(bits.Len64(busyIn(list))-list[0].hour > most)
		})))
	}
}

// edgeOfDay is broken when somebody has activities both before and after one.
func (c *constraint) edgeOfDay(a *activity, people []*person) {
	people = unlike(people)
	var shared []*activity
	attends := make([]func(*activity) bool, len(people))
	for i, p := range people {
		shared, attends[i] = append(shared, p.activities...), attendedBy(people[i:i+1])
	}
	c.addCount("begins or ends day", distinct(shared), daily(func(list []placed) int {
		i := slices.IndexFunc(list, func(p placed) bool { return p.activity == a })
		return oneIf(i >= 0 && slices.ContainsFunc(attends, func(has func(*activity) bool) bool {
			theirs := func(p placed) bool { return has(p.activity) }
			return slices.ContainsFunc(list[:i], theirs) && slices.ContainsFunc(list[i+1:], theirs)
		}))
	}))
}

func distinct(activities []*activity) []*activity {
	slices.SortFunc(activities, func(a, b *activity) int { return int(a.class - b.class) })
	return slices.Compact(activities)
}
