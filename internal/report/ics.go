package report

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/jadual-go/jadual/internal/report/calendar"
	"github.com/jadual-go/jadual/problem"
)

// ICS writes each placed meeting as an event that repeats weekly over the term, or
// happens once where the days are dates.
func ICS(w io.Writer, doc *Document) error {
	e, err := newEdition(doc)
	if err != nil {
		return err
	}
	if err := doc.ValidateCalendar(doc.Problem); err != nil {
		return err
	}
	term, errTerm := calendar.ParseTerm(doc.Term)
	if dates, dated := calendar.TermOf(doc.Problem.Week); dated {
		term, errTerm = dates, nil
	}
	zone, errZone := calendar.ParseZone(doc.Timezone)
	holidays, errHolidays := calendar.ParseHolidays(doc.Holidays)
	if err := errors.Join(errTerm, errZone, errHolidays); err != nil {
		return err
	}
	c := calendar.Calendar{ID: doc.CalendarID, Name: e.title(), Term: term, Zone: zone, Issued: time.Now()}
	c.Holidays, c.WeekOne = holidays, term.WeekOne(doc.Problem.Week)
	if e.narrowed() {
		c.Name += " – " + e.viewName(view{Target: e.shownSubject()})
	}
	numbers := e.meetingNumbers()
	for _, m := range where(e.entries, (*entry).Placed) {
		c.Events = append(c.Events, calendar.Event{
			Meeting: m.Meeting, Number: numbers[m.Meeting][0], Summary: m.fullName(), Description: e.attendees(m),
			Weeks: m.class.Weeks,
		})
		numbers[m.Meeting] = numbers[m.Meeting][1:]
	}
	if c.ID == "" {
		c.ID = calendar.DefaultID(doc.Problem.Name, term)
		c.Succeed(doc.Replaces)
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

// meetingNumbers gives each placed row of the whole timetable the number of the
// meeting that it stands for; a repeated row has several. Nothing records which
// of two meetings of one length is which, so those go in order of time.
func (e *edition) meetingNumbers() map[problem.Meeting][]int {
	rows := where(e.Timetable, problem.Meeting.Placed)
	slices.SortStableFunc(rows, func(a, b problem.Meeting) int {
		return cmp.Or(e.dayRank(a.Day)-e.dayRank(b.Day), int(a.Start-b.Start))
	})
	matched := map[problem.Meeting][]int{}
	for m, at := range e.ix.Places(rows) {
		row := e.ix.Row(problem.MeetingID(m), at)
		row.Room, row.Lecturer = "", "" // a row may list its rooms in any order
		matched[row] = append(matched[row], m-int(e.ix.Classes[e.ix.Meetings[m].Class].First))
	}
	numbers, strays := map[problem.Meeting][]int{}, map[problem.ClassKey]int{}
	for _, row := range rows {
		when := problem.Meeting{ClassKey: row.ClassKey, Day: row.Day, Start: row.Start, End: row.End}
		if free := matched[when]; len(free) > 0 {
			numbers[row], matched[when] = append(numbers[row], free[0]), free[1:]
			continue
		}
		strays[row.ClassKey]-- // a row that fits no meeting counts down from -1
		numbers[row] = append(numbers[row], strays[row.ClassKey])
	}
	return numbers
}
