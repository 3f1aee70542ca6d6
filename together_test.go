package jadual_test

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// Each package tests its own features. Here they all meet, in the calls that a program makes.
func TestEveryCallAgreesOnProblemsThatMixEveryFeature(t *testing.T) {
	ctx := t.Context()
	uses := []func(context.Context, *rapid.T, *jadual.Result){
		readsBack, isWrittenForPeople, survivesJSON, suggestsTruly, replansToItself, studiesRooms, survivesTables,
	}
	problemtest.CheckWithChoices(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		if rng.IntN(2) == 0 {
			problemtest.Enrol(t, p)
		}
		if p.Validate() != nil {
			t.Skip("the features do not go together")
		}
		result, err := jadual.Solve(ctx, p, jadual.Options{Generations: 2, Population: 1, Workers: 1})
		require.NoError(t, err)
		requireScore(t, result.Score, p, result.Timetable)
		if len(result.Reasons) > 0 {
			require.Positive(t, result.Hard, result.Reasons[0].Message)
			require.NotEmpty(t, result.Reasons[0].Remedies, result.Reasons[0].Message)
		}
		uses[rng.IntN(len(uses))](ctx, t, result)
	})
}

func requireScore(t *rapid.T, want fitness.Score, p *problem.Problem, timetable problem.Timetable, about ...any) {
	report, err := fitness.Check(p, timetable)
	require.NoError(t, err, about...)
	require.Equal(t, want, report.Score, about...)
}

func readsBack(ctx context.Context, t *rapid.T, r *jadual.Result) {
	for _, format := range []jadual.Format{jadual.CSV, jadual.JSON, jadual.XLSX} {
		var file bytes.Buffer
		require.NoError(t, jadual.Write(&file, format, r, jadual.SaveOptions{}))
		timetable, err := (&jadual.Input{Problem: r.Problem}).ReadTimetable(ctx, &file, format)
		require.NoError(t, err, format)
		if format != jadual.CSV || len(r.Problem.Enrolments) == 0 { // CSV has no lists of students
			requireScore(t, r.Score, r.Problem, timetable, format)
		}
	}
}

func isWrittenForPeople(_ context.Context, t *rapid.T, r *jadual.Result) {
	options := jadual.SaveOptions{Term: "2027-02-01..2027-05-21", Language: "ms"}
	for _, options.For = range []string{"", "lecturer:L1", "room:R1"} {
		for _, format := range []jadual.Format{jadual.HTML, jadual.ICS, jadual.Text} {
			require.NoError(t, jadual.Write(io.Discard, format, r, options), format)
		}
	}
}

func survivesJSON(_ context.Context, t *rapid.T, r *jadual.Result) {
	text, err := json.Marshal(r)
	require.NoError(t, err)
	var back jadual.Result
	require.NoError(t, json.Unmarshal(text, &back))
	requireScore(t, r.Score, back.Problem, back.Timetable)
}

func suggestsTruly(ctx context.Context, t *rapid.T, r *jadual.Result) {
	suggestions, err := advice.Suggest(ctx, r.Problem, r.Timetable, r.Problem.Classes[0].Key(), advice.SuggestOptions{})
	require.NoError(t, err)
	for _, s := range suggestions {
		want := fitness.Score{Hard: r.Hard + s.Delta.Hard}
		for level, cost := range r.Soft {
			want.Soft = append(want.Soft, cost+s.Delta.Soft[level])
		}
		requireScore(t, want, r.Problem, s.Apply(r.Timetable), s.Message)
	}
}

func replansToItself(ctx context.Context, t *rapid.T, r *jadual.Result) {
	again, err := jadual.Solve(ctx, r.Problem, jadual.Options{From: r.Timetable, Generations: 2, Population: 1, Seed: 1})
	require.NoError(t, err)
	require.LessOrEqual(t, again.Hard, r.Hard)
	if r.Hard == 0 {
		require.Empty(t, again.Changes)
	}
}

func studiesRooms(ctx context.Context, t *rapid.T, r *jadual.Result) {
	study, err := advice.Rooms(ctx, r.Problem, advice.RoomsOptions{Generations: 1})
	require.NoError(t, err)
	for _, step := range study.Steps {
		if step.Verdict == advice.Possible {
			requireScore(t, *step.Score, r.Problem, step.Timetable, step.Message)
		}
	}
}

func survivesTables(ctx context.Context, t *rapid.T, r *jadual.Result) {
	var workbook bytes.Buffer
	require.NoError(t, jadual.WriteWorkbook(&workbook, r.Problem))
	in, err := jadual.Read(ctx, &workbook, jadual.XLSX, jadual.LoadOptions{})
	require.NoError(t, err)
	requireScore(t, r.Score, in.Problem, r.Timetable)
}
