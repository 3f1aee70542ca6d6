package rules

import (
	"fmt"
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// classWeekRules are about how the meetings of a class, or of a set, lie over the week.
func classWeekRules() []Definition {
	return []Definition{
		differentDays(), minDays(), daysApart(), paired(), doubleLectures(), minDaysBetween(), maxDaysBetween(), sameHour(),
	}
}

func differentDays() Definition {
	return Definition{
		Kind: problem.DifferentDays, Traits: Daily | OncePerDay,
		Help: "each meeting of a class on a day after its first that day",
		List: func(_ *View, _ *index.Rule, list []Held) int { return len(list) - 1 },
		Says: func(b Breach) string { return fmt.Sprintf("meets %d times on %s", b.Count+1, b.Time) },
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			if s.Meetings > 1 {
				m.ChargeEach(r, m.Daily(s.Choices), 1)
			}
		}),
	}
}

func minDays() Definition {
	return Definition{
		Kind: problem.MinDays, Traits: Minimum,
		Help:    "each day by which a class falls short of meeting on `value` days",
		DaysMet: func(r *index.Rule, days int) int { return r.Value - days },
		Says:    func(b Breach) string { return "meets on " + b.short("day", "") },
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			short := milp.Const(r.Value)
			if !r.Covers(s.Choices[0].Class, problem.NoRoom) { // it binds only a class that uses its rooms
				short = m.Any(s.Choices.Total(), s.Meetings).Times(r.Value)
			}
			for _, count := range m.Daily(s.Choices) {
				short.Add(-1, m.Any(count, s.InADay))
			}
			m.Charge(r, short)
		}),
	}
}

func daysApart() Definition {
	d := minDaysBetween()
	d.Kind, d.Help = problem.DaysApart, "a pair of a class's meetings fewer than `value` days apart"
	d.Says = func(b Breach) string { return "has " + minDaysBetween().Says(b) }
	return d
}

func minDaysBetween() Definition {
	return Definition{
		Kind: problem.MinDaysBetween, Traits: Monotone,
		Help:   "a pair fewer than `value` days apart",
		List:   func(v *View, r *index.Rule, list []Held) int { return v.closePairs(list, r.Value) },
		Says:   func(b Breach) string { return b.count("pair") + " of meetings less than " + b.value("day") + " apart" },
		Linear: chargePairs(func(days, value int) bool { return days < value }),
	}
}

func maxDaysBetween() Definition {
	return Definition{
		Kind: problem.MaxDaysBetween, Traits: Ties,
		Help: "a pair more than `value` days apart; 0 asks for one day",
		List: func(v *View, r *index.Rule, list []Held) int {
			return len(list)*(len(list)-1)/2 - v.closePairs(list, r.Value+1)
		},
		Says: func(b Breach) string {
			if b.Rule.Value == 0 {
				return b.count("pair") + " of meetings on different days"
			}
			return b.count("pair") + " of meetings more than " + b.value("day") + " apart"
		},
		Linear: chargePairs(func(days, value int) bool { return days > value }),
	}
}

// closePairs counts the pairs fewer than days apart.
func (v *View) closePairs(list []Held, days int) (pairs int) {
	from := 0
	for i, h := range list {
		for from < i && v.DaysApart(list[from].Start, h.Start) >= days {
			from++
		}
		pairs += i - from
	}
	return pairs
}

// chargePairs charges each pair of meetings whose distance in days is broken. It
// takes a day's meetings one by one: the kth makes a pair with the k before it.
func chargePairs(broken func(days, value int) bool) linear.Form {
	return linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
		days := make([][]milp.Expr, len(m.Days))
		for d, count := range m.Daily(s.Choices) {
			days[d] = m.Steps(count, s.InADay)
			for k, meeting := range days[d] {
				if broken(0, r.Value) {
					m.Charge(r, meeting.Times(k))
				}
				for e := 0; e < d && s.Meetings > 1 && !m.Stopped(); e++ {
					for i := 0; i < len(days[e]) && broken(m.Days[d].Offset-m.Days[e].Offset, r.Value); i++ {
						m.Charge(r, milp.Sum(meeting, days[e][i]).Plus(-1))
					}
				}
			}
		}
	})
}

func paired() Definition {
	return Definition{
		Kind: problem.Paired,
		Help: "a class of exactly two meetings, unless they start at one clock time and `value` days apart",
		List: func(v *View, r *index.Rule, list []Held) int {
			if len(list) != 2 || len(v.Classes[list[0].Class].Meetings) != 2 {
				return 0
			}
			a, b := list[0].Start, list[1].Start
			return oneIf(v.DaysApart(a, b) != r.Value || v.Periods[a].Start != v.Periods[b].Start)
		},
		Says:   func(b Breach) string { return "does not meet at one time of day, " + b.value("day") + " apart" },
		Linear: linear.EachSet(linearPaired),
	}
}

// linearPaired has a variable for each pair of starts that keeps the rule.
func linearPaired(m *linear.Model, r *index.Rule, s linear.Set) {
	if s.Meetings != 2 {
		return
	}
	starts, used := m.Starts(s.Choices), make([]milp.Expr, len(m.Periods))
	broken := s.Choices.Total().Plus(-1)
	for a, first := range m.Periods {
		for _, day := range m.Days[first.Day:] {
			b, exists := m.PeriodAt(day.Name, first.Start)
			if exists && m.DaysApart(problem.PeriodID(a), b) == r.Value && !starts[a].IsZero() && !starts[b].IsZero() {
				pair := m.New(1)
				used[a].Add(1, pair)
				used[b].Add(1, pair)
				broken.Add(-1, pair)
			}
		}
	}
	for p := range used {
		if !used[p].IsZero() {
			m.AtMost(used[p], starts[p])
		}
	}
	m.Charge(r, broken)
}

func doubleLectures() Definition {
	return Definition{
		Kind: problem.DoubleLectures, Traits: Daily | Minimum | ReadsRooms,
		Help: "a one-period meeting that shares its day with others of its class, but neighbours none of them in its own room",
		List: func(v *View, _ *index.Rule, list []Held) (lone int) {
			for _, h := range list {
				lone += oneIf(len(list) > 1 && h.Length() == 1 && !slices.ContainsFunc(list, func(other Held) bool {
					return other.Room == h.Room && (v.follows(h, other) || v.follows(other, h))
				}))
			}
			return lone
		},
		Says: func(b Breach) string {
			return fmt.Sprintf("has %s on %s with no other beside it in the same room", b.count("meeting"), b.Time)
		},
		Linear: linear.EachSet(linearDoubleLectures),
	}
}

func linearDoubleLectures(m *linear.Model, r *index.Rule, s linear.Set) {
	several := make([]milp.Expr, len(m.Days))
	for d, count := range m.Daily(s.Choices) {
		if steps := m.Steps(count, s.InADay); len(steps) > 1 {
			several[d] = steps[1]
		}
	}
	for _, there := range m.ByPool(s.Choices) {
		starts, ends := m.Starts(there), m.Ends(there)
		for _, c := range there {
			if day := several[m.Periods[c.Start].Day]; !day.IsZero() && c.Length == 1 { // a longer meeting is double already
				excuses := milp.Sum(day.Not(), m.JustBefore(ends, c.Start), m.JustAfter(starts, c.Last()))
				m.Charge(r, c.Count.Minus(excuses.Times(s.AtOnce)))
			}
		}
	}
}

func sameHour() Definition {
	return Definition{
		Kind: problem.SameHour,
		Help: "a meeting that does not start at their commonest clock time",
		List: func(v *View, _ *index.Rule, list []Held) int {
			_, commonest := v.tally(list, func(h Held) int { return int(v.Periods[h.Start].Start) })
			return len(list) - commonest
		},
		Says: func(b Breach) string { return b.count("meeting") + " at another time of day than the rest" },
		// One time of day is picked, and the meetings that start at others are charged.
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			byClock := map[problem.Clock]linear.Choices{}
			for _, c := range s.Choices {
				clock := m.Periods[c.Start].Start
				byClock[clock] = append(byClock[clock], c)
			}
			var picks milp.Expr
			for _, clock := range slices.Sorted(maps.Keys(byClock)) {
				picked := m.New(1)
				picks.Add(1, picked)
				m.Charge(r, byClock[clock].Total().Minus(picked.Times(s.Meetings)))
			}
			m.AtMost(picks, milp.Const(1))
		}),
	}
}
