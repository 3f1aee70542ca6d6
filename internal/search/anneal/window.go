package anneal

import (
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// exchangeWindows swaps the stretch of a room that starts or ends with the
// meeting for an equally long stretch elsewhere. The stretches grow until both
// end between meetings, so that 3+3 can trade places with 2+2+2 in full rooms.
func (a *Annealer) exchangeWindows(id problem.MeetingID) {
	k, here := &a.meetings[id], a.places[id]
	if here.Room == problem.NoRoom {
		return
	}
	x := a.next()
	there := index.Place{Start: k.Starts[scale(x, len(k.Starts))], Room: here.Room}
	if x>>32&3 != 0 {
		there.Room = a.someRoom(id)
	}
	a.moves++
	if there.Room == problem.NoRoom || there == here {
		return
	}
	limit := a.limit(x)
	a.marks.clear()
	a.shifts = a.shifts[:0]
	change, ok := a.addCrossing(id, here, there)
	for i := 0; ok && i < len(a.shifts) && !limit.Refuses(change); i++ {
		mover, to := a.shifts[i].Meeting, a.shifts[i].To
		for k, t := &a.meetings[mover], to.Start; ok && t < to.Start+k.Length; t++ {
			if o := a.state.Occupant(k, t, to.Room); o == incremental.Closed {
				return
			} else if o != incremental.Nobody && !a.marks.has(o) {
				if i == 0 && to.Room == here.Room && a.places[o].Start == to.Start && a.alike(o, id) {
					return
				}
				var more incremental.Cost
				more, ok = a.addCrossing(o, to, a.places[mover])
				change += more
			}
		}
	}
	if ok && !limit.Refuses(change) && a.clashFree() {
		a.try(limit)
	}
}

// addCrossing shifts a meeting as from is shifted to to, and estimates the change.
func (a *Annealer) addCrossing(id problem.MeetingID, from, to index.Place) (incremental.Cost, bool) {
	s, k := a.state, &a.meetings[id]
	to = index.Place{Start: to.Start + a.places[id].Start - from.Start, Room: to.Room}
	if len(a.shifts) >= a.mix.LongestChain || !k.MayStart(to.Start) || !k.Rooms.Allows(to.Room) {
		return 0, false
	}
	a.work -= 2
	a.marks.add(id)
	a.shifts = append(a.shifts, incremental.Shift{Meeting: id, To: to})
	return s.ShiftEstimate(id, to.Start) - s.TermCosts(id) +
		s.RoomEstimate(id, to) - k.Rooms.Least() - s.RoomExcess(id), true
}

// clashFree reports whether only marked meetings stand in the way of the shifts.
func (a *Annealer) clashFree() bool {
	for _, shift := range a.shifts {
		a.work--
		a.rivals = a.state.Rivals(a.rivals[:0], shift.Meeting, shift.To.Start)
		for _, o := range a.rivals {
			if !a.marks.has(o) {
				return false
			}
		}
	}
	return true
}
