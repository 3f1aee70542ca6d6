package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// inRelease moves to a copy of the files that the release wrote.
func inRelease(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, os.DirFS("testdata/release")))
	t.Chdir(dir)
}

// answer runs a command line, which must end with status 0 or 1 and warn of nothing.
func answer(t *testing.T, line string) []byte {
	t.Helper()
	var stdout, stderr bytes.Buffer
	err := run(t.Context(), &console{stdout: &stdout, stderr: &stderr, started: time.Now()}, strings.Fields(line))
	if !errors.Is(err, errHard) {
		require.NoError(t, err, line)
	}
	require.NotContains(t, stderr.String(), "warning:", line)
	return stdout.Bytes()
}

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return content
}

// filledCells leaves out blanks, so that a new column makes no difference.
func filledCells(t *testing.T, path string) (rows []map[string]string) {
	records, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(contentOf(t, path), []byte("\ufeff")))).ReadAll()
	require.NoError(t, err)
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, text := range record {
			if text != "" {
				row[records[0][i]] = text
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func TestReleaseTablesOpenWhole(t *testing.T) {
	inRelease(t)
	for _, input := range []string{"template", "template.xlsx", "term", "term.xlsx"} {
		answer(t, "convert "+input+" again")
		for _, table := range []string{"week.csv", "rooms.csv", "courses.csv", "lecturers.csv", "groups.csv", "rules.csv"} {
			stored := filepath.Join(strings.TrimSuffix(input, ".xlsx"), table)
			require.Equal(t, filledCells(t, stored), filledCells(t, filepath.Join("again", table)), "%s of %s", table, input)
		}
	}
}

func TestReleaseTimetablesOpenWholeAndKeepTheirScore(t *testing.T) {
	inRelease(t)
	type scored struct {
		Hard      int
		Soft      []int
		Timetable []struct{ Course, Section, Part, Day, Start, End, Room string }
	}
	for _, c := range []struct{ input, stored, timetables string }{
		{"term.xlsx", "timetable.json", "timetable.csv timetable.json timetable.xlsx timetable-ms.xlsx"},
		{"small.ctt", "ctt-timetable.json", "ctt-timetable.sol ctt-timetable.json"},
		{"small.fet", "fet-timetable.json", "fet-timetable.fet fet-timetable.csv fet-timetable.json"},
	} {
		var want scored
		require.NoError(t, json.Unmarshal(contentOf(t, c.stored), &want))
		require.NotEmpty(t, want.Timetable)
		for timetable := range strings.FieldsSeq(c.timetables) {
			var got scored
			require.NoError(t, json.Unmarshal(answer(t, "check --json "+c.input+" "+timetable), &got))
			require.Equal(t, want, got, timetable)
		}
	}
}

func TestReleaseSweepsMergeAndResume(t *testing.T) {
	inRelease(t)
	type summary struct {
		Runs, Missing int
		Settings      []struct{ Success, KFO, Generations map[string]any }
	}
	var want, got summary
	require.NoError(t, json.Unmarshal(contentOf(t, "runs-term.json"), &want))
	require.NoError(t, json.Unmarshal(answer(t, "sweep --merge runs-term.csv --json"), &got))
	require.Equal(t, want, got)

	const grid = "--method classic --crossover 0,0.8 --mutation 0.2 --population 4 --seeds 2 --generations 3"
	for _, input := range []string{"term", "term.xlsx", "template.xlsx", "small.ctt", "small.fet"} {
		runs := "runs-" + strings.ReplaceAll(input, ".", "-") + ".csv"
		stored := filledCells(t, runs)
		answer(t, "sweep "+input+" "+grid+" --resume -o "+runs)
		require.Len(t, filledCells(t, runs), 2*len(stored))
		require.Subset(t, filledCells(t, runs), stored)
	}
}
