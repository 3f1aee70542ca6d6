package advice

import (
	"fmt"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/problem"
)

// notFound words a failed search. It names the people whom its classes share.
func notFound(core *problem.Problem, causes []proof.Cause, outOf int) Reason {
	r := Reason{Kind: NotFound}
	uses := map[problem.Target]int{}
	for _, class := range core.Classes {
		r.Classes = append(r.Classes, class.Key())
		for _, t := range attendees(&class) {
			if uses[t]++; uses[t] == 2 {
				r.name(t.Kind, t.Name)
			}
		}
	}
	r.restOn(causes)
	r.Remedies = []string{
		"Search for longer, in case a timetable exists",
		"Leave out one of these classes, or change its lecturers, groups or meetings",
	}
	const mostRelaxed = 6 // a reader weighs no more
	for _, cause := range causes[:min(len(causes), mostRelaxed)] {
		r.Remedies = distinct(append(r.Remedies, cause.Remedy))
	}
	r.Message = "This is not a proof: the search found no timetable, and could not narrow the problem to fewer classes"
	if len(core.Classes) < outOf || len(causes) > 0 {
		r.Message = fmt.Sprintf("This is not a proof: the search finds no timetable even for %s alone: %s",
			phrase.Count(len(r.Classes), "class"), phrase.List(r.Classes))
	}
	return r
}

func attendees(class *problem.Class) []problem.Target {
	var targets []problem.Target
	for _, name := range class.Lecturers {
		targets = append(targets, problem.Target{Kind: problem.ForLecturer, Name: name})
	}
	for _, name := range class.Groups {
		targets = append(targets, problem.Target{Kind: problem.ForGroup, Name: name})
	}
	return distinct(targets)
}
