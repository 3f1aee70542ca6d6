package placed

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// seatHeaders is the first row of a workbook's sheet of enrolments, in each of its languages.
func seatHeaders() [][]string {
	return [][]string{
		{"student", "course", "section"}, {"mahasiswa", "kodemk", "kelas"}, {"pelajar", "kodkursus", "seksyen"},
	}
}

// readSeatSheets reads the sheets that say who is in which section, and returns the others.
func (r *meetingReader) readSeatSheets(sheets []*source.Sheet) []*source.Sheet {
	if len(r.problem.Enrolments) == 0 {
		return sheets
	}
	return slices.DeleteFunc(sheets, func(s *source.Sheet) bool {
		if !slices.Contains([]string{"enrolments", "peserta", "pendaftaran"}, cell.Key(s.Sheet)) {
			return false
		}
		grid, err := s.Grid(r.ctx)
		if err != nil || len(grid.Rows) == 0 {
			return false
		}
		columns, known := seatColumns(grid.Rows[0])
		if !known {
			r.log.Fail(s.Place(), "its first row must have the headers student, course and section")
		}
		for i := 1; known && i < len(grid.Rows); i++ {
			var texts [3]string
			for j, column := range columns {
				if column < len(grid.Rows[i].Cells) {
					texts[j] = grid.Rows[i].Cells[column].Text
				}
			}
			r.readSeat(mapping.Place{File: s.File, Sheet: s.Sheet, Row: grid.Rows[i].Number}, texts[0], texts[1],
				texts[2])
		}
		return true
	})
}

func seatColumns(header sheet.Row) (columns [3]int, known bool) {
	for _, names := range seatHeaders() {
		for i, name := range names {
			columns[i] = slices.IndexFunc(header.Cells, func(c sheet.Cell) bool { return cell.Key(c.Text) == name })
		}
		if !slices.Contains(columns[:], -1) {
			return columns, true
		}
	}
	return columns, false
}

// readSeat takes the texts of an enrolment. One with no section says nothing.
func (r *meetingReader) readSeat(at mapping.Place, student, course, section string) {
	if cell.Tidy(section) == "" {
		return
	}
	courses := r.courseNames.find(course)
	if len(courses) != 1 {
		r.unknown(at, "course", course, "")
		return
	}
	if found := r.sectionsOf(courses[0]).find(section); len(found) == 1 {
		r.seat(at, student, problem.ClassKey{Course: courses[0], Section: found[0]})
		return
	}
	key := problem.ClassKey{Course: courses[0], Section: cell.Tidy(section)}
	r.unknown(at, "section", key.String(), "; it has "+classNames(r.byCourse[key.Course]))
	r.seat(at, student, key)
}

// readRoster takes the students whom a row of the timetable lists.
func (r *meetingReader) readRoster(row *table.Row, key problem.ClassKey) {
	for _, student := range row.Entries(col.Roster) {
		r.seat(row.Where(col.Roster), student, key)
	}
}

func (r *meetingReader) seat(at mapping.Place, student string, key problem.ClassKey) {
	if r.students == nil {
		r.students = map[string]bool{}
		for _, e := range r.problem.Enrolments {
			r.students[e.Student] = true
		}
	}
	if !r.students[student] {
		found := r.looselyNamed().find(student)
		if len(found) != 1 && !r.options.Lenient {
			r.log.Fail(at, "the problem has no student %q", student)
		}
		if len(found) != 1 {
			return // whoever has left since takes no place
		}
		student = found[0]
	}
	r.seats = append(r.seats, problem.Enrolment{Student: student, Course: key.Course, Section: key.Section})
}

// looselyNamed is made only once a name is not as the problem spells it.
func (r *meetingReader) looselyNamed() finder {
	if r.studentNames == nil {
		r.studentNames = finder{}
		for _, e := range r.problem.Enrolments {
			r.studentNames.add(e.Student, e.Student)
		}
	}
	return r.studentNames
}

// seated is the timetable with its rosters. A section that has students but no row gets an unplaced one.
func (r *meetingReader) seated(file string) problem.Timetable {
	if len(r.problem.Enrolments) == 0 {
		return r.timetable
	}
	listed := map[problem.ClassKey]bool{}
	for _, row := range r.timetable {
		listed[problem.ClassKey{Course: row.Course, Section: row.Section}] = true
	}
	for _, seat := range r.seats {
		if key := (problem.ClassKey{Course: seat.Course, Section: seat.Section}); !listed[key] &&
			r.bySection[key] != nil {
			r.timetable, listed[key] = append(r.timetable, problem.Meeting{ClassKey: r.bySection[key][0].Key()}), true
		}
	}
	open := func(e problem.Enrolment) bool {
		classes := r.byCourse[e.Course]
		first := slices.IndexFunc(classes, func(c *problem.Class) bool { return c.Section != "" })
		return e.Section == "" && first >= 0 &&
			slices.ContainsFunc(classes[first:], func(c *problem.Class) bool {
				return c.Section != "" && c.Section != classes[first].Section
			})
	}
	if len(r.seats) == 0 && !r.options.Lenient && slices.ContainsFunc(r.problem.Enrolments, open) {
		r.log.Warn(mapping.Place{File: file}, "it does not say who is in which section; to choose sections for these "+
			"times, solve with the timetable kept")
	}
	return r.timetable.WithSeats(r.seats)
}
