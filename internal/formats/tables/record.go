package tables

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/problem"
)

// record is one row under its header.
type record struct {
	*layout
	row   *sheet.Row
	under headings
}

// headings is what the rows such as "SEMESTER 3" above a record say.
type headings struct{ semester, programme, day string }

func (rec record) cell(f field) sheet.Cell {
	if !rec.has(f) {
		return sheet.Cell{}
	}
	return rec.row.At(rec.at[f][0])
}

// text is a cell's tidy text. A dash is blank.
func (rec record) text(f field) string {
	if text := cell.Tidy(rec.cell(f).Text); !cell.IsBlank(text) {
		return text
	}
	return ""
}

func (rec record) filled(fields ...field) bool {
	return slices.ContainsFunc(fields, func(f field) bool { return rec.text(f) != "" })
}

// isEmpty is stricter than a blank text: a dash is no sign of a merged cell.
func (rec record) isEmpty(f field) bool { return rec.has(f) && cell.Tidy(rec.cell(f).Text) == "" }

func (rec record) entries(f field) []string {
	var entries []string
	for _, i := range rec.at[f] {
		entries = append(entries, cell.List(cell.Tidy(rec.row.At(i).Text), ";")...)
	}
	return entries
}

// stored is the number behind a cell's format, or else its text.
func (rec record) stored(f field) string {
	if value, err := strconv.ParseFloat(rec.cell(f).Number, 64); err == nil {
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
	return rec.text(f)
}

func (rec record) where(f field) Place {
	at := rec.place
	at.Row = rec.row.Number
	if f != "" {
		at.Column = rec.header(f)
	}
	return at
}

// inherit fills an empty cell from the record above, as a merged cell would.
func (rec record) inherit(above record, f field) bool {
	if !rec.isEmpty(f) || !above.filled(f) {
		return false
	}
	c := above.cell(f)
	c.Copied = true
	rec.row.Set(rec.at[f][0], c)
	return true
}

// number is false for a blank cell, and for one that it reports.
func (r *reader) number(rec record, f field) (int, bool) {
	text := rec.stored(f)
	if text == "" {
		return 0, false
	}
	n, err := cell.Number(text)
	if err != nil {
		r.fail(rec.where(f), "%v", err)
	}
	return n, err == nil
}

// count tells an explicit 0 from a blank cell.
func (r *reader) count(rec record, f field) int {
	n, given := r.number(rec, f)
	if given && n == 0 {
		return problem.Zero
	}
	return n
}

func (r *reader) clock(rec record, f field) (problem.Clock, bool) {
	text := rec.text(f)
	if stored := rec.stored(f); rec.cell(f).Number != "" {
		// A format may hide the hours or show a date, but the fraction is the time.
		if whole, part, _ := strings.Cut(stored, "."); whole == "0" || part != "" && strings.Contains(text, ":") {
			text = "0." + part + "0"
		} else if stored == "1" && strings.Contains(text, ":") {
			text = "24:00"
		}
	}
	clock, err := cell.Clock(text)
	if text == "" {
		r.fail(rec.where(f), "the time is missing; write it as 08:00")
	} else if err != nil {
		r.fail(rec.where(f), "%v", err)
	}
	return clock, err == nil
}

// hours is the span in the time column, without a day before it. Its end may
// stand in an unheaded column to the right, as in "07.30 | - | 08.20".
func (rec record) hours() string {
	_, hours := cell.CutDays(rec.text(colTime))
	if hours == "" {
		return rec.text(colTime)
	}
	for i := rec.at[colTime][0] + 1; i < len(rec.row.Cells) && (i >= len(rec.headers) || rec.headers[i] == ""); i++ {
		end := cell.Tidy(rec.row.At(i).Text)
		_, startErr := cell.Clock(hours)
		if _, err := cell.Clock(end); err == nil && startErr == nil {
			return hours + "-" + end
		}
	}
	return hours
}

// span reads start and end, or the one column that holds both.
func (r *reader) span(rec record) (start, end problem.Clock, ok bool) {
	if !rec.has(colStart, colEnd) || !rec.filled(colStart, colEnd) && rec.filled(colTime) {
		start, end, err := cell.Span(rec.hours())
		if err != nil {
			r.fail(rec.where(colTime), "%v", err)
		}
		return start, end, err == nil
	}
	startColumn, endColumn := colStart, colEnd
	if !rec.has(colStart) {
		startColumn = colTime
	} else if !rec.has(colEnd) {
		endColumn = colTime
	}
	start, startOK := r.clock(rec, startColumn)
	end, endOK := r.clock(rec, endColumn)
	if end == 0 && start > 0 {
		end = problem.At(24, 0)
	}
	if startOK && endOK && end <= start {
		r.fail(rec.where(endColumn), "%q is not after the start, %s; use the 24-hour clock, as in 13:00", rec.text(endColumn), start)
	}
	return start, end, startOK && endOK && start < end
}
