package tables

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/cell"
	"github.com/jadual-go/jadual/internal/sheet"
)

// scanner tells a sheet's data from the headers, headings, totals and signatures
// around it. A row that it cannot account for is data, and fails as such.
type scanner struct {
	*reader
	table  *table
	source *source
	rows   []sheet.Row
	layout *layout
	under  headings
	footer bool // below a signature or the last total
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
	s.footer = false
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

var unit = regexp.MustCompile(`^[(\[].*[)\]]$`)

// isLegend reports whether the row numbers the columns, or gives their units.
func (s *scanner) isLegend(i int) bool {
	texts := ownTexts(&s.rows[i])
	numbered := isNumbering(texts)
	bracketed := len(texts) > 0 && !slices.ContainsFunc(texts, func(text string) bool { return !unit.MatchString(text) })
	if numbered && !bracketed && len(texts) == 2 && i+1 < len(s.rows) {
		// Room 1 with 2 seats, if the next room is a number too.
		_, err := strconv.Atoi(cell.Tidy(s.rows[i+1].At(0).Text))
		return err != nil
	}
	return numbered || bracketed && (len(texts) > 1 || !s.record(i).filled(s.table.needs[0]...))
}

func isNumbering(texts []string) bool {
	for n, text := range texts {
		if strings.Trim(text, "()[].-") != strconv.Itoa(n+1) {
			return false
		}
	}
	return len(texts) > 1
}

func (s *scanner) skips(i int) bool {
	rec, texts := s.record(i), ownTexts(&s.rows[i])
	what := ""
	switch {
	case len(texts) == 0:
		return true
	case s.isTotal(rec, texts):
		what, s.footer = "a total", !s.hasDataBelow(i)
	case rec.hasEvidence():
		s.footer = false
	case s.isHeading(rec, texts):
		what, s.footer = "a heading", false
	case s.footer || s.isClosing(i, texts):
		what, s.footer = "a signature or a footnote", true
	case !slices.ContainsFunc(rec.columns, func(c column) bool { return rec.filled(c.field) || len(rec.entries(c.field)) > 0 }):
		what = "having nothing in the columns that are read"
	}
	if what != "" {
		s.noteRow(rec.where(""), "skipped as "+what)
	}
	return what != ""
}

func (s *scanner) isTotal(rec record, texts []string) bool {
	label := slices.IndexFunc(texts, func(text string) bool { return strings.Trim(text, "0123456789., ") != "" })
	if label < 0 || !cell.IsTotal(texts[label]) {
		return false
	}
	// A course may be titled "Total", but then it has a code, a lecturer or a time.
	return !slices.ContainsFunc([]field{colCourse, colRoom, colLecturers, colStart, colTime}, func(f field) bool {
		return rec.filled(f) && !rec.cell(f).Copied && rec.text(f) != texts[label] && (f != colLecturers || !cell.IsTotal(rec.text(f)))
	})
}

func (s *scanner) hasDataBelow(i int) bool {
	for i++; i < len(s.rows); i++ {
		if rec := s.record(i); rec.hasEvidence() {
			return true
		}
	}
	return false
}

var (
	courseHeading = regexp.MustCompile(`^(?:mata ?kuliah|mk|kursus|semester|daftar|senarai) |^(?:wajib|pilihan|teras|elektif|electives?|core)\b`)
	roomHeading   = regexp.MustCompile(`^(?:gedung|lantai|bangunan|blok|aras|tingkat|kampus) \w+$`)
)

func (s *scanner) isHeading(rec record, texts []string) bool {
	text := soleText(rec.row)
	wide := len(texts) == 1 && slices.ContainsFunc(rec.row.Cells, func(c sheet.Cell) bool { return c.Wide && !c.Copied })
	if text == "" || cell.IsClosing(text) {
		return false
	}
	switch s.table.name {
	case coursesTable:
		return !rec.isOwn(colMeetings) && (s.under.read(text) || courseHeading.MatchString(cell.Fold(text))) ||
			wide && !s.footer && !rec.filled(colLecturers) || rec.isOwn(colMeetings) && s.under.read(text)
	case timetableTable:
		return s.under.read(text) || wide && !s.footer
	case roomsTable:
		return rec.has(colCapacity) && !s.footer && (wide || !rec.isOwn(colCapacity) && roomHeading.MatchString(cell.Fold(text)))
	}
	return wide && !s.footer
}

// isClosing reports whether the row opens the signatures or footnotes: by its
// words, or by standing apart below the data with nothing that names a row.
func (s *scanner) isClosing(i int, texts []string) bool {
	rec := s.record(i)
	named := rec.filled(s.table.needs[0][0])
	if named && len(texts) > 1 && !cell.IsClosing(rec.text(s.table.needs[0][0])) {
		return false
	}
	apart := s.rows[i].Number > s.rows[i-1].Number+1
	return slices.ContainsFunc(texts, cell.IsClosing) || apart && !rec.filled(s.table.needs[0]...) && !rec.filled(colSection, colFor) && !s.hasDataBelow(i)
}

func (s *scanner) keep(rec record) {
	if rec.fields > 0 && len(rec.row.Cells) > rec.fields {
		s.fail(rec.where(""), "%q is beyond the header's %d columns; put double quotes around a cell that holds the separator",
			rec.row.Cells[len(rec.row.Cells)-1].Text, rec.fields)
		return
	}
	if rec.row.Hidden {
		s.warnRow(rec.where(""), "hidden, and read all the same; delete a row to leave it out")
	}
	for _, c := range rec.columns {
		for _, i := range rec.at[c.field] {
			s.inspect(rec, c.field, i)
		}
	}
	s.table.records = append(s.table.records, rec)
}

func (s *scanner) inspect(rec record, f field, column int) {
	c := rec.row.At(column)
	switch text, n := cell.Tidy(c.Text), len(s.table.records); {
	case text == "":
	case c.Unsaved:
		s.fail(rec.where(f), "the formula %q was saved with no result; open the workbook in a spreadsheet and save it again", text)
	case cell.IsFailure(text):
		s.fail(rec.where(f), "%q is a spreadsheet's error; mend the formula or type the value", text)
	case c.Struck:
		s.warnRow(rec.where(""), "struck through, and read all the same; delete what no longer holds")
	case n > 0 && cell.IsDitto(text):
		rec.row.Set(column, s.table.records[n-1].row.At(column))
		s.noteRow(rec.where(""), "a ditto mark is read as the cell above")
	}
}
