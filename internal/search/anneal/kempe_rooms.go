package anneal

import (
	"github.com/jadual-go/jadual/internal/search/incremental"
)

// findRooms gives each link of a chain its own room where that is free, and
// else the cheapest. It reports whether the chain is then within the limit.
func (a *Annealer) findRooms(change incremental.Cost, limit incremental.Limit) bool {
	s, links := a.state, len(a.shifts)
	a.work -= 2 * links
	for _, shift := range a.shifts {
		change += s.Vacate(shift.Meeting, a.places[shift.Meeting])
	}
	housed := 0
	for i, shift := range a.shifts {
		k := &a.meetings[shift.Meeting]
		if s.Free(k, shift.To) && s.RoomEstimate(shift.Meeting, shift.To) == k.Rooms.Least() {
			change += s.Occupy(shift.Meeting, shift.To)
			a.shifts[i], a.shifts[housed] = a.shifts[housed], shift
			housed++
		}
	}
	for ; housed < links && !limit.Refuses(change); housed++ {
		cost, ok := a.house(housed)
		if !ok {
			break
		}
		change += cost
	}
	for i, shift := range a.shifts { // those past the links are occupants that house sent away
		if i < housed || i >= links {
			s.Vacate(shift.Meeting, shift.To)
		}
	}
	for _, shift := range a.shifts {
		s.Occupy(shift.Meeting, a.places[shift.Meeting])
	}
	return housed == links && !limit.Refuses(change)
}

// house books a room for a link: the cheapest free one, or its own room if
// sending the occupant to a free one costs less.
func (a *Annealer) house(link int) (incremental.Cost, bool) {
	s, id, own := a.state, a.shifts[link].Meeting, a.shifts[link].To
	a.work -= 3
	offer := s.CheapestRoom(id, own.Start)
	stay := s.RoomEstimate(id, own)
	if o := s.Occupant(&a.meetings[id], own.Start, own.Room); stay < offer.Cost && o >= 0 && !a.marks.has(o) {
		a.work -= 3
		from := a.places[o]
		cost := s.Vacate(o, from)
		if s.Free(&a.meetings[id], own) {
			cost += s.Occupy(id, own)
			if other := s.CheapestRoom(o, from.Start); other.Found() && cost+other.Cost < offer.Cost {
				to := other.At(from.Start)
				a.marks.add(o)
				a.shifts = append(a.shifts, incremental.Shift{Meeting: o, To: to})
				return cost + s.Occupy(o, to), true
			}
			s.Vacate(id, own)
		}
		s.Occupy(o, from)
	}
	if !offer.Found() {
		return 0, false
	}
	a.shifts[link].To = offer.At(own.Start)
	return s.Occupy(id, a.shifts[link].To), true
}
