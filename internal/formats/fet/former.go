package fet

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// A stored timetable may give a file's week in plainer terms than its problem does:
// the days by their short names, and each hour by a nominal time or as running up
// to the next. The first release wrote timetables so.

// TableReader reads a timetable as one for a given week.
type TableReader func(problem.Week) (problem.Timetable, error)

// ReadTable reads a timetable of the file, whichever terms it is in. The rows are
// those of the first reading or, when they are recast into the problem's terms, of the last.
func (f *File) ReadTable(read TableReader) (rows problem.Timetable, recast bool, err error) {
	rows, err = read(f.Problem.Week)
	_, fitting := f.week.recast(rows, &f.week)
	if err == nil && fitting > 0 && fitting == len(rows) {
		return rows, false, nil
	}
	for _, plain := range f.week.plainer() {
		other, otherErr := read(weekOf(plain.dayNames, plain.periods))
		moved, n := f.week.recast(other, &plain)
		unplaced := len(slices.DeleteFunc(slices.Clone(other), problem.Meeting.Placed))
		if otherErr == nil && n > fitting && n+unplaced == len(other) {
			return moved, true, nil
		}
	}
	return rows, false, err
}

func (w *week) plainer() (weeks []week) {
	days := [][]problem.DayName{w.dayNames, plainDays(w.days.ours, false), plainDays(w.days.ours, true)}
	hours := [][]problem.Period{nominalPeriods(w.hours.ours)}
	if periods := timesIn(w.hours.ours); periods != nil {
		for i := range periods[1:] {
			periods[i].End = 0
		}
		hours = append(hours, closeUp(periods))
	}
	for _, dayNames := range days {
		for _, periods := range hours {
			if !slices.Equal(dayNames, w.dayNames) || !slices.Equal(periods, w.periods) {
				weeks = append(weeks, week{dayNames: dayNames, periods: periods})
			}
		}
	}
	return weeks
}

// recast moves the rows that lie on another week's grid to the same places on this one, and counts them.
func (w *week) recast(rows problem.Timetable, from *week) (moved problem.Timetable, count int) {
	moved = slices.Clone(rows)
	for i := range moved {
		row := &moved[i]
		day := slices.Index(from.dayNames, row.Day)
		first := slices.IndexFunc(from.periods, func(p problem.Period) bool { return p.Start == row.Start })
		last := slices.IndexFunc(from.periods, func(p problem.Period) bool { return p.End == row.End })
		if min(day, first, last) >= 0 {
			row.Day, row.Start, row.End = w.dayNames[day], w.periods[first].Start, w.periods[last].End
			count++
		}
	}
	return moved, count
}
