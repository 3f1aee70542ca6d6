// Package placed reads a timetable of a problem that is known: it matches each row, or
// each cell of a grid, to one of the problem's classes, days and rooms.
package placed

import (
	"context"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/tables/apply"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/guess"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// Options say how to read a timetable.
type Options struct {
	Columns map[string]string
	// Lenient keeps, with a note, the rows whose class, room or day the problem does not have.
	Lenient bool
}

// Read logs the faults in a file's rows. Its error is that the file cannot be opened.
func Read(ctx context.Context, log *table.Log, f source.File, p *problem.Problem,
	options Options) (problem.Timetable, error) {
	r := newMeetingReader(ctx, log, p, options)
	read := r.readSheets
	if source.Extension(f.Name) == ".json" {
		read = r.readJSON
	}
	err := read(f)
	r.warnOfShortenedRooms()
	return r.seated(f.Name), err
}

func (r *meetingReader) readSheets(f source.File) error {
	sheets, err := f.Sheets()
	if err != nil {
		return err
	}
	sheets = r.readSeatSheets(sheets)
	input, rooms := mapping.Place{File: f.Name}, table.NewNames()
	for _, room := range r.problem.Rooms {
		rooms.Add(room.Name, &table.Row{Head: &table.Head{Sheet: &mapping.Sheet{}}}, col.Room)
	}
	m := guess.Timetable(r.ctx, r.log, input, sheets, guess.Given{Columns: r.options.Columns}, rooms)
	t := apply.Rows(r.ctx, r.log, sheets, m).Of(mapping.Timetable)
	if t.Broken || !t.Has(col.Room) && r.log.Faults() > 0 {
		return nil
	}
	apply.FillTimetable(r.log, t.Rows)
	t.Rows = apply.WithoutCancelled(r.log, t.Rows)
	if len(t.Rows) > 0 && !t.Has(col.Day) &&
		!slices.ContainsFunc(t.Rows, func(row *table.Row) bool { return dayOf(row) != "" }) {
		r.log.Fail(t.Place, `no column "day"; add it`)
		return nil
	}
	for _, row := range t.Rows {
		if r.ctx.Err() == nil {
			r.readRow(row)
		}
	}
	return nil
}
