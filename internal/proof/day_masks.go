package proof

import (
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
)

// mostTried is the periods of the longest day of which every use is tried.
const mostTried = 13

// fullestDay is the most blocks of unit periods that a holder can have in cover on
// one day, under the rules that count from a day's busy periods. It tries every
// way to be busy, so it knows no rule by name, and sees what they do together.
// It gives false where that is too much work.
func (p *prover) fullestDay(limits []*index.Rule, day int, cover uint64, unit int) (most int, known bool) {
	limits = slices.DeleteFunc(slices.Clone(limits), func(r *index.Rule) bool { return !rules.Of(r.Kind).FitsDayTable(r) })
	// The holder's other meetings may be what keeps a rule that is not monotone.
	free := cover
	key := appendKey(appendKey(nil, unit), cover, p.links[day], p.week[day])
	for _, rule := range limits {
		key = appendKey(appendKey(append(key, rule.Kind...), rule.Value), rule.When[day])
		if !rules.Of(rule.Kind).Is(rules.Monotone) {
			free = p.week[day]
		}
	}
	if most, known = p.fullest[string(key)]; known {
		return most, true
	}
	size := bits.OnesCount64(free)
	if len(limits) == 0 || size > mostTried || !p.daySteps.spend(len(limits)<<size) {
		return 0, false
	}
	for busy := free; busy != 0; busy = (busy - 1) & free {
		blocks := bits.OnesCount64(marks(busy&cover, unit, p.links[day]))
		broken := func(r *index.Rule) bool { return rules.Of(r.Kind).Day(rules.DayFor(p.Index, r, day, busy)) > 0 }
		if blocks > most && !slices.ContainsFunc(limits, broken) {
			most = blocks
		}
	}
	p.fullest[string(key)] = most
	return most, true
}
