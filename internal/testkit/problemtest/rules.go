package problemtest

import (
	"fmt"

	"github.com/jadual-go/jadual/problem"
)

func (d drawer) rule() problem.Rule {
	catalogue := problem.Catalogue()
	// The remainder evens out rapid's liking for small numbers.
	entry := catalogue[d.number(0, 1<<20)*7919%len(catalogue)]
	rule := problem.Rule{
		Kind: entry.Kind, Weight: oneOf(d, 1, 2, 5, problem.Hard, problem.Hard, problem.Off), Priority: oneOf(d, 1, 1, 2, 3),
	}
	if entry.When == problem.Required || entry.When == problem.Optional && d.oneIn(3) {
		rule.When = d.times()
	}
	if entry.Value != problem.Unused {
		rule.Value = d.number(0, 3)
	}
	if entry.Rooms == problem.Required {
		rule.Rooms = append(d.names("R", len(d.p.Rooms), 1), oneOf(d, d.p.Rooms...).Name)
	}
	for range d.number(0, 3) {
		rule.For = append(rule.For, d.target(entry))
	}
	if rule.Kind == problem.StudentClash {
		rule.For = nil
	}
	return rule
}

func (d drawer) target(entry problem.Entry) problem.Target {
	class := oneOf(d, d.p.Classes...)
	targets := []problem.Target{
		{Kind: problem.ForLecturer, Name: oneOf(d, fmt.Sprint("L", d.number(1, 3)), "*")},
		{Kind: problem.ForGroup, Name: oneOf(d, fmt.Sprint("G", d.number(1, 4)), "*")},
		{Kind: problem.ForCohort, Name: fmt.Sprint("G", d.number(1, 4))},
	}
	if entry.Scope != problem.EachPerson {
		targets = append(targets,
			problem.Target{Kind: problem.ForCourse, Name: class.Course},
			problem.Target{Kind: problem.ForCourse, Name: class.Course, Section: class.Section})
		for _, tag := range class.Tags {
			targets = append(targets, problem.Target{Kind: problem.ForTag, Name: tag})
		}
	}
	if entry.Scope == problem.EachClass || entry.InRooms {
		targets = append(targets, problem.Target{Kind: problem.ForRoom, Name: oneOf(d, oneOf(d, d.p.Rooms...).Name, "*")})
	}
	return oneOf(d, targets...)
}
