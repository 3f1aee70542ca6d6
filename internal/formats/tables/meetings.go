package tables

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

// meetingReader matches the rows of a timetable to a problem's names.
type meetingReader struct {
	*reader
	timetable problem.Timetable

	roomNames, dayNames, courseNames, titles finder
	byCourse                                 map[string][]*problem.Class
	bySection                                map[problem.ClassKey][]*problem.Class
	sectionNames                             map[string]finder // by course
	roomRows                                 map[string]Place  // where each room is first named
}

func newMeetingReader(ctx context.Context, p *problem.Problem, options Options) *meetingReader {
	r := &meetingReader{
		reader: newReader(ctx, options, timetableSchema()), roomNames: finder{}, dayNames: finder{}, courseNames: finder{}, titles: finder{},
		byCourse: map[string][]*problem.Class{}, bySection: map[problem.ClassKey][]*problem.Class{}, sectionNames: map[string]finder{},
		roomRows: map[string]Place{},
	}
	r.problem = p
	for _, room := range p.Rooms {
		r.roomNames.add(room.Name, room.Name)
	}
	for _, day := range p.Week {
		r.dayNames.add(string(day.Name), string(day.Name))
	}
	for i := range p.Classes {
		class := &p.Classes[i]
		section := problem.ClassKey{Course: class.Course, Section: class.Section}
		r.courseNames.add(class.Course, class.Course)
		r.titles.add(class.Name, class.Course)
		r.byCourse[class.Course] = append(r.byCourse[class.Course], class)
		r.bySection[section] = append(r.bySection[section], class)
	}
	return r
}

// unknown reports a name that the problem lacks; when lenient, its row is kept.
func (r *meetingReader) unknown(at Place, what, name, hint string) {
	if r.options.Lenient {
		r.noteRow(at, fmt.Sprintf("kept as it is, though the problem has no such %s", what))
	} else {
		r.fail(at, "the problem has no %s %q%s", what, name, hint)
	}
}

var bareHours = pattern.Lazy(`^\d\d? ?- ?\d\d?$`)

func (r *meetingReader) readRow(rec, above record) {
	if r.isNoMeeting(rec) {
		return
	}
	if above.row != nil && (rec.cell(colDay).Copied || rec.under.day != "") && rec.filled(colRoom) && !rec.filled(colStart, colEnd, colTime) {
		for _, f := range []field{colStart, colEnd, colTime} {
			rec.inherit(above, f)
		}
		r.noteRow(rec.where(""), "the blank time is taken from the row above")
	}
	var meeting problem.Meeting
	if day := dayOf(rec); rec.filled(colStart, colEnd, colTime, colRoom) || day != "" && !rec.cell(colDay).Copied {
		meeting.Day = r.day(rec.where(colDay), day)
		meeting.Start, meeting.End, _ = r.span(rec)
		if bareHours().MatchString(rec.text(colTime)) && !rec.has(colStart) {
			r.warnRow(rec.where(""), "a span such as 7-9 is read as clock hours, not as the numbers of periods")
		}
		meeting.Room = r.room(rec.where(colRoom), rec.cell(colRoom).Text)
	}
	if above.row != nil && !rec.filled(colCourse, colName) && rec.filled(colSection) && !rec.isOwn(colSection) {
		rec.inherit(above, colCourse)
		rec.inherit(above, colName)
		r.noteRow(rec.where(""), "the blank course is taken from the row above")
	}
	meeting.ClassKey = r.classOf(rec, meeting)
	if n := len(r.timetable); n > 0 && rec.cell(rec.courseColumn()).Copied && r.continues(r.timetable[n-1], meeting) {
		r.timetable[n-1].End = meeting.End
		return
	}
	r.timetable = append(r.timetable, meeting)
}

// isNoMeeting knows the rows for breaks and for empty slots.
func (r *meetingReader) isNoMeeting(rec record) bool {
	if course := rec.cell(rec.courseColumn()).Text; len(r.courseNames.find(course))+len(r.titles.find(course)) > 0 {
		return false
	}
	switch {
	case slices.ContainsFunc(ownTexts(rec.row), cell.IsBreak):
		r.noteRow(rec.where(""), "skipped as a break")
	case !rec.filled(colCourse, colName, colSection, colPart, colLecturers) && !rec.isOwn(colCourse):
		r.noteRow(rec.where(""), "skipped as an empty slot")
	default:
		return false
	}
	return true
}

// continues reports whether a row is a further period of the meeting above, as
// when a course's cell is merged down a row for each period.
func (r *meetingReader) continues(above, m problem.Meeting) bool {
	if above.ClassKey != m.ClassKey || above.Day != m.Day || above.Room != m.Room || m.Start < above.End || m.Start > above.End+changeover {
		return false
	}
	above.End = m.End
	return slices.ContainsFunc(r.byCourse[m.Course], func(c *problem.Class) bool {
		return c.Key() == m.ClassKey && len(c.Meetings) > 0 && slices.Max(c.Meetings) >= r.periods(above)
	})
}

// periods counts those that a meeting covers.
func (r *meetingReader) periods(m problem.Meeting) int {
	n := 0
	for _, day := range r.problem.Week {
		for _, period := range day.Periods {
			if day.Name == m.Day && m.Start <= period.Start && period.End <= m.End {
				n++
			}
		}
	}
	return n
}

func (r *meetingReader) day(at Place, text string) problem.DayName {
	if found := r.dayNames.find(text); len(found) == 1 {
		return problem.DayName(found[0])
	}
	text = cell.Tidy(text)
	weekday, isWeekday := cell.Weekday(text)
	for _, day := range r.problem.Week {
		if own, _ := cell.Weekday(string(day.Name)); isWeekday && own == weekday {
			return day.Name
		}
	}
	if text == "" {
		r.fail(at, "the day is missing; fill it in, or clear the times and the room to leave the meeting unplaced")
		return ""
	}
	r.unknown(at, "day", text, r.hint(text, r.dayNames.all())+"; its week has "+some(r.weekDays()))
	if isWeekday {
		return weekday
	}
	return problem.DayName(text)
}

func (r *meetingReader) weekDays() []string {
	var days []string
	for _, day := range r.problem.Week {
		days = append(days, string(day.Name))
	}
	return days
}

func (r *meetingReader) room(at Place, text string) string {
	found, tidy := r.roomNames.find(text), cell.Tidy(text)
	switch {
	case len(found) == 1:
		if _, seen := r.roomRows[found[0]]; !seen {
			r.roomRows[found[0]] = at
		}
		return found[0]
	case len(found) > 1:
		r.fail(at, "%q could be any of the rooms %s; write it exactly, in a column formatted as text", tidy, someQuoted(found))
	case cell.IsNobody(tidy):
		return ""
	default:
		r.unknown(at, "room", tidy, r.hint(tidy, r.roomNames.all()))
	}
	return tidy
}

// warnOfShortenedRooms catches a spreadsheet that has turned room 3.10 into 3.1.
func (r *meetingReader) warnOfShortenedRooms() {
	for _, room := range r.problem.Rooms {
		short := shortestNumber(room.Name)
		_, used := r.roomRows[room.Name]
		if at, shortUsed := r.roomRows[short]; short != room.Name && shortUsed && !used && extension(at.File) != ".json" {
			r.warn(at, "room %q is named and %q never is; a spreadsheet shows both as %s unless the column is formatted as text", short, room.Name, short)
		}
	}
}
