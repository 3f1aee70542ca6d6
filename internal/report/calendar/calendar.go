package calendar

import (
	"fmt"
	"io"
	"strings"
	"time"
	"unicode"

	ics "github.com/arran4/golang-ical"

	"github.com/jadual-go/jadual/problem"
)

// wallClock is the form of a time that is not in UTC.
const wallClock = "20060102T150405"

// Calendar is a term's weekly events.
type Calendar struct {
	ID     string // sets its events apart from those of other faculties and terms
	Name   string
	Term   Term
	Zone   *time.Location // nil leaves clock times in no zone
	Issued time.Time      // a later issue replaces an earlier one's events
	Events []Event

	Holidays Holidays
}

// Event is a meeting, held each week of the term.
type Event struct {
	problem.Meeting
	Number      int // among its class's meetings
	Summary     string
	Description string
}

// Write leaves out an event whose weekday does not fall in the term.
func (c *Calendar) Write(w io.Writer) error {
	out := ics.NewCalendarFor("jadual")
	out.SetProductId("-//jadual//timetable//EN")
	out.SetCalscale("GREGORIAN")
	out.SetXWRCalName(text(c.Name))
	id := ics.BaseProperty{IANAToken: idProperty, Value: text(c.ID)}
	out.CalendarProperties = append(out.CalendarProperties, ics.CalendarProperty{BaseProperty: id})
	if c.Zone != nil {
		out.SetXWRTimezone(c.Zone.String())
		out.AddVTimezone(timezone(c.Zone, c.Term))
	}
	for _, event := range c.Events {
		if date, dated := event.Day.Date(); dated {
			out.AddVEvent(c.weekly(event, date, once))
			continue
		}
		weekday, ok := event.Day.Weekday()
		if !ok {
			return notWeekday(event.Day)
		}
		if first, count := c.Term.dates(weekday); count > 0 {
			out.AddVEvent(c.weekly(event, first, count))
		}
	}
	return out.SerializeTo(w, ics.WithNewLineWindows)
}

// once is the count of an event that has a date of its own, and does not repeat.
const once = 0

func (c *Calendar) weekly(event Event, first time.Time, count int) *ics.VEvent {
	var zone []ics.PropertyParameter
	if c.Zone != nil {
		zone = append(zone, ics.WithTZID(c.Zone.String()))
	}
	at := func(clock problem.Clock) string {
		return first.Add(time.Duration(clock) * time.Minute).Format(wallClock)
	}

	out := ics.NewEvent(uid(c.ID, event))
	out.SetDtStampTime(c.Issued)
	out.SetSequence(revision(c.Issued))
	out.SetProperty(ics.ComponentPropertyDtStart, at(event.Start), zone...)
	if event.End > event.Start {
		out.SetProperty(ics.ComponentPropertyDtEnd, at(event.End), zone...)
	}
	// A count, unlike a last date, means the same in every zone.
	if count != once {
		out.AddRrule(fmt.Sprintf("FREQ=WEEKLY;COUNT=%d", count))
	}
	for i := range count {
		if date := first.AddDate(0, 0, 7*i); c.Holidays.has(date) {
			out.AddExdate(date.Add(time.Duration(event.Start)*time.Minute).Format(wallClock), zone...)
		}
	}
	out.SetSummary(text(event.Summary))
	if event.Room != "" {
		out.SetLocation(text(event.Room))
	}
	if event.Description != "" {
		out.SetDescription(text(event.Description))
	}
	return out
}

// revision grows with each issue, without a record of earlier ones. Calendars
// ignore an update whose sequence has not grown. It fits 31 bits until 2093.
func revision(issued time.Time) int {
	return int(max(0, issued.Sub(time.Date(2025, time.January, 1, 0, 0, 0, 0, time.UTC))/time.Second))
}

// text removes what the format cannot escape: every control character but the line break.
func text(s string) string {
	return strings.Map(func(r rune) rune {
		if r != '\n' && unicode.IsControl(r) {
			return ' '
		}
		return r
	}, strings.ReplaceAll(s, "\r\n", "\n"))
}
