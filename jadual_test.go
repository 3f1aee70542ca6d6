package jadual_test

import (
	"bytes"
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

func load(t *testing.T, path string) *jadual.Input {
	t.Helper()
	in, err := jadual.Load(t.Context(), path, jadual.LoadOptions{})
	require.NoError(t, err)
	return in
}

func solve(t *testing.T, p *problem.Problem, options jadual.Options) *jadual.Result {
	t.Helper()
	result, err := jadual.Solve(t.Context(), p, options)
	require.NoError(t, err)
	return result
}

func TestThePapersTimetablesScoreAsTheyReport(t *testing.T) {
	for name, cost := range map[string]int{"upm": 0, "maranatha": 2} {
		in := load(t, testenv.Shared(t, "cases", name))
		timetable, err := in.LoadTimetable(t.Context(), testenv.Shared(t, "cases", "published", name+".csv"))
		require.NoError(t, err)
		result, err := jadual.Check(t.Context(), in.Problem, timetable)
		require.NoError(t, err)
		assert.Equal(t, fitness.Score{Soft: []int{cost}}, result.Score, name)
		assert.Len(t, result.Negotiations, cost, name)
	}
}

func TestSavedTimetablesReadBackTheSame(t *testing.T) {
	in := jadual.Input{Problem: smallTerm()}
	result := solve(t, in.Problem, jadual.Options{})
	for _, format := range []jadual.Format{jadual.CSV, jadual.XLSX, jadual.JSON, jadual.SOL} {
		path := filepath.Join(t.TempDir(), "timetable."+strings.ToUpper(string(format)))
		require.NoError(t, jadual.Save(path, result, jadual.SaveOptions{Language: "ms"}))
		timetable, err := in.LoadTimetable(t.Context(), path)
		require.NoError(t, err)
		assert.Equal(t, result.Timetable, timetable, format)

		var content bytes.Buffer
		require.NoError(t, jadual.Write(&content, format, result, jadual.SaveOptions{}))
		timetable, err = in.ReadTimetable(t.Context(), &content, format)
		require.NoError(t, err)
		assert.Equal(t, result.Timetable, timetable, format)
	}
}

func TestAWorkbookReadsTheSameFromAnyReader(t *testing.T) {
	path := testenv.Shared(t, "cases", "as-typed", "fakulti.xlsx")
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	in, err := jadual.Read(t.Context(), bytes.NewReader(content), jadual.XLSX, jadual.LoadOptions{})
	require.NoError(t, err)
	in.Problem.Name = "fakulti"
	assert.Equal(t, load(t, path).Problem, in.Problem)
}

func TestACancelledRunGivesAWholeTimetableThatCanBeSaved(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	p := load(t, "examples/ipb/tables").Problem
	for _, method := range []jadual.Method{jadual.Evolve, jadual.Classic, jadual.Sequential} {
		result, err := jadual.Solve(ctx, p, jadual.Options{Method: method})
		require.NoError(t, err, method)
		assert.Equal(t, ga.StopCancelled, result.Stop, method)
		checked, err := fitness.Check(p, result.Timetable)
		require.NoError(t, err)
		assert.Equal(t, checked.Score, result.Score, method)
		assert.NoError(t, jadual.Write(io.Discard, jadual.HTML, result, jadual.SaveOptions{}))
	}
}

func TestProofsComeBeforeTheSearch(t *testing.T) {
	p := smallTerm()
	p.Classes[0].Meetings = []int{2}
	var events []string
	result := solve(t, p, jadual.Options{
		Generations: 1,
		Proved:      func([]advice.Reason) { events = append(events, "proof") },
		Observer:    func(ga.Progress) { events = append(events, "generation") },
	})
	assert.Equal(t, []string{"proof", "generation"}, events)
	assert.NotEmpty(t, result.Reasons)
	assert.Equal(t, 1, result.Hard)
}

func TestMisuseIsAnErrorAndNoPanic(t *testing.T) {
	ctx, path := t.Context(), filepath.Join(t.TempDir(), "out.csv")
	second := func(_ any, err error) error { return err }
	for want, err := range map[string]error{
		"no problem to solve":    second(jadual.Solve(ctx, nil, jadual.Options{})),
		"no classes":             second(jadual.Check(ctx, &problem.Problem{}, nil)),
		`did you mean "classic"`: second(jadual.Solve(ctx, smallTerm(), jadual.Options{Method: "clasic"})),
		"no use for an observer": second(jadual.Solve(ctx, smallTerm(), jadual.Options{Method: jadual.Exact, Observer: func(ga.Progress) {}})),
		"no result":              jadual.Save(path, nil, jadual.SaveOptions{}),
		"there is no problem":    jadual.Save(path, &jadual.Result{}, jadual.SaveOptions{}),
		"format for an output":   jadual.Write(io.Discard, jadual.CTT, &jadual.Result{Problem: smallTerm()}, jadual.SaveOptions{}),
		"read from a .fet file":  jadual.Write(io.Discard, jadual.FET, &jadual.Result{Problem: smallTerm()}, jadual.SaveOptions{}),
		"format for a problem":   second(jadual.Read(ctx, strings.NewReader(""), jadual.ICS, jadual.LoadOptions{})),
		"no problem":             second(new(jadual.Input).LoadTimetable(ctx, path)),
	} {
		assert.ErrorContains(t, err, want)
	}
	assert.NoFileExists(t, path)
}
