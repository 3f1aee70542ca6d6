package workbench

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/entry"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
)

// correction changes one thing about how a sheet is read.
type correction struct {
	Sheet   int
	Table   mapping.Table
	Header  int
	Column  int
	Line    int // of a grid's cells, from 1
	Means   mapping.Meaning
	Groups  mapping.Grouping
	Repeats mapping.Repeats
}

// correct records only what the user has said, so that the rest is guessed again
// in its light. A sheet's table or header outdates what was said of its columns.
func (t *term) correct(ctx context.Context, c correction) error {
	r, raw, err := t.rawSheet(ctx, c.Sheet)
	if err != nil {
		return err
	}
	said, err := readJSON[mapping.Mapping](t, mappingFile)
	if err != nil {
		return err
	}
	guess := r.guessFor(raw)[0]
	i := slices.IndexFunc(said.Sheets, func(s mapping.Sheet) bool { return describes(s, raw) })
	if i < 0 {
		i, said.Sheets = len(said.Sheets), append(said.Sheets, mapping.Sheet{File: raw.File, Name: raw.Name})
	}
	entry := &said.Sheets[i]
	if guess.Table != mapping.Unused {
		entry.Table = guess.Table
	}
	switch {
	case c.Table != "":
		*entry = mapping.Sheet{File: raw.File, Name: raw.Name, Table: c.Table, Header: entry.Header}
	case c.Header != 0:
		entry.Header, entry.Columns = c.Header, nil
	case c.Line > 0 && c.Line <= len(guess.Lines):
		entry.Lines = slices.Clone(guess.Lines)
		entry.Lines[c.Line-1] = c.Means
	case c.Groups != "":
		entry.Groups = c.Groups
	case c.Repeats != "":
		entry.Repeats = c.Repeats
	default:
		column := mapping.Column{Number: c.Column, Means: c.Means}
		if j := slices.IndexFunc(guess.Columns, func(g mapping.Column) bool { return g.Number == c.Column }); j >= 0 {
			column.Header = guess.Columns[j].Header
		}
		if column.Header == "" { // it is then found by its number, under this header row
			entry.Header = guess.Header
		}
		entry.Columns = append(slices.DeleteFunc(entry.Columns, func(g mapping.Column) bool { return g.Number == c.Column }),
			column)
	}
	return t.store.Commit("mapping", store.Changes{mappingFile: asJSON(said)})
}

// applyFix follows a message's advice. An empty week goes back to the sheets' own.
func (t *term) applyFix(ctx context.Context, fix mapping.Fix) error {
	r, err := t.rawSheets(ctx)
	if err != nil {
		return err
	}
	if fix.Week != nil || fix.Names != nil || fix.Default+fix.Only != "" {
		said, err := readJSON[mapping.Mapping](t, mappingFile)
		if err != nil {
			return err
		}
		switch {
		case fix.Week != nil:
			said.Week = fix.Week
		case fix.Names != nil:
			for spelling, name := range fix.Names {
				entry.Set(&said.Names, spelling, name)
			}
		case fix.Only != "":
			entry.Set(&said.Only, fix.Header, fix.Only)
		default:
			entry.Set(&said.Defaults, fix.Means, fix.Default)
		}
		return t.store.Commit("mapping", store.Changes{mappingFile: asJSON(said)})
	}
	for i := range r.sheets {
		raw := &r.sheets[i]
		if fix.Sheet != "" && (fix.Sheet == raw.Name || fix.Sheet == raw.File) {
			return t.correct(ctx, correction{Sheet: i, Table: fix.Table})
		}
		guess := r.guessFor(raw)[0]
		j := slices.IndexFunc(guess.Columns, func(c mapping.Column) bool {
			return c.Header == fix.Header || fmt.Sprint("#", c.Number) == fix.Header
		})
		if fix.Sheet == "" && j >= 0 && (fix.Table == "" || fix.Table == guess.Table) {
			return t.correct(ctx, correction{Sheet: i, Column: guess.Columns[j].Number, Means: fix.Means})
		}
	}
	return fmt.Errorf("the sheets have no place to read %s", fix)
}
