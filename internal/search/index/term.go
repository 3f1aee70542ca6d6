package index

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// addTerm sorts the weeks of term into kinds. The term ends with the last week
// that a class names, and has an odd and an even week at least.
func (ix *Index) addTerm() {
	ix.LastWeek = 2
	var patterns []problem.Weeks
	for c := range ix.Classes {
		patterns = append(patterns, ix.Classes[c].Weeks)
		ix.LastWeek = max(ix.LastWeek, ix.Classes[c].Weeks.Last())
	}
	patterns = sortedSet(patterns)
	ix.Uses.Weeks = len(patterns) > 1 || patterns[0] != 0
	kinds := ix.kindsOfWeek(patterns)
	ix.FullWeeks = slices.DeleteFunc(slices.Clone(kinds), func(week int) bool {
		return slices.ContainsFunc(kinds, func(other int) bool { return other != week && within(patterns, week, other) })
	})
	for c := range ix.Classes {
		for layer, week := range ix.FullWeeks {
			if ix.Classes[c].Weeks.Has(week) {
				ix.Classes[c].Layers |= 1 << layer
			}
		}
	}
}

// KindsOfWeek gives the first week of each kind that the classes make: two weeks
// are of a kind when the same of them meet. Weeks in which none meets are left out,
// so it gives one week where the classes all meet in the same ones.
func (ix *Index) KindsOfWeek(classes []problem.ClassID) []int {
	if !ix.Uses.Weeks || len(classes) == 0 {
		return []int{1}
	}
	patterns := make([]problem.Weeks, len(classes))
	for i, c := range classes {
		patterns[i] = ix.Classes[c].Weeks
	}
	return ix.kindsOfWeek(sortedSet(patterns))
}

func (ix *Index) kindsOfWeek(patterns []problem.Weeks) (kinds []int) {
	for week := 1; week <= ix.LastWeek; week++ {
		alike := func(other int) bool { return within(patterns, week, other) && within(patterns, other, week) }
		if !within(patterns, week, 0) && !slices.ContainsFunc(kinds, alike) {
			kinds = append(kinds, week)
		}
	}
	return kinds
}

// within reports whether every pattern that has the week has the other too.
func within(patterns []problem.Weeks, week, other int) bool {
	return !slices.ContainsFunc(patterns, func(w problem.Weeks) bool { return w.Has(week) && !w.Has(other) })
}

// ShareWeek reports whether two classes meet in some same week, and so can clash.
func (ix *Index) ShareWeek(a, b problem.ClassID) bool {
	return ix.Classes[a].Layers&ix.Classes[b].Layers != 0
}

// MeetingIn lists those of the classes that meet in a week.
func (ix *Index) MeetingIn(week int, classes []problem.ClassID) []problem.ClassID {
	if !ix.Uses.Weeks {
		return classes
	}
	return slices.DeleteFunc(slices.Clone(classes), func(c problem.ClassID) bool { return !ix.Classes[c].Weeks.Has(week) })
}
