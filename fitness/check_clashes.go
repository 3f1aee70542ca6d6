package fitness

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// occupy marks a meeting in a week of masks, and counts the periods already taken.
func (w *walker) occupy(week []uint64, e entry) int {
	day, mask := w.DayOf(e), w.Mask(e)
	taken := week[day] & mask
	week[day] |= mask
	return bits.OnesCount64(taken)
}

func (w *walker) checkRoomClashes() {
	days := len(w.Days)
	busy, taken := make([]uint64, len(w.Problem.Rooms)*days), make([]int, len(w.Problem.Rooms))
	floors := w.floors()
	for _, e := range w.entries {
		for room := range e.Rooms() {
			floor := floors[room][0]
			taken[floor] += w.occupy(busy[int(floor)*days:], e)
		}
	}
	for floor, rooms := range floors {
		together := func(a, b entry) bool { return w.ShareWeek(a.Class, b.Class) && w.shareFloor(a, b, rooms) }
		for _, spot := range w.clashes(taken[floor], func() []entry { return w.heldIn(rooms...) }, together) {
			spot.Room = w.RoomName(w.widest(rooms, spot.Meetings))
			w.noteHard(problem.RoomClash, spot.Count, spot, "Room "+spot.Room+" holds "+atOnce(spot))
		}
	}
}

// clashes charges the clashes among some meetings, and returns those to describe.
// taken is their count where any two that overlap in time clash.
func (w *walker) clashes(taken int, entries func() []entry, together func(a, b entry) bool) []Violation {
	if taken == 0 {
		return nil
	}
	if !w.named && !w.Uses.Weeks && !w.Uses.Halls {
		w.chargeHard(taken)
		return nil
	}
	return slices.DeleteFunc(w.overlapsWhere(entries(), together), func(spot Violation) bool {
		return !w.chargeHard(spot.Count)
	})
}

// checkHolderClashes also fills busy.
func (w *walker) checkHolderClashes() {
	w.busy = make([]uint64, len(w.Holders)*len(w.Days))
	for h := range w.Holders {
		holder, week, clashes := &w.Holders[h], w.weekOf(index.HolderID(h)), 0
		for _, c := range holder.Classes {
			for _, e := range w.of(c) {
				clashes += w.occupy(week, e)
			}
		}
		kind := problem.GroupClash
		if holder.Kind == problem.ForLecturer {
			kind = problem.LecturerClash
		}
		for _, spot := range w.clashes(clashes, func() []entry { return w.ofAll(holder.Classes) }, w.shareWeek) {
			w.noteHard(kind, spot.Count, concerning(spot, holder), title(holder)+" has "+atOnce(spot))
		}
	}
}

func (w *walker) weekOf(h index.HolderID) []uint64 {
	days := len(w.Days)
	return w.busy[int(h)*days:][:days]
}

// overlaps finds each stretch of periods that the same two or more meetings
// share, with its Count of clashes.
func (w *walker) overlaps(entries []entry) []Violation { return w.overlapsWhere(entries, w.shareWeek) }

func (w *walker) shareWeek(a, b entry) bool { return w.ShareWeek(a.Class, b.Class) }

func (w *walker) overlapsWhere(entries []entry, together func(a, b entry) bool) []Violation {
	slices.SortFunc(entries, inTimeOrder)
	var edges []problem.PeriodID
	for _, e := range entries {
		edges = append(edges, e.Start, e.End)
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	var spots []Violation
	var open []entry
	for i, from := range edges {
		open = slices.DeleteFunc(open, func(e entry) bool { return e.End <= from })
		for ; len(entries) > 0 && entries[0].Start == from; entries = entries[1:] {
			open = append(open, entries[0])
		}
		for _, knot := range knots(open, together) {
			spot := w.among(knot)
			spot.Time, spot.Count = w.Span(from, edges[i+1]-1), (len(knot)-1)*int(edges[i+1]-from)
			spots = append(spots, spot)
		}
	}
	return spots
}

// knots parts meetings into the groups that pairs hold together, without the lone ones.
func knots(entries []entry, together func(a, b entry) bool) (found [][]entry) {
	if len(entries) < 2 {
		return nil
	}
	for rest := slices.Clone(entries); len(rest) > 1; {
		knot := []entry{rest[0]}
		rest = rest[1:]
		for i := 0; i < len(knot); i++ { // the knot grows
			rest = slices.DeleteFunc(rest, func(e entry) bool {
				joins := together(knot[i], e)
				if joins {
					knot = append(knot, e)
				}
				return joins
			})
		}
		if len(knot) > 1 {
			found = append(found, knot)
		}
	}
	return found
}

func atOnce(spot Violation) string {
	return fmt.Sprintf("%d meetings at once on %s: %s", len(spot.Meetings), spot.Time, phrase.Few(spot.Classes))
}
