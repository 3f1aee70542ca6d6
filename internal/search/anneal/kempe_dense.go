package anneal

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/problem"
)

// swapShare of the meetings that would move alone to a period with no room free for
// them trade places with one there. The rest look for a way to repack its rooms.
const swapShare = 0.5

// denseChains is kempeChains where pricing a link means reading the days of dozens
// of students, and few chains close. It finds the whole chain first, from sets of
// bits, and prices only one that closes.
func (a *Annealer) denseChains(id problem.MeetingID) {
	k, from := &a.meetings[id], a.places[id].Start
	for try := 0; try < startsTried && a.places[id].Placed(); try++ {
		x := a.next()
		start := k.Starts[scale(x, len(k.Starts))]
		a.work--
		a.moves++
		if start != from && a.denseChain(id, [2]problem.PeriodID{from, start}, x) {
			return
		}
	}
}

func (a *Annealer) denseChain(id problem.MeetingID, periods [2]problem.PeriodID, x uint64) bool {
	s, k := a.state, &a.meetings[id]
	var closed bool
	if a.rivals, closed = s.Chain(a.rivals[:0], id, periods); !closed {
		return false
	}
	if len(a.rivals) == 1 && chance(x>>32, swapShare) && !s.CheapestRoom(id, periods[1]).Found() {
		o := s.Occupant(k, periods[1], k.Rooms.List[a.below(len(k.Rooms.List))])
		if o < 0 || !a.meetings[o].MayStart(periods[0]) {
			return false
		}
		if a.rivals, closed = s.Chain(a.rivals, o, periods); !closed {
			return false
		}
	}
	var change incremental.Cost
	a.shifts = a.shifts[:0]
	for _, o := range a.rivals {
		to := a.places[o].At(periods[0] + periods[1] - a.places[o].Start)
		a.shifts = append(a.shifts, incremental.Shift{Meeting: o, To: to})
		change += s.ShiftEstimate(o, to.Start) - s.TermCosts(o) - s.RoomExcess(o)
	}
	a.work -= 3 * len(a.shifts)
	limit := a.limit(x)
	return !limit.Refuses(change) && a.matchRooms() && a.try(limit)
}

// matchRooms houses a chain's links as a bipartite matching does: others in their
// periods change rooms, however many, if that frees one. Those join the shifts.
func (a *Annealer) matchRooms() bool {
	s, links := a.state, len(a.shifts)
	for _, shift := range a.shifts {
		s.Vacate(shift.Meeting, a.places[shift.Meeting])
	}
	housed := 0
	for ; housed < links; housed++ {
		if a.marks.clear(); !a.augment(housed) {
			break
		}
	}
	for i, shift := range a.shifts {
		if i < housed || i >= links {
			s.Vacate(shift.Meeting, shift.To)
		}
	}
	for _, shift := range a.shifts {
		s.Occupy(shift.Meeting, a.places[shift.Meeting])
	}
	return housed == links
}

// augment books one more room for a shift. Marked meetings have been asked to leave theirs.
func (a *Annealer) augment(i int) bool {
	const mostAsked = 24 // so that a step takes no longer with a thousand rooms
	s, id, at := a.state, a.shifts[i].Meeting, a.shifts[i].To
	a.work -= 2
	if offer := s.CheapestRoom(id, at.Start); offer.Found() {
		a.shifts[i].To = offer.At(at.Start)
		s.Occupy(id, a.shifts[i].To)
		return true
	}
	k := &a.meetings[id]
	for _, at.Room = range k.Rooms.List[:min(len(k.Rooms.List), mostAsked)] {
		o, shifts := s.Occupant(k, at.Start, at.Room), len(a.shifts)
		if o < 0 || a.marks.has(o) {
			continue
		}
		a.marks.add(o)
		j := slices.IndexFunc(a.shifts, func(shift incremental.Shift) bool { return shift.Meeting == o })
		if j < 0 {
			j, a.shifts = shifts, append(a.shifts, incremental.Shift{Meeting: o, To: at})
		}
		if a.augment(j) {
			s.Vacate(o, at)
			s.Occupy(id, at)
			a.shifts[i].To = at
			return true
		}
		a.shifts = a.shifts[:shifts]
	}
	return false
}
