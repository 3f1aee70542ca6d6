package problemtest

import (
	"fmt"

	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/problem"
)

// Enrol adds students to a problem from Problems, with limits on its sections,
// classes that a whole course attends, weeks of term, and rules of every kind on them.
func Enrol(t *rapid.T, p *problem.Problem) {
	d := drawer{t: t, p: p}
	weekly := d.oneIn(4)
	for c, class := range p.Classes {
		p.Classes[c].Limit = oneOf(d, 0, 0, 2, 3)
		if d.oneIn(2) {
			p.Classes[c].Students = 0
		}
		if weekly {
			p.Classes[c].Weeks = oneOf(d, 0, problem.OddWeeks, problem.EvenWeeks)
		}
		if d.oneIn(6) {
			shared := problem.Class{Course: class.Course, Section: oneOf(d, "", class.Section), Meetings: []int{1}}
			shared.Part = fmt.Sprint("P", c)
			p.Classes = append(p.Classes, shared)
		}
	}
	if d.oneIn(3) {
		p.Rooms[0].Capacity = 2
	}
	students, open := d.number(1, 6), d.oneIn(2)
	for s := range students {
		taken := map[string]bool{}
		for range d.number(1, 4) {
			class := oneOf(d, p.Classes...)
			if open && d.number(0, 2) > 0 {
				class.Section = ""
			}
			if e := (problem.Enrolment{Student: fmt.Sprint("S",
				s), Course: class.Course, Section: class.Section}); !taken[e.Course] {
				p.Enrolments, taken[e.Course] = append(p.Enrolments, e), true
			}
		}
	}
	for range d.number(0, 4) {
		p.Rules = append(p.Rules, d.studentRule(students))
	}
}

func (d drawer) studentRule(students int) problem.Rule {
	rule := d.rule()
	if d.oneIn(2) || rule.Kind == problem.AllBefore {
		rule = problem.Rule{Kind: oneOf(d, problem.Spread, problem.StudentClash, problem.Apart), Weight: rule.Weight}
		if rule.Kind == problem.Spread {
			rule.Value = d.number(1, 5)
		}
	}
	rule.For = rule.For[:min(len(rule.For), d.number(0, 1))]
	for range d.number(1, 2) {
		name := oneOf(d, "*", fmt.Sprint("S", d.number(0, students-1)))
		rule.For = append(rule.For, problem.Target{Kind: problem.ForStudent, Name: name})
	}
	return rule
}
