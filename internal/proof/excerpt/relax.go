package excerpt

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Relaxation is the problem with only some classes, such that each timetable of
// the whole gives one of it. A rule that fewer classes could make harder to keep,
// such as "max gaps", stays only where it still sees all its classes.
func (s *Source) Relaxation(classes []problem.ClassID) Excerpt {
	classes = slices.Compact(slices.Sorted(slices.Values(classes)))
	rooms := make([]problem.RoomID, len(s.ix.Problem.Rooms))
	for r := range rooms {
		rooms[r] = problem.RoomID(r)
	}
	missing := func(c problem.ClassID) bool { _, found := slices.BinarySearch(classes, c); return !found }
	e := s.of(classes, rooms, s.enrolmentsIn(missing))
	if len(classes) < len(s.ix.Classes) {
		s.relaxStudentRules(e)
	}
	for i := range s.ix.Rules {
		rule := &s.ix.Rules[i]
		at, kept := slices.BinarySearch(e.Rows, rule.Row)
		switch {
		case !kept || rule.Scope == problem.EachClass || rules.Of(rule.Kind).Is(rules.Monotone):
		case rule.Scope == problem.EachPerson:
			if e.Rules[at].For = s.wholeHolders(rule, missing); len(e.Rules[at].For) == 0 {
				e.Rules[at].Weight = problem.Off
			}
		case slices.ContainsFunc(rule.Classes, missing) || s.mayGain(rule, missing):
			e.Rules[at].Weight = problem.Off
		}
	}
	for i := range e.Lecturers {
		if h, _ := s.ix.HolderID(problem.ForLecturer, e.Lecturers[i].Name); s.lacksAny(h, missing) {
			e.Lecturers[i].MinLoad = 0
		}
	}
	return e
}

func (s *Source) wholeHolders(rule *index.Rule, missing func(problem.ClassID) bool) []problem.Target {
	var targets []problem.Target
	for _, h := range rule.Holders {
		if holder := &s.ix.Holders[h]; len(holder.Classes) > 0 && !s.lacksAny(h, missing) {
			targets = append(targets, problem.Target{Kind: holder.Kind, Name: holder.Name})
		}
	}
	return targets
}

func (s *Source) lacksAny(h index.HolderID, missing func(problem.ClassID) bool) bool {
	return slices.ContainsFunc(s.ix.Holders[h].Classes, missing) || slices.ContainsFunc(s.ix.Holders[h].Candidate, missing)
}

// mayGain reports whether choosing a lecturer could bring a missing class under the rule.
func (s *Source) mayGain(rule *index.Rule, missing func(problem.ClassID) bool) bool {
	return s.ix.Uses.LecturerChoices && slices.ContainsFunc(rule.Source.For, func(t problem.Target) bool {
		h, known := s.ix.HolderID(t.Kind, t.Name)
		return t.Kind == problem.ForLecturer && (!known || s.lacksAny(h, missing))
	})
}
