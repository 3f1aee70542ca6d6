package advice_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
)

// replan solves from old, which may be nil, and requires a valid timetable.
func replan(t *testing.T, p *problem.Problem, old problem.Timetable, options ga.Options) (problem.Timetable, []advice.Change) {
	t.Helper()
	options.From = old
	result, err := ga.Run(t.Context(), p, options)
	require.NoError(t, err)
	require.Zero(t, result.Hard)
	return result.Timetable, advice.Changes(p, old, result.Timetable)
}

func count(changes []advice.Change, matches func(advice.Change) bool) int {
	return len(slices.DeleteFunc(slices.Clone(changes), func(c advice.Change) bool { return !matches(c) }))
}

func TestClosingARoomForADayMovesLittleElse(t *testing.T) {
	old, _ := replan(t, example(t, "upm"), nil, ga.Options{Generations: 5})
	for r, day := range []problem.DayName{mon, wed, problem.Sat} {
		p := example(t, "upm")
		p.Rooms[r].Unavailable = days(day)
		_, changes := replan(t, p, old, ga.Options{Generations: 8, Population: 1})
		wasThere := func(m problem.Meeting) bool { return m.Room == p.Rooms[r].Name && m.Day == day }
		displaced := count(changes, func(c advice.Change) bool { return wasThere(c.From) })
		assert.Len(t, slices.DeleteFunc(slices.Clone(old), wasThere), len(old)-displaced)
		assert.LessOrEqual(t, len(changes)-displaced, 2)
	}
}

func TestReplanningAnUnchangedProblemMovesNothing(t *testing.T) {
	p, old := lateStarter()
	require.Equal(t, []int{1}, check(t, p, old).Soft, "a move would lower the cost")
	_, changes := replan(t, p, old, ga.Options{Generations: 5})
	assert.Empty(t, changes)
	old, _ = replan(t, example(t, "maranatha"), nil, ga.Options{Generations: 2})
	_, changes = replan(t, example(t, "maranatha"), old, ga.Options{Generations: 5, Seed: 7})
	assert.Empty(t, changes)
}

func TestReplanningChangesTheFewest(t *testing.T) {
	old := problem.Timetable{row("A", mon, 8, 10, "R1"), row("B", mon, 10, 11, "R2"), row("C", tue, 8, 9, "R1")}
	for name, c := range map[string]struct {
		edit func(p *problem.Problem)
		want []advice.ChangeKind
	}{
		"a class added":   {func(p *problem.Problem) { p.Classes = slices.Insert(p.Classes, 0, class("N", "Ann", 1)) }, []advice.ChangeKind{advice.Added}},
		"a class removed": {func(p *problem.Problem) { p.Classes = p.Classes[1:] }, []advice.ChangeKind{advice.Removed}},
		"a room added":    {func(p *problem.Problem) { p.Rooms = slices.Insert(p.Rooms, 0, problem.Room{Name: "R0"}) }, nil},
		"a room removed":  {func(p *problem.Problem) { p.Rooms = p.Rooms[1:] }, []advice.ChangeKind{advice.Rehomed, advice.Rehomed}},
		"a period added ahead": {func(p *problem.Problem) {
			p.Week[0].Periods = slices.Insert(p.Week[0].Periods, 0, problem.Period{Start: problem.At(7, 0), End: problem.At(8, 0)})
		}, nil},
		"a period removed":      {func(p *problem.Problem) { p.Week[0].Periods = p.Week[0].Periods[:2] }, []advice.ChangeKind{advice.Moved}},
		"a day removed":         {func(p *problem.Problem) { p.Week = p.Week[:1] }, []advice.ChangeKind{advice.Moved}},
		"a rule added":          {func(p *problem.Problem) { p.Rules = []problem.Rule{only(days(tue), "B")} }, []advice.ChangeKind{advice.Moved}},
		"a meeting made longer": {func(p *problem.Problem) { p.Classes[2].Meetings = []int{2} }, []advice.ChangeKind{advice.Moved}},
	} {
		t.Run(name, func(t *testing.T) {
			p := edited(term(2, 3, 2, class("A", "Ann", 2), class("B", "Ann", 1), class("C", "", 1)), c.edit)
			_, changes := replan(t, p, old, ga.Options{Generations: 5})
			var kinds []advice.ChangeKind
			for _, change := range changes {
				kinds = append(kinds, change.Kind)
			}
			assert.Equal(t, c.want, kinds)
		})
	}
}

func TestAChangeCostTradesMovesAgainstSoftRules(t *testing.T) {
	p := term(2, 1, 1, class("A", "", 1))
	p.Rules = []problem.Rule{{Kind: problem.Avoid, When: days(mon), Weight: 3}}
	for cost, moves := range map[int]int{0: 1, 2: 1, 4: 0} {
		_, changes := replan(t, p, problem.Timetable{row("A", mon, 8, 9, "R1")}, ga.Options{Generations: 5, ChangeCost: &cost})
		assert.Len(t, changes, moves, "at a change cost of %d", cost)
	}
}
