package fitness

import (
	"fmt"
	"math/bits"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// checkSet applies a rule to all the meetings of its classes.
func (w *walker) checkSet(rule *index.Rule) {
	held := w.ofAll(rule.Classes)
	if count := w.countSet(rule, held); w.charge(rule, count) {
		spot := w.among(held)
		w.note(rule, count, spot, fmt.Sprintf("Among %s: %s", list(spot.Classes), setFault(rule, count)))
	}
	for same := range runs(held, w.day) {
		if count := w.countSetDay(rule, same); w.charge(rule, count) {
			spot := w.onDay(same, w.day(same[0]))
			w.note(rule, count, spot, fmt.Sprintf("On %s, among %s: %s", spot.Time, list(spot.Classes), w.setDayFault(rule, count)))
		}
	}
}

// countSet is 0 for the rules that look at one day at a time.
func (w *walker) countSet(rule *index.Rule, held []entry) int {
	switch rule.Kind {
	case problem.MinDaysBetween:
		return w.closePairs(held, rule.Value)
	case problem.MaxDaysBetween:
		return len(held)*(len(held)-1)/2 - w.closePairs(held, rule.Value+1)
	case problem.SameHour:
		starts, commonest := map[problem.Clock]int{}, 0
		for _, e := range held {
			clock := w.ix.Periods[e.start].Start
			starts[clock]++
			commonest = max(commonest, starts[clock])
		}
		return len(held) - commonest
	case problem.MaxRooms:
		return roomsUsed(held) - rule.Value
	case problem.MaxPeriods:
		periods := 0
		for same := range runs(held, w.day) {
			periods += bits.OnesCount64(w.union(same) & rule.When[w.day(same[0])])
		}
		return periods - rule.Value
	default:
		return 0
	}
}

func setFault(rule *index.Rule, count int) string {
	switch rule.Kind {
	case problem.MinDaysBetween:
		return fmt.Sprintf("%s of meetings less than %s apart", plural(count, "pair"), plural(rule.Value, "day"))
	case problem.MaxDaysBetween:
		if rule.Value == 0 {
			return plural(count, "pair") + " of meetings on different days"
		}
		return fmt.Sprintf("%s of meetings more than %s apart", plural(count, "pair"), plural(rule.Value, "day"))
	case problem.SameHour:
		return plural(count, "meeting") + " at another time of day than the rest"
	case problem.MaxRooms:
		return fmt.Sprintf("%s, over the limit of %d", plural(rule.Value+count, "room"), rule.Value)
	default:
		return fmt.Sprintf("%s%s, over the limit of %d", plural(rule.Value+count, "period"), within(rule), rule.Value)
	}
}

func (w *walker) union(same []entry) (busy uint64) {
	for _, e := range same {
		busy |= w.mask(e)
	}
	return busy
}
