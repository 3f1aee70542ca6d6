package sheet

import (
	"encoding/csv"
	"io"
	"slices"
	"unicode/utf8"

	"github.com/jadual-go/jadual/internal/formats/cellguard"
)

// Table is a sheet to write. Every cell is text.
type Table struct {
	Name    string
	Columns []Column
	Rows    [][]string
}

// Column is a header, with what a workbook shows to help fill it in.
type Column struct {
	Header   string
	Required bool
	Help     string   // at most 255 characters
	Choices  []string // offered in a drop-down list; other text stays allowed
	From     string   // or the sheet whose first column is offered
}

// WriteCSV writes UTF-8, with the mark that Excel needs where the text is not ASCII.
func WriteCSV(w io.Writer, t Table) error {
	isWide := func(text string) bool { return utf8.RuneCountInString(text) != len(text) }
	if slices.ContainsFunc(t.Rows, func(row []string) bool { return slices.ContainsFunc(row, isWide) }) {
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
	}
	out, line := csv.NewWriter(w), make([]string, len(t.Columns))
	for _, row := range append([][]string{t.headers()}, t.Rows...) {
		for i, text := range row {
			line[i] = cellguard.Guard(text)
		}
		if err := out.Write(line); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

func (t Table) headers() []string {
	headers := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		headers[i] = c.Header
	}
	return headers
}
