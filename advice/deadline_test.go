package advice_test

import (
	"context"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/problem"
)

func TestEveryCallAnswersAtItsDeadline(t *testing.T) {
	p, timetable := university(t, 1)
	ctx, cancel := context.WithDeadline(t.Context(), time.Now())
	defer cancel()

	_, err := advice.Prove(ctx, p)
	require.NoError(t, err)

	e, err := advice.Explain(ctx, ring(), advice.SearchOptions{Workers: 1})
	require.NoError(t, err)
	assert.Equal(t, advice.Unsolved, e.Verdict)

	suggestions, err := advice.Suggest(ctx, p, timetable, p.Classes[0].Key(), advice.SuggestOptions{})
	require.NoError(t, err)
	assert.NotEmpty(t, suggestions)

	study, err := advice.Rooms(ctx, p, advice.RoomsOptions{})
	require.NoError(t, err)
	assert.True(t, study.Interrupted)
}

func TestADistantDeadlineChangesNoAnswer(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
	defer cancel()
	p := term(2, 3, 4, class("A", "Ann", 2, 1), class("B", "Ann", 1), class("C", "Bob", 3, 2))
	free, err := advice.Rooms(t.Context(), p, advice.RoomsOptions{})
	require.NoError(t, err)
	limited, err := advice.Rooms(ctx, p, advice.RoomsOptions{})
	require.NoError(t, err)
	assert.Equal(t, free, limited)
}

func TestAReasonStaysShortHoweverManyMeetingsAClassHas(t *testing.T) {
	p := term(1, 4, 1, class("A", "Ann", slices.Repeat([]int{1}, 5000)...))
	p.Rules = []problem.Rule{{Kind: problem.DifferentDays, Weight: problem.Off}}
	reasons, err := advice.Prove(t.Context(), p)
	require.NoError(t, err)
	require.NotEmpty(t, reasons)
	assert.Less(t, len(reasons[0].Message), 200)
}

// Each probe that is prepared allocates a problem, so allocations count them.
func TestExplainPreparesNoProbesOnceItsTimeIsUp(t *testing.T) {
	p, _ := university(t, 2)
	ctx, cancel := context.WithDeadline(t.Context(), time.Now())
	defer cancel()
	allocations := testing.AllocsPerRun(1, func() {
		e, err := advice.Explain(ctx, p, advice.SearchOptions{Workers: 1})
		require.NoError(t, err)
		require.Equal(t, advice.Unsolved, e.Verdict)
	})
	assert.Less(t, allocations, 150*float64(len(p.Classes)))
}
