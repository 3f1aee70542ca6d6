package exact

import (
	"slices"

	"github.com/jadual-go/jadual/internal/methods/exact/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

func (m *model) apart(rule *index.Rule) {
	for _, count := range m.occupancy(m.choicesOf(rule.Classes)) {
		m.charge(rule, count.Plus(-1))
	}
}

func (m *model) together(rule *index.Rule) {
	for i := 1; i < len(rule.Classes); i++ {
		leads, others := m.ordinal(rule.Classes[0]), m.ordinal(rule.Classes[i])
		for k := 0; k < min(len(leads), len(others)) && !m.stopped(); k++ {
			for p := range m.ix.Periods {
				m.charge(rule, leads[k][p].Minus(others[k][p]))
			}
		}
	}
}

// inOrder shows a rule where each class's first meeting starts, and the last
// period of that of the class ahead.
func inOrder(express func(m *model, rule *index.Rule, ends, starts []milp.Expr)) func(*model, *index.Rule) {
	return func(m *model, rule *index.Rule) {
		for i := 1; i < len(rule.Classes); i++ {
			ahead, next := m.ordinal(rule.Classes[i-1]), m.ordinal(rule.Classes[i])
			if !m.stopped() {
				express(m, rule, m.firstEnds(rule.Classes[i-1], ahead[0]), next[0])
			}
		}
	}
}

func (m *model) before(rule *index.Rule, ends, starts []milp.Expr) {
	ended, started := m.running(ends, 1), m.running(starts, 1)
	for p := 1; p < len(started); p++ {
		started[p] = started[p].Minus(ended[p-1])
	}
	m.charge(rule, started...)
}

func (m *model) consecutive(rule *index.Rule, ends, starts []milp.Expr) {
	for p, stranded := range ends {
		for next := p + 1; m.resumes(rule, p, next); next++ {
			stranded = stranded.Minus(starts[next])
		}
		m.charge(rule, stranded)
	}
}

// resumes reports whether a start comes after a last period, with no break and
// none of the rule's periods between them.
func (m *model) resumes(rule *index.Rule, last, start int) bool {
	return start > last && m.ix.Periods[last].Run > start-last && !slices.ContainsFunc(m.ix.Periods[last+1:start], rule.When.Has)
}

// ordinal numbers a class's meetings in order of time: [k][p] is 1 when meeting k
// starts in period p, which is when the count of those begun first passes k.
func (m *model) ordinal(c problem.ClassID) [][]milp.Expr {
	if m.ordinals[c] != nil {
		return m.ordinals[c]
	}
	starts, n := m.starts(m.choices[c]), m.meetings(c)
	if n == 1 {
		return [][]milp.Expr{starts}
	}
	ordinal, begun := make([][]milp.Expr, n), make([]milp.Expr, n)
	for p, count := range m.running(starts, n) {
		if m.stopped() {
			return nil
		}
		now := begun
		if !starts[p].IsZero() {
			now = m.Steps(count, n)
		}
		for k := range n {
			ordinal[k] = append(ordinal[k], now[k].Minus(begun[k]))
		}
		begun = now
	}
	m.ordinals[c] = ordinal
	return ordinal
}

// firstEnds is 1 in the last period of a class's first meeting. Of meetings that
// start at once, the shortest is the first.
func (m *model) firstEnds(c problem.ClassID, firstStarts []milp.Expr) []milp.Expr {
	periods := len(m.ix.Periods)
	ends, picked, shorter := make([]milp.Expr, periods), make([]milp.Expr, periods), make([]milp.Expr, periods)
	for _, length := range slices.Compact(slices.Sorted(slices.Values(m.ix.Classes[c].Meetings))) {
		for p, count := range m.starts(where(m.choices[c], func(ch choice) bool { return ch.Length == length })) {
			if count.IsZero() {
				continue
			}
			first := m.New(1)
			m.AtMost(first, count)
			m.AtMost(shorter[p], first.Not().Times(m.mostAtOnce(c)))
			ends[p+length-1].Add(1, first)
			picked[p].Add(1, first)
			shorter[p].Add(1, count)
		}
	}
	for p := range picked {
		m.Equal(picked[p], firstStarts[p])
	}
	return ends
}
