package table

import (
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// Number is false for a blank cell, and for one that it reports.
func (l *Log) Number(row *Row, means mapping.Meaning) (int, bool) {
	text := row.Stored(means)
	if text == "" {
		return 0, false
	}
	n, err := cell.Number(text)
	if err != nil {
		l.Fail(row.Where(means), "%v", err)
	}
	return n, err == nil
}

// Count tells an explicit 0, which is problem.Zero, from a blank cell.
func (l *Log) Count(row *Row, means mapping.Meaning) int {
	n, given := l.Number(row, means)
	if given && n == 0 {
		return problem.Zero
	}
	return n
}

// ClockText is a cell's time of day. A format may hide the hours or show a date,
// but the stored fraction is the time.
func (r *Row) ClockText(means mapping.Meaning) string {
	text := r.Text(means)
	if r.Cell(means).Stored == "" {
		return text
	}
	stored, shown := r.Stored(means), strings.Contains(text, ":")
	if whole, part, _ := strings.Cut(stored, "."); whole == "0" || part != "" && shown {
		return "0." + part + "0"
	} else if stored == "1" && shown {
		return "24:00"
	}
	return text
}

// Clock reads a time of day.
func (l *Log) Clock(row *Row, means mapping.Meaning) (problem.Clock, bool) {
	clock, err := cell.Clock(row.ClockText(means))
	if !row.Filled(means) {
		l.Fail(row.Where(means), "the time is missing; write it as 08:00")
	} else if err != nil {
		l.Fail(row.Where(means), "%v", err)
	}
	return clock, err == nil
}

// Span reads start and end, or the one column that holds both.
func (l *Log) Span(row *Row) (start, end problem.Clock, ok bool) {
	if !row.Has(col.Start, col.End) || !row.Filled(col.Start, col.End) && row.Filled(col.Time) {
		_, hours := cell.CutDays(row.Text(col.Time))
		if hours == "" {
			hours = row.Text(col.Time)
		}
		start, end, err := cell.Span(hours)
		if err != nil {
			l.Fail(row.Where(col.Time), "%v", err)
		}
		return start, end, err == nil
	}
	startColumn, endColumn := col.Start, col.End
	if !row.Has(col.Start) {
		startColumn = col.Time
	} else if !row.Has(col.End) && row.Has(col.Time) {
		endColumn = col.Time
	}
	start, startOK := l.Clock(row, startColumn)
	end, endOK := l.Clock(row, endColumn)
	if end == 0 && start > 0 {
		end = problem.At(24, 0)
	}
	if startOK && endOK && end <= start {
		l.Fail(row.Where(endColumn), "%q is not after the start, %s; use the 24-hour clock, as in 13:00",
			row.Text(endColumn), start)
	}
	return start, end, startOK && endOK && start < end
}
