package proof

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// Lift takes the cause out of a problem whose tables are the caller's to change.
// Row finds there a row of the rules that the cause came from.
func (c Cause) Lift(p *problem.Problem, row func(source int) (int, bool)) {
	switch rule := c.Rule; {
	case rule == nil:
		for i := range p.Classes {
			if class := &p.Classes[i]; class.Key() == c.pinned && c.pin < len(class.Fixed) {
				class.Fixed = slices.Clone(class.Fixed)
				class.Fixed[c.pin] = problem.Pin{}
			}
		}
	case rule.Row >= 0:
		if at, kept := row(rule.Row); kept {
			p.Rules[at].Weight = problem.Off
		}
	case rule.Column == "":
		p.Rules = append(p.Rules, problem.Rule{Kind: rule.Kind, Weight: problem.Off})
	default:
		clearHours(p, rule.Source.For[0], rule.Column)
	}
}

// unavailable is the column of hours that closes them; the other opens them.
const unavailable = "unavailable"

func clearHours(p *problem.Problem, owner problem.Target, column string) {
	clearIf := func(kind problem.TargetKind, name string, open, closed *problem.Times) {
		switch {
		case kind != owner.Kind || name != owner.Name:
		case column == unavailable:
			*closed = nil
		default:
			*open = nil
		}
	}
	for i := range p.Rooms {
		clearIf(problem.ForRoom, p.Rooms[i].Name, &p.Rooms[i].Available, &p.Rooms[i].Unavailable)
	}
	for i := range p.Lecturers {
		clearIf(problem.ForLecturer, p.Lecturers[i].Name, &p.Lecturers[i].Available, &p.Lecturers[i].Unavailable)
	}
	for i := range p.Groups {
		clearIf(problem.ForGroup, p.Groups[i].Name, &p.Groups[i].Available, &p.Groups[i].Unavailable)
	}
}
