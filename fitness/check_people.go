package fitness

import (
	"fmt"
	"math/bits"

	"github.com/jadual-go/jadual/internal/index"
	"github.com/jadual-go/jadual/problem"
)

func (w *walker) checkPeople(rule *index.Rule) {
	for _, h := range rule.Holders {
		holder := &w.ix.Holders[h]
		switch {
		case rule.Source.Count != nil:
			if count := rule.Source.Count(w.rows(w.ofAll(holder.Classes))); w.charge(rule, count) {
				w.noteWeek(rule, count, holder, fmt.Sprintf("breaks the rule %q", rule.Kind))
			}
		case rule.Kind == problem.MaxDays:
			w.maxDays(rule, holder, w.weekOf(h))
		case rule.Kind == problem.Travel:
			w.travel(rule, holder)
		default:
			w.checkDays(rule, holder, w.weekOf(h))
		}
	}
}

func (w *walker) noteWeek(rule *index.Rule, count int, holder *index.Holder, fault string) {
	w.note(rule, count, concerning(w.among(w.ofAll(holder.Classes)), holder), title(holder)+" "+fault)
}

func (w *walker) maxDays(rule *index.Rule, holder *index.Holder, week []uint64) {
	days := 0
	for day, busy := range week {
		days += oneIf(busy&rule.When[day] != 0)
	}
	if w.charge(rule, days-rule.Value) {
		w.noteWeek(rule, days-rule.Value, holder, fmt.Sprintf("has teaching%s on %s, over the limit of %d", within(rule), plural(days, "day"), rule.Value))
	}
}

func within(rule *index.Rule) string {
	if len(rule.Source.When) == 0 {
		return ""
	}
	return " within " + list(rule.Source.When)
}

// checkDays applies a rule that looks at one day at a time.
func (w *walker) checkDays(rule *index.Rule, holder *index.Holder, week []uint64) {
	for day, busy := range week {
		if busy == 0 {
			continue
		}
		if count := countDay(rule, busy, rule.When[day], w.ix.Days[day].Links); w.charge(rule, count) {
			spot := concerning(w.onDay(w.ofAll(holder.Classes), day), holder)
			w.note(rule, count, spot, fmt.Sprintf("On %s, %s has %s", spot.Time, title(holder), dayFault(rule, count)))
		}
	}
}

// countDay may be negative when the rule is kept.
func countDay(rule *index.Rule, busy, when, links uint64) int {
	switch rule.Kind {
	case problem.NoIsolated:
		return bits.OnesCount64(isolated(busy, links))
	case problem.MaxGaps:
		return bits.OnesCount64(idle(busy)&when) - rule.Value
	case problem.MinPerDay:
		return oneIf(busy&when != 0) * (rule.Value - bits.OnesCount64(busy&when))
	case problem.MaxPerDay:
		return bits.OnesCount64(busy&when) - rule.Value
	case problem.MaxInARow:
		for i := 0; i < rule.Value && busy != 0; i++ {
			busy &= (busy & links) << 1
		}
		return bits.OnesCount64(busy)
	default:
		return 0
	}
}

func dayFault(rule *index.Rule, count int) string {
	switch rule.Kind {
	case problem.NoIsolated:
		return plural(count, "isolated period")
	case problem.MaxGaps:
		return fmt.Sprintf("%s between meetings, over the limit of %d", plural(rule.Value+count, "idle period"), rule.Value)
	case problem.MinPerDay:
		return fmt.Sprintf("%s%s, short of %d", plural(rule.Value-count, "period"), within(rule), rule.Value)
	case problem.MaxPerDay:
		return fmt.Sprintf("%s%s, over the limit of %d", plural(rule.Value+count, "period"), within(rule), rule.Value)
	default:
		return fmt.Sprintf("%s beyond the limit of %d in a row", plural(count, "period"), rule.Value)
	}
}

// isolated is the busy periods with no busy neighbour.
func isolated(busy, links uint64) uint64 {
	pairs := busy & (busy >> 1) & links
	return busy &^ (pairs | pairs<<1)
}

// idle is the free periods between the first busy one and the last.
func idle(busy uint64) uint64 {
	return (uint64(1)<<bits.Len64(busy) - 1) &^ (busy | (busy - 1))
}
