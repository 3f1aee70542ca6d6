package tables

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/problem"
)

func (r *reader) readRooms() {
	t := r.table(roomsTable)
	for _, l := range t.layouts {
		if !l.has(colRoom) && l.has(colCode) {
			l.move(colCode, colRoom)
		} else if !l.has(colRoom) {
			l.move(colName, colRoom)
		}
	}
	r.known.rooms, r.known.types = newNames(), newNames()
	r.known.rooms.addColumn(t, colRoom)
	r.known.rooms.addAliases(t, colCode, colRoom)
	r.known.rooms.addAliases(t, colName, colRoom)
	r.known.types.addLists(t, colType)
	buildings := newNames()
	buildings.addColumn(t, colBuilding)
	seated := slices.ContainsFunc(t.records, func(rec record) bool { return rec.filled(colCapacity) })
	first := map[string]record{}
	for _, rec := range t.records {
		room := problem.Room{
			Name:        r.known.rooms.name(rec.text(colRoom)),
			Capacity:    r.count(rec, colCapacity),
			Types:       r.known.types.list(rec.entries(colType)),
			Building:    buildings.name(rec.text(colBuilding)),
			Available:   r.times(rec, colAvailable),
			Unavailable: r.times(rec, colUnavailable),
		}
		if seated && !rec.filled(colCapacity) {
			r.noteRow(rec.where(""), "a room with no capacity seats any number")
		}
		r.once(first, room.Name, rec, colRoom)
		r.problem.Rooms = append(r.problem.Rooms, room)
	}
	r.origins[roomsTable] = t.records
}

// once reports a row with no name, or with that of an earlier row.
func (r *reader) once(first map[string]record, name string, rec record, f field) {
	earlier, seen := first[name]
	_, notNumber := cell.Number(strings.Replace(name, ".", "", 1))
	switch {
	case name == "":
		r.fail(rec.where(f), "the %s has no name; fill it in, or delete the row", f)
	case !seen:
		first[name] = rec
	case notNumber == nil && strings.Contains(name, "."):
		r.fail(rec.where(f), "%s %q is listed twice, first in row %d; if one was typed as %s0, format the column as text and type it again",
			f, name, earlier.row.Number, name)
	default:
		r.fail(rec.where(f), "%s %q is listed twice, first in row %d; keep one row", f, name, earlier.row.Number)
	}
}

// rooms reads a list of rooms. Validation reports the unknown ones.
func (r *reader) rooms(rec record, f field) []string {
	var entries []string
	for _, entry := range rec.entries(f) {
		unknown := func(name string) bool { _, ok := r.known.rooms.find(name); return !ok }
		pieces := cell.List(entry, ",/\n")
		switch {
		case !unknown(entry):
			entries = append(entries, entry)
		case cell.IsNobody(entry):
			r.noteRow(rec.where(""), "a placeholder for a room is read as any room")
		case len(pieces) > 1 && !slices.ContainsFunc(pieces, unknown):
			r.fail(rec.where(f), "no room %q; part several rooms with a semicolon, as in %s", entry, strings.Join(pieces, "; "))
		default:
			entries = append(entries, entry)
		}
	}
	return r.known.rooms.list(entries)
}
