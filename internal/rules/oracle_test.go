package rules_test

import (
	"regexp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/problem"
)

// The oracle counts each rule from its line in the manual, slowly, and shares no code with
// the definitions. It draws a day as text, such as ".##.|#.": # is busy, and | is the break.

const days, periods, beforeBreak = 4, 6, 4

type meeting struct{ class, day, from, to, room int } // to is one past its last period

// sample is some classes of one lecturer, with a rule's value. Rooms 0 and 1 are in
// different buildings, and room 2 in none. The meetings are in order of time.
type sample struct {
	meetings       []meeting
	classes, value int
}

func count[T any](items []T, each func(T) int) (sum int) {
	for _, item := range items {
		sum += max(0, each(item))
	}
	return sum
}

func one(broken bool) int { return map[bool]int{true: 1}[broken] }

func (s sample) where(keep func(meeting) bool) []meeting {
	return slices.DeleteFunc(slices.Clone(s.meetings), func(m meeting) bool { return !keep(m) })
}

func (s sample) byClass() (lists [][]meeting) {
	for c := range s.classes {
		lists = append(lists, s.where(func(m meeting) bool { return m.class == c }))
	}
	return lists
}

func (s sample) byDay() (lists [][]meeting) {
	for d := range days {
		lists = append(lists, s.where(func(m meeting) bool { return m.day == d }))
	}
	return lists
}

func (s sample) byPeriod() (lists [][]meeting) {
	for p := range days * periods {
		lists = append(lists, s.where(func(m meeting) bool {
			return m.day == p/periods && m.from <= p%periods && p%periods < m.to
		}))
	}
	return lists
}

func (s sample) pictures() []string {
	pictures := make([]string, days)
	for p, held := range s.byPeriod() {
		pictures[p/periods] += strings.Repeat("|", one(p%periods == beforeBreak)) + string(".#"[one(len(held) > 0)])
	}
	return pictures
}

func (s sample) daily(each func(day string) int) int { return count(s.pictures(), each) }

// runs counts over each stretch of a day that matches.
func runs(day, pattern string, each func(length int) int) int {
	return count(regexp.MustCompile(pattern).FindAllString(day, -1), func(run string) int { return each(len(run)) })
}

func busy(day string) int    { return strings.Count(day, "#") }
func span(day string) string { return strings.Trim(strings.ReplaceAll(day, "|", ""), ".") }
func gaps(day string) int    { return strings.Count(span(day), ".") }
func late(day string) int    { return strings.Index(strings.ReplaceAll(day, "|", ""), "#") }

func pairs(list []meeting, broken func(a, b meeting) bool) (sum int) {
	for i, a := range list {
		sum += count(list[i+1:], func(b meeting) int { return one(broken(a, b)) })
	}
	return sum
}

func kinds(list []meeting, of func(meeting) int) int {
	seen := map[int]bool{}
	for _, m := range list {
		seen[of(m)] = true
	}
	return len(seen)
}

func dayOf(m meeting) int          { return m.day }
func roomOf(m meeting) int         { return m.room }
func adjoin(a, b meeting) bool     { return a.day == b.day && a.to == b.from && b.from != beforeBreak }
func endsBefore(a, b meeting) bool { return a.day < b.day || a.day == b.day && a.to <= b.from }

// trips gives the free periods on each change of building in a day.
func trips(day []meeting) (free []int) {
	sited := slices.DeleteFunc(slices.Clone(day), func(m meeting) bool { return m.room == 2 })
	for i := 1; i < len(sited); i++ {
		if sited[i-1].room != sited[i].room {
			free = append(free, sited[i].from-sited[i-1].to)
		}
	}
	return free
}

// steps tests each meeting against the latest end before it in its day.
func (s sample) steps(broken func(end, start int) bool) int {
	return count(s.byDay(), func(day []meeting) (sum int) {
		for i := 1; i < len(day); i++ {
			sum += one(broken(slices.MaxFunc(day[:i], func(a, b meeting) int { return a.to - b.to }).to, day[i].from))
		}
		return sum
	})
}

func (s sample) chain(broken func(ahead, next meeting) bool) (sum int) {
	for c, classes := 1, s.byClass(); c < len(classes); c++ {
		sum += one(broken(classes[c-1][0], classes[c][0]))
	}
	return sum
}

// ofFirstClass counts the first class's meetings that some other of their day spoils.
func (s sample) ofFirstClass(spoils func(m, other meeting) bool) int {
	return count(s.byClass()[0], func(m meeting) int {
		return one(slices.ContainsFunc(s.byDay()[m.day], func(other meeting) bool { return spoils(m, other) }))
	})
}

func (s sample) oracle() map[problem.Kind]int {
	v, all := s.value, s.meetings
	eachClass := func(each func([]meeting) int) int { return count(s.byClass(), each) }
	near := func(a, b meeting) bool { return b.day-a.day < v }
	beyond, over := func(n int) int { return n - v }, func(n int) int { return one(n > v) }
	perDay := s.daily(func(day string) int { return busy(day) - v })
	inARow := s.daily(func(day string) int { return runs(day, "#+", beyond) })
	longDays := s.daily(func(day string) int { return over(busy(day)) })
	longRuns := s.daily(func(day string) int { return runs(day, "#+", over) })
	return map[problem.Kind]int{
		problem.Early:         count(all, func(m meeting) int { return (m.from + m.to - 1) * (m.to - m.from) / 2 }),
		problem.DifferentDays: eachClass(func(c []meeting) int { return len(c) - kinds(c, dayOf) }),
		problem.SameRoom:      eachClass(func(c []meeting) int { return kinds(c, roomOf) - 1 }),
		problem.MinDays:       eachClass(func(c []meeting) int { return v - kinds(c, dayOf) }),
		problem.DaysApart:     eachClass(func(c []meeting) int { return pairs(c, near) }),
		problem.Paired: eachClass(func(c []meeting) int {
			return one(len(c) == 2 && (c[0].from != c[1].from || c[1].day-c[0].day != v))
		}),
		problem.DoubleLectures: count(all, func(m meeting) int {
			same := s.where(func(o meeting) bool { return o.class == m.class && o.day == m.day })
			doubles := func(o meeting) bool { return o.room == m.room && (adjoin(o, m) || adjoin(m, o)) }
			return one(m.to-m.from == 1 && len(same) > 1 && !slices.ContainsFunc(same, doubles))
		}),

		problem.NoIsolated: s.daily(func(day string) int {
			return runs(day, "#+", func(n int) int { return one(n == 1) })
		}),
		problem.MaxGaps:         s.daily(func(day string) int { return gaps(day) - v }),
		problem.MaxWait:         s.daily(func(day string) int { return runs(span(day), `\.+`, beyond) }),
		problem.MaxSpan:         s.daily(func(day string) int { return len(span(day)) - v }),
		problem.MinPerDay:       s.daily(func(day string) int { return one(busy(day) > 0) * (v - busy(day)) }),
		problem.MaxWeeklyGaps:   s.daily(gaps) - v,
		problem.LateStart:       s.daily(late) - min(v, s.daily(func(day string) int { return one(late(day) > 0) })),
		problem.MaxDays:         kinds(all, dayOf) - v,
		problem.MinTeachingDays: v - kinds(all, dayOf),
		problem.MaxPerDay:       perDay, problem.DailyPeriods: perDay, problem.MaxInARow: inARow, problem.MaxStretch: inARow,
		problem.LongDays: longDays, problem.FullDays: longDays, problem.LongRuns: longRuns, problem.LongStretches: longRuns,
		problem.MaxPeriods: s.daily(busy) - v, problem.MinPeriods: v - s.daily(busy),

		problem.Travel: count(s.byDay(), func(day []meeting) int {
			return count([]int{1, 2, 3, 5}, func(p int) int {
				in := func(room, p int) bool {
					return slices.ContainsFunc(day, func(m meeting) bool { return m.room == room && m.from <= p && p < m.to })
				}
				return one(in(0, p-1) && in(1, p) || in(1, p-1) && in(0, p))
			})
		}),
		problem.TravelTime: count(s.byDay(), func(day []meeting) int {
			return count(trips(day), func(free int) int { return one(free < v) })
		}),
		problem.MaxTrips:       count(s.byDay(), func(day []meeting) int { return len(trips(day)) - v }),
		problem.MaxWeeklyTrips: count(s.byDay(), func(day []meeting) int { return len(trips(day)) }) - v,

		problem.Apart:     count(s.byPeriod(), func(held []meeting) int { return len(held) - 1 }),
		problem.MaxAtOnce: count(s.byPeriod(), func(held []meeting) int { return len(held) - v }),
		problem.Together: eachClass(func(c []meeting) (sum int) {
			for i, lead := range s.byClass()[0] {
				sum += one(i < len(c) && (c[i].day != lead.day || c[i].from != lead.from))
			}
			return sum
		}),
		problem.Before:      s.chain(func(ahead, next meeting) bool { return !endsBefore(ahead, next) }),
		problem.Consecutive: s.chain(func(ahead, next meeting) bool { return !adjoin(ahead, next) }),
		problem.AllBefore: count(s.byClass()[0], func(lead meeting) int {
			return count(all, func(m meeting) int { return one(m.class > 0 && !endsBefore(lead, m)) })
		}),
		problem.MinDaysBetween: pairs(all, near),
		problem.MaxDaysBetween: pairs(all, func(a, b meeting) bool { return b.day-a.day > v }),
		problem.KeepRoom:       pairs(all, func(a, b meeting) bool { return adjoin(a, b) && a.room != b.room }),
		problem.MinGap:         s.steps(func(end, start int) bool { return start-end < v }),
		problem.BackToBack:     s.steps(func(end, start int) bool { return start != end || start == beforeBreak }),
		problem.EndsDay:        s.ofFirstClass(endsBefore),
		problem.BeginsDay:      s.ofFirstClass(func(m, other meeting) bool { return endsBefore(other, m) }),
		problem.MaxRooms:       kinds(all, roomOf) - v,
		problem.DailyMeetings:  count(s.byDay(), func(day []meeting) int { return len(day) - v }),
	}
}
