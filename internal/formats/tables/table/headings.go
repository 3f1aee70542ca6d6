package table

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/mapping"
)

// Headings is what the rows such as "SEMESTER 3" above a row say of it.
type Headings struct {
	Semester, Programme, Day string
	Elective                 bool
}

var (
	gluedSemester    = pattern.Lazy(`^s(?:em|mt|mstr)[a-z]*(?:\d|[ivx]$)`)
	programmeHeading = pattern.Lazy(`(?i)^(?:(?:program studi|prodi|jurusan)\b|program(?:me)? ?:)[ :]*(.+)$`)
	headingEdge      = pattern.Lazy(` ?\| ?| [-–—/] `)
	degreeHeading    = pattern.Lazy(`^(?:[BM]\.? ?(?i:tech|sc|eng|com|des|arch|[aes])|` +
		`(?i:bachelor|master|diploma|sarjana)|[SD]-?[1-4])\b`)
	dayHeading = pattern.Lazy(`(?i)^(?:hari|day)? ?:? ?([\pL'’-]+)(?:[ ,/(]+\d.*)?$`)
)

// Read takes in a heading such as "SEMESTER III", "Prodi: Fisika" or "SENIN".
func (h *Headings) Read(text string) bool {
	words := cell.Words(text)
	if len(words) == 0 {
		return false
	}
	_, bare := cell.Semester(words[0]) // a number alone, with no word such as "Semester"
	worded := len(words) > 1 && cell.Is(words[1], "semester", "year", "year of study")
	if semester, ok := cell.Semester(text); ok && (!bare || worded || gluedSemester().MatchString(words[0])) {
		h.Semester, h.Elective = semester, false
	} else if match := programmeHeading().FindStringSubmatch(text); match != nil {
		h.Programme = match[1]
	} else if day := dayOf(text); day != "" {
		h.Day = day
	} else {
		return false
	}
	return true
}

// ReadCohort takes in a heading with a semester and a programme, such as "5th Sem | BSc Optics".
func (h *Headings) ReadCohort(text string) bool {
	parts := headingEdge().Split(text, -1)
	for i := 0; i < 2 && len(parts) == 2; i++ {
		var read Headings
		if degreeHeading().MatchString(parts[1-i]) {
			read.Programme = parts[1-i]
		} else {
			read.Read(parts[1-i])
		}
		if read.Read(parts[i]) && read.Semester != "" && read.Programme != "" {
			h.Semester, h.Programme, h.Elective = read.Semester, read.Programme, false
			return true
		}
	}
	return false
}

func dayOf(heading string) string {
	if _, ok := cell.Weekday(heading); ok {
		return heading
	}
	if match := dayHeading().FindStringSubmatch(heading); match != nil && !cell.Is(match[1], "week sheet") {
		if _, ok := cell.Weekday(match[1]); ok {
			return match[1]
		}
	}
	return ""
}

// ReadTitle takes in a line above the first header. A semester among other words may
// name the term, so it does not replace one that is known.
func (h *Headings) ReadTitle(text string) {
	if semester, ok := cell.SemesterWithin(text); !h.Read(text) && ok && h.Semester == "" {
		h.Semester = semester
	}
}

// FillDown fills a column that names each value only where it changes, which is
// how merged cells come out in CSV.
func (l *Log) FillDown(rows []*Row, means mapping.Meaning, wanted func(*Row) bool) {
	for len(rows) > 0 {
		n := slices.IndexFunc(rows, func(r *Row) bool { return r.Head != rows[0].Head })
		if n < 0 {
			n = len(rows)
		}
		if NamesEachOnce(rows[:n], means) {
			l.Fill(rows[:n], means, wanted)
		}
		rows = rows[n:]
	}
}

// Fill gives each wanted row's empty cell the nearest text above it.
func (l *Log) Fill(rows []*Row, means mapping.Meaning, wanted func(*Row) bool) {
	var above *Row
	for _, row := range rows {
		if row.Filled(means) {
			above = row
		} else if above != nil && above.Head == row.Head && wanted(row) && row.Inherit(above, means) {
			l.Note(row.Place(), "the blank %s is taken from the row above", row.HeaderOf(means))
		}
	}
}

// NamesEachOnce reports whether no text follows itself in a column, so that a blank may
// stand for the text above. It may come again after blanks, as at the top of a page.
func NamesEachOnce(rows []*Row, means mapping.Meaning) bool {
	last := ""
	for _, row := range rows {
		text := row.Text(means)
		if text != "" && text == last && !row.Cell(means).Copied {
			return false
		}
		last = text
	}
	return true
}
