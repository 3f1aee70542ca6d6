package calendar

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// Holidays are the dates on which nothing is held.
type Holidays []Term

// ParseHolidays reads a list such as "2027-03-10; 2027-04-05..2027-04-09".
func ParseHolidays(text string) (Holidays, error) {
	var holidays Holidays
	for entry := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ';' || r == ',' || r == '\n' }) {
		dates := strings.TrimSpace(entry)
		if dates == "" {
			continue
		} else if !strings.Contains(dates, "..") {
			dates += ".." + dates
		}
		span, err := ParseTerm(dates)
		if err != nil {
			return nil, fmt.Errorf("the holiday %q is not a date such as 2027-03-10, or a range such as 2027-04-05..2027-04-09",
				strings.TrimSpace(entry))
		}
		holidays = append(holidays, span)
	}
	return holidays, nil
}

func (h Holidays) has(date time.Time) bool {
	return slices.ContainsFunc(h, func(t Term) bool { return !date.Before(t.First) && !date.After(t.Last) })
}
