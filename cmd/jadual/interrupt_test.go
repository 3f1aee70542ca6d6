//go:build unix

package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"testing/fstest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// endless cannot keep three classes apart in two periods. The search cannot prove
// that, so it does not end by itself.
var endless = fstest.MapFS{
	"week.csv":    {Data: []byte("day,start,end,minutes\nMon,08:00,10:00,60\n")},
	"rooms.csv":   {Data: []byte("room\nR1\nR2\nR3\n")},
	"courses.csv": {Data: []byte("course,meetings\nAlgebra,1\nLogic,1\nSets,1\n")},
	"rules.csv":   {Data: []byte("rule,weight\napart,1\n")},
}

// startLongRun returns once a search of an hour has made its first autosave.
func startLongRun(t *testing.T) (cmd *exec.Cmd, stdout *bytes.Buffer, input, output string) {
	t.Helper()
	input, output = t.TempDir(), filepath.Join(t.TempDir(), "timetable.csv")
	require.NoError(t, os.CopyFS(input, endless))
	cmd, stdout = exec.CommandContext(t.Context(), "jadual", "solve", input, "--time", "1h", "--workers", "1", "--json", "-o", output), &bytes.Buffer{}
	cmd.Stdout = stdout
	require.NoError(t, cmd.Start())
	require.Eventually(t, func() bool { _, err := os.Stat(output); return err == nil }, time.Minute, 10*time.Millisecond)
	return cmd, stdout, input, output
}

type outcome struct {
	Hard, KFO int
	Stop      string
}

func decode(t *testing.T, output []byte) (o outcome) {
	t.Helper()
	require.NoError(t, json.Unmarshal(output, &o))
	return o
}

// succeed runs a command that must end with status 0.
func succeed(t *testing.T, args ...string) outcome {
	t.Helper()
	output, err := exec.CommandContext(t.Context(), "jadual", append(args, "--json")...).Output()
	require.NoError(t, err)
	return decode(t, output)
}

func TestASignalEndsTheRunAndWritesItsBest(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		t.Run(signal.String(), func(t *testing.T) {
			t.Parallel()
			cmd, stdout, input, output := startLongRun(t)
			require.NoError(t, os.Remove(output))
			require.NoError(t, cmd.Process.Signal(signal))
			_ = cmd.Process.Signal(signal) // an impatient repeat, which may come too late
			require.NoError(t, cmd.Wait())

			reported := decode(t, stdout.Bytes())
			assert.Equal(t, "cancelled", reported.Stop)
			assert.Equal(t, reported.KFO, succeed(t, "check", input, output).KFO)
			files, err := os.ReadDir(filepath.Dir(output))
			require.NoError(t, err)
			assert.Len(t, files, 1, "no temporary file is left")
		})
	}
}

func TestAKilledRunLeavesATimetableToResumeFrom(t *testing.T) {
	t.Parallel()
	cmd, _, input, output := startLongRun(t)
	require.NoError(t, cmd.Process.Kill())
	require.Error(t, cmd.Wait())

	saved := succeed(t, "check", input, output)
	resumed := succeed(t, "solve", input, "--from", output, "-o", output, "--change-cost", "0", "--generations", "1")
	assert.Zero(t, saved.Hard)
	assert.LessOrEqual(t, resumed.KFO, saved.KFO)
}
