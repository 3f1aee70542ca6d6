package index

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// addHalls finds the rooms that share floor: a hall and its parts, and two halls
// with a part in common.
func (ix *Index) addHalls() {
	rooms := ix.Problem.Rooms
	ix.overlapping = make([][]problem.RoomID, len(rooms))
	for r := range rooms {
		ix.Uses.ExtraRooms = ix.Uses.ExtraRooms || len(rooms[r].ExtraRooms) > 0
		around := []problem.RoomID{problem.RoomID(r)}
		for i := 0; i < len(around); i++ { // the list grows
			for _, hall := range ix.roomSet(rooms[around[i]].PartOf) {
				if !slices.Contains(around, hall) {
					around, ix.Uses.Halls = append(around, hall), true
				}
			}
		}
		for _, room := range around {
			ix.overlapping[room] = append(ix.overlapping[room], around...)
		}
	}
	for r := range rooms {
		ix.overlapping[r] = sortedSet(ix.overlapping[r])
	}
	for c := range ix.Classes {
		_, most := ix.Classes[c].RoomCount.Bounds()
		ix.Uses.RoomCount = ix.Uses.RoomCount || most > 1
		ix.Uses.ExtraRooms = ix.Uses.ExtraRooms || len(ix.Classes[c].ExtraRooms) > 0
	}
}

// Overlapping lists the rooms that cannot be used beside a room, itself included.
func (ix *Index) Overlapping(r problem.RoomID) []problem.RoomID { return ix.overlapping[r] }

// Overlap reports whether two rooms are one, or share floor.
func (ix *Index) Overlap(a, b problem.RoomID) bool {
	return a != problem.NoRoom && (a == b || ix.Uses.Halls && has(ix.overlapping[a], b))
}

// Rooms yields every room of the place.
func (p Place) Rooms() iter.Seq[problem.RoomID] {
	return func(yield func(problem.RoomID) bool) {
		if p.Room == problem.NoRoom || !yield(p.Room) {
			return
		}
		for _, room := range p.With.Rooms() {
			if !yield(room) {
				return
			}
		}
	}
}

// At is the place with another start.
func (p Place) At(start problem.PeriodID) Place {
	p.Start = start
	return p
}

// SameRooms reports whether two places have the same rooms, in any order.
func (p Place) SameRooms(other Place) bool {
	if p.With == other.With || len(p.With.Rooms())+len(other.With.Rooms()) == 0 {
		return p.Room == other.Room
	}
	for room := range p.Rooms() {
		if room != other.Room && !slices.Contains(other.With.Rooms(), room) {
			return false
		}
	}
	return len(p.With.Rooms()) == len(other.With.Rooms())
}

// Contested lists the rooms of a place that are, or overlap, a room of another.
func (ix *Index) Contested(at, other Place) (rooms []problem.RoomID) {
	for room := range at.Rooms() {
		for taken := range other.Rooms() {
			if ix.Overlap(room, taken) && !slices.Contains(rooms, room) {
				rooms = append(rooms, room)
			}
		}
	}
	return rooms
}

// Same reports whether two places have the same start, rooms and lecturer.
func (p Place) Same(other Place) bool {
	return p.Start == other.Start && p.With.Lecturer() == other.With.Lecturer() && p.SameRooms(other)
}

// Needs lists the extra rooms that a meeting of the class takes with its first.
func (ix *Index) Needs(c problem.ClassID, first problem.RoomID) []problem.RoomNeed {
	switch {
	case first == problem.NoRoom:
		return nil
	case len(ix.Classes[c].ExtraRooms) == 0:
		return ix.Problem.Rooms[first].ExtraRooms
	case len(ix.Problem.Rooms[first].ExtraRooms) == 0:
		return ix.Classes[c].ExtraRooms
	}
	return slices.Concat(ix.Classes[c].ExtraRooms, ix.Problem.Rooms[first].ExtraRooms)
}

// Meets reports whether a room will do for a need.
func (ix *Index) Meets(need problem.RoomNeed, r problem.RoomID) bool {
	room := &ix.Problem.Rooms[r]
	return len(room.ExtraRooms) == 0 && (len(need.Rooms) == 0 || slices.Contains(need.Rooms, room.Name)) &&
		!slices.ContainsFunc(need.Types, func(wanted string) bool { return !slices.Contains(room.Types, wanted) })
}

// Split parts the rooms beside a place's first into those that seat the class
// with it, and the extra ones.
func (ix *Index) Split(c problem.ClassID, at Place) (seating, extra []problem.RoomID) {
	rooms := at.With.Rooms()
	if len(rooms) == 0 {
		return nil, nil
	}
	seats := max(0, len(rooms)-len(ix.Needs(c, at.Room)))
	return rooms[:seats], rooms[seats:]
}

// Counted reports whether a place has as many rooms as the class takes, no two of
// which share floor. A place with no room is not for it to judge.
func (ix *Index) Counted(c problem.ClassID, at Place) bool {
	if at.Room == problem.NoRoom {
		return true
	}
	rooms := at.With.Rooms()
	for i, room := range rooms {
		overlaps := func(other problem.RoomID) bool { return ix.Overlap(room, other) }
		if overlaps(at.Room) || slices.ContainsFunc(rooms[:i], overlaps) || len(ix.Problem.Rooms[room].ExtraRooms) > 0 {
			return false
		}
	}
	least, most := ix.Classes[c].RoomCount.Bounds()
	seating := 1 + len(rooms) - len(ix.Needs(c, at.Room))
	return least <= seating && seating <= most
}

// Unmet lists the needs whose extra room in a place will not do.
func (ix *Index) Unmet(c problem.ClassID, at Place) (unmet []problem.RoomNeed) {
	_, extra := ix.Split(c, at)
	for i, need := range ix.Needs(c, at.Room)[:len(extra)] {
		if !ix.Meets(need, extra[i]) {
			unmet = append(unmet, need)
		}
	}
	return unmet
}

// CoversAt reports whether the rule Covers a meeting in any of its rooms.
func (r *Rule) CoversAt(c problem.ClassID, at Place) bool {
	return r.Covers(c, at.Room) ||
		slices.ContainsFunc(at.With.Rooms(), func(room problem.RoomID) bool { return r.Covers(c, room) })
}

// Seats is a room's capacity, which is more than any class needs where it has none.
func (ix *Index) Seats(r problem.RoomID) int {
	if capacity := ix.Problem.Rooms[r].Capacity; capacity != 0 {
		return max(0, capacity)
	}
	return math.MaxInt32
}

// UnseatedAt counts the class's students who have no seat in the place's rooms.
func (ix *Index) UnseatedAt(c problem.ClassID, at Place) int {
	unseated := ix.Unseated(c, at.Room)
	seating, _ := ix.Split(c, at)
	for _, room := range seating {
		unseated = max(0, unseated-ix.Seats(room))
	}
	return unseated
}

// LargestFirst gives a set of seating rooms its one order.
func (ix *Index) LargestFirst(rooms []problem.RoomID) {
	slices.SortFunc(rooms, func(a, b problem.RoomID) int { return cmp.Or(ix.Seats(b)-ix.Seats(a), int(a-b)) })
}

// Arrange orders rooms as a Place has them: those that seat the class, the largest
// first, then one for each need. Where rooms could serve either way, the last ones
// given are the extra ones. It reuses the slice.
func (ix *Index) Arrange(c problem.ClassID, rooms []problem.RoomID) []problem.RoomID {
	first := 0 // the rooms before it stay where they are
	if i := slices.IndexFunc(rooms,
		func(r problem.RoomID) bool { return len(ix.Problem.Rooms[r].ExtraRooms) > 0 }); i >= 0 {
		rooms[0], rooms[i], first = rooms[i], rooms[0], 1
	}
	if len(rooms) < 2 {
		return rooms
	}
	needs := ix.Needs(c, rooms[0])
	seats := max(1, len(rooms)-len(needs))
	serves := func(slot int, r problem.RoomID) bool {
		return slot < seats && ix.Suits(c, r) || slot >= seats && ix.Meets(needs[slot-seats], r)
	}
	// An ill-served slot trades along an augmenting path of well-served ones.
	var settle func(slot int, seen []bool) bool
	settle = func(slot int, seen []bool) bool {
		seen[slot] = true
		for other := first; other < len(rooms); other++ {
			if seen[other] || !serves(slot, rooms[other]) {
				continue
			}
			wasServed := serves(other, rooms[other])
			rooms[slot], rooms[other] = rooms[other], rooms[slot]
			if !wasServed || serves(other, rooms[other]) || settle(other, seen) {
				return true
			}
			rooms[slot], rooms[other] = rooms[other], rooms[slot]
		}
		return false
	}
	for slot := first; slot < len(rooms) && len(needs) > 0; slot++ {
		if !serves(slot, rooms[slot]) {
			settle(slot, make([]bool, len(rooms)))
		}
	}
	ix.LargestFirst(rooms[first:seats])
	return rooms
}
