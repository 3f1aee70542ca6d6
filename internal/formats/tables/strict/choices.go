package strict

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// TypePrefix marks a room type in extra rooms, where a room could have its name.
const TypePrefix = "type:"

// partChoices lists each class's lecturer choices one by one. In such a list "or", a
// slash and a comma part people too, unless the whole is a lecturer's name elsewhere.
func (r *reader) partChoices() {
	courses := r.tables.Of(mapping.Courses)
	if !courses.Filled(col.LecturerChoices) {
		return
	}
	known := table.NewNames().AddLists(courses.Rows, col.Lecturers).AddColumn(r.tables.Of(mapping.Lecturers).Rows,
		col.Lecturer)
	for _, row := range courses.Rows {
		var offered, names []string
		for _, entry := range row.Entries(col.LecturerChoices) {
			offered = append(offered, cell.Alternatives(entry)...)
		}
		for _, entry := range offered {
			people := cell.People(entry, ",/\n")
			surnameFirst := len(offered) > 1 && len(cell.People(offered[len(offered)-1], ",")) == 2
			if len(people) < 2 || known.Knows(entry) || entry[0] == '"' || surnameFirst && !known.Knows(people...) {
				people = []string{entry}
			}
			names = append(names, people...)
		}
		if names != nil {
			row.Set(col.LecturerChoices, strings.Join(names, "; "))
		}
	}
}

func (r *reader) readChoices(row *table.Row, class *problem.Class) {
	var err error
	if class.Weeks, err = cell.Weeks(row.Text(col.Weeks)); err != nil {
		r.log.Fail(row.Where(col.Weeks), "%v", err)
	}
	if class.RoomCount, err = cell.RoomCount(row.Text(col.RoomCount)); err != nil {
		r.log.Fail(row.Where(col.RoomCount), "%v", err)
	}
	class.LecturerChoices, class.ExtraRooms = r.known.lecturers.List(row.Entries(col.LecturerChoices)), r.needs(row)
}

// warnOfCountedWeeks finds a column that more likely says how many weeks than which.
func (r *reader) warnOfCountedWeeks() {
	const shortestTerm = 6
	latest := 0
	for i, class := range r.problem.Classes {
		if class.Weeks&(class.Weeks-1) != 0 {
			return
		} else if class.Weeks > r.problem.Classes[latest].Weeks {
			latest = i
		}
	}
	if len(r.problem.Classes) > 0 && r.problem.Classes[latest].Weeks.Last() >= shortestTerm {
		r.log.Warn(r.origins[mapping.Courses][latest].Where(col.Weeks),
			"%d is read as week %[1]d alone; for that many weeks write 1-%[1]d",
			r.problem.Classes[latest].Weeks.Last()).HidesClashes()
	}
}

// needs reads extra rooms: for each, its types and its rooms with + between them.
func (r *reader) needs(row *table.Row) (needs []problem.RoomNeed) {
	for _, entry := range row.Entries(col.ExtraRooms) {
		var need problem.RoomNeed
		for _, piece := range r.joinedRooms(entry) {
			rooms := cell.Alternatives(piece)
			name, typed := strings.CutPrefix(piece, TypePrefix)
			if r.known.rooms.Knows(piece) {
				rooms = []string{piece}
			}
			switch {
			case typed || r.known.types.Knows(piece) && !r.known.rooms.Knows(piece):
				need.Types = append(need.Types, r.known.types.Name(strings.TrimSpace(name)))
			case r.known.rooms.Knows(piece) || len(rooms) > 1:
				need.Rooms = append(need.Rooms, r.known.rooms.List(rooms)...)
			case !slices.Contains(AnyRoom(), cell.Fold(piece)):
				names := slices.Concat(r.known.types.Settled(), r.known.rooms.Settled())
				r.log.Fail(row.Where(col.ExtraRooms), "%q is no room and no room type%s",
					piece, r.log.Hint(piece, slices.Values(names)))
			}
		}
		needs = append(needs, need)
	}
	return needs
}

// AnyRoom lists the words for an extra room of any kind.
func AnyRoom() []string { return []string{"any", "any room", "bebas", "mana-mana"} }

// joinedRooms cuts "R1 + R2", unless that is one room's name.
func (r *reader) joinedRooms(text string) []string {
	if r.known.rooms.Knows(text) || !strings.Contains(text, "+") {
		return []string{text}
	}
	return cell.List(text, "+")
}

// pinnedRooms gives a pin's rooms as a problem lists them.
func (r *reader) pinnedRooms(text string) string {
	rooms := r.joinedRooms(text)
	for i, room := range rooms {
		rooms[i] = r.known.rooms.Name(room)
	}
	return strings.Join(rooms, problem.RoomSeparator)
}
