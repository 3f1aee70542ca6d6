package incremental

import (
	"math/bits"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Occupant is what keeps a meeting out of a room at a period: another, or Nobody,
// or Closed. Where several meetings do it is Closed too, and Occupants lists them.
func (s *State) Occupant(k *Meeting, t problem.PeriodID, room problem.RoomID) problem.MeetingID {
	if room == problem.NoRoom {
		return Nobody
	}
	return s.cells[int(k.view+t)*s.rooms+int(room)]
}

// Free reports whether the rooms of a place are free for a meeting.
func (s *State) Free(k *Meeting, at index.Place) bool {
	if len(at.With.Rooms()) > 0 {
		return s.allFree(k, at)
	}
	return s.freeAlone(k, at.Start, at.Room)
}

func (s *State) allFree(k *Meeting, at index.Place) bool {
	for room := range at.Rooms() {
		if !s.freeAlone(k, at.Start, room) {
			return false
		}
	}
	return true
}

func (s *State) freeAlone(k *Meeting, start problem.PeriodID, room problem.RoomID) bool {
	for t := int(k.view + start); t < int(k.view+start+k.Length) && room != problem.NoRoom; t++ {
		if s.cells[t*s.rooms+int(room)] != Nobody {
			return false
		}
	}
	return true
}

// fill turns free cells into used ones, or the reverse, where rooms are not Shared.
func (s *State) fill(at index.Place, length problem.PeriodID, with problem.MeetingID) {
	rank := uint(s.rank[at.Room])
	for t := int(at.Start); t < int(at.Start+length); t++ {
		s.cells[t*s.rooms+int(at.Room)] = with
		s.taken[t*s.roomWords+int(rank/64)] ^= 1 << (rank % 64)
	}
}

// costOfRooms is the cost of a place's rooms at any time, or forbidden.
func (m *Model) costOfRooms(k *Meeting, at index.Place) Cost {
	if len(at.With.Rooms()) > 0 {
		return m.suiteCost(k, at)
	}
	return k.Rooms.cost(at.Room)
}

// Occupy books a free room for a meeting and returns the change in cost. With
// Vacate it lets a move try out rooms cheaply: neither touches the state's
// places or cost, and the caller must undo them.
func (s *State) Occupy(id problem.MeetingID, at index.Place) Cost {
	k := &s.Meetings[id]
	if !k.plainIn(at.Room) {
		return s.occupyInFull(id, at)
	}
	cost := k.plainRooms[at.Room] + s.extraRoomCost(k, at.Room)
	s.fill(at, k.Length, id)
	s.countRoom(k, at.Room, 1)
	return cost
}

// Vacate is the reverse of Occupy.
func (s *State) Vacate(id problem.MeetingID, at index.Place) Cost {
	k := &s.Meetings[id]
	if !k.plainIn(at.Room) {
		return s.vacateInFull(id, at)
	}
	s.fill(at, k.Length, Nobody)
	s.countRoom(k, at.Room, -1)
	return -k.plainRooms[at.Room] - s.extraRoomCost(k, at.Room)
}

// RoomEstimate is what Occupy would return, for an allowed room.
func (s *State) RoomEstimate(id problem.MeetingID, at index.Place) Cost {
	k := &s.Meetings[id]
	if !k.plainIn(at.Room) {
		return s.estimateInFull(k, at)
	}
	return k.plainRooms[at.Room] + s.extraRoomCost(k, at.Room)
}

// plainIn reports whether one look-up prices a room, and one table books it. Those
// paths make no call, and moves spend a third of their time in them.
func (k *Meeting) plainIn(room problem.RoomID) bool { return uint(room) < uint(len(k.plainRooms)) }

func (m *Model) foldPlainRooms() {
	for id := range m.Meetings {
		for _, k := range m.staffingsOf(problem.MeetingID(id)) {
			if !m.Shared && m.roomSpots == nil && !k.Anchor.Placed() && k.Rooms.dense != nil {
				k.plainRooms = k.Rooms.dense[1:]
			}
		}
	}
}

func (s *State) occupyInFull(id problem.MeetingID, at index.Place) Cost {
	cost := s.estimateInFull(&s.Meetings[id], at)
	s.book(id, at, id, 1)
	return cost
}

func (s *State) vacateInFull(id problem.MeetingID, at index.Place) Cost {
	s.book(id, at, Nobody, -1)
	return -s.estimateInFull(&s.Meetings[id], at)
}

func (s *State) book(id problem.MeetingID, at index.Place, holder problem.MeetingID, sign int32) {
	if at.Room == problem.NoRoom {
		return
	}
	if s.countRoom(&s.Meetings[id], at.Room, sign); s.Shared {
		s.share(id, at, holder, sign)
	} else {
		s.fill(at, s.Meetings[id].Length, holder)
	}
}

func (s *State) estimateInFull(k *Meeting, at index.Place) Cost {
	cost := s.costOfRooms(k, at)
	if at.Room != problem.NoRoom {
		cost += s.extraRoomCost(k, at.Room)
	}
	if s.roomSpots != nil || k.Anchor.Placed() {
		cost += s.spotCost(k, at)
	}
	return cost
}

// extraRoomCost is what it costs a class to add a room to those that it uses.
func (s *State) extraRoomCost(k *Meeting, room problem.RoomID) Cost {
	if k.extraRoom == 0 {
		return 0
	}
	use := s.roomUse[k.roomCounter:]
	return k.extraRoom * Cost(ofOne(use[room+1] == 0)&ofOne(use[0] > 0))
}

// countRoom adds 1, or -1, to a class's meetings in a room.
func (s *State) countRoom(k *Meeting, room problem.RoomID, sign int32) {
	if k.extraRoom != 0 {
		use := s.roomUse[k.roomCounter:]
		before := use[room+1]
		use[room+1] += uint16(sign)
		use[0] += uint16(ofOne(before == 0) - ofOne(use[room+1] == 0))
	}
}

// RoomExcess is the most that a placed meeting can gain by changing its room.
func (s *State) RoomExcess(id problem.MeetingID) Cost {
	k, at := &s.Meetings[id], s.places[id]
	cost := k.Rooms.cost(at.Room)
	if at.With != nil {
		cost = s.costOfRooms(k, at)
	}
	cost -= k.Rooms.least
	if k.extraRoom != 0 && at.Room != problem.NoRoom {
		use := s.roomUse[k.roomCounter:]
		cost += k.extraRoom * Cost(ofOne(use[at.Room+1] == 1)&ofOne(use[0] > 1))
	}
	if s.roomSpots != nil || k.Anchor.Placed() {
		cost += s.spotCost(k, at)
	}
	return cost
}

// RoomOffer is a room with its RoomEstimate.
type RoomOffer struct {
	Room problem.RoomID
	With *index.Choice // where it is of several rooms
	Cost Cost
}

// At is the place that takes the offer up.
func (o RoomOffer) At(start problem.PeriodID) index.Place {
	return index.Place{Start: start, Room: o.Room, With: o.With}
}

// Found is false when there was no room to offer.
func (o RoomOffer) Found() bool { return o.Cost != forbidden }

// CheapestRoom offers a meeting, which holds no room, one that is free from a
// start on. Among equals it takes a room of its class, or else the tightest.
func (s *State) CheapestRoom(id problem.MeetingID, start problem.PeriodID) RoomOffer {
	k := &s.Meetings[id]
	best := RoomOffer{Room: problem.NoRoom, Cost: forbidden}
	if k.Anchor.Placed() {
		s.offerIfFree(&best, id, index.Place{Start: start, Room: k.Anchor.Room})
	}
	for o := k.First; o < k.End && k.extraRoom != 0; o++ {
		if room := s.places[o].Room; room != problem.NoRoom {
			s.offerIfFree(&best, id, index.Place{Start: start, Room: room})
		}
	}
	if best.Cost > k.Rooms.least && !s.offerAmong(&best, id, start, k.Rooms.cheapest, s.roomSpots == nil) &&
		k.Rooms.Cheapest < len(k.Rooms.List) {
		s.offerAmong(&best, id, start, k.Rooms.allowed, false)
	}
	if k.suite != nil {
		s.offerSuites(&best, id, start)
	}
	if k.Rooms.roomless {
		s.offer(&best, id, index.Place{Start: start, Room: problem.NoRoom})
	}
	return best
}

func (s *State) offer(best *RoomOffer, id problem.MeetingID, at index.Place) {
	if cost := s.RoomEstimate(id, at); cost < best.Cost {
		*best = RoomOffer{at.Room, at.With, cost}
	}
}

func (s *State) offerIfFree(best *RoomOffer, id problem.MeetingID, at index.Place) {
	if k := &s.Meetings[id]; s.freeAlone(k, at.Start, at.Room) && k.Rooms.Allows(at.Room) {
		s.offer(best, id, at)
	}
}

// offerAmong offers the free rooms of a set, or only the first of them, and
// reports whether it had any.
func (s *State) offerAmong(
	best *RoomOffer, id problem.MeetingID, start problem.PeriodID, set []uint64, onlyFirst bool,
) (found bool) {
	first := int(s.Meetings[id].view + start)
	end := first + int(s.Meetings[id].Length)
	for w, free := range set {
		for t := first; t < end; t++ {
			free &^= s.taken[t*s.roomWords+w]
		}
		for ; free != 0; free &= free - 1 {
			s.offer(best, id, index.Place{Start: start, Room: s.byRank[w*64+bits.TrailingZeros64(free)]})
			if found = true; onlyFirst {
				return true
			}
		}
	}
	return found
}

// PartlyFreeRooms appends allowed rooms that are free in some period of the
// meeting, until the slice is full. It looks from a rank that salt picks.
func (s *State) PartlyFreeRooms(
	to []problem.RoomID, id problem.MeetingID, start problem.PeriodID, salt uint32,
) []problem.RoomID {
	k := &s.Meetings[id]
	turn := int(salt % 64)
	for i := range s.roomWords {
		w := (i + int(salt/64)) % s.roomWords
		full := ^uint64(0)
		for t := int(k.view + start); t < int(k.view+start+k.Length); t++ {
			full &= s.taken[t*s.roomWords+w]
		}
		for free := bits.RotateLeft64(k.Rooms.allowed[w]&^full, -turn); free != 0; free &= free - 1 {
			if len(to) == cap(to) {
				return to
			}
			to = append(to, s.byRank[w*64+(bits.TrailingZeros64(free)+turn)%64])
		}
	}
	return to
}
