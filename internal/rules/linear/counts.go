package linear

import (
	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Batch is meetings of a class that differ in nothing. They share their variables,
// so the solver never tries them in another order.
type Batch struct {
	index.Meeting
	Number int // in its class, from 1
	IDs    []problem.MeetingID
}

// Choice is the variable that counts a batch's meetings at one start in one pool.
type Choice struct {
	*Batch
	Start int
	Pool  int
	Count milp.Expr
}

// Last is the last period that the meetings occupy.
func (c Choice) Last() int { return c.Start + c.Length - 1 }

// Choices stands for the meetings that take any of them.
type Choices []Choice

// Where keeps the choices that pass a test.
func (choices Choices) Where(keep func(Choice) bool) (kept Choices) {
	for _, c := range choices {
		if keep(c) {
			kept = append(kept, c)
		}
	}
	return kept
}

// Total counts the meetings.
func (choices Choices) Total() (count milp.Expr) {
	for _, c := range choices {
		count.Add(1, c.Count)
	}
	return count
}

func (choices Choices) totalsBy(keys int, key func(Choice) int) []milp.Expr {
	counts := make([]milp.Expr, keys)
	for _, c := range choices {
		counts[key(c)].Add(1, c.Count)
	}
	return counts
}

// ByPool sorts the choices into their pools.
func (m *Model) ByPool(choices Choices) []Choices {
	groups := make([]Choices, len(m.Pools))
	for _, c := range choices {
		groups[c.Pool] = append(groups[c.Pool], c)
	}
	return groups
}

// ByRoom is ByPool without NoRoom, for a rule that tells all rooms apart.
func (m *Model) ByRoom(choices Choices) []Choices { return m.ByPool(choices)[:len(m.Pools)-1] }

// Daily counts the meetings on each day.
func (m *Model) Daily(choices Choices) []milp.Expr {
	return choices.totalsBy(len(m.Days), func(c Choice) int { return m.Periods[c.Start].Day })
}

// Starts counts the meetings that start in each period.
func (m *Model) Starts(choices Choices) []milp.Expr {
	return choices.totalsBy(len(m.Periods), func(c Choice) int { return c.Start })
}

// Ends counts the meetings that have each period as their last.
func (m *Model) Ends(choices Choices) []milp.Expr {
	return choices.totalsBy(len(m.Periods), Choice.Last)
}

// Occupancy counts the meetings in progress in each period.
func (m *Model) Occupancy(choices Choices) []milp.Expr {
	counts := make([]milp.Expr, len(m.Periods))
	for _, c := range choices {
		for p := range c.Length {
			counts[c.Start+p].Add(1, c.Count)
		}
	}
	return counts
}

// JustBefore is the count of a period's earlier neighbour, if it has one.
func (m *Model) JustBefore(counts []milp.Expr, p int) milp.Expr {
	if p > 0 && m.Periods[p-1].Run > 1 {
		return counts[p-1]
	}
	return milp.Expr{}
}

// JustAfter is the count of a period's later neighbour, if it has one.
func (m *Model) JustAfter(counts []milp.Expr, p int) milp.Expr {
	if m.Periods[p].Run > 1 {
		return counts[p+1]
	}
	return milp.Expr{}
}

// alias is a variable equal to a count, which keeps later constraints short.
func (m *Model) alias(count milp.Expr, most int) milp.Expr {
	if count.IsZero() {
		return count
	}
	variable := m.New(most)
	m.Equal(variable, count)
	return variable
}

// Presence is the occupancy of choices that cannot overlap, as variables.
func (m *Model) Presence(choices Choices) []milp.Expr {
	present := m.Occupancy(choices)
	for p, count := range present {
		present[p] = m.alias(count, 1)
	}
	return present
}

// Running gives the sum of the counts up to each, that one included.
func (m *Model) Running(counts []milp.Expr, most int) []milp.Expr {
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

// AnyThatDay is 1 when the set has a meeting on the period's day that passes the test.
func (m *Model) AnyThatDay(s Set, p int, test func(Choice) bool) milp.Expr {
	if m.Stopped() {
		return milp.Expr{}
	}
	day := m.Periods[p].Day
	return m.Any(s.Choices.Where(func(c Choice) bool {
		return m.Periods[c.Start].Day == day &&
			test(c)
	}).Total(), s.InADay)
}
