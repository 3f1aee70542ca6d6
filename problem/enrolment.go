package problem

import (
	"cmp"
	"slices"
	"strings"
)

// Enrolment puts a student in a course: in its classes that have no section, and
// in all the classes of one section. The search chooses a blank Section.
type Enrolment struct {
	Student string `json:"student"`
	Course  string `json:"course"`
	Section string `json:"section"`
}

// ForStudent is the kind of target that names an enrolled student.
const ForStudent TargetKind = "student"

// Always hard. They appear in violations, never in Problem.Rules.
const (
	OneSection   Kind = "one section" // a student in no section of a course, in several, or not in the one enrolled in
	SectionLimit Kind = "limit"       // a student beyond a section's limit
)

// Roster is students' names, one to a line, so that rows can be compared with ==.
type Roster string

// NewRoster lists the students in the order given.
func NewRoster(students ...string) Roster { return Roster(strings.Join(students, "\n")) }

// Names lists the students.
func (r Roster) Names() []string {
	return strings.FieldsFunc(string(r), func(c rune) bool { return c == '\n' })
}

// Enrolments is the problem's enrolments, with each blank section filled in from
// the timetable. It stays blank where the timetable has the student in none.
func (t Timetable) Enrolments(p *Problem) []Enrolment {
	exists := map[ClassKey]bool{}
	for i := range p.Classes {
		exists[ClassKey{Course: p.Classes[i].Course, Section: p.Classes[i].Section}] = true
	}
	sections := map[Enrolment]string{}
	for _, seat := range slices.Backward(t.Seats()) {
		if exists[ClassKey{Course: seat.Course, Section: seat.Section}] {
			sections[Enrolment{Student: seat.Student, Course: seat.Course}] = seat.Section
		}
	}
	enrolments := slices.Clone(p.Enrolments)
	for i, e := range enrolments {
		enrolments[i].Section = cmp.Or(e.Section, sections[e])
	}
	return enrolments
}

// Sectioned is a copy of the problem in which each student keeps the section that
// the timetable gives, and the problem itself where it has no enrolments.
func (p *Problem) Sectioned(t Timetable) *Problem {
	if p == nil || len(p.Enrolments) == 0 {
		return p
	}
	sectioned := *p
	sectioned.Enrolments = t.Enrolments(p)
	return &sectioned
}

// Seats lists who the timetable's rosters put in which section, once each.
func (t Timetable) Seats() []Enrolment {
	type list struct {
		course, section string
		students        Roster
	}
	var seats []Enrolment
	read, seated := map[list]bool{}, map[Enrolment]bool{}
	for i := range t {
		l := list{t[i].Course, t[i].Section, t[i].Students}
		if l.students == "" || l.section == "" || read[l] {
			continue
		}
		read[l] = true
		for _, student := range l.students.Names() {
			if seat := (Enrolment{student, l.course, l.section}); !seated[seat] {
				seats, seated[seat] = append(seats, seat), true
			}
		}
	}
	return seats
}

// WithSeats is a copy of the timetable whose rosters hold these students and no
// others. Those of a section that has no row are left out.
func (t Timetable) WithSeats(seats []Enrolment) Timetable {
	names := map[ClassKey][]string{}
	for _, seat := range seats {
		if key := (ClassKey{Course: seat.Course, Section: seat.Section}); seat.Section != "" {
			names[key] = append(names[key], seat.Student)
		}
	}
	rosters := make(map[ClassKey]Roster, len(names))
	for key, students := range names {
		rosters[key] = NewRoster(students...)
	}
	seated := slices.Clone(t)
	for i := range seated {
		seated[i].Students = rosters[ClassKey{Course: t[i].Course, Section: t[i].Section}]
	}
	return seated
}
