package problem

import (
	"cmp"
	"slices"
	"time"
)

// DayName is one of Mon to Sun, a date such as 2027-05-13, or free text.
type DayName string

// The weekdays.
const (
	Mon DayName = "Mon"
	Tue DayName = "Tue"
	Wed DayName = "Wed"
	Thu DayName = "Thu"
	Fri DayName = "Fri"
	Sat DayName = "Sat"
	Sun DayName = "Sun"
)

func weekdays() [7]DayName { return [...]DayName{Sun, Mon, Tue, Wed, Thu, Fri, Sat} }

// Weekday gives the calendar's day, and false for a date or free text.
func (d DayName) Weekday() (time.Weekday, bool) {
	names := weekdays()
	i := slices.Index(names[:], d)
	return time.Weekday(max(i, 0)), i >= 0
}

// Days lists the weekdays from first to last, such as Days(Sun, Thu). It is
// empty unless both are weekdays.
func Days(first, last DayName) []DayName {
	from, knownFirst := first.Weekday()
	to, knownLast := last.Weekday()
	if !knownFirst || !knownLast {
		return nil
	}
	days := make([]DayName, (to-from+7)%7+1)
	for i := range days {
		days[i] = weekdays()[(int(from)+i)%7]
	}
	return days
}

// Week is the days on which teaching may happen, in order.
type Week []Day

// Day is a day's periods, in order. A gap of more than 15 minutes between two
// of them is a break, which no meeting spans, unless the earlier one RunsOn.
type Day struct {
	Name    DayName
	Periods []Period
}

// Period is the unit of scheduling.
type Period struct {
	Start, End Clock
	Label      string // shown in place of the times, where these are only nominal
	RunsOn     bool   // the next period is its neighbour, however long the gap between them
}

// Hours is one row of the week table: a span on some days, cut into periods.
type Hours struct {
	Days       []DayName
	Start, End Clock
	Minutes    int // a period's length; 0 makes the span one period
}

// NewWeek cuts the rows into periods, leaving out any remainder shorter than
// one. Weekdays run from Monday, or from Sunday or Saturday when the first row
// starts there and the week has a Sunday. Dates run by the calendar, and other
// days keep the order given.
func NewWeek(rows ...Hours) Week {
	var week Week
	position := map[DayName]int{}
	for _, row := range rows {
		for _, name := range row.Days {
			i, seen := position[name]
			if !seen {
				i, position[name] = len(week), len(week)
				week = append(week, Day{Name: name})
			}
			week[i].Periods = append(week[i].Periods, row.periods()...)
		}
	}
	for _, day := range week {
		slices.SortStableFunc(day.Periods, func(a, b Period) int { return cmp.Compare(a.Start, b.Start) })
	}
	week.sortWeekdays()
	if week.dated() {
		slices.SortFunc(week, func(a, b Day) int { return cmp.Compare(a.Name, b.Name) })
	}
	return week
}

func (h Hours) periods() []Period {
	length := Clock(h.Minutes)
	if length <= 0 || h.Start < 0 || h.End > midnight || h.End <= h.Start || length > h.End-h.Start {
		return []Period{{Start: h.Start, End: h.End}}
	}
	var periods []Period
	for start := h.Start; start+length <= h.End; start += length {
		periods = append(periods, Period{Start: start, End: start + length})
	}
	return periods
}

func (w Week) sortWeekdays() {
	if len(w) == 0 || slices.ContainsFunc(w, func(d Day) bool { _, ok := d.Name.Weekday(); return !ok }) {
		return
	}
	has := func(name DayName) bool { return slices.ContainsFunc(w, func(d Day) bool { return d.Name == name }) }
	first := time.Monday
	switch {
	case w[0].Name == Sat && has(Sun):
		first = time.Saturday
	case w[0].Name == Sun, has(Sun) && !has(Sat):
		first = time.Sunday
	}
	rank := func(d Day) time.Weekday { day, _ := d.Name.Weekday(); return (day - first + 7) % 7 }
	slices.SortFunc(w, func(a, b Day) int { return cmp.Compare(rank(a), rank(b)) })
}
