package problem

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/base/near"
)

// enrolments reports an unknown course or section once, at its first row, since
// a registrar's export repeats it for every student.
func (v *validator) enrolments() {
	v.names[ForStudent] = nameSet{}
	if v.at("enrolments", -1); len(v.Enrolments) > limit.Enrolments {
		v.fail("", "%d enrolments are over the limit of %d", len(v.Enrolments), limit.Enrolments)
		return
	}
	strays, firsts := map[ClassKey]int{}, []int(nil)
	positions, taken := map[string]int{}, [][]*Enrolment(nil)
	for i, student := 0, 0; i < len(v.Enrolments); i++ {
		e := &v.Enrolments[i]
		if key, stray := v.stray(e); stray {
			if strays[key]++; strays[key] == 1 {
				firsts = append(firsts, i)
			}
		}
		if v.at("enrolments", i); i == 0 || e.Student != v.Enrolments[i-1].Student {
			var seen bool
			if student, seen = positions[e.Student]; !seen {
				student, positions[e.Student], taken = len(taken), len(taken), append(taken, nil)
				v.student(e.Student)
			}
		}
		taken[student] = v.take(taken[student], e)
	}
	for _, i := range firsts {
		v.at("enrolments", i)
		key, _ := v.stray(&v.Enrolments[i])
		v.failStray(key, strays[key])
	}
	v.enrolmentLimits(len(taken))
}

func (v *validator) student(name string) {
	if v.names[ForStudent][name] = true; name == "" {
		v.fail("student", "the student has no name")
	} else if strings.Contains(name, "\n") {
		v.fail("student", "the name %q has a line break", name)
	}
}

// take adds an enrolment to a student's, which hold one for each course.
func (v *validator) take(taken []*Enrolment, e *Enrolment) []*Enrolment {
	switch i := slices.IndexFunc(taken, func(o *Enrolment) bool { return o.Course == e.Course }); {
	case len(taken) > limit.CoursesEach:
	case i < 0 && len(taken) == limit.CoursesEach:
		v.fail("student", "%q is in more courses than the limit of %d", e.Student, limit.CoursesEach)
		return append(taken, e)
	case i < 0:
		return append(taken, e)
	case taken[i].Section == "":
		taken[i] = e
	case e.Section != "" && e.Section != taken[i].Section:
		v.fail("section", "%q is in both sections %q and %q of %q; keep one row",
			e.Student, taken[i].Section, e.Section, e.Course)
	}
	return taken
}

// stray gives the course, or else the section, that the problem lacks.
func (v *validator) stray(e *Enrolment) (ClassKey, bool) {
	if !v.names[ForCourse][e.Course] {
		return ClassKey{Course: e.Course}, true
	}
	key := ClassKey{Course: e.Course, Section: e.Section}
	return key, e.Section != "" && !v.classes[key]
}

func (v *validator) failStray(key ClassKey, rows int) {
	count := fmt.Sprintf("%d enrolments name", rows)
	if rows == 1 {
		count = "1 enrolment names"
	}
	if key.Section != "" {
		v.fail("section", "%q has no section %q, which %s", key.Course, key.Section, count)
		return
	}
	hint := ""
	if len(v.errors) < mostHints {
		hint = near.Hint(key.Course, maps.Keys(v.names[ForCourse]))
	}
	v.fail("course", "no course %q, which %s%s", key.Course, count, hint)
}

func (v *validator) enrolmentLimits(students int) {
	meetings := 0
	for i := range v.Classes {
		meetings += len(v.Classes[i].Meetings)
	}
	switch v.at("enrolments", -1); {
	case students > limit.Students:
		v.fail("", "%d students are over the limit of %d", students, limit.Students)
	case students > 0 && meetings > limit.EnrolledMeetings:
		v.fail("", "%d meetings are over the limit of %d for a problem with enrolments", meetings, limit.EnrolledMeetings)
	case students*v.periods > limit.StudentPeriods:
		v.fail("", "%d students × %d periods are over the limit of %d", students, v.periods, limit.StudentPeriods)
	}
}
