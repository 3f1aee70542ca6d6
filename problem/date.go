package problem

import "time"

// Date gives the date of a day that is named for one, such as 2027-05-13.
func (d DayName) Date() (time.Time, bool) {
	if len(d) != len(time.DateOnly) || d[4] != '-' {
		return time.Time{}, false
	}
	date, err := time.Parse(time.DateOnly, string(d))
	return date, err == nil
}

// fallsOn reports whether the day is a date on the weekday.
func (d DayName) fallsOn(weekday DayName) bool {
	date, dated := d.Date()
	return dated && weekdays()[date.Weekday()] == weekday
}

// dated reports whether every day is a date.
func (w Week) dated() bool {
	for _, day := range w {
		if _, dated := day.Name.Date(); !dated {
			return false
		}
	}
	return true
}
