package exact

import (
	"github.com/jadual-go/jadual/internal/methods/exact/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// eachClass shows a rule the choices that it covers, class by class.
func eachClass(express func(*model, *index.Rule, problem.ClassID, []choice)) func(*model, *index.Rule) {
	return func(m *model, rule *index.Rule) {
		classes := rule.Classes
		if len(rule.Rooms) > 0 {
			classes = make([]problem.ClassID, len(m.choices))
			for c := range classes {
				classes[c] = problem.ClassID(c)
			}
		}
		for _, c := range classes {
			covered := where(m.choices[c], func(ch choice) bool { return rule.Covers(c, m.pools[ch.pool][0]) })
			if len(covered) > 0 && !m.stopped() {
				express(m, rule, c, covered)
			}
		}
	}
}

func (m *model) differentDays(rule *index.Rule, c problem.ClassID, covered []choice) {
	if m.meetings(c) > 1 {
		for _, count := range m.daily(covered) {
			m.charge(rule, count.Plus(-1))
		}
	}
}

func (m *model) sameRoom(rule *index.Rule, c problem.ClassID, covered []choice) {
	if m.meetings(c) > 1 {
		m.charge(rule, m.roomsUsed(covered, m.meetings(c)).Plus(-1))
	}
}

func (m *model) roomsUsed(choices []choice, meetings int) milp.Expr {
	var rooms milp.Expr
	for _, there := range m.byPool(choices)[:len(m.pools)-1] {
		rooms.Add(1, m.Any(total(there), meetings))
	}
	return rooms
}

func (m *model) minDays(rule *index.Rule, c problem.ClassID, covered []choice) {
	short := milp.Const(rule.Value)
	if !names(rule, c) {
		short = m.Any(total(covered), m.meetings(c)).Times(rule.Value)
	}
	for _, count := range m.daily(covered) {
		short.Add(-1, m.Any(count, m.mostInADay(c)))
	}
	m.charge(rule, short)
}

func (m *model) daysApart(rule *index.Rule, c problem.ClassID, covered []choice) {
	if m.meetings(c) > 1 {
		m.chargePairs(rule, covered, m.mostInADay(c), func(days int) bool { return days < rule.Value })
	}
}

// chargePairs charges each pair of meetings whose distance in days is broken. It
// takes a day's meetings one by one: the kth makes a pair with the k before it.
func (m *model) chargePairs(rule *index.Rule, choices []choice, mostInADay int, broken func(days int) bool) {
	days := make([][]milp.Expr, len(m.ix.Days))
	for d, count := range m.daily(choices) {
		days[d] = m.Steps(count, mostInADay)
		for k, meeting := range days[d] {
			if broken(0) {
				m.charge(rule, meeting.Times(k))
			}
			for e := 0; e < d && !m.stopped(); e++ {
				for i := 0; i < len(days[e]) && broken(m.ix.Days[d].Offset-m.ix.Days[e].Offset); i++ {
					m.charge(rule, milp.Sum(meeting, days[e][i]).Plus(-1))
				}
			}
		}
	}
}

// paired has a variable for each pair of starts that keeps the rule.
func (m *model) paired(rule *index.Rule, c problem.ClassID, covered []choice) {
	if m.meetings(c) != 2 {
		return
	}
	starts, used := m.starts(covered), make([]milp.Expr, len(m.ix.Periods))
	broken := total(covered).Plus(-1)
	for a, first := range m.ix.Periods {
		for _, day := range m.ix.Days[first.Day:] {
			b, exists := m.ix.PeriodAt(day.Name, first.Start)
			if exists && m.ix.DaysApart(problem.PeriodID(a), b) == rule.Value && !starts[a].IsZero() && !starts[b].IsZero() {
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
	m.charge(rule, broken)
}

func (m *model) doubleLectures(rule *index.Rule, c problem.ClassID, covered []choice) {
	several := make([]milp.Expr, len(m.ix.Days))
	for d, count := range m.daily(covered) {
		if steps := m.Steps(count, m.mostInADay(c)); len(steps) > 1 {
			several[d] = steps[1]
		}
	}
	for _, there := range m.byPool(covered) {
		starts, ends := m.starts(there), m.ends(there)
		for _, ch := range there {
			day := several[m.ix.Periods[ch.start].Day]
			if day.IsZero() || ch.last() > int(ch.start) { // a longer meeting is double already
				continue
			}
			excuses := milp.Sum(day.Not(), m.justBefore(ends, int(ch.start)), m.justAfter(starts, ch.last()))
			m.charge(rule, ch.count.Minus(excuses.Times(m.mostAtOnce(c))))
		}
	}
}
