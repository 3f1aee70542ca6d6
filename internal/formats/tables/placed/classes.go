package placed

import (
	"iter"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/cellguard"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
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

func courseColumn(row *table.Row) mapping.Meaning {
	if row.Filled(col.Course) || row.Has(col.Course) && (row.Clean || !row.Filled(col.Name)) {
		return col.Course
	}
	return col.Name
}

// classOf finds a row's class, by its course's code or title.
func (r *meetingReader) classOf(row *table.Row, m problem.Meeting) problem.ClassKey {
	column := courseColumn(row)
	typed := problem.ClassKey{Course: row.Text(column), Section: row.Text(col.Section), Part: row.Text(col.Part)}
	courses := r.courseNames.find(row.Cell(column).Text)
	if courses == nil {
		courses = r.titles.find(row.Cell(column).Text)
	}
	if course, section := cell.CutSection(typed.Course); courses == nil && section != "" && !row.Filled(col.Section) {
		row.Set(column, course)
		row.Derive(col.Section, section, column)
		return r.classOf(row, m)
	}
	switch {
	case len(courses) > 1:
		r.log.Fail(row.Where(column), "%q could be any of the courses %s; give its code", typed.Course,
			table.SomeQuoted(courses))
		return typed
	case len(courses) == 0 && typed.Course == "":
		r.log.Fail(row.Where(column), "the row has no course; fill it in, or delete the row")
		return typed
	case len(courses) == 0:
		r.unknown(row.Where(column), "course", typed.Course, r.log.Hint(typed.Course, r.courseNames.all()))
		return typed
	}
	typed.Course = courses[0]
	classes, column := r.inSection(row, typed.Course), col.Section
	if len(classes) > 1 && !row.Has(col.Section) {
		classes = byPeople(row, classes)
	}
	if len(classes) > 0 && !slices.ContainsFunc(classes,
		func(c *problem.Class) bool { return c.Section != classes[0].Section }) {
		classes, column = r.inPart(row, classes, m), col.Part
	}
	switch {
	case len(classes) == 1:
		return classes[0].Key()
	case len(classes) == 0 || r.options.Lenient:
		r.unknown(row.Where(column), "class", typed.String(), "; it has "+classNames(r.byCourse[typed.Course]))
	default:
		r.log.Fail(row.Where(column), "%q could be any of %s; say which in a column %q", typed, classNames(classes),
			column)
	}
	return typed
}

func classNames(classes []*problem.Class) string {
	const most = 100
	var names []string
	for _, class := range classes[:min(len(classes), most)] {
		names = append(names, class.Key().String())
	}
	return table.SomeQuoted(names)
}

func (r *meetingReader) sectionsOf(course string) finder {
	if r.sectionNames[course] == nil {
		r.sectionNames[course] = finder{}
		for _, class := range r.byCourse[course] {
			r.sectionNames[course].add(class.Section, class.Section)
		}
	}
	return r.sectionNames[course]
}

// inSection lists the classes of the row's section, or of the whole course when
// the row gives none and the course has no class without one.
func (r *meetingReader) inSection(row *table.Row, course string) []*problem.Class {
	var found []string
	if text := row.Cell(col.Section).Text; text != "" {
		found = r.sectionsOf(course).find(text)
	}
	if len(found) == 0 && !row.Filled(col.Section) {
		if classes := r.bySection[problem.ClassKey{Course: course}]; classes != nil ||
			r.options.Lenient && row.Has(col.Section) {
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
func (r *meetingReader) inPart(row *table.Row, classes []*problem.Class, m problem.Meeting) []*problem.Class {
	where := func(classes []*problem.Class, test func(*problem.Class) bool) []*problem.Class {
		return slices.DeleteFunc(slices.Clone(classes), func(c *problem.Class) bool { return !test(c) })
	}
	if row.Has(col.Part) {
		text := row.Cell(col.Part).Text
		found := where(classes, func(c *problem.Class) bool { return c.Part == text })
		if len(found) == 0 {
			found = where(classes, func(c *problem.Class) bool {
				return shortestNumber(cell.Fold(c.Part)) == shortestNumber(cell.Fold(row.Text(col.Part)))
			})
		}
		if len(found) > 0 || row.Filled(col.Part) || r.options.Lenient {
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
		fitting = where(fitting, func(c *problem.Class) bool {
			return slices.Contains(c.RoomTypes, "lab") == slices.Contains(types, "lab")
		})
	}
	if len(fitting) != 1 {
		return classes
	}
	r.log.Note(row.Place(), "the part is not given, and is told from the meeting's length and room")
	return fitting
}

func (r *meetingReader) typesOf(room string) []string {
	if i := slices.IndexFunc(r.problem.Rooms,
		func(candidate problem.Room) bool { return candidate.Name == room }); i >= 0 {
		return r.problem.Rooms[i].Types
	}
	return nil
}
