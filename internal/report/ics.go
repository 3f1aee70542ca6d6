package report

import (
	"errors"
	"io"
	"strings"
	"time"

	"github.com/jadual-go/jadual/internal/report/calendar"
)

// ICS writes each placed meeting as an event that repeats weekly over the term.
func ICS(w io.Writer, doc *Document) error {
	e, err := newEdition(doc)
	if err != nil {
		return err
	}
	if err := doc.ValidateCalendar(doc.Problem); err != nil {
		return err
	}
	term, errTerm := calendar.ParseTerm(doc.Term)
	zone, errZone := calendar.ParseZone(doc.Timezone)
	if err := errors.Join(errTerm, errZone); err != nil {
		return err
	}
	c := calendar.Calendar{Name: e.title(), Description: strings.Join(e.Warnings, "\n"), Term: term, Zone: zone, Issued: time.Now()}
	if e.narrowed() {
		c.Name += " – " + e.subject.Name
	}
	for _, m := range where(e.entries, (*entry).Placed) {
		c.Events = append(c.Events, calendar.Event{Meeting: m.Meeting, Number: m.number, Summary: m.fullName(), Description: e.attendees(m)})
	}
	return c.Write(w)
}

func (e *edition) attendees(m *entry) string {
	var lines []string
	if len(m.class.Lecturers) > 0 {
		lines = append(lines, e.Say("Lecturers")+": "+join(m.class.Lecturers))
	}
	if len(m.class.Groups) > 0 {
		lines = append(lines, e.Say("Groups")+": "+join(m.class.Groups))
	}
	return strings.Join(lines, "\n")
}
