package strict

import (
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// enrolmentReader matches what a registrar calls courses and sections to the courses table.
type enrolmentReader struct {
	*reader
	sections map[string][]string // by course; a course with none has an empty list
	titles   map[string]string   // courses by the key of their code or title; blank where several share one
	read     map[string][]problem.ClassKey
}

func (r *reader) readEnrolments() {
	rows := r.tables.Of(mapping.Enrolments).Rows
	if len(rows) == 0 {
		return
	}
	e := enrolmentReader{r, map[string][]string{}, map[string]string{}, map[string][]problem.ClassKey{}}
	for _, class := range r.problem.Classes {
		e.learn(class)
	}
	r.origins[mapping.Enrolments] = make([]*table.Row, 0, len(rows))
	for _, row := range rows {
		const missing = "the %s is missing; fill it in, or delete the row"
		switch status := row.Text(col.Status); {
		case !row.Filled(col.Student):
			r.log.Fail(row.Where(col.Student), missing, col.Student)
		case !row.Filled(col.Course):
			r.log.Fail(row.Where(col.Course), missing, col.Course)
		case status != "" && cell.Is(status, "dropped"):
			r.log.Note(row.Where(col.Status), "left out as %q", status)
		default:
			e.add(row)
		}
	}
}

func (e *enrolmentReader) add(row *table.Row) {
	for _, key := range e.courses(row.Text(col.Course)) {
		section := e.section(row, key)
		for _, student := range row.Entries(col.Student) {
			enrolment := problem.Enrolment{Student: e.known.students.Name(student), Course: key.Course,
				Section: section}
			e.problem.Enrolments = append(e.problem.Enrolments, enrolment)
			e.origins[mapping.Enrolments] = append(e.origins[mapping.Enrolments], row)
		}
	}
}

func (e *enrolmentReader) learn(class problem.Class) {
	sections := e.sections[class.Course]
	if n := len(sections); class.Section != "" && (n == 0 || sections[n-1] != class.Section) {
		sections = append(sections, class.Section)
	}
	e.sections[class.Course] = sections
	for _, name := range []string{class.Course, class.Name, class.Course + " " + class.Name} {
		if key := cell.Key(name); key != "" {
			course := class.Course
			if other, seen := e.titles[key]; seen && other != course {
				course = ""
			}
			e.titles[key] = course
		}
	}
}

// courses reads a cell that names a course, perhaps with its section, or lists several.
func (e *enrolmentReader) courses(text string) []problem.ClassKey {
	keys, seen := e.read[text]
	if seen {
		return keys
	}
	key, known := e.course(text)
	keys = []problem.ClassKey{key}
	for _, separators := range []string{",|\n", " "} {
		var listed []problem.ClassKey
		found := 0
		for _, entry := range cell.List(text, separators) {
			key, ok := e.course(entry)
			if listed = append(listed, key); ok {
				found++
			}
		}
		// Spaces part a list only if most of it is courses, since titles have them too.
		if !known && len(listed) > 1 && found > 0 && (separators != " " || 2*found > len(listed)) {
			keys, known = listed, true
		}
	}
	e.read[text] = keys
	return keys
}

// course reads a code or a title, alone or as in CS101/A, CS101-A or CS101 (A).
func (e *enrolmentReader) course(text string) (problem.ClassKey, bool) {
	find := func(name string) (string, bool) {
		course, known := e.known.courses.Find(name)
		if _, literal := cell.Literal(name); !known && !literal && e.titles[cell.Key(name)] != "" {
			return e.titles[cell.Key(name)], true
		}
		return course, known
	}
	if course, known := e.known.courses.Find(text); known {
		return problem.ClassKey{Course: course}, true
	}
	bare := strings.TrimSuffix(text, ")")
	if i := strings.LastIndexAny(bare, "/-( "); i > 0 {
		course, known := find(strings.TrimRight(bare[:i], "/-( "))
		if _, exists := e.sectionOf(course, bare[i+1:]); known && (exists || bare[i] == '/') {
			return problem.ClassKey{Course: course, Section: bare[i+1:]}, true
		}
	}
	course, known := find(text)
	return problem.ClassKey{Course: course}, known
}

// sectionOf finds a course's section, whatever its case and its leading zeros.
func (e *enrolmentReader) sectionOf(course, text string) (string, bool) {
	name := e.known.sections.Name(text)
	for _, alike := range []func(section string) bool{
		func(section string) bool { return section == name },
		func(section string) bool { return strings.TrimLeft(section, "0") == strings.TrimLeft(name, "0") },
	} {
		for _, section := range e.sections[course] {
			if name != "" && alike(section) {
				return section, true
			}
		}
	}
	return name, false
}

func (e *enrolmentReader) section(row *table.Row, key problem.ClassKey) string {
	text := key.Section
	if text == "" {
		text = row.Text(col.Section)
	}
	if sections, known := e.sections[key.Course]; text != "" && known && len(sections) == 0 {
		e.log.Note(row.Where(col.Section), "the course has no sections, so the student's is not read")
		return ""
	}
	section, _ := e.sectionOf(key.Course, text)
	return section
}
