package advice

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

const (
	failedSearches = 3 // at one step, each without another room, before the study ends
	fewestProofs   = 8 // at one step, however large the problem
)

// next takes one or more rooms away, and gives a step for each. Only a last step
// can have failed.
func (s *roomSearch) next(ctx context.Context, last RoomStep) ([]RoomStep, error) {
	order := s.leastUsedFirst(last)
	for first := true; s.stride > 1 && ctx.Err() == nil; first = false {
		gone := slices.DeleteFunc(slices.Clone(order), func(room string) bool { return s.needed[room] })
		if gone = gone[:min(len(gone), s.stride)]; len(gone) < 2 {
			break
		}
		step, err := s.attempt(ctx, without(last.Rooms, gone...), last.Timetable, 0)
		if err != nil {
			return nil, err
		}
		if step.Verdict == Possible {
			if first {
				s.stride = min(2*s.stride, s.widestStride)
			}
			return stepsDownTo(step, gone), nil
		}
		if missed := s.missedAmong(gone, step.Reasons, last.Timetable); len(missed) > 0 && len(missed) < len(gone) {
			mark(s.needed, missed...)
		} else {
			s.stride = len(gone) / 2
		}
	}
	step, err := s.nextAlone(ctx, last, order)
	return []RoomStep{step}, err
}

// nextAlone tries the rooms in turn for one that can go. Failing that, it gives
// the first search that failed, or else the first proof.
func (s *roomSearch) nextAlone(ctx context.Context, last RoomStep, order []string) (RoomStep, error) {
	const patience = 1.0 / failedSearches
	var best RoomStep
	proofs, failures := max(fewestProofs, proofBudget/len(s.problem.Classes)), failedSearches
	for len(order) > 0 && proofs > 0 && failures > 0 {
		i := max(0, slices.IndexFunc(order, func(room string) bool { return !s.needed[room] }))
		name := order[i]
		if order = slices.Delete(order, i, i+1); s.fatal[name] && best.Verdict != "" {
			continue
		}
		step, err := s.attempt(ctx, without(last.Rooms, name), last.Timetable, patience)
		if step.Removed = name; err != nil || step.Verdict == Possible {
			if best.Verdict == "" {
				s.stride = min(2*s.stride, s.widestStride)
			}
			return step, err
		}
		if best.Verdict == "" || best.Verdict == Impossible && step.Verdict == Unsolved {
			best = step
		}
		if step.Verdict == Unsolved {
			failures--
			continue
		}
		proofs--
		s.fatal[name], s.needed[name] = true, true
		for _, reason := range step.Reasons {
			mark(s.needed, reason.Rooms...) // what is left of a set of rooms that is too small
		}
	}
	return best, nil
}

// missedAmong lists the rooms that held the classes which the reasons name.
func (s *roomSearch) missedAmong(gone []string, reasons []Reason, before problem.Timetable) []string {
	named, held := map[problem.ClassKey]bool{}, map[string]bool{}
	for _, reason := range reasons {
		mark(named, reason.Classes...)
	}
	for _, row := range before {
		for _, room := range s.problem.RoomsIn(row.Room) {
			held[room] = held[room] || named[row.ClassKey]
		}
	}
	return slices.DeleteFunc(slices.Clone(gone), func(room string) bool { return !held[room] })
}

// stepsDownTo fills in the steps that a search passed over. Its timetable serves
// them all, since they only have more rooms.
func stepsDownTo(last RoomStep, gone []string) []RoomStep {
	rooms := slices.Concat(last.Rooms, gone)
	slices.Reverse(rooms[last.Count:])
	steps := slices.Repeat([]RoomStep{last}, len(gone))
	for i := range steps {
		count := len(rooms) - 1 - i
		steps[i].Count, steps[i].Rooms, steps[i].Removed = count, rooms[:count:count], gone[i]
		steps[i].Optimal = last.Optimal && (count == last.Count || last.KFO() == 0)
	}
	return steps
}

// leastUsedFirst breaks ties by the smaller room, then the later in the table.
func (s *roomSearch) leastUsedFirst(step RoomStep) []string {
	minutes, seats := map[string]problem.Clock{}, map[string]int{}
	for _, row := range step.Timetable {
		for _, room := range s.problem.RoomsIn(row.Room) {
			minutes[room] += row.End - row.Start
		}
	}
	for _, room := range s.problem.Rooms {
		seats[room.Name] = cmp.Or(room.Capacity, math.MaxInt)
	}
	order := slices.Clone(step.Rooms)
	slices.Reverse(order)
	slices.SortStableFunc(order, func(a, b string) int {
		return cmp.Or(cmp.Compare(minutes[a], minutes[b]), cmp.Compare(seats[a], seats[b]))
	})
	return order
}

func without(rooms []string, gone ...string) []string {
	dropped := map[string]bool{}
	mark(dropped, gone...)
	return slices.DeleteFunc(slices.Clone(rooms), func(room string) bool { return dropped[room] })
}

func mark[T comparable](set map[T]bool, members ...T) {
	for _, member := range members {
		set[member] = true
	}
}
