package placed

import (
	"cmp"
	"context"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/apply"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// meetingReader matches the rows of a timetable to a problem's names.
type meetingReader struct {
	ctx       context.Context // a reader lives for one call
	log       *table.Log
	options   Options
	problem   *problem.Problem
	last      map[problem.ClassKey]int // each class's latest row in the timetable
	timetable problem.Timetable

	roomNames, dayNames, courseNames, titles finder
	byCourse                                 map[string][]*problem.Class
	bySection                                map[problem.ClassKey][]*problem.Class
	sectionNames                             map[string]finder        // by course
	roomRows                                 map[string]mapping.Place // where each room is first named
	byBareName                               map[string][]string      // lecturers; made when first needed
	byRoomKey                                map[string][]string      // made when first needed

	seats        []problem.Enrolment
	students     map[string]bool
	studentNames finder
}

func newMeetingReader(ctx context.Context, log *table.Log, p *problem.Problem, options Options) *meetingReader {
	r := &meetingReader{
		ctx: ctx, log: log, options: options, problem: p, last: map[problem.ClassKey]int{},
		roomNames: finder{}, dayNames: finder{}, courseNames: finder{}, titles: finder{},
		byCourse: map[string][]*problem.Class{}, bySection: map[problem.ClassKey][]*problem.Class{},
		sectionNames: map[string]finder{},
		roomRows:     map[string]mapping.Place{},
	}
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
func (r *meetingReader) unknown(at mapping.Place, what, name, hint string) {
	if r.options.Lenient {
		r.log.Note(at, "kept as it is, though the problem has no such %s", what)
	} else {
		r.log.Fail(at, "the problem has no %s %q%s", what, name, hint)
	}
}

// changeover is the longest gap, in minutes, that a meeting may run across.
const changeover = 15

var bareHours = pattern.Lazy(`^\d\d? ?- ?\d\d?$`)

func (r *meetingReader) readRow(row *table.Row) {
	if row.Has(col.CourseSection) {
		apply.NameCourse(row)
	}
	if r.isNoMeeting(row) {
		return
	}
	for _, meeting := range r.placesOf(row) {
		meeting.ClassKey = r.classOf(row, meeting)
		if r.options.Lenient && r.isForeign(meeting.ClassKey) {
			meeting.Lecturer = r.sharedLecturers(row)
		}
		for _, class := range r.bySection[problem.ClassKey{Course: meeting.Course, Section: meeting.Section}] {
			if class.Part == meeting.Part && meeting.Placed() {
				meeting.Lecturer = chosenLecturer(row, class)
			}
		}
		r.warnIfEdited(row, meeting.ClassKey)
		r.readRoster(row, meeting.ClassKey)
		continued := row.Cell(courseColumn(row)).Copied || !row.IsOwn(col.Start)
		if i, ok := r.last[meeting.ClassKey]; ok && continued && r.continues(r.timetable[i], meeting) {
			r.timetable[i].End = meeting.End
			continue
		}
		r.last[meeting.ClassKey] = len(r.timetable)
		r.timetable = append(r.timetable, meeting)
	}
}

// placesOf is the times and the room of a row's meetings. An unplaced row has one blank meeting.
func (r *meetingReader) placesOf(row *table.Row) problem.Timetable {
	day := dayOf(row)
	if !row.Filled(col.Start, col.End, col.Time, col.Period, col.Room) && (day == "" || row.Cell(col.Day).Copied) {
		return problem.Timetable{{}}
	}
	var meeting problem.Meeting
	meeting.Room = r.rooms(row.Where(col.Room), row.Cell(col.Room).Text)
	slots := apply.Slots(row, r.problem.Week)
	if len(slots) < 2 && row.Shape != mapping.Grid && !row.Filled(col.Period) || len(slots) == 0 {
		meeting.Day = r.day(row.Where(col.Day), day)
		meeting.Start, meeting.End, _ = r.log.Span(row)
		if bareHours().MatchString(row.Text(col.Time)) && !row.Has(col.Start) {
			r.log.Warn(row.Place(), "a span such as 7-9 is read as clock hours, not as the numbers of periods")
		}
		return problem.Timetable{meeting}
	}
	var meetings problem.Timetable
	for _, slot := range slots {
		meeting.Day, meeting.Start = r.day(row.Where(col.Day), string(slot.Day)), slot.Start
		meeting.End = cmp.Or(slot.End, r.periodEnd(meeting))
		meetings = append(meetings, meeting)
	}
	return meetings
}

func (r *meetingReader) periodEnd(m problem.Meeting) problem.Clock {
	for _, day := range r.problem.Week {
		for _, period := range day.Periods {
			if day.Name == m.Day && m.Start < period.End {
				return period.End
			}
		}
	}
	return m.Start + 1
}

// dayOf is a row's day: in its own column, before its time, or in a heading above.
func dayOf(row *table.Row) string {
	if date, dated := cell.StoredDate(row.Cell(col.Day).Stored); dated {
		return string(date)
	}
	if row.Filled(col.Day) {
		return row.Cell(col.Day).Text
	}
	if !row.Filled(col.Start, col.Time, col.Period, col.Room) {
		return ""
	}
	day, _ := cell.CutDays(row.Text(col.Time))
	return cmp.Or(day, row.Under.Day)
}

// isNoMeeting knows the rows for breaks and for empty slots.
func (r *meetingReader) isNoMeeting(row *table.Row) bool {
	if course := row.Cell(courseColumn(row)).Text; len(r.courseNames.find(course))+len(r.titles.find(course)) > 0 {
		return false
	}
	switch {
	case row.Shape == mapping.Grid && !row.Filled(col.Course, col.Name):
	case row.Typed != nil && slices.ContainsFunc(layout.OwnTexts(row.Typed), cell.IsBreak):
		r.log.Note(row.Place(), "skipped as a break")
	case !row.Filled(col.Course, col.Name, col.Section, col.Part, col.Lecturers) && !row.IsOwn(col.Course):
		r.log.Note(row.Place(), "skipped as an empty slot")
	default:
		return false
	}
	return true
}

// continues reports whether a row is a further period of the meeting above, as
// when a course's cell is merged down a row for each period.
func (r *meetingReader) continues(above, m problem.Meeting) bool {
	if above.ClassKey != m.ClassKey || above.Day != m.Day || above.Room != m.Room || m.Start < above.End ||
		m.Start > above.End+changeover {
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

func (r *meetingReader) day(at mapping.Place, text string) problem.DayName {
	if found := r.dayNames.find(text); len(found) == 1 {
		return problem.DayName(found[0])
	}
	text = cell.Tidy(text)
	if days, _ := cell.Days(text); len(days) == 1 && len(r.dayNames.find(string(days[0]))) == 1 {
		return problem.DayName(r.dayNames.find(string(days[0]))[0]) // a date, however it is written
	}
	weekday, isWeekday := cell.Weekday(text)
	for _, day := range r.problem.Week {
		if own, _ := cell.Weekday(string(day.Name)); isWeekday && own == weekday {
			return day.Name
		}
	}
	if text == "" {
		r.log.Fail(at, "the day is missing; fill it in, or clear the times and the room to leave the meeting unplaced")
		return ""
	}
	r.unknown(at, "day", text, r.log.Hint(text, r.dayNames.all())+"; its week has "+table.Some(r.weekDays()))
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

func (r *meetingReader) room(at mapping.Place, text string) string {
	found, tidy := r.roomNames.find(text), cell.Tidy(text)
	if name, seats := apply.CutSeats(tidy); found == nil && seats != "" {
		found = r.roomNames.find(name)
	}
	if found == nil && len(r.roomsLike(tidy)) == 1 {
		found = r.roomsLike(tidy)
		r.log.Note(at, "the room %q is read as %q", tidy, found[0])
	}
	switch {
	case len(found) == 1:
		if _, seen := r.roomRows[found[0]]; !seen {
			r.roomRows[found[0]] = at
		}
		return found[0]
	case len(found) > 1:
		r.log.Fail(at, "%q could be any of the rooms %s; write it exactly, in a column formatted as text", tidy,
			table.SomeQuoted(found))
	case cell.IsNobody(tidy):
		return ""
	default:
		r.unknown(at, "room", tidy, r.log.Hint(tidy, r.roomNames.all()))
	}
	return tidy
}

// warnOfShortenedRooms catches a spreadsheet that has turned room 3.10 into 3.1.
func (r *meetingReader) warnOfShortenedRooms() {
	for _, room := range r.problem.Rooms {
		short := shortestNumber(room.Name)
		_, used := r.roomRows[room.Name]
		if at, shortUsed := r.roomRows[short]; short != room.Name && shortUsed && !used &&
			source.Extension(at.File) != ".json" {
			r.log.Warn(at, "room %q is named and %q never is; a spreadsheet shows both as %s unless the column "+
				"is formatted as text", short, room.Name, short)
		}
	}
}
