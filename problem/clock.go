package problem

import (
	"fmt"
	"strings"
	"time"
)

// Clock is a time of day, in minutes since midnight.
type Clock int

const midnight Clock = 24 * 60

// At is the Clock for an hour and a minute.
func At(hour, minute int) Clock { return Clock(hour*60 + minute) }

// String gives the form 08:00.
func (c Clock) String() string { return fmt.Sprintf("%02d:%02d", c/60, c%60) }

// MarshalText gives the form 08:00.
func (c Clock) MarshalText() ([]byte, error) { return []byte(c.String()), nil }

// UnmarshalText reads the form 08:00.
func (c *Clock) UnmarshalText(text []byte) error {
	if string(text) == midnight.String() {
		*c = midnight
		return nil
	}
	t, err := time.Parse("15:04", string(text))
	if err != nil {
		return fmt.Errorf("%q is not a time such as 08:00", text)
	}
	*c = At(t.Hour(), t.Minute())
	return nil
}

// Span is a stretch of time. An empty Day is every day, and an End of 0 is the
// end of the day, so Span{Day: Mon} is all of Monday, and of each date on one.
type Span struct {
	Day   DayName `json:"day,omitempty"`
	Start Clock   `json:"start"`
	End   Clock   `json:"end"`
}

func (s Span) end() Clock {
	if s.End == 0 {
		return midnight
	}
	return s.End
}

func (s Span) on(day DayName) bool { return s.Day == "" || s.Day == day || day.fallsOn(s.Day) }

// String gives Mon, 08:00-12:00 or Fri 11:30-13:10.
func (s Span) String() string {
	if s.Day != "" && s.Start == 0 && s.End == 0 {
		return string(s.Day)
	}
	return strings.TrimSpace(fmt.Sprintf("%s %s-%s", s.Day, s.Start, s.end()))
}

// Times is a list of spans. An empty list sets no limit.
type Times []Span

// Overlaps reports whether any span shares a minute with the period.
func (t Times) Overlaps(day DayName, p Period) bool {
	for _, s := range t {
		if s.on(day) && s.Start < p.End && p.Start < s.end() {
			return true
		}
	}
	return false
}

// Contains reports whether the period lies wholly inside one span.
func (t Times) Contains(day DayName, p Period) bool {
	for _, s := range t {
		if s.on(day) && s.Start <= p.Start && p.End <= s.end() {
			return true
		}
	}
	return false
}

// String joins the spans with semicolons.
func (t Times) String() string {
	spans := make([]string, len(t))
	for i, s := range t {
		spans[i] = s.String()
	}
	return strings.Join(spans, "; ")
}
