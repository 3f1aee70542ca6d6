package apply

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

func mentionsLab(text string) bool { return slices.ContainsFunc(cell.Words(text), isLab) }

func isLabRoom(room *table.Row) bool {
	return mentionsLab(room.Text(col.Type) + " " + room.Text(col.Room) + " " + room.Text(col.Name))
}

// typeOtherRooms lets a default room type that no room has mean any room but the labs.
func (a *applier) typeOtherRooms(rooms, courses *table.Table) {
	known := table.NewNames().AddLists(rooms.Rows, col.Type)
	asked := table.NewNames().AddLists(courses.Rows, col.RoomType)
	for _, name := range cell.List(a.mapping.Defaults[col.RoomType], ";") {
		if known.Knows(name) || !asked.Knows(name) || mentionsLab(name) {
			continue
		}
		for _, room := range rooms.Rows {
			if !isLabRoom(room) {
				room.Set(col.Type, strings.Join(append(room.Entries(col.Type), name), "; "))
				a.log.Note(room.Place(), "no room has the default type %q, so each room that is no lab gets it", name)
			}
		}
	}
}

// askOfBlankTypes is for a sheet that marks only its practicums, whose lectures may take the labs too.
func (a *applier) askOfBlankTypes(rooms, courses *table.Table) {
	asked := table.NewNames().AddLists(courses.Rows, col.RoomType)
	isAskedLab := func(name string) bool { return mentionsLab(name) && asked.Knows(name) }
	hasLabs := slices.ContainsFunc(rooms.Rows,
		func(room *table.Row) bool { return slices.ContainsFunc(room.Entries(col.Type), isAskedLab) })
	others := slices.DeleteFunc(slices.Clone(rooms.Rows), isLabRoom)
	if !rooms.Found || !hasLabs || len(others) == 0 || courses.Rows[0].Clean {
		return
	}
	fix := mapping.Fix{Means: col.RoomType, Default: typeOfOthers(rooms.Rows, others[0])}
	for _, row := range courses.Rows {
		if !row.Filled(placeColumns()...) && !isPracticum(row) {
			a.log.Warn(row.Place(), "it has no room type, so it may take any room, the labs too").Try(fix)
		}
	}
}

// typeOfOthers is a type that exactly the rooms besides the labs have, or else one that no room has.
func typeOfOthers(rooms []*table.Row, other *table.Row) string {
	for _, name := range other.Entries(col.Type) {
		isIt := func(entry string) bool { return cell.Fold(entry) == cell.Fold(name) }
		if !slices.ContainsFunc(rooms, func(room *table.Row) bool {
			return slices.ContainsFunc(room.Entries(col.Type), isIt) == isLabRoom(room)
		}) {
			return name
		}
	}
	name, known := "classroom", table.NewNames().AddLists(rooms, col.Type)
	for n := 2; known.Knows(name); n++ {
		name = "classroom " + strconv.Itoa(n)
	}
	return name
}
