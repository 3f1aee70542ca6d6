package advice_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func lateStarter() (*problem.Problem, problem.Timetable) {
	p := term(1, 5, 1, class("A", "Ann Bob", 2), class("B", "Bob", 1))
	p.Lecturers = []problem.Lecturer{{Name: "Ann", Preferred: hours(mon, 9, 13)}, {Name: "Bob", Preferred: hours(mon, 8, 12)}}
	return p, problem.Timetable{row("A", mon, 8, 10, "R1"), row("B", mon, 10, 11, "R1")}
}

func TestNegotiateAsksOnlyForTheUnwantedHours(t *testing.T) {
	p, timetable := lateStarter()
	list, err := advice.Negotiate(t.Context(), p, timetable)
	require.NoError(t, err)
	require.Len(t, list, 1)
	assert.Equal(t, "Ann is asked to accept Mon 08:00-09:00, in 1 meeting, at a cost of 1", list[0].Message)
	require.Len(t, list[0].Requests, 1)
	request := list[0].Requests[0]
	assert.Equal(t, timetable[0], request.Meeting)
	require.Len(t, request.Alternatives, 3)
	assert.Equal(t, row("A", mon, 9, 11, "R1"), request.Alternatives[0].Moves[0].To)
	assert.Equal(t, []int{-1}, request.Alternatives[0].Delta.Soft)
	assert.Equal(t, []int{0}, request.Alternatives[2].Delta.Soft, "it ends in an hour that Bob does not want")
}

func TestNegotiateKnowsWhoseWishARuleIs(t *testing.T) {
	lecturer := func(name string) problem.Target { return problem.Target{Kind: problem.ForLecturer, Name: name} }
	for name, c := range map[string]struct {
		rule problem.Rule
		want []string
	}{
		"named in a list":   {problem.Rule{Kind: problem.Avoid, When: hours(mon, 10, 11), For: []problem.Target{lecturer("Ann"), lecturer("Bob")}}, []string{"Bob"}},
		"each lecturer":     {problem.Rule{Kind: problem.Avoid, When: days(mon), For: []problem.Target{lecturer("*")}}, []string{"Bob", "Ann"}},
		"everyone's days":   {problem.Rule{Kind: problem.MaxPerDay, Value: 2}, []string{"Bob"}},
		"the faculty's own": {problem.Rule{Kind: problem.Avoid, When: days(mon)}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			p, timetable := lateStarter()
			p.Lecturers, p.Rules = nil, []problem.Rule{c.rule}
			list, err := advice.Negotiate(t.Context(), p, timetable)
			require.NoError(t, err)
			var names []string
			for _, n := range list {
				names = append(names, n.Lecturer)
			}
			assert.Equal(t, c.want, names)
		})
	}
}

func TestNegotiateKeepsItsListWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	p, timetable := lateStarter()
	list, err := advice.Negotiate(ctx, p, timetable)
	require.NoError(t, err)
	require.Len(t, list, 1)
	assert.Empty(t, list[0].Requests[0].Alternatives)
}

func TestNegotiateMissesNobodyAndStatesTrueCosts(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		timetable := anyTimetable(t, p, rng)
		list, err := advice.Negotiate(t.Context(), p, timetable)
		require.NoError(t, err)
		costs := map[string]int{}
		for _, n := range list {
			costs[n.Lecturer] = n.Cost
			for _, request := range n.Requests {
				require.NotEmpty(t, request.Hours)
				for _, s := range request.Alternatives {
					requireTrue(t, p, timetable, s)
					require.LessOrEqual(t, s.Delta.Hard, 0)
				}
			}
		}
		for _, v := range check(t, p, timetable).Violations {
			if !v.Hard && v.Lecturer != "" && len(v.Meetings) > 0 {
				costs[v.Lecturer] -= v.Cost
				require.GreaterOrEqual(t, costs[v.Lecturer], 0, v.Message)
			}
		}
	})
}
