package fet_test

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/formats/fet/fetcl"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// example reads a file of Debian's fet-data package.
func example(t *testing.T, name string) []byte {
	t.Helper()
	listing, _ := exec.CommandContext(t.Context(), testenv.Program(t, "dpkg"), "-L", "fet-data").Output()
	for path := range strings.SplitSeq(string(listing), "\n") {
		if strings.HasSuffix(path, "/"+name) {
			data, err := os.ReadFile(path)
			require.NoError(t, err)
			return data
		}
	}
	testenv.Missing(t, "needs "+name+" from the fet-data package")
	return nil
}

func TestEachProgramAcceptsTheOthersTelkomTimetable(t *testing.T) {
	testenv.Program(t, fetcl.Program)
	data := example(t, "TelPolytech_even.fet")
	file := read(t, string(data))

	theirs, err := fetcl.Run(t.Context(), data, time.Minute, 1)
	require.NoError(t, err)
	timetable, err := file.ReadTimetable(bytes.NewReader(theirs.Activities))
	require.NoError(t, err)
	score, err := fitness.Check(file.Problem, timetable)
	require.NoError(t, err)
	assert.Equal(t, fitness.Score{Soft: []int{theirs.Broken}}, score.Score)

	ours := firstValid(t, file.Problem)
	var locked bytes.Buffer
	require.NoError(t, file.WriteLocked(&locked, ours.Timetable))
	verdict, err := fetcl.Run(t.Context(), locked.Bytes(), time.Minute, 1)
	require.NoError(t, err)
	require.True(t, verdict.Solved, verdict.Output)
	assert.Equal(t, ours.Soft[0], verdict.Broken)
}

func firstValid(t *testing.T, p *problem.Problem) *ga.Result {
	t.Helper()
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	result, err := ga.Run(ctx, p, ga.Options{Seed: 1, Population: 2, Observer: func(progress ga.Progress) {
		if progress.Best.Hard == 0 {
			stop()
		}
	}})
	require.NoError(t, err)
	require.Zero(t, result.Hard)
	return result
}
