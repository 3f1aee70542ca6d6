package linear

import (
	"slices"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// InOrder shows a rule where each class's first meeting starts, and the last
// period of that of the class ahead.
func InOrder(express func(m *Model, r *index.Rule, ends, starts []milp.Expr)) Form {
	return func(m *Model, r *index.Rule) {
		for i := 1; i < len(r.Classes); i++ {
			ahead, next := m.Ordinal(r.Classes[i-1]), m.Ordinal(r.Classes[i])
			if !m.Stopped() {
				express(m, r, m.firstEnds(r.Classes[i-1], ahead[0]), next[0])
			}
		}
	}
}

// Ordinal numbers a class's meetings in order of time: [k][p] is 1 when meeting k
// starts in period p, which is when the count of those begun first passes k.
func (m *Model) Ordinal(c problem.ClassID) [][]milp.Expr {
	if m.ordinals[c] != nil {
		return m.ordinals[c]
	}
	starts, n := m.Starts(m.Choices[c]), len(m.Classes[c].Meetings)
	if n == 1 {
		return [][]milp.Expr{starts}
	}
	ordinal, begun := make([][]milp.Expr, n), make([]milp.Expr, n)
	for p, count := range m.Running(starts, n) {
		if m.Stopped() {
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
func (m *Model) firstEnds(c problem.ClassID, firstStarts []milp.Expr) []milp.Expr {
	periods, class := len(m.Periods), m.SetOf(c)
	ends, picked, shorter := make([]milp.Expr, periods), make([]milp.Expr, periods), make([]milp.Expr, periods)
	for _, length := range slices.Compact(slices.Sorted(slices.Values(m.Classes[c].Meetings))) {
		for p, count := range m.Starts(class.Choices.Where(func(choice Choice) bool { return choice.Length == length })) {
			if count.IsZero() {
				continue
			}
			first := m.New(1)
			m.AtMost(first, count)
			m.AtMost(shorter[p], first.Not().Times(class.AtOnce))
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
