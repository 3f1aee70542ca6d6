package anneal

import (
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// someRoom picks a room that the meeting may use: most often one that costs it
// least, or one that its class or its anchor has.
func (a *Annealer) someRoom(id problem.MeetingID) problem.RoomID {
	k, x := &a.meetings[id], a.next()
	if len(k.Rooms.List) == 0 { // it takes several or none
		return problem.NoRoom
	}
	switch x >> 61 {
	case 0:
		return k.Rooms.List[scale(x, len(k.Rooms.List))]
	case 1, 2:
		room := a.places[k.First+problem.MeetingID(scale(x, int(k.End-k.First)))].Room
		if k.Anchor.Placed() {
			room = k.Anchor.Room
		}
		if room != a.places[id].Room && k.Rooms.Allows(room) {
			return room
		}
	}
	const dearerRooms = 2 // the next cheapest, for a class that few rooms suit well
	return k.Rooms.List[scale(x, min(k.Rooms.Cheapest+dearerRooms, len(k.Rooms.List)))]
}

// changeRoom moves a meeting to another room, whose occupant takes its own.
func (a *Annealer) changeRoom(id problem.MeetingID) {
	a.shifts = a.shifts[:0]
	if a.addRoomSwap(id, a.someRoom(id)) {
		a.tryRooms()
	}
}

// gatherClass moves all the meetings of a class to one room.
func (a *Annealer) gatherClass(id problem.MeetingID) {
	k, room := &a.meetings[id], a.someRoom(id)
	a.shifts = a.shifts[:0]
	for o := k.First; o < k.End; o++ {
		if a.places[o].Room != room && !a.addRoomSwap(o, room) {
			return
		}
	}
	a.tryRooms()
}

// addRoomSwap adds the shifts that exchange a meeting's room for another.
func (a *Annealer) addRoomSwap(id problem.MeetingID, room problem.RoomID) bool {
	k, from := &a.meetings[id], a.places[id]
	if !from.Placed() || from.Room == room || !k.Rooms.Allows(room) || a.outside(id) {
		return false
	}
	a.shifts = append(a.shifts, incremental.Shift{Meeting: id, To: index.Place{Start: from.Start, Room: room}})
	for t := from.Start; t < from.Start+k.Length; t++ {
		o := a.state.Occupant(k, t, room)
		if o == incremental.Nobody || o == id {
			continue
		}
		if o == incremental.Closed || !a.meetings[o].Rooms.Allows(from.Room) || a.shifting(o) {
			return false
		}
		a.shifts = append(a.shifts, incremental.Shift{Meeting: o, To: index.Place{Start: a.places[o].Start, Room: from.Room}})
		t = a.places[o].Start + a.meetings[o].Length - 1
	}
	return true
}

func (a *Annealer) shifting(id problem.MeetingID) bool {
	for _, shift := range a.shifts {
		if shift.Meeting == id {
			return true
		}
	}
	return false
}

// tryRooms is try for shifts that change only rooms, which it prices first.
func (a *Annealer) tryRooms() {
	s, limit := a.state, a.limit(a.next())
	a.moves++
	a.work -= len(a.shifts)
	var change incremental.Cost
	for _, shift := range a.shifts {
		change += s.Vacate(shift.Meeting, a.places[shift.Meeting]) - s.TermCosts(shift.Meeting)
	}
	booked := 0
	for ; booked < len(a.shifts) && !limit.Refuses(change); booked++ {
		shift := a.shifts[booked]
		if !s.Free(&a.meetings[shift.Meeting], shift.To) {
			break
		}
		change += s.Occupy(shift.Meeting, shift.To)
	}
	for _, shift := range a.shifts[:booked] {
		s.Vacate(shift.Meeting, shift.To)
	}
	for _, shift := range a.shifts {
		s.Occupy(shift.Meeting, a.places[shift.Meeting])
	}
	if booked == len(a.shifts) && !limit.Refuses(change) {
		a.try(limit)
	}
}
