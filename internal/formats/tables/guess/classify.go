package guess

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/mapping"
)

// HelpSheet is the template's page of instructions.
const HelpSheet = "help"

// classify gives a draft the table and the shape that it looks like, alone.
func (g *guesser) classify(d *draft) {
	named := source.TableNamed(d.source.Title())
	if d.Name == HelpSheet || d.Name == sheet.ChoicesSheet || d.given.Table == mapping.Unused {
		d.Table = mapping.Unused
		return
	}
	stated := schema.OfSheet(d.given.Table)
	if t := schema.Of(named); t != nil && stated == nil && g.isCleanAs(d, t) {
		return
	}
	if d.given.Shape != mapping.List || stated == nil {
		if g.takeAcross(d) || g.takeSlotTicks(d) || g.takeTicks(d, named) || g.takeGrid(d, named) {
			return
		}
	}
	d.Shape, d.Table = mapping.List, d.given.Table
	if stated == nil {
		d.Table = g.tableOf(d, named)
	}
	d.binding = &binding{headers: d.headers, columns: make([]bound, len(d.headers))}
	if t := schema.OfSheet(d.Table); t != nil {
		d.binding = g.bindWithValues(d, t)
	}
}

// isCleanAs takes the draft as the table if it has that table's own headers, and no others.
func (g *guesser) isCleanAs(d *draft, t *schema.Table) bool {
	d.Table, d.binding = t.Name, g.bind(d, t, d.headers)
	if len(d.free()) > 0 {
		return false
	}
	d.store()
	return layout.IsClean(d.Sheet)
}

func (g *guesser) bindWithValues(d *draft, t *schema.Table) *binding {
	b := g.bind(d, t, d.headers)
	if t.Takes(col.Time) {
		d.findTimes(b)
	}
	counts := []mapping.Meaning{
		col.Students, col.Capacity, col.Credits, col.Theory, col.Practicum, col.Duration, col.Minutes,
		col.SectionCount,
	}
	for i, c := range b.columns {
		if c.rank >= schema.Maybe && slices.Contains(counts, c.Means) && d.isFilled(i) && !d.mostly(i,
			startsWithDigit) ||
			c.Means == col.Duration && !c.fixed && d.mostly(i, isSpan) {
			b.columns[i].Means = ""
		}
	}
	if t.Name == mapping.Courses {
		d.findHours(b)
	}
	if t.Name == mapping.Courses || t.Name == mapping.Timetable {
		g.findCourse(d, b)
	}
	return b
}

// findCourse sees through a bare Nama above people and a bare Kode above letters, and
// knows a course's code under a header of its own.
func (g *guesser) findCourse(d *draft, b *binding) {
	if d.Header == mapping.NoHeader {
		g.bindByValues(d, b)
		return
	}
	if i := b.open(col.Name); i >= 0 && cell.Is(b.headers[i].Text, "name") && (g.holdsPeople(d, i) || d.isTitled(b)) {
		if first := b.at(col.Lecturers); first < 0 || !b.columns[first].fixed && d.mostly(first, isLecturerCode) {
			b.move(col.Lecturers, "")
			b.columns[i].Means = col.Lecturers
		}
	}
	if i := b.open(col.Course); i >= 0 && cell.Is(b.headers[i].Text, "code") && !b.has(col.Section) &&
		b.has(col.Start, col.Time) &&
		d.mostly(i, func(text string) bool { return len(text) == 1 && !isNumber(text) }) {
		b.columns[i].Means = col.Section
	}
	for _, i := range b.free() {
		if c := &b.columns[i]; !b.has(col.Course, col.Name) && c.claim == "" && b.known() > 2 &&
			d.mostly(i, isCourseCode) {
			c.Means, c.rank = col.Course, byValues
		}
	}
}

// isTitled reports whether the course's own column holds titles, so that Nama is someone's.
func (d *draft) isTitled(b *binding) bool {
	i := b.at(col.Course)
	return i >= 0 && !b.has(col.Lecturers) && !b.isOwn(col.Course) && !d.hasStudentID() &&
		cell.Is(b.headers[i].Text, "course") &&
		d.mostly(i, func(text string) bool {
			return strings.Contains(text, " ") &&
				!strings.ContainsAny(text, "0123456789")
		})
}

func isCourseCode(text string) bool {
	return len(text) > 5 && code().MatchString(text) && !groupName().MatchString(text)
}

func startsWithDigit(text string) bool { return hasNumber([]string{text}) }

// tableOf lets the columns say more than the name.
func (g *guesser) tableOf(d *draft, named mapping.Table) mapping.Table {
	as := func(t mapping.Table) *binding { return g.bindWithValues(d, schema.Of(t)) }
	if d.Header == mapping.NoHeader {
		return mapping.Unused
	}
	timetable, courses, enrolments := as(mapping.Timetable), as(mapping.Courses), as(mapping.Enrolments)
	hasCourse := courses.has(courses.schema.Needs[0]...)
	switch {
	case timetable.complete() && (timetable.namesCourse() || named != mapping.Week && !d.hasStudentID()) &&
		d.isTimed(timetable):
		return mapping.Timetable
	case enrolments.complete() && (named == mapping.Enrolments || d.listsStudents(enrolments, courses)):
		return mapping.Enrolments
	case courses.namesCourse() && courses.complete(), named == mapping.Courses && (hasCourse ||
		!as(mapping.Groups).complete()):
		return mapping.Courses
	case named == mapping.Lecturers && courses.namesCourse() && courses.has(col.Lecturers) && courses.has(col.Section):
		return mapping.Courses
	case named != "" && named != mapping.Timetable && named != mapping.Courses && !d.block.Later && d.left == 0:
		return named
	}
	for _, t := range []mapping.Table{mapping.Week, mapping.Rooms, mapping.Rules, mapping.Lecturers, mapping.Groups} {
		b := as(t)
		if b.complete() && (source.Mentions(d.source.Title(), t) ||
			!courses.complete() && d.resembles(b, timetable)) && !courses.namesCourse() {
			return t
		}
	}
	if courses.complete() || courses.namesCourse() && courses.known() > 1 {
		return mapping.Courses
	}
	return mapping.Unused
}

// isTimed reports whether a fair part of the rows have hours. In a teaching load few do.
func (d *draft) isTimed(b *binding) bool {
	timed, named := d.sample(b.at(col.Start, col.Time, col.Period)), d.sample(b.at(b.schema.Needs[0]...))
	isCount := !b.has(col.Start, col.Time, col.Day) &&
		!slices.ContainsFunc(d.headers, func(h schema.Header) bool { return cell.Mentions(h.Text, "day") }) &&
		!isWeekday(d.source.Title()) // Jam with no Hari is hours a week
	return len(timed) > 0 && 4*len(timed) >= len(named) && !isCount
}

func (d *draft) hasStudentID() bool {
	return slices.ContainsFunc(d.headers, func(h schema.Header) bool { return cell.Is(h.Text, "student id") })
}

func (d *draft) listsStudents(enrolments, courses *binding) bool {
	i := enrolments.at(col.Student)
	isID := cell.Is(d.headers[i].Text, "student id")
	return (isID || cell.Key(d.headers[i].Text) == string(col.Student) && !d.mostly(i, isNumber)) &&
		courses.namesCourse() && !courses.has(col.Lecturers)
}

// resembles is for a sheet whose name says nothing.
func (d *draft) resembles(b, timetable *binding) bool {
	switch b.schema.Name {
	case mapping.Week:
		return !timetable.has(col.Lecturers, col.Room, col.Section, col.Name, col.Groups, col.Students) &&
			len(b.free()) < 4 &&
			b.columns[b.at(col.Start, col.Time)].rank < byValues
	case mapping.Rooms:
		return b.has(col.Capacity) && (b.has(col.Room) || timetable.has(col.Room)) && !timetable.has(col.Start,
			col.Time)
	case mapping.Lecturers:
		return b.has(b.schema.Evidence...) || b.has(col.Code) && b.has(col.Lecturer) && timetable.has(col.Lecturers)
	case mapping.Groups:
		return b.has(append(col.Limits(), col.PartOf)...) || b.isOwn(col.Group) && b.has(col.Students)
	}
	return b.known() > 1 && b.has(b.schema.Evidence...)
}

func firstOf(texts []string) string {
	if len(texts) == 0 {
		return ""
	}
	return texts[0]
}
