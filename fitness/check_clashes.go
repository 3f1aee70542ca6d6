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
	busy := make([]uint64, len(w.Problem.Rooms)*days)
	var clashing []problem.RoomID
	for _, e := range w.entries {
		if e.Room != problem.NoRoom && w.chargeHard(w.occupy(busy[int(e.Room)*days:], e)) {
			clashing = append(clashing, e.Room)
		}
	}
	slices.Sort(clashing)
	for _, room := range slices.Compact(clashing) {
		for _, spot := range w.overlaps(w.heldIn(room)) {
			spot.Room = w.RoomName(room)
			w.noteHard(problem.RoomClash, spot.Count, spot, "Room "+spot.Room+" holds "+atOnce(spot))
		}
	}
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
		if !w.chargeHard(clashes) {
			continue
		}
		kind := problem.GroupClash
		if holder.Kind == problem.ForLecturer {
			kind = problem.LecturerClash
		}
		for _, spot := range w.overlaps(w.ofAll(holder.Classes)) {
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
func (w *walker) overlaps(entries []entry) []Violation {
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
		if len(open) > 1 {
			spot := w.among(open)
			spot.Time, spot.Count = w.Span(from, edges[i+1]-1), (len(open)-1)*int(edges[i+1]-from)
			spots = append(spots, spot)
		}
	}
	return spots
}

func atOnce(spot Violation) string {
	return fmt.Sprintf("%d meetings at once on %s: %s", len(spot.Meetings), spot.Time, phrase.Few(spot.Classes))
}
