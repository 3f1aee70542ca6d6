package incremental

import (
	"math/bits"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// setRule is for the rules on all the meetings of some classes. It is nil for
// a kind of another shape.
func setRule(ix *index.Index, rule *index.Rule) listCount {
	switch rule.Kind {
	case problem.MinDaysBetween:
		return func(_ *State, list []held) int { return pairsTooClose(ix, list, rule.Value) }
	case problem.MaxDaysBetween:
		return func(_ *State, list []held) int {
			return len(list)*(len(list)-1)/2 - pairsTooClose(ix, list, rule.Value+1)
		}
	case problem.SameHour:
		return func(_ *State, list []held) int { return len(list) - commonestStart(ix, list) }
	case problem.MaxRooms:
		return func(_ *State, list []held) int { return max(0, roomsOf(list)-rule.Value) }
	case problem.KeepRoom:
		return func(_ *State, list []held) int { return roomChanges(ix, list) }
	case problem.MinGap:
		return eachStep(ix, func(end, start problem.PeriodID) bool { return int(start-end) < rule.Value })
	case problem.BackToBack:
		return eachStep(ix, func(end, start problem.PeriodID) bool { return !resumes(ix, rule, end, start) })
	case problem.MaxPeriods:
		inside := eachDay(ix, func(day int, list []held) int { return bits.OnesCount64(union(ix, list) & rule.When[day]) })
		return func(s *State, list []held) int { return max(0, inside(s, list)-rule.Value) }
	default:
		return dailySetRule(ix, rule)
	}
}

func dailySetRule(ix *index.Index, rule *index.Rule) listCount {
	switch rule.Kind {
	case problem.DailyMeetings:
		return eachDay(ix, func(_ int, list []held) int { return max(0, len(list)-rule.Value) })
	case problem.DailyPeriods:
		return eachDay(ix, func(_ int, list []held) int { return max(0, bits.OnesCount64(union(ix, list))-rule.Value) })
	case problem.MaxStretch:
		return eachDay(ix, func(day int, list []held) int { return beyondRun(union(ix, list), ix.Days[day].Links, rule.Value) })
	case problem.MaxAtOnce:
		return eachDay(ix, func(_ int, list []held) int { return crowding(ix, rule, list) })
	case problem.EndsDay:
		return eachDay(ix, func(_ int, list []held) (count int) {
			for _, h := range list {
				count += ofOne(ix.Meetings[h.id].Class == rule.Classes[0] && h.end <= list[len(list)-1].Start)
			}
			return count
		})
	default:
		return nil
	}
}

// tiesSet reports whether a rule holds only while its few meetings change day as one.
func tiesSet(rule *index.Rule, meetings int) bool {
	const mostTied = 8
	return rule.Kind == problem.MaxDaysBetween && rule.Value == 0 && meetings <= mostTied
}

// eachDay adds up a count over the days that have some of the meetings.
func eachDay(ix *index.Index, count func(day int, list []held) int) listCount {
	return func(_ *State, list []held) (sum int) {
		for from, to := 0, 1; from < len(list); to++ {
			if to == len(list) || !sameDay(ix, list[from], list[to]) {
				sum += count(ix.Periods[list[from].Start].Day, list[from:to])
				from = to
			}
		}
		return sum
	}
}

// eachStep tests each meeting's start against the latest end before it on its day.
func eachStep(ix *index.Index, broken func(end, start problem.PeriodID) bool) listCount {
	return func(_ *State, list []held) (count int) {
		var reach problem.PeriodID
		for i, h := range list {
			count += ofOne(i > 0 && sameDay(ix, list[i-1], h) && broken(reach, h.Start))
			reach = max(reach, h.end)
		}
		return count
	}
}

// union takes the meetings of one day.
func union(ix *index.Index, list []held) (busy uint64) {
	for _, h := range list {
		busy |= (1<<(h.end-h.Start) - 1) << ix.Periods[h.Start].Position
	}
	return busy
}

// crowding takes the meetings of one day.
func crowding(ix *index.Index, rule *index.Rule, list []held) (count int) {
	var meetings [limit.PeriodsPerDay]int32
	for _, h := range list {
		for _, period := range ix.Periods[h.Start:h.end] {
			meetings[period.Position]++
			count += ofOne(int(meetings[period.Position]) > rule.Value && rule.When.Has(period))
		}
	}
	return count
}

func commonestStart(ix *index.Index, list []held) (most int) {
	for i, h := range list {
		alike := 0
		for _, o := range list[i:] {
			alike += ofOne(ix.Periods[o.Start].Start == ix.Periods[h.Start].Start)
		}
		most = max(most, alike)
	}
	return most
}

func roomChanges(ix *index.Index, list []held) (pairs int) {
	for i, h := range list {
		for j := i + 1; j < len(list) && list[j].Start <= h.end; j++ {
			next := list[j]
			pairs += ofOne(follows(ix, h, next) && h.Room != next.Room && min(h.Room, next.Room) != problem.NoRoom)
		}
	}
	return pairs
}
