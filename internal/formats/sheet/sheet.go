// Package sheet reads CSV files and workbooks as grids of text, whatever their
// encoding, separator or number formats. It knows nothing of timetables.
package sheet

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
)

// Source is a CSV file, or one sheet of a workbook, that is not read until asked.
type Source struct {
	File   string
	Sheet  string // empty for a CSV file
	Hidden bool
	Read   func(context.Context) (*Grid, error)
}

// Grid is the rows that hold anything.
type Grid struct {
	Rows          []Row
	Notes         []string // what had to be assumed
	HiddenColumns [][2]int // ranges from 1, with both ends
}

// Row is one row, without the blank cells at its end.
type Row struct {
	Number int // from 1, as a spreadsheet shows it
	Cells  []Cell
	Fields int // CSV only: how many the line has, blank ones too
	Hidden bool
}

// Cell is one cell.
type Cell struct {
	Text    string // as shown
	Number  string // what is stored, when a workbook stores a number
	Copied  bool   // repeats the cell above, as the lower part of a merged cell does
	Extra   uint8  // how many cells to its right it is merged with
	Down    uint8  // how many rows below it is merged with
	Date    bool   // a number shown as a date
	Struck  bool   // struck through
	Unsaved bool   // a formula, which Text holds, saved without its result
}

// At gives the cell in a column, counted from 0.
func (r *Row) At(column int) Cell {
	if column < len(r.Cells) {
		return r.Cells[column]
	}
	return Cell{}
}

// Set replaces the cell in a column.
func (r *Row) Set(column int, c Cell) {
	if missing := column + 1 - len(r.Cells); missing > 0 {
		r.Cells = append(r.Cells, make([]Cell, missing)...)
	}
	r.Cells[column] = c
}

func newRow(number int, texts []string) Row {
	for len(texts) > 0 && strings.TrimSpace(texts[len(texts)-1]) == "" {
		texts = texts[:len(texts)-1]
	}
	row := Row{Number: number, Cells: make([]Cell, len(texts))}
	for i, text := range texts {
		row.Cells[i].Text = text
	}
	return row
}

// ReadAll reads content that is within the limit, and a larger file not at all.
func ReadAll(content io.Reader) ([]byte, error) {
	tooLarge := fmt.Errorf("the file is over the limit of %d MiB", limit.TableBytes>>20)
	if file, ok := content.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Size() > limit.TableBytes {
			return nil, tooLarge
		}
	}
	data, err := io.ReadAll(io.LimitReader(content, limit.TableBytes+1))
	if len(data) > limit.TableBytes {
		return nil, tooLarge
	}
	return data, err
}

func tooManyCells() error {
	return fmt.Errorf("it is over the limit of %d cells; delete the rows and columns that are not needed",
		limit.SheetCells)
}
