package incremental

import (
	"math/bits"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// weekCount counts the violations in the week of a lecturer or group.
type weekCount func(week []dayMask) int

// weekRule is nil for a kind that a week of masks does not decide, or that
// dayRule has.
func weekRule(rule *index.Rule) weekCount {
	if isWeeklyAllowance(rule.Kind) && rule.Value == 0 {
		return nil
	}
	switch rule.Kind {
	case problem.MaxDays:
		return func(week []dayMask) int { return max(0, busyDays(week, rule.When)-rule.Value) }
	case problem.MinTeachingDays:
		return func(week []dayMask) int { return max(0, rule.Value-busyDays(week, rule.When)) }
	case problem.MaxWeeklyGaps:
		return func(week []dayMask) int {
			idle := 0
			for d := range week {
				idle += bits.OnesCount64(gaps(week[d].busy) & rule.When[d])
			}
			return max(0, idle-rule.Value)
		}
	case problem.LateStart:
		return func(week []dayMask) int {
			periods, days := 0, 0
			for d := range week {
				late := lateBy(week[d].busy, rule.When[d])
				periods, days = periods+late, days+ofOne(late > 0)
			}
			return periods - min(days, rule.Value)
		}
	default:
		return nil
	}
}

func busyDays(week []dayMask, when index.PeriodSet) (days int) {
	for d := range week {
		days += ofOne(week[d].busy&when[d] != 0)
	}
	return days
}
