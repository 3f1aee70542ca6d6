package exact

import (
	"iter"
	"slices"

	"github.com/jadual-go/jadual/internal/exact/milp"
	"github.com/jadual-go/jadual/internal/index"
	"github.com/jadual-go/jadual/problem"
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

// workday is one day of a lecturer or group.
type workday struct {
	first int         // its first period
	busy  []milp.Expr // 0 or 1, by position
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
		m.busy[h] = m.occupancy(m.choicesOf(m.ix.Holders[h].Classes))
		for p, count := range m.busy[h] {
			m.busy[h][p] = m.alias(count, 1)
		}
	}
	days := make([]workday, len(m.ix.Days))
	for d, day := range m.ix.Days {
		days[d] = workday{int(day.First), m.busy[h][day.First:][:day.Count]}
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
		m.charge(rule, busy.Minus(beside(m.ix.Periods[day.first:], day.busy, i)))
	}
}

func (m *model) maxGaps(rule *index.Rule, day workday) {
	begun, toCome := m.sofar(slices.All(day.busy), len(day.busy)), m.sofar(slices.Backward(day.busy), len(day.busy))
	idle := make([]milp.Expr, len(day.busy))
	for i := 1; i < len(idle)-1; i++ {
		idle[i] = m.Excess(milp.Sum(begun[i-1], toCome[i+1]).Minus(day.busy[i]).Plus(-1))
	}
	m.charge(rule, milp.Sum(m.within(rule, day, idle)...).Plus(-rule.Value))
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

// travel charges being in a building, and then in any other.
func (m *model) travel(rule *index.Rule, h index.HolderID) {
	choices := where(m.choicesOf(m.ix.Holders[h].Classes), func(c choice) bool { return m.building(c) != "" })
	var buildings []string
	for _, c := range choices {
		if !slices.Contains(buildings, m.building(c)) {
			buildings = append(buildings, m.building(c))
		}
	}
	for _, building := range buildings {
		here := m.occupancy(where(choices, func(c choice) bool { return m.building(c) == building }))
		away := m.occupancy(where(choices, func(c choice) bool { return m.building(c) != building }))
		for p, period := range m.ix.Periods {
			if period.Run > 1 && !here[p].IsZero() && !away[p+1].IsZero() && !m.stopped() {
				m.charge(rule, milp.Sum(here[p], away[p+1]).Plus(-1))
			}
		}
	}
}

func (m *model) building(c choice) string {
	if room := m.pools[c.pool][0]; room != problem.NoRoom {
		return m.ix.Problem.Rooms[room].Building
	}
	return ""
}
