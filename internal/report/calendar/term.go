// Package calendar writes weekly meetings as an iCalendar file (RFC 5545).
package calendar

import (
	"fmt"
	"strings"
	"time"

	"github.com/jadual-go/jadual/problem"
)

const (
	day         = 24 * time.Hour
	week        = 7 * day
	longestTerm = 5 // years; more is a slip in a date
)

// Term is the dates of teaching, both included, each at midnight UTC.
type Term struct{ First, Last time.Time }

// ParseTerm reads 2027-02-01..2027-05-21.
func ParseTerm(text string) (Term, error) {
	from, to, _ := strings.Cut(text, "..")
	first, errFirst := time.Parse(time.DateOnly, strings.TrimSpace(from))
	last, errLast := time.Parse(time.DateOnly, strings.TrimSpace(to))
	switch {
	case errFirst != nil || errLast != nil:
		return Term{}, fmt.Errorf("--term %q: write two real dates as year-month-day, such as 2027-02-01..2027-05-21", text)
	case last.Before(first):
		return Term{}, fmt.Errorf("--term %q ends before it starts", text)
	case last.After(first.AddDate(longestTerm, 0, 0)):
		return Term{}, fmt.Errorf("--term %q is longer than %d years; check the dates", text, longestTerm)
	}
	return Term{first, last}, nil
}

// dates finds the term's first such weekday, and how many it has.
func (t Term) dates(weekday time.Weekday) (first time.Time, count int) {
	first = t.First.AddDate(0, 0, int(weekday-t.First.Weekday()+7)%7)
	if first.After(t.Last) {
		return first, 0
	}
	return first, int(t.Last.Sub(first)/week) + 1
}

// WeekOne is the day on which week 1 begins: the first day of the teaching week in
// which the term's first day of teaching falls. That may be before the term.
func (t Term) WeekOne(w problem.Week) time.Time {
	opening, _ := w[0].Name.Weekday()
	earliest := t.First.Add(week)
	for _, d := range w {
		weekday, _ := d.Name.Weekday()
		if first, _ := t.dates(weekday); first.Before(earliest) {
			earliest = first
		}
	}
	return earliest.AddDate(0, 0, -int(earliest.Weekday()-opening+7)%7)
}

// TermOf is the first and last days of a week of dates.
func TermOf(w problem.Week) (term Term, dated bool) {
	for i, d := range w {
		if term.Last, dated = d.Name.Date(); !dated {
			return Term{}, false
		} else if i == 0 {
			term.First = term.Last
		}
	}
	return term, dated
}

// ParseZone finds a zone by its IANA name. No name gives nil.
func ParseZone(name string) (*time.Location, error) {
	if name == "" {
		return nil, nil
	}
	zone, err := time.LoadLocation(name)
	// "Local" is Go's word, which no calendar knows.
	if err != nil || name == "Local" {
		return nil, fmt.Errorf("--timezone: no zone %q; use a name such as Asia/Jakarta, Asia/Kuala_Lumpur or Europe/London",
			name)
	}
	return zone, nil
}

// CheckWeek refuses a week that has no place on a calendar.
func CheckWeek(w problem.Week) error {
	_, dated := TermOf(w)
	for _, d := range w {
		if _, ok := d.Name.Weekday(); !ok && !dated {
			return notWeekday(d.Name)
		}
		for _, p := range d.Periods {
			if p.Label != "" {
				return fmt.Errorf("a calendar needs clock times, but this problem only names its periods, such as %q; "+
					"write .html or .xlsx instead, or give each period its times", p.Label)
			}
		}
	}
	return nil
}

func notWeekday(name problem.DayName) error {
	return fmt.Errorf("a calendar needs weekdays, but %q is not one; "+
		"write .html or .xlsx instead, or make every day a weekday, or every day a date", name)
}
