package layout

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

var unit = pattern.Lazy(`^[(\[].*[)\]]$`)

// isLegend reports whether the row numbers the columns, or gives their units.
func (s *scanner) isLegend(i int) bool {
	texts := OwnTexts(&s.Body[i])
	numbered := IsNumbering(texts) || !s.head.Clean && len(texts) > 4 && texts[0] == "1" && slices.IsSorted(texts) &&
		!slices.ContainsFunc(texts, func(text string) bool { return len(text) > 1 || text > "9" })
	bracketed := len(texts) > 0 &&
		!slices.ContainsFunc(texts, func(text string) bool { return !unit().MatchString(text) })
	if numbered && !bracketed && len(texts) == 2 && i+1 < len(s.rows) {
		// Room 1 with 2 seats, if the next room is a number too.
		_, err := strconv.Atoi(cell.Tidy(s.Body[i+1].At(0).Text))
		return err != nil
	}
	return numbered || bracketed && (len(texts) > 1 || !s.rows[i].Filled(s.schema.Needs[0]...))
}

// IsNumbering reports whether the texts are 1, 2, 3 and so on.
func IsNumbering(texts []string) bool {
	for n, text := range texts {
		if strings.Trim(text, "()[].-") != strconv.Itoa(n+1) {
			return false
		}
	}
	return len(texts) > 1
}

func (s *scanner) skips(i int) bool {
	row, texts := s.rows[i], OwnTexts(&s.Body[i])
	what := ""
	switch {
	case len(texts) == 0:
		return true
	case s.isTotal(row, texts):
		what, s.footer = "a total", !s.hasDataBelow(i)
	case s.Table == mapping.Timetable && len(texts) == 1 && s.under.Read(texts[0]):
		what, s.footer = "a heading", false
	case len(texts) == 1 && s.Table == mapping.Courses && !row.IsOwn(col.Meetings) && row.Filled(col.Semester) &&
		s.under.Read(texts[0]):
		what, s.footer = "a heading", false
	case s.hasEvidence(row):
		s.footer, s.signed = false, false
	case s.isHeading(row, texts) || s.headsClasses(i):
		what, s.footer = "a heading", false
	case s.isFooter(i, texts):
		s.footer, s.signed = true, s.signed || slices.ContainsFunc(texts, cell.IsClosing)
		if name := s.name(row); name != "" && !cell.IsClosing(name) {
			s.log.Warn(row.Place(),
				"skipped as a signature or a footnote; if this is data, move it up to the other rows")
			return true
		}
		what = "a signature or a footnote"
	case !slices.ContainsFunc(s.schema.Columns, func(c schema.Column) bool { return row.Filled(c.Means) }):
		what = "having nothing in the columns that are read"
	}
	if what != "" {
		s.log.Note(row.Place(), "skipped as %s", what)
	}
	return what != ""
}

func (s *scanner) isTotal(row *table.Row, texts []string) bool {
	label := slices.IndexFunc(texts, func(text string) bool { return strings.Trim(text, "0123456789., ") != "" })
	if label < 0 || !cell.IsTotal(texts[label]) {
		return false
	}
	// A course may be titled "Total", but then it has a code, a lecturer or a time.
	return !slices.ContainsFunc([]mapping.Meaning{col.Course, col.Room, col.Lecturers, col.Start, col.Time},
		func(means mapping.Meaning) bool {
			return row.Filled(means) && !row.Cell(means).Copied && row.Text(means) != texts[label] &&
				!cell.IsTotal(row.Text(means))
		})
}

func (s *scanner) hasDataBelow(i int) bool {
	s.nextData = max(s.nextData, i+1)
	for s.nextData < len(s.rows) && !s.hasEvidence(s.rows[s.nextData]) {
		s.nextData++
	}
	return s.nextData < len(s.rows)
}

var (
	courseHeading = pattern.Lazy(`^(?:mata ?kuliah|mk|kursus|semester|smt\.?|(?:tahun|year|tingkat) \w+,? sem\w*|` +
		`daftar|senarai) |^(?:wajib|pilihan|teras|elektif|electives?|core)\b`)
	roomHeading = pattern.Lazy(`^(?:gedung|lantai|bangunan|blok|aras|tingkat|kampus) \w+$`)
)

func (s *scanner) isHeading(row *table.Row, texts []string) bool {
	text := SoleText(row.Typed)
	wide := len(texts) == 1 && slices.ContainsFunc(row.Typed.Cells, func(c sheet.Cell) bool {
		return c.Extra > 0 &&
			!c.Copied
	})
	if text == "" || cell.IsClosing(text) {
		return false
	}
	switch s.Table {
	case mapping.Courses:
		return s.under.Read(text) || s.isCourseHeading(row, text, wide)
	case mapping.Timetable:
		return s.isCourseHeading(row, text, wide)
	case mapping.Rooms:
		return row.Has(col.Capacity) && !s.footer && (wide || !row.IsOwn(col.Capacity) && roomHeading().
			MatchString(cell.Fold(text)))
	}
	return wide && !s.footer
}

var leadingCode = pattern.Lazy(`^\pL{0,6}[ .-]?\d\d|^\S*\d\S*$`)

// headsClasses reports whether a timetable's row holds nothing but words in the course's column,
// such as a department, where a class would have more. The title of the rows below is no heading.
func (s *scanner) headsClasses(i int) bool {
	row, names := s.rows[i], []mapping.Meaning{col.Course, col.Name, col.CourseSection}
	if s.Table != mapping.Timetable || row.Clean || s.footer || i+1 == len(s.rows) || !s.rows[i+1].Filled(names...) {
		return false
	}
	text := SoleText(row.Typed)
	return text != "" && text == row.Text(row.First(names...)) && !leadingCode().MatchString(text) &&
		!cell.IsClosing(text) && row.Has(col.Lecturers, col.Section, col.Credits) && s.hasDataBelow(i)
}

// isCourseHeading also takes the semester from a heading that says more than that.
func (s *scanner) isCourseHeading(row *table.Row, text string, wide bool) bool {
	if !row.IsOwn(col.Meetings) && s.under.ReadCohort(text) {
		s.cohort = true
		return true
	}
	worded := !row.IsOwn(col.Meetings) && courseHeading().MatchString(cell.Fold(text))
	if !worded && (!wide || s.footer || row.Filled(col.Lecturers)) {
		return false
	}
	s.under.Elective = cell.Mentions(text, "elective value") && !cell.Mentions(text, "core value")
	if semester, ok := cell.SemesterWithin(text); ok {
		s.under.Semester = semester
	} else if s.cohort && !cell.Mentions(text, "elective value", "core value") {
		s.under.Semester, s.under.Programme, s.cohort = "", "", false // the rows below are for other students
	} else if s.under.Semester != "" && !row.Has(col.Semester, col.Groups) && strings.HasPrefix(cell.Fold(text),
		"semester") {
		s.log.Warn(row.Place(), "this heading has no semester's number, so the rows below stay in semester %s",
			s.under.Semester)
	}
	return true
}

// isFooter reports whether the row is among the signatures and footnotes. They
// open with their own words, or stand apart below the data.
func (s *scanner) isFooter(i int, texts []string) bool {
	row := s.rows[i]
	name, apart := s.name(row), i > 0 && s.Body[i].Number > s.Body[i-1].Number+1
	switch {
	case cell.IsClosing(name), cell.IsOffice(name) && (apart || s.footer):
		return true
	case name != "":
		// Two people may sign side by side, but only after a line that says so.
		return s.footer && (len(texts) == 1 || s.signed)
	}
	return s.footer || slices.ContainsFunc(texts, cell.IsClosing) ||
		apart && slices.ContainsFunc(texts, cell.IsOffice) ||
		apart && !row.Filled(col.Section, col.For) && !row.Filled(s.schema.Evidence...) && !s.hasDataBelow(i)
}

// name is the text in the column that names a row.
func (s *scanner) name(row *table.Row) string {
	for _, means := range s.schema.Needs[0] {
		if row.Has(means) {
			return row.Text(means)
		}
	}
	return ""
}

// hasEvidence reports whether the row has a number or a day where data would.
func (s *scanner) hasEvidence(row *table.Row) bool {
	if s.Table == mapping.Enrolments {
		return s.enrols(row)
	}
	return slices.ContainsFunc(row.Cells, func(c table.Cell) bool {
		text := cell.Tidy(c.Text)
		if text == "" || c.Copied || !slices.Contains(s.schema.Evidence, c.Means) {
			return false
		}
		if '0' <= text[0] && text[0] <= '9' {
			return len(text) < len("1 May 2027") || !cell.IsClosing(text)
		}
		_, err := cell.Times(cell.Split(text, ";\n")[0])
		return err == nil || cell.IsHours(text)
	})
}

// enrols reports whether the row has a student and a course, however like a footnote the name is.
func (s *scanner) enrols(row *table.Row) bool {
	const longestMark = 8
	name := s.name(row)
	return name != "" && slices.ContainsFunc(row.Cells, func(c table.Cell) bool {
		text := cell.Tidy(c.Text)
		if c.Means != col.Course && c.Means != col.Section || text == "" || text == name || c.Copied {
			return false
		}
		return name[0] == '*' || len(text) <= longestMark && !cell.IsClosing(name) && !cell.IsClosing(text)
	})
}
