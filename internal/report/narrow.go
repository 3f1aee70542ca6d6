package report

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/problem"
)

func (e *edition) narrowed() bool { return e.subject.Kind != "" }

// shownSubject is the subject as outputs name it: a student has no name in public.
func (e *edition) shownSubject() problem.Target {
	if e.Public && e.subject.Kind == problem.ForStudent {
		return problem.Target{Kind: problem.ForStudent}
	}
	return e.subject
}

// narrow keeps what concerns the subject. The score stays that of the whole
// timetable, since a part has none.
func (e *edition) narrow() {
	e.Warnings = nil // they are for whoever keeps the tables, and name anyone
	e.Reasons = where(e.Reasons, e.namedBy)
	e.entries = where(e.entries, func(m *entry) bool { return e.concerns(m.Meeting) })
	e.Report.Violations = where(e.Report.Violations, e.concernedBy)
	e.narrowStudents()
	e.Changes = where(e.Changes, func(c advice.Change) bool { return e.concerns(c.From) || e.concerns(c.To) })
	e.Negotiations = where(e.Negotiations, func(n advice.Negotiation) bool {
		// One lecturer's wishes are no business of a group, a room or a colleague.
		return e.subject.Kind == problem.ForLecturer && n.Lecturer == e.subject.Name
	})
}

func (e *edition) namedBy(r advice.Reason) bool {
	names := map[problem.TargetKind][]string{
		problem.ForLecturer: r.Lecturers, problem.ForGroup: r.Groups, problem.ForRoom: r.Rooms,
		problem.ForStudent: r.Students,
	}
	return slices.Contains(names[e.subject.Kind], e.subject.Name)
}

// concerns follows the index in giving a group the classes of the groups that it
// is part of.
func (e *edition) concerns(m problem.Meeting) bool {
	if e.subject.Kind == problem.ForRoom {
		return slices.Contains(e.roomsTaken(m), e.subject.Name)
	}
	c, known := e.ix.ClassID(m.ClassKey)
	if e.subject.Kind == problem.ForStudent {
		return known && e.attends(e.subject.Name, c)
	}
	if known && e.subject.Kind == problem.ForLecturer && cmp.Or(m.Lecturer, e.chosenFor(c)) == e.subject.Name {
		return true
	}
	holder, _ := e.ix.HolderID(e.subject.Kind, e.subject.Name)
	return known && slices.Contains(e.ix.Classes[c].Holders, holder)
}

func (e *edition) concernedBy(v fitness.Violation) bool {
	switch {
	case len(v.Students) > 0:
		return e.subject.Kind == problem.ForStudent && slices.Contains(v.Students, e.subject.Name)
	case holderOf(v, e.subject.Kind) == e.subject.Name:
		return true
	case aboutAnother(v, e.subject):
		return false
	case len(v.Meetings) > 0:
		return slices.ContainsFunc(v.Meetings, e.concerns)
	}
	return slices.ContainsFunc(v.Classes, func(key problem.ClassKey) bool {
		return e.concerns(problem.Meeting{ClassKey: key})
	})
}

// aboutAnother reports a soft violation in the day of someone who merely shares
// a class with the subject: a lecturer, or another of the subject's kind.
func aboutAnother(v fitness.Violation, subject problem.Target) bool {
	if len(v.Students) > 0 && subject.Kind == problem.ForStudent {
		return !slices.Contains(v.Students, subject.Name)
	}
	holder := holderOf(v, subject.Kind)
	return !v.Hard && holder != subject.Name && (holder != "" || v.Lecturer != "")
}

func holderOf(v fitness.Violation, kind problem.TargetKind) string {
	switch kind {
	case problem.ForLecturer:
		return v.Lecturer
	case problem.ForGroup:
		return v.Group
	case problem.ForStudent:
		if len(v.Students) == 1 {
			return v.Students[0]
		}
		return ""
	default:
		return v.Room
	}
}
