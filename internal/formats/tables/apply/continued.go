package apply

import (
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// FillTimetable gives a timetable's rows the day, hours and course that stand only in the row above.
func FillTimetable(log *table.Log, rows []*table.Row) {
	byDay := func(row *table.Row) bool { // elsewhere a blank day is a slip, or an unplaced meeting
		day, course := row.Where(col.Day), row.Where(row.First(col.Course, col.Name, col.CourseSection))
		return row.Shape != mapping.Grid && !row.Clean && day.Column < course.Column && row.Under.Day == "" &&
			row.Filled(col.Start, col.Time, col.Period, col.Room)
	}
	log.FillDown(rows, col.Day, byDay)
	sparse := table.NamesEachOnce(rows, col.Course) && table.NamesEachOnce(rows, col.Name)
	for i, row := range rows[min(1, len(rows)):] {
		above := rows[i]
		if above.Head != row.Head || row.Shape == mapping.Grid {
			continue
		}
		clock := []mapping.Meaning{col.Start, col.End, col.Time, col.Period}
		if (row.Cell(col.Day).Copied || row.Under.Day != "") && row.Filled(col.Room) && !row.Filled(clock...) {
			inherit(row, above, clock...)
			log.Note(row.Place(), "the blank time is taken from the row above")
		}
		if sparse && !row.Filled(col.Course, col.Name, col.CourseSection) && row.Filled(col.Section, col.Groups) &&
			!row.IsOwn(col.Section) &&
			(row.Filled(col.Lecturers, col.Room) || !row.Has(col.Lecturers)) && !isPauseRow(row) {
			inherit(row, above, col.Course, col.Name, col.Credits, col.Semester, col.Programme)
			log.Note(row.Place(), "the blank course is taken from the row above")
		} else if addsMeeting(row, above, sparse) {
			inherit(row, above, col.Course, col.Name, col.CourseSection, col.Section, col.Part, col.Groups,
				col.Lecturers, col.Students, col.Semester, col.Programme, col.Elective, col.Weeks, col.Status)
			if !row.Filled(col.Room, col.Building) {
				inherit(row, above, col.Room, col.Building)
			}
			log.Note(row.Place(), "read as a further meeting of the class above")
		}
	}
}

// addsMeeting reports whether a row only gives the class above a further day and time. Where
// the day comes before the course, such a row is an empty slot.
func addsMeeting(row, above *table.Row, sparse bool) bool {
	course := above.First(col.Course, col.Name, col.CourseSection)
	if row.Clean || row.Filled(col.Course, col.Name, col.CourseSection, col.Section, col.Groups) ||
		!above.Filled(course) || isPauseRow(row) || len(Slots(row, nil)) == 0 ||
		row.Where(course).Column > row.Where(row.First(col.Day, col.Time)).Column {
		return false
	}
	if row.Filled(col.Lecturers) {
		return identity(row, col.Lecturers) == identity(above, col.Lecturers)
	}
	return sparse
}
