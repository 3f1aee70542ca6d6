package incremental

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/index"
	"github.com/jadual-go/jadual/problem"
)

// Cost packs a whole score into one number that ranks as the score does.
type Cost int64

const (
	hardBits = 42
	// Hard is the cost of one hard violation.
	Hard Cost = 1 << hardBits
	// forbidden marks a choice that a hard rule excludes.
	forbidden Cost = 1 << 61
)

// Hards is the number of hard violations in a cost, or in a change of cost.
func (c Cost) Hards() Cost { return (c + Hard/2) >> hardBits }

// Limit is the most that a move may cost. Its zero value lets nothing get worse.
type Limit struct {
	Most Cost
	// Rebate is taken off the price of each hard violation, so that a search
	// can pass through timetables that have some.
	Rebate Cost
}

// Unlimited accepts every move that fits.
func Unlimited() Limit { return Limit{Most: forbidden / 2} }

// Energy is a cost, or a change of cost, with the rebate taken off.
func (l Limit) Energy(c Cost) Cost { return c - c.Hards()*l.Rebate }

// Refuses reports whether a change of cost is over the limit.
func (l Limit) Refuses(change Cost) bool { return l.Energy(change) > l.Most }

// Scale gives each priority a unit that outweighs all lower priorities together.
type Scale struct {
	// Units holds the cost of weight 1 at each priority.
	Units []Cost
	// Lightest is the cost of the cheapest violation at each priority, or 0
	// where no rule has that priority.
	Lightest []Cost
	// Exact is false when the priorities need more than a Cost's bits. Costs
	// then guide a search well, but Unpack does not hold.
	Exact bool
}

// Pack gives the cost of a score.
func (s *Scale) Pack(hard int, soft []int) Cost {
	cost := Cost(hard) * Hard
	for level, sum := range soft {
		cost += Cost(sum) * s.Units[level]
	}
	return cost
}

// Unpack gives the score of a cost.
func (s *Scale) Unpack(cost Cost) (hard int, soft []int) {
	hard, cost = int(cost/Hard), cost%Hard
	soft = make([]int, len(s.Units))
	for level, unit := range s.Units {
		soft[level], cost = int(cost/unit), cost%unit
	}
	return hard, soft
}

// weigh is the cost of one violation of the rule.
func (s *Scale) weigh(rule *index.Rule) Cost {
	if rule.Hard {
		return Hard
	}
	return Cost(rule.Weight) * s.Units[rule.Level]
}

func (m *Model) foldScale(anchors Anchors) {
	ix := m.Index
	// spans[0] is for changes, and each priority follows.
	spans := slices.Repeat([]float64{1}, ix.Priorities+1)
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; !rule.Hard {
			spans[rule.Level+1] += float64(rule.Weight) * mostViolations(ix, rule)
		}
	}
	base := anchors.widen(spans, len(ix.Meetings))
	m.Exact = shrink(spans, float64(Hard/2/base)) && anchors.Places == nil
	m.Units, m.Lightest = make([]Cost, ix.Priorities), make([]Cost, ix.Priorities)
	unit := base
	for level := ix.Priorities - 1; level >= 0; level-- {
		m.Units[level] = unit
		unit *= Cost(spans[level+1])
	}
	m.change = anchors.costs(unit, m.Units[0])
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; !rule.Hard && (m.Lightest[rule.Level] == 0 || m.weigh(rule) < m.Lightest[rule.Level]) {
			m.Lightest[rule.Level] = m.weigh(rule)
		}
	}
}

// shrink halves the widest span until their product is within room, and reports
// whether it was so from the start.
func shrink(spans []float64, room float64) bool {
	for exact := true; ; exact = false {
		product := 1.0
		for _, span := range spans {
			product *= span
		}
		if product <= room {
			return exact
		}
		widest := slices.Index(spans, slices.Max(spans))
		spans[widest] = math.Ceil(spans[widest] / 2)
	}
}

// mostViolations bounds how often a rule can be broken in one timetable.
func mostViolations(ix *index.Index, rule *index.Rule) float64 {
	const ownRuleAllowance = 1 << 16 // a guess: nothing bounds a program's own Count
	most := float64(len(rule.Holders)) * float64(len(ix.Periods)+(rule.Value+1)*len(ix.Days))
	if rule.Source.Count != nil {
		most += ownRuleAllowance
	}
	related := 0 // meetings that one may be paired with, beyond its class
	if rule.Scope == problem.Between {
		for _, c := range rule.Classes {
			related += len(ix.Classes[c].Meetings)
		}
	}
	for c := range coveredClasses(ix, rule) {
		class := &ix.Classes[c]
		each := len(class.Meetings) + related
		if rule.Kind == problem.Capacity {
			each = class.Size
		}
		most += float64(rule.Value)
		for _, length := range class.Meetings {
			most += float64(each + length*(1+63*ofOne(rule.Kind == problem.Early)))
		}
	}
	return most
}

func ofOne(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// keyOf turns numbers into a map key, so that equal tables are built once.
func keyOf[T ~int32](numbers []T, more ...int) string {
	key := make([]byte, 0, 4*len(numbers)+8*len(more))
	for _, n := range more {
		key = binary.AppendVarint(key, int64(n))
	}
	for _, n := range numbers {
		key = binary.AppendVarint(key, int64(n))
	}
	return string(key)
}
