package tables

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/sheet"
)

// scanner tells a sheet's data from the headers, headings, totals and signatures
// around it. A row that it cannot account for is data, and fails as such.
type scanner struct {
	*reader
	table    *table
	source   *source
	rows     []sheet.Row
	layout   *layout
	under    headings
	footer   bool // below a signature or the last total
	signed   bool // below words such as "Mengetahui"
	nextData int  // how far hasDataBelow has looked
}

func (s *scanner) run(header *layout, position int) {
	for i := position; i < len(s.rows) && s.ctx.Err() == nil; i++ {
		if header == nil {
			header = s.repeatedHeader(i)
		}
		if header != nil {
			if !s.adopt(header) {
				return
			}
			if i += header.height - 1; i+1 < len(s.rows) && s.isLegend(i+1) {
				i++
				s.noteRow(s.record(i).where(""), "skipped as the columns' numbers or units")
			}
			header = nil
		} else if !s.skips(i) {
			s.keep(s.record(i))
		}
	}
}

func (s *scanner) record(i int) record { return record{s.layout, &s.rows[i], s.under} }

func (s *scanner) adopt(l *layout) bool {
	s.footer, s.signed = false, false
	if s.layout != nil && slices.Equal(l.headers, s.layout.headers) {
		return true
	}
	l.place.File, l.place.Sheet = s.source.File, s.source.Sheet
	s.layout, s.table.layouts = l, append(s.table.layouts, l)
	if !s.checkHeader(l) {
		s.table.broken = true
	}
	return !s.table.broken
}

func (s *scanner) repeatedHeader(i int) *layout {
	if s.record(i).hasEvidence() {
		return nil
	}
	l := s.table.headerAt(s.rows[i:])
	if l.complete() && (l.known() > 1 || slices.Equal(l.headers, s.layout.headers)) {
		return l
	}
	return nil
}

// hasEvidence reports whether the row has a number or a day where data would.
func (rec record) hasEvidence() bool {
	return slices.ContainsFunc(rec.evidence, func(f field) bool {
		text := rec.text(f)
		if text == "" || rec.cell(f).Copied {
			return false
		}
		if '0' <= text[0] && text[0] <= '9' {
			return len(text) < len("1 May 2027") || !cell.IsClosing(text)
		}
		_, err := cell.Times(cell.Split(text, ";\n")[0])
		return err == nil
	})
}

func (s *scanner) keep(rec record) {
	if rec.fields > 0 && len(rec.row.Cells) > rec.fields {
		s.fail(rec.where(""), "%q is beyond the header's %d columns; put double quotes around a cell that holds the separator",
			rec.row.Cells[len(rec.row.Cells)-1].Text, rec.fields)
	}
	if rec.row.Hidden {
		s.warnRow(rec.where(""), "hidden, and read all the same; delete a row to leave it out")
	}
	for _, c := range rec.columns {
		for _, i := range rec.at[c.field] {
			s.inspect(rec, c.field, i)
		}
	}
	s.reportUnheaded(rec)
	s.table.records = append(s.table.records, rec)
}

// reportUnheaded speaks of cells under no header. Beside the lecturers, they are
// likely to be more lecturers.
func (s *scanner) reportUnheaded(rec record) {
	left := -1 // the nearest column with a header
	for i, c := range rec.row.Cells {
		switch {
		case i < len(rec.headers) && rec.headers[i] != "":
			left = i
		case cell.IsBlank(cell.Tidy(c.Text)) || slices.Contains(rec.at[colTime], left) || rec.fields > 0 && i >= rec.fields:
		case slices.Contains(rec.at[colLecturers], left) && s.table.name == coursesTable:
			s.warnRow(rec.where(""), fmt.Sprintf(`column %d has no header, and is ignored; if it holds lecturers, head it "Lecturer 2"`, i+1))
		default:
			s.noteRow(rec.where(""), fmt.Sprintf("column %d has no header, and is ignored", i+1))
		}
	}
}

var date = pattern.Lazy(`\d[-/ ]\pL{3}|\pL{3}[-/ ]\d|\d[-/]\d`)

func (s *scanner) inspect(rec record, f field, column int) {
	c := rec.row.At(column)
	switch text, n := cell.Tidy(c.Text), len(s.table.records); {
	case text == "":
	case c.Unsaved:
		s.fail(rec.where(f), "the formula %q was saved with no result; open the workbook in a spreadsheet and save it again", text)
	case cell.IsFailure(text):
		s.fail(rec.where(f), "%q is a spreadsheet's error; mend the formula or type the value", text)
	case c.Number != "" && date().MatchString(text) && !slices.Contains([]field{colDay, colStart, colEnd, colTime}, f):
		s.warnRow(rec.where(""), rec.header(f)+" is a date; if a spreadsheet made it one, format the column as text and type it again")
	case c.Struck:
		s.warnRow(rec.where(""), "struck through, and read all the same; delete what no longer holds")
	case n > 0 && cell.IsDitto(text):
		rec.row.Set(column, s.table.records[n-1].row.At(column))
		s.noteRow(rec.where(""), "a ditto mark is read as the cell above")
	}
}
