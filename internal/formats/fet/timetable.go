package fet

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"github.com/jadual-go/jadual/problem"
)

const (
	timeLock = "ConstraintActivityPreferredStartingTime"
	roomLock = "ConstraintActivityPreferredRoom"
)

// booking is where a file puts an activity, in FET's names.
type booking struct {
	day, hour, room string
	reals           []string // of a virtual room
}

func realRooms(element *etree.Element) (names []string) {
	for _, room := range children(element, "Real_Room") {
		names = append(names, room.Text())
	}
	return names
}

// ReadTimetable reads FET's activities.xml, or a .fet file whose activities are
// locked. An activity that has no time there is unplaced.
func (f *File) ReadTimetable(source io.Reader) (problem.Timetable, error) {
	var found faults
	timetable, err := f.readTimetable(source, &found)
	if len(found) > 0 {
		return nil, found.err()
	}
	return timetable, err
}

// ReadEarlier is ReadTimetable for a timetable made before the file changed. It
// passes over activities and times that are gone, and keeps a lost room's name.
func (f *File) ReadEarlier(source io.Reader) (problem.Timetable, error) {
	return f.readTimetable(source, new(faults))
}

func (f *File) readTimetable(source io.Reader, found *faults) (problem.Timetable, error) {
	document, err := parse(source)
	if err != nil {
		return nil, err
	}
	var bookings map[int]booking
	switch root := document.Root(); strings.ToLower(root.Tag) {
	case "fet":
		bookings = f.locks(root, found)
	case "activities_timetable":
		bookings = f.listing(root, found)
	default:
		return nil, fmt.Errorf("a timetable must be a locked .fet file or FET's activities.xml, but this starts with <%s>",
			root.Tag)
	}
	timetable := make(problem.Timetable, len(f.activities))
	for i, a := range f.activities {
		timetable[i] = f.meeting(a, bookings[a.id], found)
	}
	f.assignRooms(timetable, bookings, found)
	return timetable, nil
}

func (f *File) knownID(where, value string, found *faults) int {
	id, ok := found.activityID(where, value)
	if _, exists := f.byID[id]; ok && !exists {
		found.fail(where, "the problem has no activity with the id %d", id)
	}
	return id
}

func (f *File) listing(root *etree.Element, found *faults) map[int]booking {
	bookings := map[int]booking{}
	for _, element := range children(root, "Activity") {
		id := f.knownID(root.Tag, text(element, "Id"), found)
		if _, repeated := bookings[id]; repeated {
			found.fail(root.Tag, "activity %d is listed twice", id)
		}
		bookings[id] = booking{text(element, "Day"), text(element, "Hour"), text(element, "Room"), realRooms(element)}
	}
	return bookings
}

// locks lets the last lock on an activity win, which is the one written with the timetable.
func (f *File) locks(root *etree.Element, found *faults) map[int]booking {
	bookings := map[int]booking{}
	for _, element := range root.FindElements("*/*") {
		if element.Tag != timeLock && element.Tag != roomLock {
			continue
		}
		if percent, _ := percentage(element); percent != 100 || !isActive(element) {
			continue
		}
		id := f.knownID(element.Tag, text(element, "Activity_Id"), found)
		b := bookings[id]
		day, hour := text(element, "Preferred_Day", "Day"), text(element, "Preferred_Hour", "Hour")
		room, reals := text(element, "Room"), realRooms(element)
		if day != "" && hour != "" {
			b.day, b.hour = day, hour
		} else if element.Tag == roomLock && (room != b.room || reals != nil) {
			b.room, b.reals = room, reals
		}
		bookings[id] = b
	}
	return bookings
}

func (f *File) meeting(a *activity, b booking, found *faults) problem.Meeting {
	row := problem.Meeting{ClassKey: f.Problem.Classes[a.class].Key()}
	if b.day == "" && b.hour == "" {
		return row
	}
	where := "activity " + strconv.Itoa(a.id)
	day, knownDay := found.find(where, &f.week.days, b.day)
	hour, knownHour := found.find(where, &f.week.hours, b.hour)
	if !knownDay || !knownHour {
		return row
	}
	// An activity that overruns the day is cut short, and so scored as the wrong length.
	last := min(hour+a.duration, len(f.week.periods)) - 1
	row.Day, row.Start, row.End = f.week.dayNames[day], f.week.periods[hour].Start, f.week.periods[last].End
	return row
}

// assignRooms goes in order of time, so that the activities in a virtual room never
// need more of its copies than there are activities at once.
func (f *File) assignRooms(timetable problem.Timetable, bookings map[int]booking, found *faults) {
	type use struct {
		room string
		day  problem.DayName
	}
	busyUntil := map[use]problem.Clock{}
	byStart := func(a, b *activity) int { return int(timetable[a.class].Start - timetable[b.class].Start) }
	for _, a := range slices.SortedStableFunc(slices.Values(f.activities), byStart) {
		row, b, where := &timetable[a.class], bookings[a.id], "activity "+strconv.Itoa(a.id)
		if !row.Placed() || b.room == "" {
			continue
		}
		i, known := found.find(where, &f.rooms, b.room)
		if row.Room = tidy(b.room); !known {
			continue
		}
		copies := f.standIns(a, []int{i})
		isFree := func(name string) bool { return busyUntil[use{name, row.Day}] <= row.Start }
		name := copies[max(0, slices.IndexFunc(copies, isFree))]
		busyUntil[use{name, row.Day}] = row.End
		row.Room = strings.Join(append([]string{name}, f.realsOf(i, b.reals, where, found)...), problem.RoomSeparator)
	}
}

// realsOf lists a booking's real rooms set by set. It need not name them where there is no choice.
func (f *File) realsOf(virtual int, names []string, where string, found *faults) []string {
	var reals []int
	for _, name := range names {
		if i, ok := found.find(where, &f.rooms, name); ok {
			reals = append(reals, i)
		}
	}
	sets := f.roomList[virtual].sets
	if all := sortedSet(slices.Concat(sets...)); len(names) == 0 && len(all) == len(sets) {
		reals = all
	}
	ordered, _ := bySet(sortedSet(reals), sets)
	return f.rooms.oursOf(ordered)
}
