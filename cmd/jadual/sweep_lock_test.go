package main

import (
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTwoSweepsCannotShareAFileOfRuns(t *testing.T) {
	inRelease(t)
	con := &console{stdout: io.Discard, stderr: io.Discard}
	const line = "sweep small.ctt --seeds 1 --generations 1 --population 2 --resume -o ./one.csv"
	unlock, err := lockRuns(con, []string{"one.csv"})
	require.NoError(t, err)
	require.ErrorContains(t, run(t.Context(), con, strings.Fields(line)), "another sweep is writing")
	require.ErrorContains(t, run(t.Context(), con, strings.Fields("sweep --merge runs-term.csv -o one.csv")), "another sweep")
	require.NoFileExists(t, "one.csv")

	unlock()
	answer(t, line)
	left, err := filepath.Glob(".*.lock")
	require.NoError(t, err)
	require.Empty(t, left)
}
