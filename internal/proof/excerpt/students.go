package excerpt

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/problem"
)

// enrolmentsIn keeps the enrolments that ask no more of the classes that are left
// than of the whole. A choice among sections stays only if they all do.
func (s *Source) enrolmentsIn(missing func(problem.ClassID) bool) (kept []problem.Enrolment) {
	type course struct{ common, someSection, lacksSection bool }
	courses, sections := map[string]course{}, map[problem.ClassKey]bool{}
	for _, section := range s.ix.Sections {
		left := slices.ContainsFunc(section.Classes, func(c problem.ClassID) bool { return !missing(c) })
		c, named := courses[section.Course], section.Name != ""
		courses[section.Course] = course{
			c.common || left && !named, c.someSection || left && named, c.lacksSection || !left && named,
		}
		sections[problem.ClassKey{Course: section.Course, Section: section.Name}] = left && named
	}
	for _, e := range s.ix.Problem.Enrolments {
		switch c := courses[e.Course]; {
		case sections[problem.ClassKey{Course: e.Course, Section: e.Section}], c.someSection && !c.lacksSection:
			kept = append(kept, e)
		case c.common && !c.someSection:
			kept = append(kept, problem.Enrolment{Student: e.Student, Course: e.Course})
		}
	}
	return kept
}

// addStudents keeps the head counts that the enrolments give, and lets rules name
// the students who are left.
func (s *Source) addStudents(p *problem.Problem, classes []problem.ClassID, targets map[problem.Target]bool) {
	for i, c := range classes {
		if _, enrolled := s.ix.SectionID(p.Classes[i].Key()); enrolled && (p.Enrolments == nil || !s.ix.Elastic(c)) {
			p.Classes[i].Students = s.ix.Classes[c].Size
		}
	}
	for _, e := range p.Enrolments {
		for _, name := range []string{e.Student, "*"} {
			if target := (problem.Target{Kind: problem.ForStudent, Name: name}); s.rowsFor[target] != nil {
				targets[target] = true
			}
		}
	}
}

// relaxStudentRules turns off those that fewer classes could make harder to keep.
func (s *Source) relaxStudentRules(e Excerpt) {
	for i := range s.ix.StudentRules {
		rule := &s.ix.StudentRules[i]
		at, kept := slices.BinarySearch(e.Rows, rule.Row)
		if kept && rule.Scope != problem.EachClass && !rules.Of(rule.Kind).Is(rules.Monotone) {
			e.Rules[at].Weight = problem.Off
		}
	}
}
