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
	WeekOne  time.Time // the day on which week 1 of term begins
}

// Event is a meeting, held in each of its weeks of the term.
type Event struct {
	problem.Meeting
	Number      int // among its class's meetings
	Summary     string
	Description string
	Weeks       problem.Weeks
}

// Write leaves out an event that has no date in the term.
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
			out.AddVEvent(c.weekly(event, series{first: date}))
			continue
		}
		weekday, ok := event.Day.Weekday()
		if !ok {
			return notWeekday(event.Day)
		}
		if dates := c.seriesOf(event, weekday); dates.count > 0 {
			out.AddVEvent(c.weekly(event, dates))
		}
	}
	return out.SerializeTo(w, ics.WithNewLineWindows)
}

// series is dates some weeks apart. With a count of 0 it is the first alone.
type series struct {
	first       time.Time
	step, count int
}

// seriesOf is the shortest series that has each date of an event's weeks.
func (c *Calendar) seriesOf(event Event, weekday time.Weekday) series {
	var s series
	first, count := c.Term.dates(weekday)
	for i := range count {
		date := first.AddDate(0, 0, 7*i)
		if !c.meets(event, date) {
			continue
		} else if s.count == 0 {
			s.first = date
		}
		weeks := int(date.Sub(s.first) / week)
		for rest := weeks; rest != 0; {
			s.step, rest = rest, s.step%rest
		}
		s.count = weeks/max(1, s.step) + 1
	}
	return s
}

func (c *Calendar) meets(event Event, date time.Time) bool {
	return event.Weeks == 0 || event.Weeks.Has(int(date.Sub(c.WeekOne)/week)+1)
}

func (c *Calendar) weekly(event Event, dates series) *ics.VEvent {
	var zone []ics.PropertyParameter
	if c.Zone != nil {
		zone = append(zone, ics.WithTZID(c.Zone.String()))
	}
	at := func(clock problem.Clock) string {
		return dates.first.Add(time.Duration(clock) * time.Minute).Format(wallClock)
	}

	out := ics.NewEvent(uid(c.ID, event))
	out.SetDtStampTime(c.Issued)
	out.SetSequence(revision(c.Issued))
	out.SetProperty(ics.ComponentPropertyDtStart, at(event.Start), zone...)
	if event.End > event.Start {
		out.SetProperty(ics.ComponentPropertyDtEnd, at(event.End), zone...)
	}
	// A count, unlike a last date, means the same in every zone.
	if dates.step > 1 {
		out.AddRrule(fmt.Sprintf("FREQ=WEEKLY;INTERVAL=%d;COUNT=%d", dates.step, dates.count))
	} else if dates.count > 0 {
		out.AddRrule(fmt.Sprintf("FREQ=WEEKLY;COUNT=%d", dates.count))
	}
	for i := range dates.count {
		if date := dates.first.AddDate(0, 0, 7*i*dates.step); c.Holidays.has(date) || !c.meets(event, date) {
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
