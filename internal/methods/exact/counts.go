package exact

import (
	"github.com/jadual-go/jadual/internal/methods/exact/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

func (m *model) choicesOf(classes []problem.ClassID) []choice {
	var choices []choice
	for _, c := range classes {
		choices = append(choices, m.choices[c]...)
	}
	return choices
}

func (m *model) byPool(choices []choice) [][]choice {
	groups := make([][]choice, len(m.pools))
	for _, c := range choices {
		groups[c.pool] = append(groups[c.pool], c)
	}
	return groups
}

func where(choices []choice, keep func(choice) bool) []choice {
	var kept []choice
	for _, c := range choices {
		if keep(c) {
			kept = append(kept, c)
		}
	}
	return kept
}

// total counts the meetings among the choices.
func total(choices []choice) milp.Expr {
	var count milp.Expr
	for _, c := range choices {
		count.Add(1, c.count)
	}
	return count
}

// daily counts the meetings on each day.
func (m *model) daily(choices []choice) []milp.Expr {
	counts := make([]milp.Expr, len(m.ix.Days))
	for _, c := range choices {
		counts[m.ix.Periods[c.start].Day].Add(1, c.count)
	}
	return counts
}

// starts counts the meetings that start in each period.
func (m *model) starts(choices []choice) []milp.Expr {
	counts := make([]milp.Expr, len(m.ix.Periods))
	for _, c := range choices {
		counts[c.start].Add(1, c.count)
	}
	return counts
}

// occupancy counts the meetings in progress in each period.
func (m *model) occupancy(choices []choice) []milp.Expr {
	counts := make([]milp.Expr, len(m.ix.Periods))
	for _, c := range choices {
		for p := range c.Length {
			counts[int(c.start)+p].Add(1, c.count)
		}
	}
	return counts
}

// ends counts the meetings that have each period as their last.
func (m *model) ends(choices []choice) []milp.Expr {
	counts := make([]milp.Expr, len(m.ix.Periods))
	for _, c := range choices {
		counts[c.last()].Add(1, c.count)
	}
	return counts
}

// justBefore is the count of a period's earlier neighbour, if it has one.
func (m *model) justBefore(counts []milp.Expr, p int) milp.Expr {
	if p > 0 && m.ix.Periods[p-1].Run > 1 {
		return counts[p-1]
	}
	return milp.Expr{}
}

// justAfter is the count of a period's later neighbour, if it has one.
func (m *model) justAfter(counts []milp.Expr, p int) milp.Expr {
	if m.ix.Periods[p].Run > 1 {
		return counts[p+1]
	}
	return milp.Expr{}
}

// alias is a variable equal to a count, which keeps later constraints short.
func (m *model) alias(count milp.Expr, most int) milp.Expr {
	if count.IsZero() {
		return count
	}
	variable := m.New(most)
	m.Equal(variable, count)
	return variable
}

// presence is the occupancy of one lecturer's or group's choices, as variables.
func (m *model) presence(choices []choice) []milp.Expr {
	present := m.occupancy(choices)
	for p, count := range present {
		present[p] = m.alias(count, 1)
	}
	return present
}

// running gives the sum of the counts up to each, that one included.
func (m *model) running(counts []milp.Expr, most int) []milp.Expr {
	sums := make([]milp.Expr, len(counts))
	var sum milp.Expr
	for i, count := range counts {
		if !count.IsZero() {
			sum = m.alias(milp.Sum(sum, count), most)
		}
		sums[i] = sum
	}
	return sums
}

func (m *model) meetings(c problem.ClassID) int { return len(m.ix.Classes[c].Meetings) }

func (m *model) mostInADay(c problem.ClassID) int {
	if m.onceADay[c] {
		return 1
	}
	return m.meetings(c)
}

func (m *model) mostAtOnce(c problem.ClassID) int {
	if len(m.ix.Classes[c].Holders) > 0 {
		return 1
	}
	return m.mostInADay(c)
}

func keptOnDifferentDays(ix *index.Index) []bool {
	kept := make([]bool, len(ix.Classes))
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; rule.Kind == problem.DifferentDays && rule.Hard && len(rule.Except) == 0 {
			for _, c := range rule.Classes {
				kept[c] = true
			}
		}
	}
	return kept
}
