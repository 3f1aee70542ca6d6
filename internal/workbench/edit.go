package workbench

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cellguard"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
)

// cellEdit counts rows and columns from 1.
type cellEdit struct {
	Row, Column int
	Text        string
}

type cellsRequest struct {
	Sheet int
	Cells []cellEdit
}

// editCells changes the term's copy of a file, which keeps its shape and so its mapping.
func (t *term) editCells(ctx context.Context, request cellsRequest) error {
	r, raw, err := t.rawSheet(ctx, request.Sheet)
	if err != nil {
		return err
	}
	for _, c := range request.Cells {
		if c.Row < 1 || c.Column < 1 || c.Row > excelize.TotalRows || c.Column > limit.SheetCells/c.Row {
			return fmt.Errorf("there is no cell in row %d, column %d", c.Row, c.Column)
		}
	}
	changes, err := t.edited(ctx, raw, sheetEdit{cells: request.Cells})
	if err != nil {
		return err
	}
	added := r.additions
	added.Typed = withTyped(added.Typed, raw.Rows, request.Cells)
	changes[additionsFile] = asJSON(added)
	return t.store.Commit("cells", changes)
}

// severed finds the row that an edit removes, or parts from the one below it.
func (e sheetEdit) severed(rows []sheet.Row) (int, bool) {
	if i, _ := rowAt(rows, e.blankRow); e.blankRow > 0 || len(e.cells) == 0 {
		return i - 1, i > 0
	}
	i, found := rowAt(rows, e.cells[0].Row)
	kept := func(c cellEdit) bool { return c.Text != "" || c.Row != e.cells[0].Row }
	return i, found && len(e.cells) >= len(textsOf(rows[i])) && !slices.ContainsFunc(e.cells, kept)
}

// handedDown gives a severed row's course to a further section below it that leaves
// the course blank, and would otherwise join another course.
func (e sheetEdit) handedDown(rows []sheet.Row, guess mapping.Sheet) (cells []cellEdit) {
	i, found := e.severed(rows)
	if !found || i+1 == len(rows) {
		return nil
	}
	naming := []mapping.Meaning{col.Course, col.Name, col.CourseSection}
	shared, continues := slices.Concat(naming, col.Lengths(), []mapping.Meaning{col.Semester, col.Programme}), false
	for _, column := range guess.Columns {
		own, below := rows[i].At(column.Number-1).Text, rows[i+1].At(column.Number-1).Text
		switch {
		case below != "" && slices.Contains(naming, column.Means):
			return nil
		case below != "":
			continues = continues || slices.Contains([]mapping.Meaning{col.Section, col.Groups, col.Day}, column.Means)
		case own != "" && slices.Contains(shared, column.Means):
			cells = append(cells, cellEdit{e.renumbered(rows[i+1].Number), column.Number, own})
		}
	}
	if !continues {
		return nil
	}
	return cells
}

type rowRequest struct{ Sheet, Row int }

// insertRow makes a blank row of that number, so that a class can be typed under its own heading.
func (t *term) insertRow(ctx context.Context, request rowRequest) error {
	_, raw, err := t.rawSheet(ctx, request.Sheet)
	if err != nil {
		return err
	} else if request.Row < 1 || len(raw.Rows) == 0 || request.Row > raw.Rows[len(raw.Rows)-1].Number+1 {
		return fmt.Errorf("there is no cell in row %d, column %d", request.Row, 1)
	}
	changes, err := t.edited(ctx, raw, sheetEdit{blankRow: request.Row})
	if err != nil {
		return err
	}
	return t.store.Commit("cells", changes)
}

// sheetEdit pushes the rows from any blankRow on down by one, and then sets cells.
type sheetEdit struct {
	cells    []cellEdit
	blankRow int
}

func (e sheetEdit) renumbered(row int) int {
	if e.blankRow > 0 && row >= e.blankRow {
		return row + 1
	}
	return row
}

// edited gives the changes that an edit makes to its file, and to the mapping that points into it.
func (t *term) edited(ctx context.Context, raw *tables.RawSheet, edit sheetEdit) (store.Changes, error) {
	said, err := readJSON[mapping.Mapping](t, mappingFile)
	if err != nil {
		return nil, err
	}
	edit.cells = slices.Concat(edit.cells, edit.handedDown(raw.Rows, t.reading.guessFor(raw)[0]))
	for i := range said.Sheets {
		if entry := &said.Sheets[i]; describes(*entry, raw) {
			entry.Header, entry.Skip = edit.renumbered(entry.Header), each(entry.Skip, edit.renumbered)
		}
	}
	file, changes := raw.File, store.Changes{path.Join(inputFolder, raw.File): nil}
	content, err := t.store.Read(path.Join(inputFolder, file))
	if err == nil && isOldWorkbook(file, content) {
		file, content, err = t.upgrade(ctx, file, content, &said)
	}
	if err != nil {
		return nil, err
	}
	if len(said.Sheets) > 0 {
		changes[mappingFile] = asJSON(said)
	}
	changes[path.Join(inputFolder, file)], err = written(func(w io.Writer) error {
		if source.IsWorkbook(file) {
			return edit.workbook(w, content, raw)
		}
		return edit.text(w, raw.Rows)
	})
	if err != nil {
		return nil, fmt.Errorf("cannot edit %s: %w", raw.File, err)
	}
	return changes, nil
}

// address counts from 1. It is empty for no cell, which excelize then refuses.
func address(column, row int) string {
	at, _ := excelize.CoordinatesToCellName(column, row)
	return at
}

func (e sheetEdit) workbook(w io.Writer, content []byte, raw *tables.RawSheet) error {
	book, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{UnzipSizeLimit: limit.UnpackedBytes})
	if err != nil {
		return err
	}
	defer book.Close() //nolint:errcheck // it only removes temporary files
	name := bookName(raw.Name)
	var repeated []cellEdit
	for _, c := range e.parted(raw.Rows) {
		if others := mergedWith(raw.Rows, c); len(others) > 1 {
			err = errors.Join(err, book.UnmergeCell(name, address(c.Column, c.Row), address(c.Column, c.Row)))
			repeated = append(repeated, others...)
		}
	}
	if e.blankRow > 0 {
		err = errors.Join(err, book.InsertRows(name, e.blankRow, 1))
	}
	for i := range repeated {
		repeated[i].Row = e.renumbered(repeated[i].Row)
	}
	for _, c := range append(repeated, e.cells...) {
		err = errors.Join(err, book.SetCellStr(name, address(c.Column, c.Row), c.Text))
	}
	return errors.Join(err, book.Write(w))
}

// parted lists the cells that may not stay merged. Clearing a row, or typing in a new
// one, would otherwise change a course that is merged across its sections.
func (e sheetEdit) parted(rows []sheet.Row) []cellEdit {
	cells := slices.DeleteFunc(slices.Clone(e.cells), func(c cellEdit) bool { return c.Text != "" })
	if i, _ := rowAt(rows, e.blankRow); e.blankRow > 0 && i < len(rows) {
		for column, c := range rows[i].Cells {
			if c.Copied {
				cells = append(cells, cellEdit{Row: rows[i].Number, Column: column + 1})
			}
		}
	}
	return cells
}

func rowAt(rows []sheet.Row, number int) (int, bool) {
	return slices.BinarySearchFunc(rows, number, func(row sheet.Row, number int) int { return row.Number - number })
}

// mergedWith lists the cells that show one merged cell, down a column.
func mergedWith(rows []sheet.Row, c cellEdit) (cells []cellEdit) {
	i, found := rowAt(rows, c.Row)
	for found && rows[i].At(c.Column-1).Copied {
		i--
	}
	for ; found && i < len(rows) && (cells == nil || rows[i].At(c.Column-1).Copied); i++ {
		cells = append(cells, cellEdit{rows[i].Number, c.Column, rows[i].At(c.Column - 1).Text})
	}
	return cells
}

// text writes UTF-8 with commas, whatever the file had. Blank rows stay, so
// that the others keep their numbers.
func (e sheetEdit) text(w io.Writer, rows []sheet.Row) error {
	var lines [][]string
	width := 1
	set := func(c cellEdit) {
		lines = append(lines, make([][]string, max(0, c.Row-len(lines)))...)
		line := &lines[c.Row-1]
		*line = append(*line, make([]string, max(0, c.Column-len(*line)))...)
		(*line)[c.Column-1], width = cellguard.Guard(c.Text), max(width, c.Column)
	}
	for _, row := range rows {
		for i, c := range row.Cells {
			set(cellEdit{e.renumbered(row.Number), i + 1, c.Text})
		}
	}
	for _, c := range e.cells {
		set(c)
	}
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	return csv.NewWriter(w).WriteAll(each(lines, func(line []string) []string {
		return append(line, make([]string, width-len(line))...)
	}))
}
