package incremental

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// foldClashRows gives a row of periods to each set of classes that must not
// overlap. A set inside a larger one needs none, which spares most of the work
// where thousands of groups overlap.
func (m *Model) foldClashRows() {
	rowsOf := make([][]int32, len(m.Index.Classes))
	for _, set := range m.clashSets() {
		if coveredByOneRow(set, rowsOf) {
			continue
		}
		for _, c := range set {
			rowsOf[c] = append(rowsOf[c], int32(m.clashRows*len(m.periods)))
		}
		m.clashRows++
	}
	for id := range m.Meetings {
		m.Meetings[id].clashRows = rowsOf[m.Meetings[id].Class]
	}
}

func isClashRow(rule *index.Rule) bool { return rule.Hard && rules.Of(rule.Kind).Is(rules.NoOverlap) }

// clashSets lists the sets, largest first. Each class is one too: it never
// holds two meetings at once. Where weeks differ, each kind of week has its own sets.
func (m *Model) clashSets() [][]problem.ClassID {
	var sets [][]problem.ClassID
	for _, holder := range m.Index.Holders {
		sets = append(sets, holder.Classes)
	}
	for i := range m.Index.Rules {
		if rule := &m.Index.Rules[i]; isClashRow(rule) {
			sets = append(sets, rule.Classes)
		}
	}
	for c := range m.Index.Classes {
		sets = append(sets, []problem.ClassID{problem.ClassID(c)})
	}
	if m.Index.Uses.Weeks {
		var weekly [][]problem.ClassID
		for _, set := range sets {
			for _, week := range m.Index.KindsOfWeek(set) {
				weekly = append(weekly, m.Index.MeetingIn(week, set))
			}
		}
		sets = weekly
	}
	sets = slices.DeleteFunc(sets, func(set []problem.ClassID) bool {
		return len(set) == 0 || len(set) == 1 && len(m.meetingsOf(set[0])) == 1
	})
	slices.SortStableFunc(sets, func(a, b []problem.ClassID) int { return cmp.Compare(len(b), len(a)) })
	return sets
}

func coveredByOneRow(set []problem.ClassID, rowsOf [][]int32) bool {
	return slices.ContainsFunc(rowsOf[set[0]], func(row int32) bool {
		return !slices.ContainsFunc(set[1:], func(c problem.ClassID) bool {
			_, found := slices.BinarySearch(rowsOf[c], row)
			return !found
		})
	})
}
