package tables

import (
	"cmp"
	"context"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/problem"
)

// TimetableInput is a timetable, and how it was read.
type TimetableInput struct {
	Timetable problem.Timetable
	Notes     []string
	Warnings  []string
}

// ReadTimetable reads a problem's timetable from a .csv, .xlsx or .json file.
// Faults come as Errors, together with the notes.
func ReadTimetable(ctx context.Context, name string, p *problem.Problem, options Options) (*TimetableInput, error) {
	content, err := os.Open(name)
	if err != nil {
		return &TimetableInput{}, cannotOpen(name, withoutPath(err))
	}
	defer content.Close()
	return ReadTimetableFrom(ctx, content, filepath.Base(name), p, options)
}

// ReadTimetableFS is ReadTimetable for a file in a file system.
func ReadTimetableFS(ctx context.Context, fsys fs.FS, name string, p *problem.Problem, options Options) (*TimetableInput, error) {
	return readTimetable(ctx, fileIn(fsys, name), p, options)
}

// ReadTimetableFrom is ReadTimetable for a file's content. The name's extension gives the format.
func ReadTimetableFrom(ctx context.Context, content io.Reader, name string, p *problem.Problem, options Options) (*TimetableInput, error) {
	return readTimetable(ctx, fileFrom(content, name), p, options)
}

func readTimetable(ctx context.Context, f file, p *problem.Problem, options Options) (*TimetableInput, error) {
	if p == nil {
		return &TimetableInput{}, p.Validate()
	}
	r := newMeetingReader(ctx, p, options)
	read := r.readSheets
	if extension(f.name) == ".json" {
		read = r.readJSON
	}
	if err := read(f); ctx.Err() != nil {
		return &TimetableInput{}, ctx.Err()
	} else if err != nil {
		return &TimetableInput{}, cannotOpen(f.name, err)
	}
	r.warnOfShortenedRooms()
	err := r.conclude(Place{File: f.name})
	return &TimetableInput{r.timetable, r.notes, r.warnings}, err
}

func (r *meetingReader) readSheets(f file) error {
	sources, err := r.openFile(f)
	if err != nil {
		return err
	}
	t := r.tables[0]
	for _, s := range r.timetableSheets(sources) {
		r.load(t, s)
	}
	if len(sources) == 0 {
		r.fail(Place{File: f.name}, "the workbook has no sheets")
	}
	for _, l := range t.layouts {
		r.settleColumns(t, l)
	}
	if t.broken {
		return nil
	}
	r.fillDown(t, colDay, leansOnDayAbove)
	var above record
	for _, rec := range t.records {
		if r.ctx.Err() == nil {
			r.readRow(rec, above)
		}
		above = rec
	}
	return nil
}

// leansOnDayAbove knows a list arranged by day, which has that column before the
// course's. Elsewhere a blank day is a slip, or an unplaced meeting.
func leansOnDayAbove(rec record) bool {
	return rec.has(colDay) && rec.at[colDay][0] < rec.at[rec.courseColumn()][0] && rec.under.day == "" && rec.filled(colStart, colTime, colRoom)
}

// timetableSheets is the sheet named as the timetable, or else every visible
// sheet that lists meetings, such as one for each day.
func (r *meetingReader) timetableSheets(sources []*source) []*source {
	t := r.tables[0]
	lists := func(s *source) bool { _, ok := r.headerOf(t.vocabulary, s); return ok && !s.Hidden }
	if i := slices.IndexFunc(sources, func(s *source) bool { return t.isTitle(s.title(), false) && lists(s) }); i >= 0 {
		return sources[i : i+1]
	}
	found := slices.DeleteFunc(slices.Clone(sources), func(s *source) bool { return !lists(s) })
	for _, s := range sources {
		if len(found) > 1 && slices.Contains(found, s) {
			r.note(s.place(), "read as a part of the timetable")
		} else if len(found) > 0 && !slices.Contains(found, s) {
			r.ignored = append(r.ignored, s.place().String())
		}
	}
	if len(found) == 0 {
		return sources[:min(1, len(sources))]
	}
	return found
}

// settleColumns takes Kelas for the room where no other column is, and its values are rooms.
func (r *meetingReader) settleColumns(t *table, l *layout) {
	if !l.complete() {
		return
	}
	if !l.has(colRoom) && !l.isOwn(colSection) && l.chosen[colSection] == "" {
		values := t.values(l, l.at[colSection][0])
		if !slices.ContainsFunc(values, func(v string) bool { return len(r.roomNames.find(v)) == 0 }) {
			l.move(colSection, colRoom)
		}
	}
	if !l.has(colRoom) {
		r.missingColumn(l, colRoom)
		t.broken = true
	}
	if !l.has(colDay) && !slices.ContainsFunc(t.records, func(rec record) bool { return dayOf(rec) != "" }) {
		r.missingColumn(l, colDay)
		t.broken = true
	}
}

// dayOf is a row's day: in its own column, before its time, or in a heading above.
func dayOf(rec record) string {
	if rec.filled(colDay) {
		return rec.cell(colDay).Text
	}
	if !rec.filled(colStart, colTime, colRoom) {
		return ""
	}
	day, _ := cell.CutDays(rec.text(colTime))
	return cmp.Or(day, rec.under.day)
}
