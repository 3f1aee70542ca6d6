package strict

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// times reads a list of times.
func (r *reader) times(row *table.Row, means mapping.Meaning) problem.Times {
	var times problem.Times
	for _, entry := range cell.List(row.Text(means), ";\n") {
		spans, err := cell.Times(entry)
		if err != nil {
			r.log.Fail(row.Where(means), "%v", err)
		}
		for _, span := range spans {
			span.Day = r.dayName(span.Day)
			times = append(times, span)
			if problem.At(1, 0) <= span.Start && span.End <= problem.At(7, 0) && !r.touchesWeek(span) {
				r.log.Warn(row.Place(),
					"a time before 07:00 matches no period; for the afternoon, use the 24-hour clock, as in 14:00")
			}
		}
	}
	return times
}

// dayName is the week's own spelling of a day such as "day 1".
func (r *reader) dayName(name problem.DayName) problem.DayName {
	if !cell.IsNumberedDay(string(name)) ||
		slices.ContainsFunc(r.problem.Week, func(d problem.Day) bool { return d.Name == name }) {
		return name
	}
	for _, day := range r.problem.Week {
		if cell.Key(string(day.Name)) == cell.Key(string(name)) {
			return day.Name
		}
	}
	return name
}

func (r *reader) touchesWeek(span problem.Span) bool {
	return slices.ContainsFunc(r.problem.Week, func(day problem.Day) bool {
		return slices.ContainsFunc(day.Periods,
			func(p problem.Period) bool { return problem.Times{span}.Overlaps(day.Name, p) })
	})
}
