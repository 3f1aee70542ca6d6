//go:build unix

package exact

import (
	"context"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/ga"
)

// fakeCBC puts a script on PATH in CBC's place, and gives the file where it notes
// its process. At the test's end, that process and all temporary files must be gone.
func fakeCBC(t *testing.T, script string) string {
	dir, scratch := t.TempDir(), t.TempDir()
	pidFile := filepath.Join(dir, "pid")
	require.NoError(t, os.WriteFile(filepath.Join(dir, "cbc"), []byte("#!/bin/sh\ntrap '' INT\necho $$ > \"$PIDFILE\"\n"+script), 0o700))
	t.Setenv("PATH", dir+string(os.PathListSeparator)+os.Getenv("PATH"))
	t.Setenv("TMPDIR", scratch)
	t.Setenv("PIDFILE", pidFile)
	t.Cleanup(func() {
		left, err := os.ReadDir(scratch)
		require.NoError(t, err)
		require.Empty(t, left)
		noted, _ := os.ReadFile(pidFile)
		if pid, err := strconv.Atoi(strings.TrimSpace(string(noted))); err == nil {
			require.ErrorIs(t, syscall.Kill(pid, 0), syscall.ESRCH)
		}
	})
	return pidFile
}

func answering(lines string) string { return "printf '" + lines + "' > answer.txt\n" }

// costOfThree is the morning's classes at 09:00 and 10:00.
const costOfThree = `0 c1_m1_d1_t2_p1 1 0\n1 c2_m1_d1_t3_p1 1 0\n`

func TestKillsASolverThatOverruns(t *testing.T) {
	fakeCBC(t, "echo 'Continuous objective value is 0.5 - 0.00 seconds'; exec sleep 600")
	result, err := Solve(t.Context(), morning(), Options{Time: 200 * time.Millisecond})
	require.NoError(t, err)
	require.Equal(t, ga.StopTime, result.Stop)
	require.Equal(t, 2, result.Hard)
}

// cancelOnceStarted gives a context that ends when the solver is running.
func cancelOnceStarted(t *testing.T, pidFile string) context.Context {
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		defer cancel()
		for _, err := os.Stat(pidFile); err != nil && ctx.Err() == nil; _, err = os.Stat(pidFile) {
			time.Sleep(5 * time.Millisecond)
		}
	}()
	return ctx
}

func TestKillsASolverThatIgnoresCancelling(t *testing.T) {
	result, err := Solve(cancelOnceStarted(t, fakeCBC(t, "exec sleep 600")), morning(), Options{})
	require.NoError(t, err)
	require.Equal(t, ga.StopCancelled, result.Stop)
}

func TestInfeasibleIsNoProofFromAnInterruptedSolver(t *testing.T) {
	pidFile := fakeCBC(t, "sleep 0.4\n"+answering(`Integer infeasible - objective value 0\n`))
	result, err := Solve(cancelOnceStarted(t, pidFile), morning(), Options{})
	require.NoError(t, err)
	require.Equal(t, ga.StopCancelled, result.Stop)
}

func TestTimeLimitGivesTheBestTimetableAndTheBound(t *testing.T) {
	fakeCBC(t, "echo 'Lower bound:       0.400'\n"+answering(`Stopped on time - objective value 3\n`+costOfThree))
	result, err := Solve(t.Context(), morning(), Options{})
	require.NoError(t, err)
	require.Equal(t, ga.StopTime, result.Stop)
	require.Zero(t, result.Hard)
	require.Equal(t, []int{3}, result.Soft)
	require.Equal(t, []int{1}, result.Bound)
}

func TestReportsASolverThatGoesWrong(t *testing.T) {
	for script, message := range map[string]string{
		"echo out of memory; exit 3":                           "exit status 3: out of memory",
		"echo cannot read":                                     "gave no answer: cannot read",
		answering(`Unbounded\n`):                               `answered "Unbounded"`,
		answering(`Optimal - value 0\n0 c1_m1_d1_t1_p1 1 0\n`): "break the constraints",
	} {
		t.Run(message, func(t *testing.T) {
			fakeCBC(t, script)
			_, err := Solve(t.Context(), morning(), Options{})
			require.ErrorContains(t, err, message)
		})
	}
}
