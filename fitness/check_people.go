package fitness

import (
	"fmt"
	"math/bits"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

func (w *walker) checkPeople(rule *index.Rule) {
	for _, h := range rule.Holders {
		holder := &w.ix.Holders[h]
		switch rule.Kind {
		case problem.NoIsolated, problem.MaxGaps, problem.MinPerDay, problem.MaxPerDay, problem.MaxInARow, problem.MaxSpan:
			w.checkDays(rule, holder, w.weekOf(h))
		case problem.MaxDays, problem.MinTeachingDays, problem.MaxWeeklyGaps, problem.LateStart:
			if count := countWeek(rule, w.weekOf(h)); w.charge(rule, count) {
				w.noteWeek(rule, count, holder, weekFault(rule, count))
			}
		case problem.Travel:
			w.travel(rule, holder)
		case problem.TravelTime, problem.MaxTrips, problem.MaxWeeklyTrips:
			w.checkTrips(rule, holder)
		default:
			if count := rule.Source.Count(w.rows(w.ofAll(holder.Classes))); w.charge(rule, count) {
				w.noteWeek(rule, count, holder, fmt.Sprintf("breaks the rule %q", rule.Kind))
			}
		}
	}
}

func (w *walker) noteWeek(rule *index.Rule, count int, holder *index.Holder, fault string) {
	w.note(rule, count, concerning(w.among(w.ofAll(holder.Classes)), holder), title(holder)+" "+fault)
}

// countWeek may be negative when the rule is kept.
func countWeek(rule *index.Rule, week []uint64) int {
	var days, gaps, late, lateDays int
	for day, busy := range week {
		if when := rule.When[day]; busy != 0 {
			missed := bits.OnesCount64((busy - 1) &^ busy & when)
			days += oneIf(busy&when != 0)
			gaps += bits.OnesCount64(idle(busy) & when)
			late, lateDays = late+missed, lateDays+min(1, missed)
		}
	}
	switch rule.Kind {
	case problem.MaxDays:
		return days - rule.Value
	case problem.MinTeachingDays:
		return rule.Value - days
	case problem.MaxWeeklyGaps:
		return gaps - rule.Value
	default:
		return late - min(lateDays, rule.Value)
	}
}

func weekFault(rule *index.Rule, count int) string {
	switch rule.Kind {
	case problem.MaxDays:
		return fmt.Sprintf("has teaching%s on %s, over the limit of %d", within(rule), plural(rule.Value+count, "day"), rule.Value)
	case problem.MinTeachingDays:
		return fmt.Sprintf("has teaching on %s, short of %d", plural(rule.Value-count, "day"), rule.Value)
	case problem.MaxWeeklyGaps:
		return fmt.Sprintf("has %s between meetings in the week, over the limit of %d", plural(rule.Value+count, "idle period"), rule.Value)
	default:
		return "starts the week's days " + plural(count, "period") + " too late in all"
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
	case problem.MaxSpan:
		return bits.OnesCount64(busy|idle(busy)) - rule.Value
	case problem.MaxPerDay, problem.DailyPeriods:
		return bits.OnesCount64(busy&when) - rule.Value
	case problem.MaxInARow, problem.MaxStretch:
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
	case problem.MaxSpan:
		return fmt.Sprintf("%s from first to last, over the limit of %d", plural(rule.Value+count, "period"), rule.Value)
	case problem.MaxPerDay, problem.DailyPeriods:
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
