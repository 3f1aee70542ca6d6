package tables

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/sheet"
)

// table is the data rows of one table, from one sheet or several.
type table struct {
	*vocabulary
	layouts []*layout
	records []record
	broken  bool // missing or unreadable, so what refers to it cannot be checked
}

func (t *table) has(fields ...field) bool {
	return slices.ContainsFunc(t.layouts, func(l *layout) bool { return l.has(fields...) })
}

func (t *table) place() Place {
	if len(t.layouts) == 0 {
		return Place{File: t.name}
	}
	return Place{File: t.layouts[0].place.File, Sheet: t.layouts[0].place.Sheet}
}

// load adds a sheet's data rows to the table.
func (r *reader) load(t *table, s *source) {
	grid, err := s.read(r.ctx)
	if err != nil {
		r.fail(s.place(), "%v", err)
		t.broken = true
		return
	}
	for _, note := range grid.Notes {
		r.note(s.place(), "%s", note)
	}
	if s.Hidden {
		r.warn(s.place(), "this sheet is hidden, and is read all the same; rename it to leave it out")
	}
	l, position := t.findHeader(grid.Rows)
	switch {
	case l == nil && !t.required && t.name != timetableTable:
		r.warn(s.place(), "it is empty, so there are no %s", t.name)
	case l == nil:
		r.fail(s.place(), "it is empty; it needs a header with %q, and rows", t.needs[0][0])
		t.broken = true
	default:
		scan := scanner{reader: r, table: t, source: s, rows: grid.Rows}
		scan.under.readTitle(s.title())
		for i := range position {
			scan.under.readTitle(soleText(&grid.Rows[i]))
		}
		scan.run(l, position)
	}
}

var gluedSemester = pattern.Lazy(`^s(?:em|mt|mstr)[a-z]*(?:\d|[ivx]$)`)

var programmeHeading = pattern.Lazy(`(?i)^(?:(?:program studi|prodi|jurusan)\b|program(?:me)? ?:)[ :]*(.+)$`)

// read takes in a heading such as "SEMESTER III", "Prodi: Fisika" or "SENIN".
func (h *headings) read(text string) bool {
	words := cell.Words(text)
	if len(words) == 0 {
		return false
	}
	_, bare := cell.Semester(words[0]) // a number alone, with no word such as "Semester"
	if semester, ok := cell.Semester(text); ok && (!bare || len(words) > 1 && slices.Contains([]string{"semester", "sem", "year"}, words[1]) || gluedSemester().MatchString(words[0])) {
		h.semester = semester
	} else if match := programmeHeading().FindStringSubmatch(text); match != nil {
		h.programme = match[1]
	} else if _, ok := cell.Weekday(text); ok {
		h.day = text
	} else {
		return false
	}
	return true
}

// readTitle takes in a line above the first header. A semester among other words may
// name the term, so it does not replace one that is known.
func (h *headings) readTitle(text string) {
	if semester, ok := cell.SemesterWithin(text); !h.read(text) && ok && h.semester == "" {
		h.semester = semester
	}
}

// ownTexts lists a row's filled cells, but for those that repeat the row above.
func ownTexts(row *sheet.Row) []string {
	var texts []string
	for _, c := range row.Cells {
		if text := cell.Tidy(c.Text); !cell.IsBlank(text) && !c.Copied {
			texts = append(texts, text)
		}
	}
	return texts
}

// soleText is the text of a row that has only one, or a label and its value.
func soleText(row *sheet.Row) string {
	texts := ownTexts(row)
	if len(texts) == 1 || len(texts) == 2 && (strings.HasSuffix(texts[0], ":") || strings.HasPrefix(texts[1], ":")) ||
		len(texts) == 3 && texts[1] == ":" {
		return strings.Join(texts, " ")
	}
	return ""
}

// fillDown fills a column that names each value only where it changes, which is
// how merged cells come out in CSV.
func (r *reader) fillDown(t *table, f field, wanted func(record) bool) {
	last := ""
	for _, rec := range t.records {
		if text := rec.text(f); text != "" && text == last {
			return
		} else if text != "" {
			last = text
		}
	}
	var above record
	for _, rec := range t.records {
		if rec.filled(f) {
			above = rec
		} else if above.row != nil && wanted(rec) && rec.inherit(above, f) {
			r.noteRow(rec.where(""), "the blank "+rec.header(f)+" is taken from the row above")
		}
	}
}
