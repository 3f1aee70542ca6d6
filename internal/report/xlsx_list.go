package report

import (
	"strings"

	"github.com/jadual-go/jadual/internal/report/book"
	"github.com/jadual-go/jadual/internal/report/grid"
)

// Sizes in a workbook: widths in characters, heights in points.
const (
	narrowestColumn = 9
	widestColumn    = 44
	widestLast      = 80 // a last column holds sentences
	lineHeight      = 13.0
	rowMargin       = 5.0
	titleHeight     = 28.0
)

// listSheet is a table with a header that stays in view, filters, and repeats in print.
func listSheet(t table) book.Sheet {
	sheet := book.Sheet{Name: t.Title, List: true}
	for c, col := range t.Columns {
		width := max(narrowestColumn, textWidth(col.Name)*8/7+4) // with the filter's button
		for _, row := range t.Rows {
			width = max(width, textWidth(row[c])*8/7+3)
		}
		limit := widestColumn
		if c == len(t.Columns)-1 {
			limit = widestLast
		}
		sheet.Widths = append(sheet.Widths, float64(min(width, limit)))
	}
	addTable(&sheet, t)
	return sheet
}

func addTable(sheet *book.Sheet, t table) {
	addWrapped(sheet, each(t.Columns, func(c column) book.Cell {
		if c.Number {
			return book.Cell{Text: c.Name, Look: book.NumberHeader}
		}
		return book.Cell{Text: c.Name, Look: book.Header}
	})...)
	for _, row := range t.Rows {
		cells := make([]book.Cell, len(row))
		for c, text := range row {
			cells[c].Text = text
			if t.Columns[c].Number {
				cells[c].Look = book.Number
			}
		}
		addWrapped(sheet, cells...)
	}
}

// addWrapped adds a row tall enough for its text, since not every program works that out.
func addWrapped(sheet *book.Sheet, cells ...book.Cell) {
	lines := 1
	for c, cell := range cells {
		lines = max(lines, linesIn(cell.Text, grid.Sum(sheet.Widths[c:c+max(1, cell.Across)])))
	}
	sheet.Add(float64(lines)*lineHeight+rowMargin, cells...)
}

// linesIn estimates the lines that text takes in a width of so many digits. It
// errs on the tall side, as capitals are wider than digits.
func linesIn(text string, width float64) int {
	lines := 0
	for line := range strings.Lines(text) {
		lines += max(1, len(wrap(line, int(width*0.9))))
	}
	return lines
}
