// Package table holds rows whose cells are known by their meaning and remember
// where they were typed, and the log of what reading has to say of them.
package table

import (
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/mapping"
)

// Set is the tables of one input.
type Set map[mapping.Table]*Table

// Of is a table, which is empty if the input has none.
func (s Set) Of(name mapping.Table) *Table {
	if s[name] == nil {
		s[name] = &Table{Place: mapping.Place{File: string(name)}}
	}
	return s[name]
}

// Table is the rows of one table, from one sheet or several.
type Table struct {
	Place  mapping.Place // its first sheet
	Rows   []*Row
	Found  bool
	Broken bool // missing or unreadable, so what refers to it cannot be checked
}

// Has reports whether some row has one of the columns.
func (t *Table) Has(meanings ...mapping.Meaning) bool {
	return slices.ContainsFunc(t.Rows, func(r *Row) bool { return r.Has(meanings...) })
}

// Filled reports whether some row has text in one of the columns.
func (t *Table) Filled(meanings ...mapping.Meaning) bool {
	return slices.ContainsFunc(t.Rows, func(r *Row) bool { return r.Filled(meanings...) })
}

// Head is what the rows under one header share.
type Head struct {
	*mapping.Sheet
	Clean bool // its columns are all the clean table's, under their own names
}

// Row is one row.
type Row struct {
	*Head
	Number int // from 1, as a spreadsheet shows it
	Column int // of its cell, in a grid
	Cells  []Cell
	Under  Headings
	Typed  *sheet.Row // with the cells that have no meaning too; nil for a row that was worked out
}

// Cell is one cell. A row may have several with one meaning.
type Cell struct {
	Means  mapping.Meaning
	Text   string // as shown
	Stored string // the number behind a workbook's format
	From   *Origin
	Row    int32 // where it was typed, if not in its row
	Copied bool  // repeats the cell above, as the lower part of a merged cell does
}

// Origin is a column of the user's sheet.
type Origin struct {
	mapping.Place
	Own bool // headed by the meaning's own name
}

func (r *Row) find(means mapping.Meaning) *Cell {
	for i := range r.Cells {
		if r.Cells[i].Means == means {
			return &r.Cells[i]
		}
	}
	return nil
}

// Cell is the first cell with a meaning, or a blank one.
func (r *Row) Cell(means mapping.Meaning) Cell {
	if c := r.find(means); c != nil {
		return *c
	}
	return Cell{Means: means}
}

// Has reports whether the row has one of the columns, even blank.
func (r *Row) Has(meanings ...mapping.Meaning) bool {
	return slices.ContainsFunc(meanings, func(m mapping.Meaning) bool { return r.find(m) != nil })
}

// Text is a cell's tidy text. A dash is blank.
func (r *Row) Text(means mapping.Meaning) string {
	if c := r.find(means); c != nil {
		if text := cell.Tidy(c.Text); !cell.IsBlank(text) {
			return text
		}
	}
	return ""
}

// Filled reports whether one of the columns has text.
func (r *Row) Filled(meanings ...mapping.Meaning) bool {
	return slices.ContainsFunc(r.Cells, func(c Cell) bool {
		return slices.Contains(meanings, c.Means) && !cell.IsBlank(cell.Tidy(c.Text))
	})
}

// First is the first of the columns that has text, or else that the row has, or else the first.
func (r *Row) First(meanings ...mapping.Meaning) mapping.Meaning {
	i := slices.IndexFunc(meanings, func(m mapping.Meaning) bool { return r.Filled(m) })
	if i < 0 {
		i = slices.IndexFunc(meanings, func(m mapping.Meaning) bool { return r.Has(m) })
	}
	return meanings[max(i, 0)]
}

// IsEmpty is stricter than a blank text: a dash is no sign of a merged cell.
func (r *Row) IsEmpty(means mapping.Meaning) bool {
	return r.Has(means) && cell.Tidy(r.Cell(means).Text) == ""
}

// IsOwn reports whether the column is there under the meaning's own name.
func (r *Row) IsOwn(means mapping.Meaning) bool {
	from := r.Cell(means).From
	return from != nil && from.Own
}

// Entries is the list that the cells with a meaning hold together.
func (r *Row) Entries(means mapping.Meaning) []string {
	var entries []string
	for _, c := range r.Cells {
		if c.Means == means {
			entries = append(entries, cell.List(cell.Tidy(c.Text), ";")...)
		}
	}
	return entries
}

// Stored is the number behind a cell's format, or else its text.
func (r *Row) Stored(means mapping.Meaning) string {
	if stored := r.Cell(means).Stored; stored != "" {
		if value, err := strconv.ParseFloat(stored, 64); err == nil {
			return strconv.FormatFloat(value, 'f', -1, 64)
		}
	}
	return r.Text(means)
}

// FreeText is a cell that is no name, such as a title or a label.
func (r *Row) FreeText(means mapping.Meaning) string {
	text, _ := cell.Literal(r.Text(means))
	return text
}

// Place is the whole row, or its cell in a grid.
func (r *Row) Place() mapping.Place {
	return mapping.Place{File: r.File, Sheet: r.Name, Row: r.Number, Column: r.Column}
}

// Where is the place at which a cell was typed. An absent column goes by its meaning.
func (r *Row) Where(means mapping.Meaning) mapping.Place {
	c, at := r.Cell(means), r.Place()
	if c.From == nil {
		at.Header = string(means)
		return at
	}
	at = c.From.Place
	if at.Row = int(c.Row); at.Row == 0 {
		at.Row = r.Number
	}
	return at
}

// HeaderOf is a column's header as typed.
func (r *Row) HeaderOf(means mapping.Meaning) string { return r.Where(means).Header }

// Put replaces the cells that have the cell's meaning.
func (r *Row) Put(c Cell) {
	r.Drop(c.Means)
	r.Cells = append(r.Cells, c)
}

// Set gives a column new text, in the place where it was typed.
func (r *Row) Set(means mapping.Meaning, text string) { r.Derive(means, text, means) }

// Derive gives a column text that follows from another, whose cell then takes its errors.
func (r *Row) Derive(means mapping.Meaning, text string, from mapping.Meaning) {
	c := r.Cell(from)
	r.Put(Cell{Means: means, Text: text, From: c.From, Row: c.Row, Copied: c.Copied && means == from})
}

// Move gives a column another meaning.
func (r *Row) Move(from, to mapping.Meaning) {
	r.Drop(to)
	for i := range r.Cells {
		if r.Cells[i].Means == from {
			r.Cells[i].Means = to
		}
	}
}

// Drop removes columns.
func (r *Row) Drop(meanings ...mapping.Meaning) {
	r.Cells = slices.DeleteFunc(r.Cells, func(c Cell) bool { return slices.Contains(meanings, c.Means) })
}

// Clone is a copy whose cells may be changed apart.
func (r *Row) Clone() *Row {
	clone := *r
	clone.Cells = slices.Clone(r.Cells)
	return &clone
}

// Inherit fills an empty cell from the row above, as a merged cell would.
func (r *Row) Inherit(above *Row, means mapping.Meaning) bool {
	if !r.IsEmpty(means) || !above.Filled(means) {
		return false
	}
	c, own := above.Cell(means), r.find(means)
	own.Text, own.Stored, own.Copied = c.Text, c.Stored, true
	return true
}
