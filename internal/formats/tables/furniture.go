package tables

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/sheet"
)

var unit = pattern.Lazy(`^[(\[].*[)\]]$`)

// isLegend reports whether the row numbers the columns, or gives their units.
func (s *scanner) isLegend(i int) bool {
	texts := ownTexts(&s.rows[i])
	numbered := isNumbering(texts)
	bracketed := len(texts) > 0 && !slices.ContainsFunc(texts, func(text string) bool { return !unit().MatchString(text) })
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
	case s.table.name == timetableTable && len(texts) == 1 && s.under.read(texts[0]):
		what, s.footer = "a heading", false
	case rec.hasEvidence():
		s.footer, s.signed = false, false
	case s.isHeading(rec, texts):
		what, s.footer = "a heading", false
	case s.isFooter(i, texts):
		s.footer, s.signed = true, s.signed || slices.ContainsFunc(texts, cell.IsClosing)
		if name := rec.name(); name != "" && !cell.IsClosing(name) {
			s.warnRow(rec.where(""), "skipped as a signature or a footnote; if this is data, move it up to the other rows")
			return true
		}
		what = "a signature or a footnote"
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
		return rec.filled(f) && !rec.cell(f).Copied && rec.text(f) != texts[label] && !cell.IsTotal(rec.text(f))
	})
}

func (s *scanner) hasDataBelow(i int) bool {
	s.nextData = max(s.nextData, i+1)
	for s.nextData < len(s.rows) && !s.record(s.nextData).hasEvidence() {
		s.nextData++
	}
	return s.nextData < len(s.rows)
}

var (
	courseHeading = pattern.Lazy(`^(?:mata ?kuliah|mk|kursus|semester|smt\.?|(?:tahun|year|tingkat) \w+,? sem\w*|daftar|senarai) |^(?:wajib|pilihan|teras|elektif|electives?|core)\b`)
	roomHeading   = pattern.Lazy(`^(?:gedung|lantai|bangunan|blok|aras|tingkat|kampus) \w+$`)
)

func (s *scanner) isHeading(rec record, texts []string) bool {
	text := soleText(rec.row)
	wide := len(texts) == 1 && slices.ContainsFunc(rec.row.Cells, func(c sheet.Cell) bool { return c.Extra > 0 && !c.Copied })
	if text == "" || cell.IsClosing(text) {
		return false
	}
	switch s.table.name {
	case coursesTable:
		return s.under.read(text) || s.isCourseHeading(rec, text, wide)
	case timetableTable:
		return s.under.read(text) || wide && !s.footer
	case roomsTable:
		return rec.has(colCapacity) && !s.footer && (wide || !rec.isOwn(colCapacity) && roomHeading().MatchString(cell.Fold(text)))
	}
	return wide && !s.footer
}

// isCourseHeading also takes the semester from a heading that says more than that.
func (s *scanner) isCourseHeading(rec record, text string, wide bool) bool {
	worded := !rec.isOwn(colMeetings) && courseHeading().MatchString(cell.Fold(text))
	if !worded && (!wide || s.footer || rec.filled(colLecturers)) {
		return false
	}
	if semester, ok := cell.SemesterWithin(text); ok {
		s.under.semester = semester
	} else if s.under.semester != "" && !rec.has(colSemester, colGroups) && strings.HasPrefix(cell.Fold(text), "semester") {
		s.warnRow(rec.where(""), "this heading has no semester's number, so the rows below stay in semester "+s.under.semester)
	}
	return true
}

// isFooter reports whether the row is among the signatures and footnotes. They
// open with their own words, or stand apart below the data.
func (s *scanner) isFooter(i int, texts []string) bool {
	rec := s.record(i)
	name, apart := rec.name(), s.rows[i].Number > s.rows[i-1].Number+1
	switch {
	case cell.IsClosing(name), cell.IsOffice(name) && (apart || s.footer):
		return true
	case name != "":
		// Two people may sign side by side, but only after a line that says so.
		return s.footer && (len(texts) == 1 || s.signed)
	}
	return s.footer || slices.ContainsFunc(texts, cell.IsClosing) || apart && slices.ContainsFunc(texts, cell.IsOffice) ||
		apart && !rec.filled(colSection, colFor) && !rec.filled(rec.evidence...) && !s.hasDataBelow(i)
}

// name is the text in the column that names a row.
func (rec record) name() string {
	for _, f := range rec.needs[0] {
		if rec.has(f) {
			return rec.text(f)
		}
	}
	return ""
}
