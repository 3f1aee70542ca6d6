package main

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/problem"
)

func TestTheMutationTakesAClassWithNoRoom(t *testing.T) {
	monday := problem.Hours{Days: []problem.DayName{problem.Mon}, Start: problem.At(8, 0), End: problem.At(9, 0)}
	walk := problem.Class{Course: "Walk", Meetings: []int{1}, Roomless: true}
	lecture := problem.Class{Course: "Lecture", Meetings: []int{1}, Students: 20}
	for _, p := range []*problem.Problem{
		{Classes: []problem.Class{walk}},
		{Classes: []problem.Class{walk, lecture}, Rooms: []problem.Room{{Name: "Small", Capacity: 10}}},
	} {
		p.Week, p.Rules = problem.NewWeek(monday), []problem.Rule{{Kind: problem.Avoid, When: problem.Times{{}}}}
		options := jadual.Options{Method: jadual.Classic, Generations: 3, MutationRate: new(1.0), Mutation: findSeats}
		_, err := jadual.Solve(t.Context(), p, options)
		require.NoError(t, err)
	}
}
