package problem

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
)

const (
	mostRoomsAtOnce = 100     // bounds the work of finding one meeting its rooms
	mostStaffings   = 500_000 // meetings × their lecturer choices, each of which has tables of its own
)

// choices checks weeks, lecturer choices, loads, halls and rooms at once.
func (v *validator) choices() {
	several, wholes := false, map[string][]string{}
	for i := range v.Classes {
		v.at("courses", i)
		class := &v.Classes[i]
		v.weeks(class.Weeks)
		v.lecturerChoices(class)
		v.roomCount(class)
		v.needs(class.ExtraRooms)
		_, most := class.RoomCount.Bounds()
		several = several || most > 1 || len(class.ExtraRooms) > 0
	}
	v.sizeOfChoices()
	for i := range v.Rooms {
		v.at("rooms", i)
		room := &v.Rooms[i]
		for _, whole := range room.PartOf {
			v.known("part of", ForRoom, whole)
		}
		v.needs(room.ExtraRooms)
		wholes[room.Name], several = room.PartOf, several || len(room.ExtraRooms) > 0
	}
	finished := map[string]bool{}
	for i := range v.Rooms {
		v.at("rooms", i)
		if name, found := findCycle(v.Rooms[i].Name, wholes, finished); found {
			v.fail("part of", "room %q ends up as a part of itself", name)
		}
		if several && strings.Contains(v.Rooms[i].Name, ";") {
			v.fail("room", "%q would read as two rooms in a timetable; take the ; out of its name", v.Rooms[i].Name)
		}
	}
	for i := range v.Lecturers {
		v.at("lecturers", i)
		v.load(&v.Lecturers[i])
	}
}

// sizeOfChoices bounds the memory of a search, which keeps the rooms' week once for
// each pattern of weeks up to 32, and once for each kind of week that those make.
func (v *validator) sizeOfChoices() {
	staffings, patterns, last := 0, map[Weeks]bool{}, 2
	for i := range v.Classes {
		class := &v.Classes[i]
		staffings += len(class.Meetings) * len(class.LecturerChoices)
		patterns[class.Weeks], last = true, max(last, class.Weeks.Last())
	}
	v.at("courses", -1)
	if staffings > mostStaffings {
		v.fail("", "meetings × their lecturer choices come to %d, which is over the limit of %d", staffings, mostStaffings)
	}
	kinds := max(min(len(patterns), 32), min(last, 1<<min(len(patterns), 6)-1))
	if len(patterns) > 1 && kinds*len(v.Rooms)*v.periods > limit.Cells {
		v.fail("", "%d kinds of week × %d rooms × %d periods are over the limit of %d",
			kinds, len(v.Rooms), v.periods, limit.Cells)
	}
}

func (v *validator) weeks(weeks Weeks) {
	if last := weeks.Last(); last > LastWeek {
		v.fail("weeks", "week %d is over the limit of %d", last, LastWeek)
	}
}

func (v *validator) lecturerChoices(class *Class) {
	v.introduce("lecturer choices", ForLecturer, class.LecturerChoices)
	for i, name := range class.LecturerChoices {
		if slices.Contains(class.LecturerChoices[:i], name) {
			v.fail("lecturer choices", "%q is listed twice; keep one", name)
		} else if slices.Contains(class.Lecturers, name) {
			v.fail("lecturer choices", "%q teaches %q in any case; take the name out of one list", name, class.Key())
		}
	}
}

func (v *validator) roomCount(class *Class) {
	least, most := class.RoomCount.Bounds()
	switch {
	case class.RoomCount.Min < 0 || most < least:
		v.fail("room count", "%d-%d is not a count of rooms, such as 2 or 1-3", class.RoomCount.Min, class.RoomCount.Max)
	case most > mostRoomsAtOnce:
		v.fail("room count", "%d rooms at once are over the limit of %d", most, mostRoomsAtOnce)
	case class.Roomless && len(class.Rooms)+len(class.RoomTypes) == 0 && (least > 1 || len(class.ExtraRooms) > 0):
		v.fail("room count", "%q meets in no room, and so not in several", class.Key())
	}
	for _, pin := range class.Fixed {
		v.pinnedRooms(class, v.RoomsIn(pin.Room))
	}
}

func (v *validator) pinnedRooms(class *Class, rooms []string) {
	least, most := class.RoomCount.Bounds()
	if len(rooms) == 0 {
		return
	}
	seating := len(rooms) - len(class.ExtraRooms)
	for i := range v.Rooms {
		if len(v.Rooms[i].ExtraRooms) > 0 && slices.Contains(rooms, v.Rooms[i].Name) {
			seating -= len(v.Rooms[i].ExtraRooms)
		}
	}
	if seating < least || seating > most {
		v.fail("fixed", "%q is not the number of rooms that %q takes; name all of them or none",
			strings.Join(rooms, RoomSeparator), class.Key())
	}
}

func (v *validator) needs(needs []RoomNeed) {
	if len(needs) > mostRoomsAtOnce {
		v.fail("extra rooms", "%d rooms at once are over the limit of %d", len(needs), mostRoomsAtOnce)
	}
	for _, need := range needs {
		for _, room := range need.Rooms {
			v.known("extra rooms", ForRoom, room)
		}
	}
}

func (v *validator) load(lecturer *Lecturer) {
	v.count("min load", lecturer.MinLoad)
	v.count("max load", lecturer.MaxLoad)
	if most := max(lecturer.MaxLoad, 0); lecturer.MaxLoad != 0 && lecturer.MinLoad > most {
		v.fail("min load", "%d is more than the max load of %d", lecturer.MinLoad, most)
	}
}
