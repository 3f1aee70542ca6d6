package tables

import (
	"cmp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/problem"
)

// hours is one row of the week table.
type hours struct {
	problem.Hours
	label string
	rec   record
}

func (r *reader) readWeek() {
	t, before := r.table(weekTable), len(r.errors)
	if len(t.records) > limit.Days*limit.PeriodsPerDay*2 {
		r.fail(t.place(), "%d rows are over the limit of %d days of %d periods", len(t.records), limit.Days, limit.PeriodsPerDay)
		t.records = nil
	}
	r.fillDown(t, colDay, func(rec record) bool { return rec.filled(colStart, colTime) })
	var rows []hours
	var breaks []record
	for _, rec := range t.records {
		if isBreak(rec) {
			r.noteRow(rec.where(""), "skipped as a break")
			breaks = append(breaks, rec)
		} else if row, ok := r.hours(rec); ok {
			rows = append(rows, row)
		}
	}
	byDay := r.hoursByDay(rows)
	r.checkBreaks(breaks, byDay)
	r.buildWeek(rows, byDay)
	t.broken = t.broken || len(r.errors) > before || len(rows) == 0 && len(t.records) > 0
}

func (r *reader) hours(rec record) (hours, bool) {
	before := len(r.errors)
	row := hours{label: freeText(rec, colLabel), rec: rec}
	for _, entry := range cell.List(rec.text(colDay), ";") {
		days, err := cell.Days(entry)
		if err != nil {
			r.fail(rec.where(colDay), "%v", err)
		}
		row.Days = append(row.Days, days...)
	}
	if len(row.Days) == 0 {
		r.fail(rec.where(colDay), "the day is missing; write Mon, or a range such as Mon-Thu")
	}
	var spanned bool
	row.Start, row.End, spanned = r.span(rec)
	row.Minutes = r.minutes(rec)
	if rec.filled(colBreak) || slices.ContainsFunc(rec.row.Cells, func(c sheet.Cell) bool { return cell.IsBreak(c.Text) }) {
		r.fail(rec.where(""), "a break inside a span is not read; write one row for the hours before it and one for those after")
	}
	if !spanned || len(row.Days) == 0 || len(r.errors) > before {
		return row, false
	}
	return row, r.checkPeriods(row)
}

func (r *reader) minutes(rec record) int {
	if strings.Contains(rec.text(colMinutes), ":") {
		length, _ := r.clock(rec, colMinutes)
		return int(length)
	}
	minutes, given := r.number(rec, colMinutes)
	if given && minutes == 0 {
		r.fail(rec.where(colMinutes), `"0" is not a period's length; give minutes such as 50, or leave it blank for one period`)
	}
	return minutes
}

func (r *reader) checkPeriods(row hours) bool {
	const longestPeriod, dawn = 4 * 60, 5 * 60
	length, at := int(row.End-row.Start), row.rec.where(colMinutes)
	switch minutes := cmp.Or(row.Minutes, length); {
	case minutes > length:
		r.fail(at, "a period of %d minutes does not fit in %s-%s; shorten it, or leave it blank", minutes, row.Start, row.End)
		return false
	case length/minutes > limit.PeriodsPerDay:
		r.fail(at, "%q makes %d periods, over the limit of %d a day; give a period's length in minutes", row.rec.text(colMinutes), length/minutes, limit.PeriodsPerDay)
		return false
	case length%minutes != 0:
		r.warn(at, "%s-%s does not divide into periods of %d minutes, so %s-%s is left out",
			row.Start, row.End, minutes, row.End-problem.Clock(length%minutes), row.End)
	case row.Minutes == 0 && length > longestPeriod:
		r.warnRow(at, "one period of over four hours; to cut it up, give a period's length in the column minutes")
	}
	if row.Start < dawn && row.label == "" {
		r.warnRow(at, "teaching starts before 05:00; for the afternoon, use the 24-hour clock, as in 14:00")
	}
	return true
}

// hoursByDay sorts each day's rows by time, and reports and drops those that overlap.
func (r *reader) hoursByDay(rows []hours) map[problem.DayName][]*hours {
	byDay := map[problem.DayName][]*hours{}
	for i := range rows {
		row := &rows[i]
		row.Days = slices.DeleteFunc(row.Days, func(day problem.DayName) bool {
			other := overlapping(byDay[day], row.Start, row.lastEnd())
			if other != nil {
				r.fail(row.rec.where(row.rec.startColumn()), "%s %s-%s overlaps %s-%s in row %d; a time may be in one row only",
					day, row.Start, row.End, other.Start, other.End, other.rec.row.Number)
			} else {
				byDay[day] = append(byDay[day], row)
			}
			return other != nil
		})
	}
	return byDay
}

func (rec record) startColumn() field {
	if rec.has(colStart) {
		return colStart
	}
	return colTime
}

// lastEnd is where the row's last whole period ends.
func (h *hours) lastEnd() problem.Clock {
	return h.End - (h.End-h.Start)%cmp.Or(problem.Clock(h.Minutes), 1)
}

func overlapping(rows []*hours, start, end problem.Clock) *hours {
	for _, row := range rows {
		if start < row.lastEnd() && row.Start < end {
			return row
		}
	}
	return nil
}

func (r *reader) buildWeek(rows []hours, byDay map[problem.DayName][]*hours) {
	if len(byDay) > limit.Days {
		r.fail(r.table(weekTable).place(), "%d days are over the limit of %d", len(byDay), limit.Days)
		return
	}
	plain := make([]problem.Hours, len(rows))
	for i, row := range rows {
		plain[i] = row.Hours
	}
	r.problem.Week = problem.NewWeek(plain...)
	for _, day := range r.problem.Week {
		r.origins[weekTable] = append(r.origins[weekTable], byDay[day.Name][0].rec)
		for i, period := range day.Periods {
			day.Periods[i].Label = overlapping(byDay[day.Name], period.Start, period.End).label
		}
	}
}
