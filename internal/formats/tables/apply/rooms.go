package apply

import (
	"cmp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/strict"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

var (
	laboratory = pattern.Lazy(`(?i)^(?:r\.? ?|ruang |bilik )?(?:lab(?:orat\pL+|or|kom)?|makmal|praktikum)(?:$|\PL)`)
	seatsNote  = pattern.Lazy(`(?i) ?[(\[] ?(?:(?:kapasit\pL+|kap|capacity|cap)[ .:=]*(\d+)[\pL ]*|` +
		`([1-9]\d\d?) ?(?:(?:kursi|kerusi|bangku|meja|seats|orang|org|mhs|pax|lugares|kişi)[\pL +]*)?) ?[)\]]`)
)

func isLab(name string) bool { return laboratory().MatchString(name) }

// CutSeats parts "K1 (40 kursi)" into the room and its seats.
func CutSeats(text string) (room, seats string) {
	text = strings.NewReplacer("\n", " ", "（", "(", "）", ")").Replace(text)
	if match := seatsNote().FindStringSubmatch(text); match != nil {
		return cell.Tidy(strings.Replace(text, match[0], "", 1)), match[1] + match[2]
	}
	return text, ""
}

func isNoRoom(text string) bool {
	return text == "" || cell.IsNobody(text) || cell.Is(text, "arranged") ||
		cell.Mentions(text, "online") && !strings.ContainsAny(text, "0123456789")
}

// tidyRooms lets a room's code, or else its title, be its name.
func (a *applier) tidyRooms() {
	t := a.tables.Of(mapping.Rooms)
	for _, row := range t.Rows {
		if !row.Has(col.Room) {
			row.Move(row.First(col.Code, col.Name), col.Room)
		}
	}
	t.Rows = a.mergeRepeated(t.Rows, col.Room)
}

// roomList knows rooms whatever their punctuation, and adds those that only the classes name.
type roomList struct {
	*applier
	table  *table.Table
	listed *table.Names
	byKey  map[string]string
}

func (a *applier) roomList() roomList {
	t := a.tables.Of(mapping.Rooms)
	l := roomList{a, t, strict.RoomNames(t.Rows), map[string]string{}}
	for _, row := range t.Rows {
		l.byKey[table.NameKey(row.Text(col.Room))] = l.listed.Name(row.Text(col.Room))
	}
	return l
}

func (l roomList) name(text string, from *table.Row) string {
	if name, ok := l.listed.Find(text); ok {
		return name
	}
	name, seats := CutSeats(text)
	key := cmp.Or(table.NameKey(name), name)
	if l.byKey[key] == "" {
		l.byKey[key], _ = cell.Literal(name)
		row := newRow(from, col.Room, name)
		row.Set(col.Capacity, seats)
		if l.table.Rows = append(l.table.Rows, row); l.table.Found {
			l.log.Warn(from.Place(), "the room %q is not in %s, and is added", name, l.table.Place)
		}
	}
	return l.byKey[key]
}

// nameRooms settles an old timetable's rooms. A meeting online, or with none, has no room.
func (a *applier) nameRooms(held []sitting) {
	rooms, named := a.roomList(), map[string]string{}
	typed := table.NewNames()
	for _, s := range held {
		typed.Add(s.room, s.row, col.Room)
	}
	for i, s := range held {
		none := isBlankAsZero(s.row, col.Room, typed) && !rooms.listed.Knows(s.room)
		if _, seen := named[s.room]; !seen && !none && !isNoRoom(s.room) {
			names := []string{s.room}
			if !rooms.listed.Knows(s.room) {
				names = cell.List(s.room, ";")
			}
			for j, name := range names {
				names[j] = rooms.name(name, s.row)
			}
			named[s.room] = strings.Join(names, problem.RoomSeparator)
		}
		if held[i].room = named[s.room]; held[i].room == "" && s.row.Has(col.Room) {
			a.log.Note(s.row.Place(), "it met in no room, and gets none")
		}
	}
}

// house makes the rooms from those that the classes name where no table lists them,
// and sends labs to labs.
func (a *applier) house() {
	t, courses := a.tables.Of(mapping.Rooms), a.courses()
	if !t.Found {
		rooms := a.roomList()
		for _, row := range courses.Rows {
			var names []string
			for _, entry := range row.Entries(col.Rooms) {
				if !isNoRoom(entry) {
					names = append(names, rooms.name(entry, row))
				} else if cell.Mentions(entry, "online") {
					row.Set(col.NoRoom, "yes")
				}
			}
			row.Set(col.Rooms, table.List(names))
		}
		slices.SortStableFunc(t.Rows,
			func(a, b *table.Row) int { return cmp.Compare(a.Text(col.Room), b.Text(col.Room)) })
	}
	if t.Found {
		a.respellRooms()
	}
	switch {
	case t.Found || courses.Broken:
	case len(t.Rows) > 0:
		a.log.Note(courses.Place, "no table lists the rooms, so they are the %d that its rows name", len(t.Rows))
	default:
		a.log.Warn(a.input, `no table lists the rooms, so the classes get none, and any number may meet at once; `+
			`add rooms.csv, or a sheet named "rooms"`).HidesClashes()
		for _, row := range courses.Rows {
			row.Drop(col.RoomType, col.Activity)
			row.Set(col.NoRoom, "yes")
		}
	}
	a.sendToLabs(t, courses)
	a.typeOtherRooms(t, courses)
	a.askOfBlankTypes(t, courses)
}

// respellRooms lets a faculty's own sheet name a listed room with other punctuation,
// and warns of one that is not listed.
func (a *applier) respellRooms() {
	rooms := a.roomList()
	listed := rooms.listed.Settled()
	for _, row := range a.courses().Rows {
		if row.Clean || !row.Filled(col.Rooms) {
			continue
		}
		entries := row.Entries(col.Rooms)
		for i, entry := range entries {
			if name := rooms.byKey[table.NameKey(entry)]; name != "" && !rooms.listed.Knows(entry) {
				entries[i] = table.Entry(name)
				a.log.Note(row.Place(), "the room %q is read as %q", entry, name)
			}
		}
		entries = slices.DeleteFunc(entries, func(entry string) bool {
			unknown := !rooms.listed.Knows(entry) && !cell.IsNobody(entry) && !row.IsOwn(col.Meetings) &&
				!rooms.table.Broken
			if unknown {
				a.log.Warn(row.Where(col.Rooms),
					"there is no room %q, so the class may take its other rooms, or any if it has none%s",
					entry, a.log.Hint(entry, slices.Values(listed)))
			}
			return unknown
		})
		row.Set(col.Rooms, strings.Join(entries, "; "))
	}
}

func isPracticum(row *table.Row) bool { return cell.Is(row.Text(col.Activity), "lab value") }

func (a *applier) sendToLabs(rooms, courses *table.Table) {
	labs := slices.DeleteFunc(slices.Clone(courses.Rows), func(row *table.Row) bool {
		return !isPracticum(row) || row.Filled(col.RoomType, col.NoRoom) ||
			row.Filled(col.Rooms) && (row.Text(col.Activity) != lab || !rooms.Found)
	})
	if len(labs) == 0 {
		return
	}
	typed := table.NewNames().AddLists(rooms.Rows, col.Type).Knows(lab)
	found := typed
	for _, room := range rooms.Rows {
		types := room.Entries(col.Type)
		byName := isLab(room.Text(col.Room)) || isLab(room.Text(col.Name))
		if !typed && (slices.ContainsFunc(types, isLab) || len(types) == 0 && byName) {
			room.Set(col.Type, strings.Join(append(types, lab), "; "))
			a.log.Note(room.Place(), "taken as a room of type lab")
			found = true
		}
	}
	for _, row := range labs {
		if found {
			row.Set(col.RoomType, lab)
		} else if !rooms.Broken {
			a.log.Warn(row.Place(), `no room has the type "lab", so this practicum may take any room`)
		}
	}
}
