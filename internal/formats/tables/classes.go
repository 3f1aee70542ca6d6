package tables

import (
	"iter"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/cellguard"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

// finder looks up a problem's names as typed: exactly, else whatever their case
// and spacing, else as a spreadsheet shortens a number.
type finder map[spelling][]string

type spelling struct {
	text      string
	looseness int
}

func spellingsOf(text string) [3]spelling {
	folded := cell.Fold(cellguard.Unguard(text))
	return [...]spelling{{text, 0}, {folded, 1}, {shortestNumber(folded), 2}}
}

func (f finder) add(text, name string) {
	const most = 13 // enough to show that a spelling is ambiguous
	if text == "" {
		return
	}
	for _, s := range spellingsOf(text) {
		if s.text != "" && len(f[s]) < most && !slices.Contains(f[s], name) {
			f[s] = append(f[s], name)
		}
	}
}

func (f finder) find(text string) []string {
	if found := f[spelling{text, 0}]; found != nil {
		return found
	}
	if name, literal := cell.Literal(cell.Tidy(text)); literal && f[spelling{name, 0}] != nil {
		return f[spelling{name, 0}]
	}
	for _, s := range spellingsOf(text) {
		if f[s] != nil {
			return f[s]
		}
	}
	return nil
}

func (f finder) all() iter.Seq[string] {
	return func(yield func(string) bool) {
		for s := range f {
			if s.looseness == 0 && !yield(s.text) {
				return
			}
		}
	}
}

var decimal = pattern.Lazy(`^0*(\d+?)(?:[.,](\d*?)0*)?$`)

// shortestNumber gives 3.1 for 3.10 and 7 for 007, and any other text as it is.
func shortestNumber(text string) string {
	if match := decimal().FindStringSubmatch(text); match != nil {
		return strings.TrimSuffix(match[1]+"."+match[2], ".")
	}
	return text
}

func (rec record) courseColumn() field {
	if rec.has(colCourse) {
		return colCourse
	}
	return colName
}

// classOf finds a row's class, by its course's code or title.
func (r *meetingReader) classOf(rec record, m problem.Meeting) problem.ClassKey {
	column := rec.courseColumn()
	typed := problem.ClassKey{Course: rec.text(column), Section: rec.text(colSection), Part: rec.text(colPart)}
	courses := r.courseNames.find(rec.cell(column).Text)
	if courses == nil {
		courses = r.titles.find(rec.cell(column).Text)
	}
	switch {
	case len(courses) > 1:
		r.fail(rec.where(column), "%q could be any of the courses %s; give its code", typed.Course, someQuoted(courses))
		return typed
	case len(courses) == 0 && typed.Course == "":
		r.fail(rec.where(column), "the row has no course; fill it in, or delete the row")
		return typed
	case len(courses) == 0:
		r.unknown(rec.where(column), "course", typed.Course, r.hint(typed.Course, r.courseNames.all()))
		return typed
	}
	typed.Course = courses[0]
	classes, column := r.inSection(rec, typed.Course), colSection
	if len(classes) > 0 && !slices.ContainsFunc(classes, func(c *problem.Class) bool { return c.Section != classes[0].Section }) {
		classes, column = r.inPart(rec, classes, m), colPart
	}
	switch {
	case len(classes) == 1:
		return classes[0].Key()
	case len(classes) == 0 || r.options.Lenient:
		r.unknown(rec.where(column), "class", typed.String(), "; it has "+classNames(r.byCourse[typed.Course]))
	default:
		r.fail(rec.where(column), "%q could be any of %s; say which in a column %q", typed, classNames(classes), column)
	}
	return typed
}

func classNames(classes []*problem.Class) string {
	const most = 100
	var names []string
	for _, class := range classes[:min(len(classes), most)] {
		names = append(names, class.Key().String())
	}
	return someQuoted(names)
}

// inSection lists the classes of the row's section, or of the whole course when
// the row gives none and the course has no class without one.
func (r *meetingReader) inSection(rec record, course string) []*problem.Class {
	sections := r.sectionNames[course]
	if sections == nil && rec.cell(colSection).Text != "" {
		sections = finder{}
		for _, class := range r.byCourse[course] {
			sections.add(class.Section, class.Section)
		}
		r.sectionNames[course] = sections
	}
	found := sections.find(rec.cell(colSection).Text)
	if len(found) == 0 && !rec.filled(colSection) {
		if classes := r.bySection[problem.ClassKey{Course: course}]; classes != nil || r.options.Lenient && rec.has(colSection) {
			return classes
		}
		return r.byCourse[course]
	}
	var classes []*problem.Class
	for _, section := range found {
		classes = append(classes, r.bySection[problem.ClassKey{Course: course, Section: section}]...)
	}
	return classes
}

// inPart narrows a section's classes to the row's part. With no such column, the
// meeting's length and then its room tell a lecture from a lab.
func (r *meetingReader) inPart(rec record, classes []*problem.Class, m problem.Meeting) []*problem.Class {
	where := func(classes []*problem.Class, test func(*problem.Class) bool) []*problem.Class {
		return slices.DeleteFunc(slices.Clone(classes), func(c *problem.Class) bool { return !test(c) })
	}
	if rec.has(colPart) {
		text := rec.cell(colPart).Text
		found := where(classes, func(c *problem.Class) bool { return c.Part == text })
		if len(found) == 0 {
			found = where(classes, func(c *problem.Class) bool {
				return shortestNumber(cell.Fold(c.Part)) == shortestNumber(cell.Fold(rec.text(colPart)))
			})
		}
		if len(found) > 0 || rec.filled(colPart) || r.options.Lenient {
			return found
		}
	}
	if len(classes) == 1 {
		return classes
	}
	length := r.periods(m)
	fitting := where(classes, func(c *problem.Class) bool { return slices.Contains(c.Meetings, length) })
	if len(fitting) > 1 {
		types := r.typesOf(m.Room)
		fitting = where(fitting, func(c *problem.Class) bool { return slices.Contains(c.RoomTypes, lab) == slices.Contains(types, lab) })
	}
	if len(fitting) != 1 {
		return classes
	}
	r.noteRow(rec.where(""), "the part is not given, and is told from the meeting's length and room")
	return fitting
}

func (r *meetingReader) typesOf(room string) []string {
	if i := slices.IndexFunc(r.problem.Rooms, func(candidate problem.Room) bool { return candidate.Name == room }); i >= 0 {
		return r.problem.Rooms[i].Types
	}
	return nil
}
