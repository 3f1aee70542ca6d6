package guess

import (
	"cmp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
)

// settle lets a list's values decide what its headers leave open.
func (g *guesser) settle(d *draft) {
	if d.store(); d.Shape == mapping.Grid || layout.IsClean(d.Sheet) && len(d.free()) == 0 {
		return
	}
	g.read(d)
	switch d.Table {
	case mapping.Week:
		if i := d.open(col.Minutes); i >= 0 && d.columns[i].rank >= schema.Maybe && !d.mostly(i, atLeast(15)) &&
			d.mostly(i, atLeast(0)) {
			d.columns[i].Means = "" // it counts periods
		}
	case mapping.Lecturers:
		d.settleLimits()
	case mapping.Enrolments:
		d.settleCourseLists()
		g.settleTicks(d)
		g.settleStudent(d)
	default:
		d.settleWeeks()
		g.settleLecturers(d)
		g.settleRooms(d)
		d.settleCourse()
		d.settleStudents()
		d.settleLengths()
		g.settleKind(d)
		g.settleRemarks(d)
		d.settleStatus()
	}
}

// settleCourseLists takes in "Course 2", and finds what parts the courses in one cell.
func (d *draft) settleCourseLists() {
	for i, h := range d.headers {
		c := &d.columns[i]
		if c.Means == "" && cell.Is(strings.Join(h.Words(), ""), "course", "course code") &&
			strings.ContainsAny(h.Text, "0123456789") {
			c.Means = col.Course
		}
		for _, separator := range []string{",", "\n", "|", " "} {
			codes := func(text string) bool {
				list := cell.List(text, separator)
				return len(list) > 1 && (separator != " " || all(list, code().MatchString))
			}
			if c.Means == col.Course && c.Heads == "" && c.Separator == "" && share(d.sample(i), codes) > 0.25 {
				c.Separator = separator
			}
		}
	}
}

func (d *draft) roomMeaning() mapping.Meaning {
	if d.Table == mapping.Courses {
		return col.Rooms
	}
	return col.Room
}

// settleRooms takes a column of rooms for the room, be it headed Kelas or anything unknown.
func (g *guesser) settleRooms(d *draft) {
	for _, i := range d.free() {
		claim := d.columns[i].claim
		if !d.has(d.roomMeaning()) && (claim == col.Section && all(d.values(i), listedIn(g.rooms)) ||
			claim == "" && d.Table == mapping.Timetable && g.holdsRooms(d, i)) {
			d.columns[i].Means = d.roomMeaning()
		} else if claim == col.Section && d.Table == mapping.Timetable && !d.has(col.Groups) && g.placing {
			d.columns[i].Means = col.Groups
		}
	}
	d.settleBuildings()
	if i := d.open(col.Rooms); i >= 0 && d.columns[i].Separator == "" && !d.isOwn(col.Meetings) {
		parted := func(text string) bool {
			return !g.rooms.Knows(text) && share(cell.List(text, ",/\n"), listedIn(g.rooms)) > 0.5
		}
		if slices.ContainsFunc(d.values(i), parted) {
			d.columns[i].Separator = ",/\n"
		}
	}
}

// settleBuildings takes the building and the floor into a timetable's rooms, where one
// room's name comes up in several.
func (d *draft) settleBuildings() {
	room := d.at(col.Room)
	for i, h := range d.headers {
		if c := d.columns[i]; room < 0 || c.fixed || c.Means != col.Building && (c.Means != "" ||
			!cell.Is(h.Text, "building", "floor")) {
			continue
		}
		d.columns[i].Means = ""
		places := map[string]string{}
		for _, row := range d.body {
			name, place := cell.Key(row.At(room).Text), cell.Key(row.At(i).Text)
			if places[name] = cmp.Or(places[name], place); name != "" && place != "" && (place != places[name] ||
				len(name) <= 2) {
				d.columns[i].Means = col.Building
			}
		}
	}
}

// settleCourse finds a code under an unknown header, and a section at the end of a title.
func (d *draft) settleCourse() {
	if course, name := d.open(col.Course), d.open(col.Name); course >= 0 && name >= 0 &&
		d.columns[course].rank >= schema.Maybe &&
		d.mostly(name, code().MatchString) && !d.mostly(course, code().MatchString) {
		d.columns[course].Means, d.columns[name].Means = col.Name, col.Course
	}
	if d.has(col.Section, col.CourseSection, col.Groups) {
		return
	}
	for _, means := range []mapping.Meaning{col.Name, col.Course} {
		if i := d.open(means); i >= 0 && !d.isOwn(col.Meetings) && cell.EndInSections(d.values(i)) {
			d.columns[i].Means = col.CourseSection
			return
		}
	}
}

// settleStudents decides among the group, the section, the semester and the year.
func (d *draft) settleStudents() {
	distinct := func(means mapping.Meaning) int { return len(d.values(d.at(means))) }
	isLetter := func(text string) bool { return len(text) == 1 }
	if i := d.open(col.Groups); i >= 0 && !d.isOwn(col.Groups) && !d.has(col.Section) &&
		(d.has(col.Semester, col.Year) && all(d.values(i), isLetter) ||
			d.Table == mapping.Timetable && d.mostly(i, isShort)) {
		d.move(col.Groups, col.Section)
	}
	if i := d.open(col.Semester); i >= 0 && (all(d.values(i), cell.IsTerm) || !d.isFilled(i)) {
		d.columns[i].Means = ""
	}
	if i := d.open(col.Semester); i >= 0 && !d.has(col.Section, col.Groups) &&
		share(d.sample(i), semesterAndSection().MatchString) > 0.3 {
		d.columns[i].Means, d.Groups = col.Section, cmp.Or(d.Groups, mapping.BySection)
	}
	if i := d.at(col.Year); i >= 0 && !d.has(col.Groups) && !d.mostly(i, cell.IsTerm) {
		switch calendar := d.mostly(i, atLeast(1900)); {
		case calendar && distinct(col.Year) < 2 && !cell.Is(d.headers[i].Text, "intake"):
		case !d.has(col.Semester):
			d.columns[i].Means = col.Semester
		case distinct(col.Year) > distinct(col.Semester) && d.open(col.Semester) >= 0:
			d.move(col.Semester, "")
			d.columns[i].Means = col.Semester
		}
	}
	if i := d.at(col.Year); i >= 0 {
		d.columns[i].Means = ""
	}
	if i := d.at(col.Groups); i >= 0 && d.isFilled(i) && d.Table == mapping.Courses {
		d.move(col.Semester, "")
		d.move(col.Programme, "")
	}
	if i := d.at(col.Groups); i >= 0 && d.columns[i].Separator == "" && !d.isOwn(col.Meetings) {
		listed := func(text string) bool {
			list := cell.List(text, ",/&+")
			return len(list) > 1 && all(list, cell.IsCohort)
		}
		if slices.ContainsFunc(d.values(i), listed) {
			d.columns[i].Separator = ",/&+"
		}
	}
}

var semesterAndSection = pattern.Lazy(`^(?:\d|[IVX]{1,4})[ .-]?[A-HJ-UWYZ]$`)

func isShort(text string) bool { return len(text) <= 2 && !cell.IsCohort(text) }

// settleLengths keeps the strongest of the columns that give a length.
func (d *draft) settleLengths() {
	isBare := func(means mapping.Meaning, header string) bool {
		return d.open(means) >= 0 && cell.Key(d.headers[d.at(means)].Text) == header
	}
	if (isBare(col.Practicum, "p") || isBare(col.Practicum, "u")) && !d.has(col.Theory) {
		d.move(col.Practicum, "") // P beside L counts women
	}
	if isBare(col.Students, "jumlah") && d.has(col.Theory) && d.has(col.Practicum) && !d.has(col.Credits, col.Total) {
		d.move(col.Students, col.Total)
	}
	if d.has(col.Credits) && d.has(col.Total) && !d.has(col.Practicum) {
		d.move(col.Total, "") // a lecturer's or a semester's
	}
	if d.has(col.Meetings, col.LectureHours, col.Credits, col.Total, col.Theory, col.Practicum) &&
		d.Table == mapping.Courses {
		d.move(col.Duration, "")
		d.move(col.Minutes, "")
		d.move(col.MeetingCount, "")
	}
	if i := d.open(col.Duration); i >= 0 && d.mostly(i, atLeast(25)) && !d.has(col.Minutes) {
		d.columns[i].Means = col.Minutes
	}
	if d.has(col.Section) {
		d.move(col.SectionCount, "")
	}
}

// settleKind decides whether Jenis is a room type, an activity or a course type.
func (g *guesser) settleKind(d *draft) {
	is := func(topics ...string) func(string) bool {
		return func(text string) bool {
			return cell.Is(text, topics...) || len(text) > 3 && cell.Mentions(text, topics...)
		}
	}
	for i, c := range d.columns {
		if c.Means != col.Kind && (c.fixed || c.Means != col.Elective && c.Means != col.Activity) {
			continue
		}
		d.columns[i].Means = ""
		switch values := d.values(i); {
		case !d.has(col.Elective) && (d.mostly(i, is("core value", "elective value")) ||
			cell.Mentions(d.headers[i].Text, "elective value") && !cell.Mentions(d.headers[i].Text, "core value") &&
				all(values, isTick)):
			d.columns[i].Means = col.Elective
		case d.Table == mapping.Courses && !d.has(col.RoomType) && all(values, listedIn(g.types)):
			d.columns[i].Means = col.RoomType
		case !d.has(col.Activity) && d.mostly(i, is("lab value", "lecture value", "online")):
			d.columns[i].Means = col.Activity
		}
	}
}
