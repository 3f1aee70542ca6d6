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

// WriteLocked writes the whole file back, with each placed activity's time and
// room locked by constraints of weight 100.
func (f *File) WriteLocked(w io.Writer, timetable problem.Timetable) error {
	bookings, err := f.bookings(timetable)
	if err != nil {
		return err
	}
	document := f.document.Copy()
	root := document.Root()
	locked := f.locks(root, new(faults))
	times, rooms := child(root, "Time_Constraints_List"), child(root, "Space_Constraints_List")
	prefix := lockPrefix(root)
	for _, a := range f.activities {
		b, placed := bookings[a.id]
		if had := locked[a.id]; placed && (had.day != b.day || had.hour != b.hour) {
			addLock(times, timeLock, a.id, field{prefix + "Day", b.day}, field{prefix + "Hour", b.hour})
		}
		if b.room != "" && !b.sameRooms(locked[a.id]) {
			addLock(rooms, roomLock, a.id, b.roomFields()...)
		}
	}
	if f.skipped != "" {
		root.InsertChildAt(0, etree.NewComment(" Warning: "+strings.ReplaceAll(f.skipped, "-", "_")+" "))
	}
	return write(w, document)
}

// lockPrefix starts the tags of a lock's day and hour. FET 7.0 writes Preferred_Day,
// which every version reads, and FET 7.4 writes Day. A file from between the two
// shows which it has by its own constraints.
func lockPrefix(root *etree.Element) string {
	var major, minor int
	_, _ = fmt.Sscanf(root.SelectAttrValue("version", ""), "%d.%d", &major, &minor)
	if major > 7 || major == 7 && minor >= 4 {
		return ""
	}
	for _, slot := range []string{timeLock, "*/Preferred_Starting_Time", "*/Preferred_Time_Slot"} {
		if major == 7 && root.FindElement("*/"+slot+"/Day") != nil {
			return ""
		}
	}
	return "Preferred_"
}

// write declares UTF-8, whatever encoding the file was read in.
func write(w io.Writer, document *etree.Document) error {
	for _, token := range document.Child {
		if declaration, ok := token.(*etree.ProcInst); ok && declaration.Target == "xml" {
			declaration.Inst = `version="1.0" encoding="UTF-8"`
		}
	}
	document.CreateText("\n")
	document.WriteSettings.CanonicalEndTags, document.WriteSettings.CanonicalText = true, true
	_, err := document.WriteTo(w)
	return err
}

func (f *File) bookings(timetable problem.Timetable) (map[int]booking, error) {
	var found faults
	bookings := map[int]booking{}
	for i := range timetable {
		row := &timetable[i]
		if !row.Placed() {
			continue
		}
		p, onGrid := f.locate(row)
		rooms, knownRooms := f.theirRooms(row.Room)
		if p.activity == nil || f.Problem.Classes[p.class].Key() != row.ClassKey {
			found.fail(row.String(), "the FET file has no such activity")
		} else if _, repeated := bookings[p.id]; repeated {
			found.fail(row.String(), "the activity has a time already")
		} else if !onGrid || !knownRooms {
			found.fail(row.String(), "the FET file has no such day, hour or room")
		} else {
			bookings[p.id] = booking{f.week.days.theirs[p.day], f.week.hours.theirs[p.hour], rooms[0], rooms[1:]}
		}
	}
	return bookings, found.err()
}

// theirRooms gives FET's names for a row's rooms, or one blank for none.
func (f *File) theirRooms(list string) (names []string, known bool) {
	if list == "" {
		return []string{""}, true
	}
	for _, name := range f.Problem.RoomsIn(list) {
		i, ok := f.roomNamed[name]
		if !ok {
			return nil, false
		}
		names = append(names, f.rooms.theirs[i])
	}
	return names, len(names) > 0
}

func (b booking) sameRooms(other booking) bool {
	return b.room == other.room && slices.Equal(sortedSet(b.reals), sortedSet(other.reals))
}

func (b booking) roomFields() []field {
	fields := []field{{"Room", b.room}}
	if len(b.reals) > 0 {
		fields = append(fields, field{"Number_of_Real_Rooms", strconv.Itoa(len(b.reals))})
	}
	for _, room := range b.reals {
		fields = append(fields, field{"Real_Room", room})
	}
	return fields
}

type field struct{ tag, value string }

// addLock leaves the lock one that FET's "unlock" can remove.
func addLock(list *etree.Element, tag string, id int, place ...field) {
	lock := list.CreateElement(tag)
	for _, f := range slices.Concat(
		[]field{{"Weight_Percentage", "100"}, {"Activity_Id", strconv.Itoa(id)}}, place,
		[]field{{"Permanently_Locked", "false"}, {"Active", "true"}, {"Comments", ""}},
	) {
		lock.CreateText("\n\t")
		lock.CreateElement(f.tag).SetText(f.value)
	}
	lock.CreateText("\n")
	list.CreateText("\n")
}
