package exact

import (
	"iter"
	"slices"

	"github.com/jadual-go/jadual/internal/methods/exact/milp"
	"github.com/jadual-go/jadual/internal/search/index"
)

func eachPerson(express func(*model, *index.Rule, index.HolderID)) func(*model, *index.Rule) {
	return func(m *model, rule *index.Rule) {
		for _, h := range rule.Holders {
			if !m.stopped() {
				express(m, rule, h)
			}
		}
	}
}

// workday is one day of a lecturer, a group or a set of classes.
type workday struct {
	first int         // its first period
	busy  []milp.Expr // 0 or 1, by position
	week  []milp.Expr // the same, by period
}

func eachDay(express func(*model, *index.Rule, workday)) func(*model, *index.Rule) {
	return eachPerson(func(m *model, rule *index.Rule, h index.HolderID) {
		for _, day := range m.workdays(h) {
			express(m, rule, day)
		}
	})
}

func (m *model) workdays(h index.HolderID) []workday {
	if m.busy[h] == nil {
		m.busy[h] = m.presence(m.choicesOf(m.ix.Holders[h].Classes))
	}
	return m.cutIntoDays(m.busy[h])
}

func (m *model) cutIntoDays(week []milp.Expr) []workday {
	days := make([]workday, len(m.ix.Days))
	for d, day := range m.ix.Days {
		days[d] = workday{int(day.First), week[day.First:][:day.Count], week}
	}
	return days
}

// within keeps those of a day's expressions that fall in the rule's times.
func (m *model) within(rule *index.Rule, day workday, byPosition []milp.Expr) []milp.Expr {
	var kept []milp.Expr
	for i, e := range byPosition {
		if rule.When.Has(m.ix.Periods[day.first+i]) {
			kept = append(kept, e)
		}
	}
	return kept
}

func (m *model) noIsolated(rule *index.Rule, day workday) {
	for i, busy := range day.busy {
		m.charge(rule, busy.Minus(m.justBefore(day.week, day.first+i)).Minus(m.justAfter(day.week, day.first+i)))
	}
}

func (m *model) maxGaps(rule *index.Rule, day workday) {
	m.charge(rule, milp.Sum(m.within(rule, day, m.idle(day))...).Plus(-rule.Value))
}

func (m *model) maxSpan(rule *index.Rule, day workday) {
	m.charge(rule, milp.Sum(slices.Concat(day.busy, m.idle(day))...).Plus(-rule.Value))
}

// idle is at least 1 in each free period between two busy ones.
func (m *model) idle(day workday) []milp.Expr {
	begun, toCome := m.sofar(slices.All(day.busy), len(day.busy)), m.sofar(slices.Backward(day.busy), len(day.busy))
	idle := make([]milp.Expr, len(day.busy))
	for i := 1; i < len(idle)-1; i++ {
		idle[i] = m.Excess(milp.Sum(begun[i-1], toCome[i+1]).Minus(day.busy[i]).Plus(-1))
	}
	return idle
}

// sofar is at least 1 from the first busy period on, in the order given.
func (m *model) sofar(periods iter.Seq2[int, milp.Expr], count int) []milp.Expr {
	seen := make([]milp.Expr, count)
	var last milp.Expr
	for i, busy := range periods {
		last = m.Excess(last, busy)
		seen[i] = last
	}
	return seen
}

func (m *model) minPerDay(rule *index.Rule, day workday) {
	busy := m.within(rule, day, day.busy)
	m.charge(rule, m.Excess(busy...).Times(rule.Value).Minus(milp.Sum(busy...)))
}

func (m *model) maxPerDay(rule *index.Rule, day workday) {
	m.charge(rule, milp.Sum(m.within(rule, day, day.busy)...).Plus(-rule.Value))
}

// maxInARow charges each unbroken stretch that is one period too long.
func (m *model) maxInARow(rule *index.Rule, day workday) {
	for i := range day.busy {
		if m.ix.Periods[day.first+i].Run > rule.Value {
			m.charge(rule, milp.Sum(day.busy[i:][:rule.Value+1]...).Plus(-rule.Value))
		}
	}
}

func (m *model) maxDays(rule *index.Rule, h index.HolderID) {
	var days milp.Expr
	for _, day := range m.workdays(h) {
		days.Add(1, m.Excess(m.within(rule, day, day.busy)...))
	}
	m.charge(rule, days.Plus(-rule.Value))
}

func (m *model) minTeachingDays(rule *index.Rule, h index.HolderID) {
	short := milp.Const(rule.Value)
	for _, day := range m.workdays(h) {
		short.Add(-1, m.Any(milp.Sum(day.busy...), len(day.busy)))
	}
	m.charge(rule, short)
}

func (m *model) maxWeeklyGaps(rule *index.Rule, h index.HolderID) {
	var gaps milp.Expr
	for _, day := range m.workdays(h) {
		gaps.Add(1, milp.Sum(m.within(rule, day, m.idle(day))...))
	}
	m.charge(rule, gaps.Plus(-rule.Value))
}

// lateStart forgives one missed period on each of Value days.
func (m *model) lateStart(rule *index.Rule, h index.HolderID) {
	var late, forgiven milp.Expr
	for _, day := range m.workdays(h) {
		missed, teaches := make([]milp.Expr, len(day.busy)), m.Excess(day.busy...)
		for i := range missed {
			missed[i] = m.Excess(teaches.Minus(milp.Sum(day.busy[:i+1]...)))
		}
		periods, pardon := milp.Sum(m.within(rule, day, missed)...), m.New(1)
		m.AtMost(pardon, periods)
		late.Add(1, periods)
		forgiven.Add(1, pardon)
	}
	m.AtMost(forgiven, milp.Const(rule.Value))
	m.charge(rule, late.Minus(forgiven))
}
