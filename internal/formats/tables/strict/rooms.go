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

func (r *reader) readRooms() {
	t := r.tables.Of(mapping.Rooms)
	buildings := table.NewNames().AddColumn(t.Rows, col.Building)
	seated := t.Filled(col.Capacity)
	first := map[string]*table.Row{}
	for _, row := range t.Rows {
		room := problem.Room{
			Name:        r.known.rooms.Name(row.Text(col.Room)),
			Capacity:    r.log.Count(row, col.Capacity),
			Types:       r.known.types.List(row.Entries(col.Type)),
			Building:    buildings.Name(row.Text(col.Building)),
			Available:   r.times(row, col.Available),
			Unavailable: r.times(row, col.Unavailable),
			PartOf:      r.known.rooms.List(row.Entries(col.PartOf)),
			ExtraRooms:  r.needs(row),
		}
		if seated && !row.Filled(col.Capacity) {
			r.log.Note(row.Place(), "a room with no capacity seats any number")
		}
		r.once(first, room.Name, row, col.Room)
		r.problem.Rooms = append(r.problem.Rooms, room)
	}
}

// once reports a row with no name, or with that of an earlier row.
func (r *reader) once(first map[string]*table.Row, name string, row *table.Row, means mapping.Meaning) {
	earlier, seen := first[name]
	_, notNumber := cell.Number(strings.Replace(name, ".", "", 1))
	switch {
	case name == "":
		r.log.Fail(row.Where(means), "the %s has no name; fill it in, or delete the row", means)
	case !seen:
		first[name] = row
	case notNumber == nil && strings.Contains(name, "."):
		r.log.Fail(row.Where(means), "%s %q is listed twice, first in row %d; if one was typed as %s0, "+
			"format the column as text and type it again",
			means, name, earlier.Number, name)
	default:
		r.log.Fail(row.Where(means), "%s %q is listed twice, first in row %d; keep one row", means, name,
			earlier.Number)
	}
}

// rooms reads a list of rooms. Validation reports the unknown ones.
func (r *reader) rooms(row *table.Row, means mapping.Meaning) []string {
	var entries []string
	for _, entry := range row.Entries(means) {
		unknown := func(name string) bool { _, ok := r.known.rooms.Find(name); return !ok }
		pieces := cell.List(entry, ",/\n")
		switch {
		case !unknown(entry):
			entries = append(entries, entry)
		case cell.IsNobody(entry):
			r.log.Note(row.Place(), "a placeholder for a room is read as any room")
		case len(pieces) > 1 && !slices.ContainsFunc(pieces, unknown):
			r.log.Fail(row.Where(means), "no room %q; part several rooms with a semicolon, as in %s", entry,
				strings.Join(pieces, "; "))
		default:
			entries = append(entries, entry)
		}
	}
	return r.known.rooms.List(entries)
}
