package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// listCount counts the violations among placed meetings in order of time: those
// of one class, of one lecturer or group, or of all the classes of a rule.
type listCount func(s *State, list []held) int

// listRule is nil for a kind of another shape, and where the rule cannot be
// broken by a class with that many meetings.
func listRule(ix *index.Index, rule *index.Rule, meetings int) listCount {
	switch {
	case rule.Source.Count != nil:
		return func(s *State, list []held) int { return max(0, rule.Source.Count(s.named(list))) }
	case rule.Kind == problem.MinDays:
		return func(_ *State, list []held) int { return max(0, rule.Value-daysOf(ix, list)) }
	case meetings == 1:
		return nil
	}
	switch rule.Kind {
	case problem.DifferentDays:
		return func(_ *State, list []held) int { return len(list) - daysOf(ix, list) }
	case problem.SameRoom:
		return func(_ *State, list []held) int { return max(0, roomsOf(list)-1) }
	case problem.DaysApart:
		return func(_ *State, list []held) int { return pairsTooClose(ix, list, rule.Value) }
	case problem.Paired:
		return func(_ *State, list []held) int {
			return ofOne(meetings == 2 && len(list) == 2 && (ix.DaysApart(list[0].Start, list[1].Start) != rule.Value ||
				ix.Periods[list[0].Start].Start != ix.Periods[list[1].Start].Start))
		}
	case problem.DoubleLectures:
		return func(_ *State, list []held) int { return undoubled(ix, list) }
	case problem.Travel:
		return func(_ *State, list []held) int { return walks(ix, list) }
	case problem.Apart:
		return func(_ *State, list []held) int { return overlaps(list) }
	case problem.TravelTime, problem.MaxTrips, problem.MaxWeeklyTrips:
		return tripRule(ix, rule)
	default:
		return setRule(ix, rule)
	}
}

func (s *State) named(list []held) []problem.Meeting {
	s.rows = s.rows[:0]
	for _, h := range list {
		s.rows = append(s.rows, s.Index.Row(h.id, h.Place))
	}
	return s.rows
}

func sameDay(ix *index.Index, a, b held) bool {
	return ix.Periods[a.Start].Day == ix.Periods[b.Start].Day
}

// follows reports whether later starts in the period that neighbours earlier's last.
func follows(ix *index.Index, earlier, later held) bool {
	return earlier.end == later.Start && ix.Periods[earlier.end-1].Run > 1
}

func daysOf(ix *index.Index, list []held) (days int) {
	for i := range list {
		days += ofOne(i == 0 || !sameDay(ix, list[i-1], list[i]))
	}
	return days
}

func roomsOf(list []held) (rooms int) {
	for i, h := range list {
		rooms += ofOne(h.Room != problem.NoRoom && !slices.ContainsFunc(list[:i], func(o held) bool { return o.Room == h.Room }))
	}
	return rooms
}

func pairsTooClose(ix *index.Index, list []held, days int) (pairs int) {
	for i, h := range list {
		for j := i + 1; j < len(list) && ix.DaysApart(h.Start, list[j].Start) < days; j++ {
			pairs++
		}
	}
	return pairs
}

// undoubled counts the one-period meetings that share a day with another of the list but
// neighbour none in their room.
func undoubled(ix *index.Index, list []held) (count int) {
	for i, h := range list {
		shares, doubled := false, false
		if i > 0 {
			shares, doubled = sameDay(ix, list[i-1], h), follows(ix, list[i-1], h) && list[i-1].Room == h.Room
		}
		if i+1 < len(list) {
			shares = shares || sameDay(ix, h, list[i+1])
			doubled = doubled || follows(ix, h, list[i+1]) && list[i+1].Room == h.Room
		}
		count += ofOne(shares && !doubled && h.end-h.Start == 1)
	}
	return count
}

func walks(ix *index.Index, list []held) (count int) {
	for i := 1; i < len(list); i++ {
		count += ofOne(follows(ix, list[i-1], list[i]) && ix.FarApart(list[i-1].Room, list[i].Room))
	}
	return count
}

// overlaps counts n-1 for each period that n of the meetings share.
func overlaps(list []held) (count int) {
	var reach problem.PeriodID
	for _, h := range list {
		count += int(max(0, min(reach, h.end)-h.Start))
		reach = max(reach, h.end)
	}
	return count
}
