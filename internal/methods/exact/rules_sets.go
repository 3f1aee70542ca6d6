package exact

import (
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/methods/exact/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// set is all the meetings of a rule's classes.
type set struct {
	choices                      []choice
	meetings, inADay, mostAtOnce int // bounds on how many it has
}

func asSet(express func(*model, *index.Rule, set)) func(*model, *index.Rule) {
	return func(m *model, rule *index.Rule) {
		s := set{choices: m.choicesOf(rule.Classes)}
		for _, c := range rule.Classes {
			s.meetings, s.inADay, s.mostAtOnce = s.meetings+m.meetings(c), s.inADay+m.mostInADay(c), s.mostAtOnce+m.mostAtOnce(c)
		}
		if s.meetings > 0 {
			express(m, rule, s)
		}
	}
}

// setDays has a period busy when any of the set's meetings is in it.
func (m *model) setDays(s set) []workday {
	busy := m.occupancy(s.choices)
	for p, count := range busy {
		busy[p] = m.Any(count, s.mostAtOnce)
	}
	return m.cutIntoDays(busy)
}

func eachSetDay(express func(*model, *index.Rule, workday)) func(*model, *index.Rule) {
	return asSet(func(m *model, rule *index.Rule, s set) {
		for _, day := range m.setDays(s) {
			express(m, rule, day)
		}
	})
}

func (m *model) minDaysBetween(rule *index.Rule, s set) {
	m.chargePairs(rule, s.choices, s.inADay, func(days int) bool { return days < rule.Value })
}

func (m *model) maxDaysBetween(rule *index.Rule, s set) {
	m.chargePairs(rule, s.choices, s.inADay, func(days int) bool { return days > rule.Value })
}

// sameHour picks one time of day, and charges the meetings that start at others.
func (m *model) sameHour(rule *index.Rule, s set) {
	byClock := map[problem.Clock][]choice{}
	for _, c := range s.choices {
		clock := m.ix.Periods[c.start].Start
		byClock[clock] = append(byClock[clock], c)
	}
	var picks milp.Expr
	for _, clock := range slices.Sorted(maps.Keys(byClock)) {
		picked := m.New(1)
		picks.Add(1, picked)
		m.charge(rule, total(byClock[clock]).Minus(picked.Times(s.meetings)))
	}
	m.AtMost(picks, milp.Const(1))
}

func (m *model) maxRooms(rule *index.Rule, s set) {
	m.charge(rule, m.roomsUsed(s.choices, s.meetings).Plus(-rule.Value))
}

func (m *model) maxAtOnce(rule *index.Rule, s set) {
	for p, count := range m.occupancy(s.choices) {
		if rule.When.Has(m.ix.Periods[p]) {
			m.charge(rule, count.Plus(-rule.Value))
		}
	}
}

func (m *model) maxPeriods(rule *index.Rule, s set) {
	var periods milp.Expr
	for _, day := range m.setDays(s) {
		periods.Add(1, milp.Sum(m.within(rule, day, day.busy)...))
	}
	m.charge(rule, periods.Plus(-rule.Value))
}

func (m *model) dailyMeetings(rule *index.Rule, s set) {
	for _, count := range m.daily(s.choices) {
		m.charge(rule, count.Plus(-rule.Value))
	}
}

// anyThatDay is 1 when the set has a meeting on the period's day that passes the test.
func (m *model) anyThatDay(s set, p int, test func(choice) bool) milp.Expr {
	if m.stopped() {
		return milp.Expr{}
	}
	day := m.ix.Periods[p].Day
	return m.Any(total(where(s.choices, func(c choice) bool { return m.ix.Periods[c.start].Day == day && test(c) })), s.inADay)
}

// minGap charges all but one of the meetings that start at once, and that one too
// when an earlier meeting ends too close.
func (m *model) minGap(rule *index.Rule, s set) {
	for p, starting := range m.starts(s.choices) {
		crowded := m.anyThatDay(s, p, func(c choice) bool { return int(c.start) < p && p-c.last() <= rule.Value })
		m.charge(rule, milp.Sum(starting, crowded).Plus(-1))
	}
}

// backToBack is like minGap, where an earlier meeting still runs or none ends just before.
func (m *model) backToBack(rule *index.Rule, s set) {
	for p, starting := range m.starts(s.choices) {
		running := m.anyThatDay(s, p, func(c choice) bool { return int(c.start) < p && c.last() >= p })
		earlier := m.anyThatDay(s, p, func(c choice) bool { return int(c.start) < p })
		joined := m.anyThatDay(s, p, func(c choice) bool { return m.resumes(rule, c.last(), p) })
		m.charge(rule, milp.Sum(starting, running).Plus(-1), milp.Sum(starting, earlier).Minus(joined).Plus(-1))
	}
}

func (m *model) endsDay(rule *index.Rule, s set) {
	for p, ending := range m.ends(m.choices[rule.Classes[0]]) {
		followed := m.anyThatDay(s, p, func(c choice) bool { return int(c.start) > p })
		m.charge(rule, ending.Minus(followed.Not().Times(m.mostAtOnce(rule.Classes[0]))))
	}
}

// keepRoom charges, where a meeting ends in a room, those that follow it in others.
func (m *model) keepRoom(rule *index.Rule, s set) {
	rooms := m.byPool(s.choices)[:len(m.pools)-1]
	everywhere := m.starts(slices.Concat(rooms...))
	for _, there := range rooms {
		starts := m.starts(there)
		for p, ending := range m.ends(there) {
			if !ending.IsZero() && !m.stopped() {
				elsewhere := m.justAfter(everywhere, p).Minus(m.justAfter(starts, p))
				m.charge(rule, elsewhere.Minus(ending.Not().Times(s.mostAtOnce)))
			}
		}
	}
}
