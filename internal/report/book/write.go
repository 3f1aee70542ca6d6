package book

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"
)

type writer struct {
	file   *excelize.File
	title  string
	styles [looks]int
}

// Write writes the sheets in order. The title heads each printed page.
func Write(w io.Writer, title string, sheets []Sheet) (err error) {
	b := writer{file: excelize.NewFile(), title: title}
	defer func() { err = errors.Join(err, b.file.Close()) }()
	// Columns are measured in the default font, so it must be one that all systems have.
	if err := b.file.SetDefaultFont(typeface); err != nil {
		return err
	}
	for look := range looks {
		if b.styles[look], err = b.file.NewStyle(look.style()); err != nil {
			return err
		}
	}
	for i := range sheets {
		if err := b.add(&sheets[i], i == 0); err != nil {
			return fmt.Errorf("sheet %q: %w", sheets[i].Name, err)
		}
	}
	if err := b.file.SetDocProps(&excelize.DocProperties{Title: title, Creator: "jadual"}); err != nil {
		return err
	}
	return b.file.Write(w)
}

// add streams the cells, which keeps merging linear in their number. All other
// settings must precede the stream.
func (b *writer) add(s *Sheet, first bool) (err error) {
	if first {
		err = b.file.SetSheetName(b.file.GetSheetName(0), s.Name)
	} else {
		_, err = b.file.NewSheet(s.Name)
	}
	if err != nil {
		return err
	}
	// Some readers trust the stated extent, which a stream leaves at A1.
	err = b.file.SetSheetDimension(s.Name, s.extent())
	// Adding a filter resets the page set-up, so it goes first.
	if err := errors.Join(err, b.setUpList(s), b.setUpPages(s), b.addLinks(s)); err != nil {
		return err
	}
	stream, err := b.file.NewStreamWriter(s.Name)
	if err != nil {
		return err
	}
	for c, width := range slices.Backward(s.Widths) { // each goes in front of the last
		err = errors.Join(err, stream.SetColWidth(c+1, c+1, width))
	}
	for r := 0; r < len(s.Rows) && err == nil; r++ {
		err = b.addRow(stream, r, s.Rows[r])
	}
	return errors.Join(err, stream.Flush())
}

func (b *writer) addRow(stream *excelize.StreamWriter, r int, row Row) error {
	values := make([]any, len(row.Cells))
	for c, cell := range row.Cells {
		values[c] = excelize.Cell{StyleID: b.styles[cell.Look], Value: cell.value()}
		if cell.Across > 1 || cell.Down > 1 {
			if err := stream.MergeCell(address(c, r), address(c+max(1, cell.Across)-1, r+max(1, cell.Down)-1)); err != nil {
				return err
			}
		}
	}
	return stream.SetRow(address(0, r), values, excelize.RowOpts{Height: min(row.Height, excelize.MaxRowHeight)})
}

func (c Cell) value() any {
	if c.Text == "" {
		return nil
	}
	if n, err := strconv.Atoi(c.Text); c.Look == Number && err == nil && n < mostExact {
		return n
	}
	return c.Text
}

// mostExact keeps a long seed as text, which a spreadsheet would round.
const mostExact = 1_000_000_000

// address counts from 0. One past a sheet's limits is empty, which its user refuses.
func address(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column+1, row+1)
	return name
}
