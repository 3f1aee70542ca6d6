package index

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// StudentRule is the part of a rule that is about students' own timetables. It is
// kept out of Index.Rules, because whom it concerns may depend on the sections chosen.
//
// It counts for each of its Profiles, among the profile's classes and its own
// Classes, and as often as the profile has students.
type StudentRule struct {
	Rule
	Profiles []ProfileID
	// Joint makes it count once, among the classes of all its profiles. A joint rule
	// on single meetings is only for those that Classes lacks: Index.Rules has the rest.
	Joint bool
}

// Subjects lists what the rule counts for: each profile alone, or all together.
func (r *StudentRule) Subjects() [][]ProfileID {
	if r.Joint {
		return [][]ProfileID{r.Profiles}
	}
	return slices.Collect(slices.Chunk(r.Profiles, 1))
}

// Times is how often a subject's violations count.
func (s *Students) Times(r *StudentRule, subject []ProfileID) int {
	if r.Joint {
		return 1
	}
	return len(s.Profiles[subject[0]].Names)
}

// Seen lists, in a slice that it reuses, the classes that a rule counts among for one subject.
func (s *Students) Seen(
	reused []problem.ClassID, r *StudentRule, subject []ProfileID, chosen Sectioning,
) []problem.ClassID {
	classes := reused[:0]
	for _, c := range subject {
		classes = s.Attended(classes, c, chosen)
	}
	if len(subject) == 1 && len(r.Classes) == 0 {
		slices.Sort(classes) // for rules on order, which must not tell chosen sections from given ones
		return classes
	}
	classes = slices.DeleteFunc(sortedSet(classes), func(c problem.ClassID) bool { return slices.Contains(r.Classes, c) })
	switch {
	case r.Scope == problem.EachClass:
		return classes
	case len(r.Source.For) > 0 && r.Source.For[0].Kind == problem.ForStudent:
		return append(classes, r.Classes...)
	}
	return slices.Insert(classes, 0, r.Classes...)
}
