package index

import (
	"cmp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/problem"
)

// Row names a meeting at a place.
func (ix *Index) Row(m problem.MeetingID, at Place) problem.Meeting {
	meeting := &ix.Meetings[m]
	row := problem.Meeting{ClassKey: ix.Classes[meeting.Class].Key()}
	if at.Placed() {
		first := &ix.Periods[at.Start]
		row.Day, row.Room = ix.Days[first.Day].Name, ix.RoomNames(at)
		if lecturer := at.With.Lecturer(); lecturer != NotChosen {
			row.Lecturer = ix.Classes[meeting.Class].LecturerChoices[lecturer]
		}
		row.Start, row.End = first.Start, ix.Periods[int(at.Start)+meeting.Length-1].End
	}
	return row
}

// RoomNames lists a place's rooms as a row does.
func (ix *Index) RoomNames(at Place) string {
	if len(at.With.Rooms()) == 0 {
		return ix.RoomName(at.Room)
	}
	var names []string
	for room := range at.Rooms() {
		names = append(names, ix.RoomName(room))
	}
	return strings.Join(names, problem.RoomSeparator)
}

// PlaceOf resolves a row's rooms and lecturer. It passes over a room that the
// problem lacks, and a lecturer whom the class cannot choose.
func (ix *Index) PlaceOf(c problem.ClassID, start problem.PeriodID, roomList, lecturer string) Place {
	class := &ix.Classes[c]
	room, isOne := ix.RoomID(roomList)
	var rooms []problem.RoomID
	if !isOne {
		for _, name := range ix.Problem.RoomsIn(roomList) {
			if r, known := ix.RoomID(name); known && !slices.Contains(rooms, r) {
				rooms = append(rooms, r)
			}
		}
	}
	if len(rooms) > 0 {
		rooms = ix.Arrange(c, rooms)
		room, rooms = rooms[0], rooms[1:]
	}
	return Place{start, room, class.Choose(slices.Index(class.LecturerChoices, lecturer), rooms)}
}

// Timetable names a place for each meeting, in order of day, time and room,
// with the unplaced meetings last.
func (ix *Index) Timetable(places []Place) problem.Timetable {
	order := make([]problem.MeetingID, len(places))
	for m := range order {
		order[m] = problem.MeetingID(m)
	}
	slices.SortFunc(order, func(a, b problem.MeetingID) int {
		// As unsigned numbers, Nowhere and NoRoom come last.
		return cmp.Or(cmp.Compare(uint32(places[a].Start), uint32(places[b].Start)),
			cmp.Compare(uint32(places[a].Room), uint32(places[b].Room)), cmp.Compare(a, b))
	})
	timetable := make(problem.Timetable, len(order))
	for i, m := range order {
		timetable[i] = ix.Row(m, places[m])
	}
	return timetable
}

// Places matches a timetable's rows to meetings, pinned ones first. It is
// lenient, for timetables made before the problem changed: a row that fits no
// meeting is passed over, and one whose room is gone keeps its time with NoRoom.
func (ix *Index) Places(timetable problem.Timetable) []Place {
	places := slices.Repeat([]Place{Unplaced()}, len(ix.Meetings))
	used := make([]bool, len(timetable))
	for _, fits := range []func(*Meeting, Place) bool{
		func(m *Meeting, at Place) bool { return m.Start == at.Start && m.Pin().SameRooms(at) },
		func(m *Meeting, at Place) bool { return m.Start == at.Start },
		func(m *Meeting, _ Place) bool { return m.Start == Nowhere },
		func(*Meeting, Place) bool { return true },
	} {
		for i, row := range timetable {
			used[i] = used[i] || ix.match(row, places, fits)
		}
	}
	return places
}

func (ix *Index) match(row problem.Meeting, places []Place, fits func(*Meeting, Place) bool) bool {
	c, known := ix.ClassID(row.ClassKey)
	start, onTime := ix.PeriodAt(row.Day, row.Start)
	if !known || !onTime {
		return false
	}
	at := ix.PlaceOf(c, start, row.Room, row.Lecturer)
	for i, length := range ix.Classes[c].Meetings {
		m := ix.Classes[c].First + problem.MeetingID(i)
		if !places[m].Placed() && length <= ix.Periods[start].Run && ix.Periods[int(start)+length-1].End == row.End &&
			fits(&ix.Meetings[m], at) {
			places[m] = at
			return true
		}
	}
	return false
}
