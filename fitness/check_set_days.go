package fitness

import (
	"fmt"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// countSetDay takes a set's meetings on one day, in order of time. It is 0 for
// the rules that look at the whole week.
func (w *walker) countSetDay(rule *index.Rule, same []entry) int {
	day := w.day(same[0])
	switch rule.Kind {
	case problem.MinGap:
		return countSteps(same, func(end, start problem.PeriodID) bool { return int(start-end) < rule.Value })
	case problem.BackToBack:
		return countSteps(same, func(end, start problem.PeriodID) bool { return !w.resumes(rule, end, start) })
	case problem.EndsDay:
		followed := 0
		for _, e := range same {
			followed += oneIf(e.class == rule.Classes[0] && same[len(same)-1].start >= e.end())
		}
		return followed
	case problem.KeepRoom:
		return w.roomChanges(same)
	case problem.MaxAtOnce:
		return w.crowding(rule, same)
	case problem.DailyMeetings:
		return len(same) - rule.Value
	case problem.DailyPeriods, problem.MaxStretch:
		return countDay(rule, w.union(same), rule.When[day], w.ix.Days[day].Links)
	default:
		return 0
	}
}

// countSteps tests each meeting's start against the latest end before it.
func countSteps(same []entry, broken func(end, start problem.PeriodID) bool) (count int) {
	end := same[0].end()
	for _, e := range same[1:] {
		count += oneIf(broken(end, e.start))
		end = max(end, e.end())
	}
	return count
}

func (w *walker) roomChanges(same []entry) (pairs int) {
	for i, e := range same {
		for _, next := range same[i+1:] {
			if next.start > e.end() {
				break
			}
			pairs += oneIf(w.follows(e, next) && e.room != next.room && min(e.room, next.room) != problem.NoRoom)
		}
	}
	return pairs
}

func (w *walker) crowding(rule *index.Rule, same []entry) (count int) {
	var held [limit.PeriodsPerDay]int
	for _, e := range same {
		for _, period := range w.ix.Periods[e.start:e.end()] {
			held[period.Position]++
			count += oneIf(held[period.Position] > rule.Value && rule.When.Has(period))
		}
	}
	return count
}

func (w *walker) setDayFault(rule *index.Rule, count int) string {
	switch rule.Kind {
	case problem.MinGap:
		return fmt.Sprintf("%s less than %s after the one before", plural(count, "meeting"), plural(rule.Value, "period"))
	case problem.BackToBack:
		return plural(count, "meeting") + " not directly after the one before"
	case problem.EndsDay:
		return w.key(rule.Classes[0]).String() + " is not the last"
	case problem.KeepRoom:
		return plural(count, "change") + " of room between adjoining meetings"
	case problem.MaxAtOnce:
		return "more than " + plural(rule.Value, "meeting") + " at once"
	case problem.DailyMeetings:
		return fmt.Sprintf("%s, over the limit of %d", plural(rule.Value+count, "meeting"), rule.Value)
	default:
		return dayFault(rule, count)
	}
}
