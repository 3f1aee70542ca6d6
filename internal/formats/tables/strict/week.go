package strict

import (
	"cmp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// hours is one row of the week table.
type hours struct {
	problem.Hours
	label  string
	runsOn bool
	row    *table.Row
}

func (r *reader) readWeek() {
	t, before := r.tables.Of(mapping.Week), r.log.Faults()
	if len(t.Rows) > limit.Days*limit.PeriodsPerDay*2 {
		r.log.Fail(t.Place, "%d rows are over the limit of %d days of %d periods", len(t.Rows), limit.Days,
			limit.PeriodsPerDay)
		t.Rows = nil
	}
	var rows []hours
	for _, row := range t.Rows {
		if h, ok := r.hours(row); ok {
			rows = append(rows, h)
		}
	}
	r.buildWeek(rows, r.hoursByDay(rows))
	t.Broken = t.Broken || r.log.Faults() > before || len(rows) == 0 && len(t.Rows) > 0
}

func (r *reader) hours(row *table.Row) (hours, bool) {
	before := r.log.Faults()
	h := hours{label: row.FreeText(col.Label), runsOn: r.yes(row, col.RunsOn), row: row}
	typed := row.Text(col.Day)
	if date, dated := cell.StoredDate(row.Cell(col.Day).Stored); dated {
		typed = string(date)
	}
	for _, entry := range cell.List(typed, ";") {
		days, err := cell.Days(entry)
		if err != nil {
			r.log.Fail(row.Where(col.Day), "%v", err)
		}
		h.Days = append(h.Days, days...)
	}
	if len(h.Days) == 0 {
		r.log.Fail(row.Where(col.Day), "the day is missing; write Mon, or a range such as Mon-Thu")
	}
	var spanned bool
	h.Start, h.End, spanned = r.log.Span(row)
	h.Minutes = r.minutes(row)
	if !spanned || len(h.Days) == 0 || r.log.Faults() > before {
		return h, false
	}
	return h, r.checkPeriods(h)
}

func (r *reader) minutes(row *table.Row) int {
	if strings.Contains(row.Text(col.Minutes), ":") {
		length, _ := r.log.Clock(row, col.Minutes)
		return int(length)
	}
	minutes, given := r.log.Number(row, col.Minutes)
	if given && minutes == 0 {
		r.log.Fail(row.Where(col.Minutes),
			`"0" is not a period's length; give minutes such as 50, or leave it blank for one period`)
	}
	return minutes
}

func (r *reader) checkPeriods(h hours) bool {
	const longestPeriod, dawn = 4 * 60, 5 * 60
	length, at := int(h.End-h.Start), h.row.Where(col.Minutes)
	switch minutes := cmp.Or(h.Minutes, length); {
	case minutes > length:
		r.log.Fail(at, "a period of %d minutes does not fit in %s-%s; shorten it, or leave it blank", minutes,
			h.Start, h.End)
		return false
	case length/minutes > limit.PeriodsPerDay:
		r.log.Fail(at, "%q makes %d periods, over the limit of %d a day; give a period's length in minutes",
			h.row.Text(col.Minutes), length/minutes, limit.PeriodsPerDay)
		return false
	case length%minutes != 0:
		r.log.Warn(at, "%s-%s does not divide into periods of %d minutes, so %s-%s is left out",
			h.Start, h.End, minutes, h.End-problem.Clock(length%minutes), h.End)
	case h.Minutes == 0 && length > longestPeriod:
		r.log.Warn(at, "one period of over four hours; to cut it up, give a period's length in the column minutes")
	}
	if h.Start < dawn && h.label == "" {
		r.log.Warn(at, "teaching starts before 05:00; for the afternoon, use the 24-hour clock, as in 14:00")
	}
	return true
}

// hoursByDay sorts each day's rows by time, and reports and drops those that overlap.
func (r *reader) hoursByDay(rows []hours) map[problem.DayName][]*hours {
	byDay := map[problem.DayName][]*hours{}
	for i := range rows {
		h := &rows[i]
		h.Days = slices.DeleteFunc(h.Days, func(day problem.DayName) bool {
			other := overlapping(byDay[day], h.Start, h.lastEnd())
			if other != nil {
				r.log.Fail(h.row.Where(h.row.First(col.Start, col.Time)),
					"%s %s-%s overlaps %s-%s in row %d; a time may be in one row only",
					day, h.Start, h.End, other.Start, other.End, other.row.Number)
			} else {
				byDay[day] = append(byDay[day], h)
			}
			return other != nil
		})
	}
	return byDay
}

// lastEnd is where the row's last whole period ends.
func (h *hours) lastEnd() problem.Clock {
	return h.End - (h.End-h.Start)%cmp.Or(problem.Clock(h.Minutes), 1)
}

func overlapping(rows []*hours, start, end problem.Clock) *hours {
	for _, h := range rows {
		if start < h.lastEnd() && h.Start < end {
			return h
		}
	}
	return nil
}

func (r *reader) buildWeek(rows []hours, byDay map[problem.DayName][]*hours) {
	if len(byDay) > limit.Days {
		r.log.Fail(r.tables.Of(mapping.Week).Place, "%d days are over the limit of %d", len(byDay), limit.Days)
		return
	}
	plain := make([]problem.Hours, len(rows))
	for i, h := range rows {
		plain[i] = h.Hours
	}
	r.problem.Week = problem.NewWeek(plain...)
	for _, day := range r.problem.Week {
		r.origins[mapping.Week] = append(r.origins[mapping.Week], byDay[day.Name][0].row)
		for i, period := range day.Periods {
			h := overlapping(byDay[day.Name], period.Start, period.End)
			day.Periods[i].Label, day.Periods[i].RunsOn = h.label, h.runsOn && period.End == h.lastEnd()
		}
	}
}
