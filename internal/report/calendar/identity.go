package calendar

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"time"

	ics "github.com/arran4/golang-ical"
)

const (
	idProperty = "X-JADUAL-ID"
	// Issues that start this close are of one term, whose dates were corrected.
	// Even a short term is longer.
	sameTerm = 4 * week
)

// DefaultID tells faculties apart by name, and terms by the month of their start.
func DefaultID(faculty string, term Term) string {
	return fmt.Sprintf("%s %s", faculty, term.First.Format("2006-01"))
}

// uid ignores the time and room, so that it follows a meeting that moves.
func uid(calendarID string, event Event) string {
	key := fmt.Appendf(nil, "%s %q %q %q %d", text(calendarID), event.Course, event.Section, event.Part, event.Number)
	sum := sha256.Sum256(key)
	return fmt.Sprintf("%x@jadual", sum[:16])
}

// Succeed takes the ID of a file that is an earlier issue of this calendar: one
// of the same term, with mostly the same events. Any other file changes nothing.
func (c *Calendar) Succeed(file []byte) {
	earlier, err := ics.ParseCalendar(bytes.NewReader(file))
	if err != nil {
		return
	}
	// Files from before calendars had an ID used the term's first day as one.
	id := cmp.Or(recordedID(earlier), c.Term.First.Format(time.DateOnly))
	events, thisTerm := earlier.Events(), map[string]bool{}
	for _, event := range events {
		start, err := event.GetStartAt()
		thisTerm[event.Id()] = err == nil && start.Sub(c.Term.First).Abs() < sameTerm
	}
	kept := slices.DeleteFunc(slices.Clone(c.Events), func(event Event) bool { return !thisTerm[uid(id, event)] })
	if 2*len(kept) > min(len(c.Events), len(events)) {
		c.ID = id
	}
}

func recordedID(c *ics.Calendar) string {
	for _, property := range c.CalendarProperties {
		if property.IANAToken == idProperty {
			return property.Value
		}
	}
	return ""
}
