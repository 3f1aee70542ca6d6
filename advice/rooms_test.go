package advice_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

func example(t *testing.T, name string) *problem.Problem {
	t.Helper()
	in, err := tables.Read(t.Context(), testenv.Root(t, "examples", name, "tables"), tables.Options{})
	require.NoError(t, err)
	return in.Problem
}

func TestMaranathaInTwoRoomsIsImpossible(t *testing.T) {
	p := example(t, "maranatha")
	p.Rooms = p.Rooms[:2]
	reasons, err := advice.Prove(t.Context(), p)
	require.NoError(t, err)
	require.Len(t, reasons, 1)
	assert.Equal(t, 120, reasons[0].Needed)
	assert.Equal(t, 98, reasons[0].Available)
}

func TestRoomsRepeatsTheMaranathaStudy(t *testing.T) {
	p := example(t, "maranatha")
	study, err := advice.Rooms(t.Context(), p, advice.RoomsOptions{Generations: 100})
	require.NoError(t, err)
	require.Len(t, study.Steps, 4)
	assert.Equal(t, []int{1}, study.Steps[0].Soft)
	assert.Equal(t, []int{2}, study.Steps[2].Soft)
	assert.Equal(t, *study.Steps[2].Score, check(t, p, study.Steps[2].Timetable).Score)
	assert.Equal(t, advice.Impossible, study.Steps[3].Verdict)
	assert.Equal(t, 3, study.Fewest)
	assert.True(t, study.FewestProved)
}

func TestRoomsKeepsThoseThatClassesNeed(t *testing.T) {
	p := term(1, 4, 4, pinned(class("A", "", 1), mon, 8, "R4"), class("B", "", 1), class("C", "", 2))
	p.Classes[1].Rooms = []string{"R2", "R3"}
	p.Rules = []problem.Rule{{Kind: problem.PreferRooms, Rooms: []string{"R1"}, For: []problem.Target{{Kind: problem.ForCourse, Name: "C"}}}}
	study, err := advice.Rooms(t.Context(), p, advice.RoomsOptions{Generations: 3})
	require.NoError(t, err)
	require.Len(t, study.Steps, 4)
	assert.True(t, study.Steps[1].Optimal)
	assert.Equal(t, []int{1}, study.Steps[2].Soft)
	assert.Contains(t, study.Steps[2].Rooms, "R4")
	assert.Equal(t, 2, study.Fewest)
	assert.True(t, study.FewestProved)
}

func TestRoomsDoesNotCallAFailedSearchAProof(t *testing.T) {
	study, err := advice.Rooms(t.Context(), ring(), advice.RoomsOptions{Generations: 2})
	require.NoError(t, err)
	require.Len(t, study.Steps, 1)
	assert.Equal(t, advice.Unsolved, study.Steps[0].Verdict)
	assert.Equal(t, -1, study.Fewest)
	assert.False(t, study.FewestProved)
}

func TestRoomsCanEndWithNone(t *testing.T) {
	p := term(1, 2, 2, problem.Class{Course: "Walk", Meetings: []int{1}, Roomless: true})
	study, err := advice.Rooms(t.Context(), p, advice.RoomsOptions{})
	require.NoError(t, err)
	assert.Zero(t, study.Fewest)
	assert.True(t, study.FewestProved)
}

func TestRoomsKeepsItsStepsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	study, err := advice.Rooms(ctx, term(1, 2, 3, class("A", "", 1)), advice.RoomsOptions{Observer: func(advice.RoomStep) { cancel() }})
	require.NoError(t, err)
	assert.Len(t, study.Steps, 1)
	assert.True(t, study.Interrupted)
	assert.False(t, study.FewestProved)
}

func TestRoomsSearchesAFewTimesHoweverManyRoomsCanGo(t *testing.T) {
	p := term(1, 2, 200)
	for c := range 40 {
		p.Classes = append(p.Classes, class(fmt.Sprint("C", c), "", 1))
		if c%4 == 0 { // ten rooms are as little used as any, and cannot go
			p.Classes[c].Rooms = []string{p.Rooms[199-c].Name}
		}
	}
	study, err := advice.Rooms(t.Context(), p, advice.RoomsOptions{Generations: 1})
	require.NoError(t, err)
	require.Len(t, study.Steps, 182)
	assert.Equal(t, 20, study.Fewest)
	assert.True(t, study.FewestProved)
	searches := map[*fitness.Score]bool{}
	for i, step := range study.Steps[1:181] {
		searches[step.Score] = true
		require.Len(t, step.Rooms, step.Count)
		require.ElementsMatch(t, study.Steps[i].Rooms, append(step.Rooms, step.Removed))
		for _, row := range step.Timetable {
			require.Contains(t, step.Rooms, row.Room)
		}
	}
	assert.Less(t, len(searches), 25)
}

func TestRoomsGivesItsFirstStepTheTimeThatItNeeds(t *testing.T) {
	p, _ := university(t, 1)
	for r := range 3000 {
		p.Rooms = append(p.Rooms, problem.Room{Name: fmt.Sprint("Cupboard ", r), Capacity: 1})
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	options := advice.RoomsOptions{Observer: func(advice.RoomStep) { cancel() }}
	options.Time = 15 * time.Second
	study, err := advice.Rooms(ctx, p, options)
	require.NoError(t, err)
	require.NotEmpty(t, study.Steps)
	assert.Equal(t, advice.Possible, study.Steps[0].Verdict)
}
