package incremental

import (
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Scale gives each priority a unit that outweighs all lower priorities together.
type Scale struct {
	Levels []Level // highest priority first
	// Exact is false when changes have a price, a program counts a rule, or the priorities
	// need more than a Cost's bits. Costs then guide a search well, but do not Unpack.
	Exact  bool
	coarse bool // the weights were rounded

	ownSoft, ownHard int // the most that one term of a program's own rule counts, or 0 with no such rule
}

// Level is one priority's part of a Cost.
type Level struct {
	Unit     Cost
	Lightest Cost // the cheapest violation, or 0 where no rule has this priority
	Heaviest Cost
	divisor  int // the weight that one Unit stands for
}

func (l Level) weigh(weight int) Cost { return Cost((weight+l.divisor-1)/l.divisor) * l.Unit }

// Pack gives the cost of a score.
func (s *Scale) Pack(hard int, soft []int) Cost {
	cost := Cost(hard) * Hard
	for i, sum := range soft {
		cost += s.Levels[i].weigh(sum)
	}
	return cost
}

// Unpack gives the score of a cost.
func (s *Scale) Unpack(cost Cost) (hard int, soft []int) {
	hard, cost = int(cost/Hard), cost%Hard
	soft = make([]int, len(s.Levels))
	for i, level := range s.Levels {
		soft[i], cost = int(cost/level.Unit)*level.divisor, cost%level.Unit
	}
	return hard, soft
}

// weigh is the cost of one violation of the rule.
func (s *Scale) weigh(rule *index.Rule) Cost {
	if rule.Hard {
		return Hard
	}
	return s.Levels[rule.Level].weigh(rule.Weight)
}

// weights sums up the soft rules of one priority.
type weights struct {
	lightest, heaviest, divisor int
	most                        float64 // bounds their total cost
}

func (w *weights) add(weight int, violations float64) {
	if w.lightest == 0 || weight < w.lightest {
		w.lightest = weight
	}
	w.heaviest, w.most = max(w.heaviest, weight), w.most+float64(weight)*violations
	for weight != 0 {
		w.divisor, weight = weight, w.divisor%weight
	}
}

func (m *Model) foldScale(anchors Anchors) {
	byLevel, spans, unit := m.spansOfLevels(anchors)
	fits := shrink(spans, float64(Hard/2/unit))
	m.coarse = !fits
	m.Exact, m.Levels = fits && anchors.Places == nil && m.ownSoft+m.ownHard == 0, make([]Level, len(byLevel))
	for i, w := range slices.Backward(byLevel) {
		level := Level{Unit: unit, divisor: max(1, w.divisor)}
		if !fits { // coarser weights, so that a few violations still fit the span
			level.divisor = max(level.divisor, int(4*float64(w.heaviest)/spans[i]))
		}
		level.Lightest, level.Heaviest = level.weigh(w.lightest), level.weigh(w.heaviest)
		m.Levels[i], unit = level, unit*Cost(spans[i])
	}
	m.change = anchors.costs(unit, m.Levels[0])
}

// spansOfLevels gives how many units each priority may take, with that of changes
// last. Nothing bounds a program's own counts, so they get the bits that are left.
func (m *Model) spansOfLevels(anchors Anchors) (byLevel []weights, spans []float64, unit Cost) {
	const leastOwn, mostOwnHards = 1 << 8, 1 << 16
	ix, ownHardTerms := m.Index, 0
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; rule.Own != nil && rule.Hard {
			ownHardTerms += subjects(ix, rule)
			m.ownHard = max(1, mostOwnHards/max(1, ownHardTerms))
		} else if rule.Own != nil {
			m.ownSoft = index.MostOwnCount
		}
	}
	for ; ; m.ownSoft /= 2 {
		byLevel, spans = make([]weights, ix.Priorities), nil
		for i := range ix.Rules {
			if rule := &ix.Rules[i]; !rule.Hard {
				byLevel[rule.Level].add(rule.Weight, m.mostViolations(rule))
			}
		}
		for i := range ix.StudentRules {
			if rule := &ix.StudentRules[i]; !rule.Hard {
				byLevel[rule.Level].add(rule.Weight, mostStudentViolations(ix, rule))
			}
		}
		var changes float64
		unit, changes = anchors.reserve(&byLevel[0], len(ix.Meetings))
		for _, w := range byLevel {
			spans = append(spans, 1+math.Ceil(w.most/float64(max(1, w.divisor))))
		}
		if spans = append(spans, changes); m.ownSoft <= leastOwn || shrink(slices.Clone(spans), float64(Hard/2/unit)) {
			return byLevel, spans, unit
		}
	}
}

func (s *Scale) mostOwnCount(rule *index.Rule) int {
	if rule.Hard {
		return s.ownHard
	}
	return s.ownSoft
}

// subjects bounds how many classes, people or sets a rule judges apart.
func subjects(ix *index.Index, rule *index.Rule) int {
	switch {
	case rule.Scope == problem.Between:
		return 1
	case len(rule.Rooms) > 0:
		return len(ix.Classes)
	}
	return len(rule.Classes) + len(rule.Holders)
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
func (m *Model) mostViolations(rule *index.Rule) float64 {
	ix := m.Index
	if rule.Own != nil {
		return float64(m.ownSoft) * float64(subjects(ix, rule))
	}
	most := float64(len(rule.Holders)+len(rule.EachRoom)) * float64(len(ix.Periods)+(rule.Value+1)*len(ix.Days))
	for i := 0; rules.Of(rule.Kind).Is(rules.Halving) && i < len(rule.Holders); i++ {
		most += mostAmong(ix, rule, ix.Holders[rule.Holders[i]].Classes)
	}
	related := 0 // meetings that one may be paired with, beyond its class
	if rule.Scope == problem.Between {
		most += float64(rule.Value) // a set with no classes may still fall short
		for _, c := range rule.Classes {
			related += len(ix.Classes[c].Meetings)
		}
	}
	for c := range ix.Covered(rule) {
		class := &ix.Classes[c]
		most += float64(rule.Value)
		for _, length := range class.Meetings {
			each := len(class.Meetings) + related + length
			if bound := rules.Of(rule.Kind).Most; bound != nil {
				each = bound(class, length) + ix.Undecided(c)
			}
			most += float64(each)
		}
	}
	return most
}
