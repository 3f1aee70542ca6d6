// Package apply carries out a mapping: it turns an input's sheets into the clean
// tables, whose cells still point at the user's own.
package apply

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/listing"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// Result is the clean tables.
type Result struct {
	Tables table.Set
	Held   []Held // where the classes met, if they come from an old timetable
}

// ListingOf reads a row of the courses.
func ListingOf(row *table.Row) listing.Class {
	return listing.Class{
		Credits: row.Text(row.First(col.Credits, col.Total)), Semester: semesterOf(row, true), Programme: programmeOf(row),
	}
}

// Held is a meeting of an old timetable, on the week's periods.
type Held struct {
	Class int // its row among the courses
	problem.Span
	Room string
}

// applier is the state of one reading.
type applier struct {
	ctx     context.Context // an applier lives for one call
	log     *table.Log
	input   mapping.Place
	mapping *mapping.Mapping
	tables  table.Set
	week    periods
	held    map[*table.Row][]sitting // by class
	names   map[string]*respelling   // by cell.Fold

	weekIsGuessed bool // from an old timetable, for a new one
}

// Problem gives the clean tables. The mapping is one that package guess has completed.
func Problem(ctx context.Context, log *table.Log, input mapping.Place, sheets []*source.Sheet,
	m *mapping.Mapping) Result {
	a := &applier{ctx: ctx, log: log, input: input, mapping: m, tables: Rows(ctx, log, sheets, m)}
	for _, step := range []func(){
		a.readNames, a.respell, a.readWeek, a.tidyRooms, a.tidyLecturers, a.gatherClasses, a.filling(col.Section),
		a.staff, a.group, a.filling(col.Groups), a.respell, a.foldTimetable, a.requireWeek, a.measure,
		a.filling(append(placeColumns(), col.Part)...), a.tellApart, a.house, a.keepHabits, a.listEnrolments,
		a.noteUnusedNames,
	} {
		if ctx.Err() == nil {
			step()
		}
	}
	return Result{a.tables, a.oldTimetable()}
}

// Rows reads each sheet into its table, and joins them. The rows are still as typed.
func Rows(ctx context.Context, log *table.Log, sheets []*source.Sheet, m *mapping.Mapping) table.Set {
	tables, byEntry, entries := table.Set{}, map[*mapping.Sheet][]*table.Row{}, map[mapping.Place][]*mapping.Sheet{}
	for i := range m.Sheets {
		at := mapping.Place{File: m.Sheets[i].File, Sheet: m.Sheets[i].Name}
		entries[at] = append(entries[at], &m.Sheets[i])
	}
	for _, s := range sheets {
		own := entries[s.Place()]
		if !slices.ContainsFunc(own, func(e *mapping.Sheet) bool { return e.Table != mapping.Unused }) {
			continue
		}
		grid, err := s.Grid(ctx)
		if err != nil || len(grid.Rows) == 0 {
			t := tables.Of(own[0].Table)
			t.Place, t.Found, t.Broken = s.Place(), true, true
			continue
		}
		for _, note := range grid.Notes {
			log.Note(s.Place(), "%s", note)
		}
		for _, block := range layout.Cut(s, grid, own) {
			if schema.OfSheet(block.Table) == nil {
				continue
			}
			t := tables.Of(block.Table)
			if !t.Found {
				t.Place, t.Found = s.Place(), true
			}
			if log.Failed(mapping.Place{File: s.File, Sheet: s.Sheet, Row: max(block.Header, 0)}) &&
				lacksColumns(block.Sheet) {
				t.Broken = true
				continue
			}
			byEntry[block.Sheet] = block.Rows(ctx, log)
			t.Rows = append(t.Rows, wanted(log, m.Only, byEntry[block.Sheet])...)
		}
	}
	joinAll(log, m, byEntry)
	spellDays(log, tables)
	return tables
}

// wanted drops the classes that have another value than Only's. A blank is the value above it.
func wanted(log *table.Log, only map[string]string, rows []*table.Row) []*table.Row {
	if len(rows) == 0 || rows[0].Table != mapping.Courses && rows[0].Table != mapping.Timetable ||
		rows[0].Shape == mapping.Grid {
		return rows
	}
	for _, header := range slices.Sorted(maps.Keys(only)) {
		i := slices.IndexFunc(rows[0].Columns,
			func(c mapping.Column) bool { return cell.Key(c.Header) == cell.Key(header) })
		if i < 0 || only[header] == "" {
			continue
		}
		column, value := rows[0].Columns[i].Number-1, ""
		if rows = slices.DeleteFunc(slices.Clone(rows), func(row *table.Row) bool {
			value = cmp.Or(cell.Fold(row.Typed.At(column).Text), value)
			if value != cell.Fold(only[header]) {
				log.Note(row.Place(), "left out, as its %s is not %q", header, only[header])
			}
			return value != cell.Fold(only[header])
		}); len(rows) == 0 {
			break
		}
	}
	return rows
}

func lacksColumns(entry *mapping.Sheet) bool {
	return slices.ContainsFunc(schema.OfSheet(entry.Table).Needs, func(meanings []mapping.Meaning) bool {
		return !slices.ContainsFunc(entry.Columns,
			func(c mapping.Column) bool { return slices.Contains(meanings, c.Means) })
	})
}

func (a *applier) courses() *table.Table { return a.tables.Of(mapping.Courses) }

func (a *applier) fromTimetable() bool { return a.tables.Of(mapping.Timetable).Found }

// newRow is a row that was worked out from another, and takes its errors there.
func newRow(from *table.Row, means mapping.Meaning, text string) *table.Row {
	return &table.Row{Head: from.Head, Number: from.Number, Cells: []table.Cell{{Means: means, Text: text}}}
}

// listEnrolments gives a row to each course in a student's list.
func (a *applier) listEnrolments() {
	t := a.tables.Of(mapping.Enrolments)
	a.log.FillDown(t.Rows, col.Student, func(row *table.Row) bool { return !row.Clean })
	rows := make([]*table.Row, 0, len(t.Rows))
	for _, row := range t.Rows {
		courses := row.Entries(col.Course)
		if len(courses) == 1 && row.Filled(col.Course) && row.Text(col.Course) != "" ||
			len(courses) == 0 && row.Clean {
			rows = append(rows, row)
			continue
		}
		for _, course := range courses {
			own := row.Clone()
			own.Set(col.Course, course)
			rows = append(rows, own)
		}
	}
	t.Rows = rows
}
