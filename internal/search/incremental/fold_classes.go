package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// isCounter reports whether counters over a class's week can keep the rule.
// They cannot where it looks only at some rooms, and they take no surcharge.
func (m *Model) isCounter(rule *index.Rule) bool {
	def := rules.Of(rule.Kind)
	priced := def.DaysMet != nil || def.Is(rules.OneRoom)
	return (def.Is(rules.OncePerDay) || priced && !m.surcharged) && len(rule.Rooms)+len(rule.Except) == 0
}

// foldClassWeeks sets up the counters of days and rooms that a class uses.
func (m *Model) foldClassWeeks() {
	for c, counted := range m.rulesByClass(m.isCounter) {
		meetings := m.meetingsOf(problem.ClassID(c))
		var folded Meeting
		for _, i := range counted {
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
	def, weight := rules.Of(rule.Kind), m.weigh(rule)
	addByDays := func(count func(days int) int) {
		if k.byDays == nil {
			k.byDays = make([]Cost, min(meetings, int(m.days))+1)
		}
		for days := range k.byDays {
			k.byDays[days] += weight * Cost(count(days))
		}
	}
	switch {
	case def.DaysMet != nil:
		addByDays(func(days int) int { return max(0, def.DaysMet(rule, days)) })
	case meetings == 1:
		return
	case def.Is(rules.OneRoom):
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
