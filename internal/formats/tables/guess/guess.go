// Package guess works out a mapping for an input's sheets, from their names, their
// headers and their values. What a given mapping says is kept, and the rest guessed.
package guess

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/lexicon"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// Given is what the user has said.
type Given struct {
	Mapping mapping.Mapping
	// Columns gives a header, or a position such as "#3", its meaning. A key such as
	// "courses:Jenis" is for one table only.
	Columns map[string]string
}

// guesser is the state of one guess.
type guesser struct {
	ctx    context.Context // a guesser lives for one call
	log    *table.Log
	input  mapping.Place
	given  Given
	chosen choices
	sheets []*source.Sheet
	drafts []*draft

	rooms, types, lecturers *table.Names // that the tables of those list
	placing                 bool         // the sheets are a timetable of a problem that is known
}

// draft is an entry of the mapping while it is being guessed.
type draft struct {
	*mapping.Sheet
	*binding
	source       *source.Sheet
	given        mapping.Sheet // zero where nothing was
	foreign      lexicon.Language
	block        layout.Block
	left         int          // the first of its columns, from 0
	body         []*sheet.Row // without furniture, once its table is known
	rows         []*table.Row // as last read
	readAs       mapping.Table
	readWith     []mapping.Column
	looks        mapping.Table // before other sheets were weighed against it
	hasCatalogue bool          // one of its columns points at a sheet of courses
	why          string        // it is unused though it looks like a table
}

func newGuesser(ctx context.Context, log *table.Log, input mapping.Place, sheets []*source.Sheet,
	given Given) *guesser {
	g := &guesser{ctx: ctx, log: log, input: input, given: given, sheets: sheets, chosen: newChoices(given.Columns)}
	g.rooms, g.types, g.lecturers = table.NewNames(), table.NewNames(), table.NewNames()
	return g
}

// Problem guesses how to read the sheets as a problem.
func Problem(ctx context.Context, log *table.Log, input mapping.Place, sheets []*source.Sheet,
	given Given) *mapping.Mapping {
	g := newGuesser(ctx, log, input, sheets, given)
	g.survey()
	g.chooseTables()
	g.each(g.settleRoomRemarks, mapping.Rooms)
	g.collectNames()
	g.each(g.settle, mapping.Courses, mapping.Timetable, mapping.Week, mapping.Lecturers, mapping.Enrolments)
	g.findJoins()
	g.chooseClasses()
	g.each(g.settleClasses, mapping.Courses, mapping.Timetable)
	g.each(g.chooseTerm, mapping.Courses, mapping.Timetable)
	g.checkFilters()
	return g.conclude()
}

// Timetable guesses how to read the sheets as a timetable of a problem with these rooms.
func Timetable(ctx context.Context, log *table.Log, input mapping.Place, sheets []*source.Sheet, given Given,
	rooms *table.Names) *mapping.Mapping {
	g := newGuesser(ctx, log, input, sheets, given)
	g.rooms, g.placing = rooms, true
	g.survey()
	g.chooseTimetables()
	g.each(g.settlePlaced, mapping.Timetable)
	return g.conclude()
}

// survey gives each header of each sheet a draft, with the table that it looks like.
func (g *guesser) survey() {
	for _, s := range g.sheets {
		grid, err := s.Grid(g.ctx)
		if g.ctx.Err() != nil {
			return
		}
		if err == nil && len(grid.Rows) > limit.Meetings+1 && source.Names(s.Title(), mapping.Courses) {
			err = s.Refuse(fmt.Errorf("its %d rows are over the limit of %d meetings", len(grid.Rows), limit.Meetings))
		}
		if err != nil || len(grid.Rows) == 0 {
			g.drafts = append(g.drafts, g.unread(s, err))
			continue
		}
		drafts := g.divide(s, grid)
		for _, d := range drafts {
			g.classify(d)
			d.looks = d.Table
		}
		g.drafts = append(g.drafts, drafts...)
	}
}

// unread is the draft of a sheet that is empty, or cannot be read.
func (g *guesser) unread(s *source.Sheet, err error) *draft {
	d := &draft{Sheet: &mapping.Sheet{File: s.File, Name: s.Sheet, Table: mapping.Unused}, source: s,
		binding: &binding{}}
	named := source.TableNamed(s.Title())
	if own := g.givenFor(s); len(own) > 0 && own[0].Table != "" {
		named = own[0].Table
	}
	t, alone := schema.Of(named), len(g.sheets) == 1
	wanted := t != nil && (named == mapping.Timetable) == g.placing && !s.Spare && !s.Hidden
	switch {
	case err != nil && (wanted || alone):
		g.log.Fail(s.Place(), "%v", err)
	case err != nil:
		g.log.Warn(s.Place(), "ignored: %v", err)
	case alone:
		g.log.Fail(s.Place(), "it is empty; it needs a header with %q, and rows", "course")
	case wanted && slices.Contains([]mapping.Table{mapping.Week, mapping.Rooms, mapping.Courses}, named):
		g.log.Fail(s.Place(), "it is empty; it needs a header with %q, and rows", t.Columns[0].Means)
	case wanted:
		g.log.Warn(s.Place(), "it is empty, so there are no %s", named)
	}
	if wanted {
		d.Table = named
	} else if alone {
		d.Table = mapping.Courses
	}
	return d
}

func (g *guesser) of(tables ...mapping.Table) []*draft {
	return slices.DeleteFunc(slices.Clone(g.drafts), func(d *draft) bool { return !slices.Contains(tables, d.Table) })
}

// each visits the drafts of the tables that have a header or rows.
func (g *guesser) each(visit func(*draft), tables ...mapping.Table) {
	for _, d := range g.of(tables...) {
		if d.block.Sheet != nil && g.ctx.Err() == nil {
			visit(d)
		}
	}
}

func (g *guesser) conclude() *mapping.Mapping {
	m := g.given.Mapping
	m.Sheets = nil
	g.report()
	for _, d := range g.drafts {
		if d.Table == mapping.Unused && d.Shape != mapping.Grid {
			d.binding = &binding{headers: d.headers, columns: make([]bound, len(d.headers))}
		}
		d.store()
		m.Sheets = append(m.Sheets, *d.Sheet)
	}
	return &m
}

// store writes the binding into the entry.
func (d *draft) store() {
	d.Columns = nil
	for i := d.left; i < len(d.headers); i++ {
		c := d.columns[i].Column
		if c.Number, c.Header = i+1, d.headers[i].Text; c.Header != "" || c.Means != "" || c.Heads != "" ||
			d.isFilled(i) {
			d.Columns = append(d.Columns, c)
		}
	}
}

// read applies the draft as it stands, and keeps its data rows for the values to be judged by.
func (g *guesser) read(d *draft) []*table.Row {
	if d.block.Sheet == nil {
		return nil
	}
	if d.store(); d.readAs == d.Table && slices.Equal(d.readWith, d.Columns) {
		return d.rows
	}
	d.rows, d.readAs, d.readWith = d.block.Rows(g.ctx, &table.Log{}), d.Table, d.Columns
	if d.Shape == mapping.List {
		d.body = d.body[:0]
		for _, row := range d.rows {
			d.body = append(d.body, row.Typed)
		}
	}
	return d.rows
}

func (d *draft) place() mapping.Place { return d.source.Place() }

func (d *draft) headerPlace() mapping.Place {
	at := d.place()
	at.Row = max(d.Header, 0)
	return at
}

// label is what a Fix calls the sheet.
func (d *draft) label() string {
	if d.source.Title() == d.Name {
		return d.Name
	}
	return d.File
}

func (d *draft) fix(column int, means mapping.Meaning) mapping.Fix {
	return mapping.Fix{Table: d.Table, Header: d.title(column), Means: means}
}

// drop leaves the draft unused, unless the user chose its table.
func (d *draft) drop(why string) {
	if d.given.Table == "" {
		d.Table, d.why = mapping.Unused, why
	}
}
