package advice_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// requireTrue holds a suggestion's figures to the full scorer on the whole problem.
func requireTrue(t require.TestingT, p *problem.Problem, timetable problem.Timetable, s advice.Suggestion) {
	before, after := check(t, p, timetable), check(t, p, s.Apply(timetable))
	want := fitness.Score{Hard: after.Hard - before.Hard}
	for level := range after.Soft {
		want.Soft = append(want.Soft, after.Soft[level]-before.Soft[level])
	}
	require.Equal(t, want, s.Delta, s.Message)
	left := map[advice.RuleDelta]int{}
	for sign, violations := range map[int][]fitness.Violation{1: after.Violations, -1: before.Violations} {
		for _, v := range violations {
			left[advice.RuleDelta{Rule: v.Rule, Label: v.Label, Hard: v.Hard, Priority: v.Priority}] += sign * v.Cost
		}
	}
	for _, delta := range s.ByRule {
		left[advice.RuleDelta{Rule: delta.Rule, Label: delta.Label, Hard: delta.Hard, Priority: delta.Priority}] -= delta.Cost
	}
	for rule, cost := range left {
		require.Zero(t, cost, "%s in %s", rule.Rule, s.Message)
	}
}

// anyTimetable is free of clashes half of the time.
func anyTimetable(t *rapid.T, p *problem.Problem, rng *rand.Rand) problem.Timetable {
	if rng.IntN(2) == 0 {
		return scattered(t, p, rng)
	}
	result, err := ga.Run(t.Context(), p, ga.Options{Generations: 1, Population: 1, Workers: 1})
	require.NoError(t, err)
	return result.Timetable
}

func TestEachStatedChangeIsTheFullScorers(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		timetable, key := anyTimetable(t, p, rng), p.Classes[rng.IntN(len(p.Classes))].Key()
		all, err := advice.Suggest(t.Context(), p, timetable, key, advice.SuggestOptions{Limit: 12})
		require.NoError(t, err)
		for _, s := range all {
			requireTrue(t, p, timetable, s)
			require.Equal(t, key, s.Moves[0].To.ClassKey)
			require.NotEmpty(t, advice.Changes(p, timetable, s.Apply(timetable)), s.Message)
		}
		require.True(t, slices.IsSortedFunc(all, func(a, b advice.Suggestion) int { return a.Delta.Compare(b.Delta) }))
		first, err := advice.Suggest(t.Context(), p, timetable, key, advice.SuggestOptions{Limit: 2})
		require.NoError(t, err)
		require.Equal(t, all[:min(2, len(all))], first)
	})
}

func suggest(t *testing.T, p *problem.Problem, timetable problem.Timetable, course string) []advice.Suggestion {
	t.Helper()
	suggestions, err := advice.Suggest(t.Context(), p, timetable, problem.ClassKey{Course: course}, advice.SuggestOptions{Limit: 50})
	require.NoError(t, err)
	for _, s := range suggestions {
		requireTrue(t, p, timetable, s)
	}
	return suggestions
}

func TestSuggestMakesRoomByAChain(t *testing.T) {
	p := withRules(term(1, 3, 1, class("A", "Ann", 1), class("B", "Ann", 1), class("C", "", 1)), only(hours(mon, 8, 9), "A"), only(hours(mon, 8, 10), "B"))
	timetable := problem.Timetable{row("B", mon, 8, 9, "R1"), row("C", mon, 9, 10, "R1")}
	suggestions := suggest(t, p, timetable, "A")
	require.Len(t, suggestions, 1)
	s := suggestions[0]
	assert.Equal(t, []advice.Obstacle{{Meeting: timetable[0], Lecturers: []string{"Ann"}, Room: "R1"}}, s.InTheWay)
	assert.ElementsMatch(t, problem.Timetable{row("A", mon, 8, 9, "R1"), row("B", mon, 9, 10, "R1"), row("C", mon, 10, 11, "R1")}, s.Apply(timetable))
	assert.Equal(t, []advice.RuleDelta{{Rule: problem.Unplaced, Hard: true, Cost: -1}}, s.ByRule)
}

func TestSuggestNamesWhoCannotBeMoved(t *testing.T) {
	p := term(1, 2, 2, class("A", "G", 1), pinned(class("B", "G", 1), mon, 8, ""))
	suggestions := suggest(t, p, problem.Timetable{row("B", mon, 8, 9, "R1"), row("A", mon, 9, 10, "R1")}, "A")
	require.Len(t, suggestions, 2)
	assert.Equal(t, advice.Rehomed, suggestions[0].Moves[0].Kind)
	assert.Equal(t, 1, suggestions[1].Delta.Hard)
	assert.Contains(t, suggestions[1].Message, "no short chain to make room: B at Mon 08:00-09:00 (G)")
}

func TestSuggestMendsAFaultyTimetable(t *testing.T) {
	offThePeriods := row("A", mon, 9, 10, "R1")
	offThePeriods.Start += 30
	for name, faulty := range map[string]problem.Meeting{
		"a clash": row("A", mon, 8, 9, "R1"), "a row off the periods": offThePeriods, "a blank row": {ClassKey: offThePeriods.ClassKey},
	} {
		t.Run(name, func(t *testing.T) {
			p, timetable := term(1, 3, 1, class("A", "Ann", 1), class("B", "Ann", 1)), problem.Timetable{faulty, row("B", mon, 8, 9, "R1")}
			mended := suggest(t, p, timetable, "A")[0].Apply(timetable)
			assert.Zero(t, check(t, p, mended).Hard)
			assert.Len(t, mended, 2)
		})
	}
}

func TestSuggestPlacesAClassLeftOutOfAFullFaculty(t *testing.T) {
	p, timetable := university(t, 2)
	for i := 0; i < len(timetable); i += 100 {
		suggestions, err := advice.Suggest(t.Context(), p, slices.Concat(timetable[:i], timetable[i+1:]), timetable[i].ClassKey, advice.SuggestOptions{})
		require.NoError(t, err)
		assert.Equal(t, fitness.Score{Hard: -1, Soft: []int{0}}, suggestions[0].Delta)
		for _, s := range suggestions {
			requireTrue(t, p, slices.Concat(timetable[:i], timetable[i+1:]), s)
		}
	}
}

func TestSuggestRefusesBadInput(t *testing.T) {
	p, key := term(1, 2, 1, class("Algebra", "", 1)), problem.ClassKey{Course: "Algebra"}
	_, err := advice.Suggest(t.Context(), p, nil, problem.ClassKey{Course: "Algebr"}, advice.SuggestOptions{})
	require.ErrorContains(t, err, `did you mean "Algebra"?`)
	_, err = advice.Suggest(t.Context(), p, problem.Timetable{row("Algebra", mon, 8, 9, "R9")}, key, advice.SuggestOptions{})
	require.ErrorContains(t, err, `"R9"`)
	_, err = advice.Suggest(t.Context(), p, nil, key, advice.SuggestOptions{Limit: -1})
	require.ErrorContains(t, err, "negative")
}
