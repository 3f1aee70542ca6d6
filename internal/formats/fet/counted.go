package fet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/problem"
)

// FET has many constraints that each serve a few schools. Those that the catalogue
// cannot state become rules with a Count of their own, written in FET's terms.

// noRoom is the room of an activity that is held in none.
const noRoom = -1

// placed is an activity with a time. Its fields are positions in FET's lists.
type placed struct {
	*activity
	day, hour, room int
}

func (p placed) end() int { return p.hour + p.duration }

// hours is a mask within its day.
func (p placed) hours() uint64 { return (1<<p.duration - 1) << p.hour }

// counter counts the violations among activities in order of time. It also meets
// timetables that are half built or have clashes, and a count under 0 is 0.
type counter func(list []placed) int

// addCount adds a rule that sees some activities.
func (c *constraint) addCount(name problem.Kind, activities []*activity, count counter) {
	c.addFor(activities, problem.Rule{Kind: name, Scope: problem.Between, Count: c.onRows(count)})
}

// addPersonal adds a rule that sees someone's activities, and is reported as theirs.
func (c *constraint) addPersonal(name problem.Kind, p *person, count counter) {
	c.addEach([]*person{p}, problem.Rule{Kind: name, Scope: problem.EachPerson, Count: c.onRows(count)})
}

func (f *File) onRows(count counter) func([]problem.Meeting) int {
	return func(rows []problem.Meeting) int { return max(0, count(f.placedIn(rows))) }
}

func (f *File) placedIn(rows []problem.Meeting) []placed {
	list := make([]placed, 0, len(rows))
	for i := range rows {
		if p, ok := f.locate(&rows[i]); ok {
			list = append(list, p)
		}
	}
	return list
}

// locate is false for a row with no activity, or off the grid.
func (f *File) locate(row *problem.Meeting) (placed, bool) {
	id, _ := strconv.Atoi(row.Section)
	p := placed{activity: f.byID[id], day: slices.Index(f.week.dayNames, row.Day), room: noRoom}
	p.hour = slices.IndexFunc(f.week.periods, func(period problem.Period) bool { return period.Start == row.Start })
	first, _, _ := strings.Cut(row.Room, ";")
	if i, ok := f.roomNamed[first]; ok {
		p.room = i
	}
	return p, p.activity != nil && p.day >= 0 && p.hour >= 0
}

// daily adds up a count over the days that have activities.
func daily(count counter) counter {
	return func(list []placed) (sum int) {
		for len(list) > 0 {
			n := 1
			for n < len(list) && list[n].day == list[0].day {
				n++
			}
			sum, list = sum+max(0, count(list[:n])), list[n:]
		}
		return sum
	}
}

// beyond is what a count has over a limit.
func beyond(most int, count counter) counter {
	return func(list []placed) int { return count(list) - most }
}

// only shows a count the activities that pass a test.
func only(passes func(placed) bool, count counter) counter {
	return func(list []placed) int {
		return count(slices.DeleteFunc(list, func(p placed) bool { return !passes(p) }))
	}
}

// pairs counts the pairs that fail a test, which gets the earlier first.
func pairs(broken func(a, b placed) bool) counter {
	return func(list []placed) (count int) {
		for i, b := range list {
			for _, a := range list[:i] {
				count += oneIf(broken(a, b))
			}
		}
		return count
	}
}

// steps counts the activities that fail a test against the one before them that day.
func steps(broken func(a, b placed) bool) counter {
	return func(list []placed) (count int) {
		for i := 1; i < len(list); i++ {
			count += oneIf(list[i-1].day == list[i].day && broken(list[i-1], list[i]))
		}
		return count
	}
}

// eachSlot adds up a count over the activities in each of some slots that has any.
func eachSlot(selected slots, count counter) counter {
	return daily(func(list []placed) (sum int) {
		present := make([]placed, 0, len(list))
		for rest := busyIn(list) & selected[list[0].day]; rest != 0; rest &= rest - 1 {
			present = present[:0]
			for _, p := range list {
				if p.hours()&rest&-rest != 0 {
					present = append(present, p)
				}
			}
			sum += max(0, count(present))
		}
		return sum
	})
}

// busyIn is the hours that one day's activities occupy.
func busyIn(list []placed) (hours uint64) {
	for _, p := range list {
		hours |= p.hours()
	}
	return hours
}

// tagsAmong counts which of some tags the activities have.
func tagsAmong(tags []int) counter {
	return func(list []placed) (count int) {
		for _, tag := range tags {
			count += oneIf(slices.ContainsFunc(list, func(p placed) bool { return slices.Contains(p.tags, tag) }))
		}
		return count
	}
}

// setsAmong counts which of some sets of slots the activities reach into.
func setsAmong(sets []slots) counter {
	return func(list []placed) (count int) {
		for _, set := range sets {
			count += oneIf(slices.ContainsFunc(list, set.meets))
		}
		return count
	}
}

func (s slots) meets(p placed) bool { return s[p.day]&p.hours() != 0 }

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
