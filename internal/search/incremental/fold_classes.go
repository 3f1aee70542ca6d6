package incremental

import (
	"iter"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// isCounter reports whether counters over a class's week can keep the rule.
// They cannot where it looks only at some rooms, and they take no surcharge.
func (m *Model) isCounter(rule *index.Rule) bool {
	priced := rule.Kind == problem.MinDays || rule.Kind == problem.SameRoom
	return (rule.Kind == problem.DifferentDays || priced && !m.surcharged) && len(rule.Rooms)+len(rule.Except) == 0
}

// foldClassWeeks sets up the counters of days and rooms that a class uses.
func (m *Model) foldClassWeeks() {
	for c, rules := range m.rulesByClass(m.isCounter) {
		meetings := m.meetingsOf(problem.ClassID(c))
		var folded Meeting
		for _, i := range rules {
			m.foldCounter(&folded, &m.Index.Rules[i], len(meetings))
		}
		if folded.extraRoom != 0 {
			folded.roomCounter = int32(m.roomCounters)
			m.roomCounters += m.rooms + 1
		}
		if folded.byDays != nil {
			folded.leastDays = slices.Min(folded.byDays) + folded.repeat*Cost(len(meetings))
		}
		for i := range meetings {
			k := &meetings[i]
			k.byDays, k.leastDays, k.repeat, k.onceADay = folded.byDays, folded.leastDays, folded.repeat, folded.onceADay
			k.extraRoom, k.roomCounter = folded.extraRoom, folded.roomCounter
		}
	}
}

func (m *Model) foldCounter(k *Meeting, rule *index.Rule, meetings int) {
	weight := m.weigh(rule)
	addByDays := func(count func(days int) int) {
		if k.byDays == nil {
			k.byDays = make([]Cost, min(meetings, int(m.days))+1)
		}
		for days := range k.byDays {
			k.byDays[days] += weight * Cost(count(days))
		}
	}
	switch {
	case rule.Kind == problem.MinDays:
		addByDays(func(days int) int { return max(0, rule.Value-days) })
	case meetings == 1:
		return
	case rule.Kind == problem.SameRoom:
		k.extraRoom += weight
	case rule.Hard:
		k.onceADay = true
		return
	default:
		k.repeat += weight
		addByDays(func(days int) int { return -days })
	}
	m.PricesHardRules = m.PricesHardRules || rule.Hard
}

// coveredClasses yields the classes that a rule may see: all of them, when it
// covers whatever is held in some rooms.
func coveredClasses(ix *index.Index, rule *index.Rule) iter.Seq[problem.ClassID] {
	if len(rule.Rooms) == 0 {
		return slices.Values(rule.Classes)
	}
	return func(yield func(problem.ClassID) bool) {
		for c := range ix.Classes {
			if !yield(problem.ClassID(c)) {
				return
			}
		}
	}
}
