package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

// Ten students have no seat, whatever the timetable.
const cramped = `Name: Cramped Courses: 1 Rooms: 1 Days: 1 Periods_per_day: 2 Curricula: 0 Constraints: 0
COURSES: algebra t1 1 1 50 ROOMS: hall 40 CURRICULA: UNAVAILABILITY_CONSTRAINTS: END.`

func TestAFolderIsMeasuredBesideABaseline(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, fstest.MapFS{
		"cramped.ctt": {Data: []byte(cramped)},
		"best.tsv":    {Data: []byte("instance\tbest\ncramped\t8\t99\n")},
	}))
	s := settings{
		Instances: []string{dir}, Seeds: 2, Jobs: 2, Flags: "--generations 2", Best: filepath.Join(dir, "best.tsv"),
		Baseline: testenv.Program(t, "echo") + " {seed}0 moves",
	}
	var out strings.Builder
	require.NoError(t, s.measure(t.Context(), &out))
	assert.Regexp(t, `\| cramped \| 2 \| 0 \| 10 \| 8 \| \+25\.0% \| \d+\.\d+ \| .* \| 20 \|\n`, out.String())
	assert.Regexp(t, `\| \*\*all\*\* \| 2 \| 0\.0 \| 10\.0 \| 8\.0 \| .* \| 15\.0 \|\n`, out.String())
	assert.Contains(t, out.String(), "0.667 times the baseline's")
}

func TestSummariesAverageCostsButKeepTheWorstMemoryAndOverrun(t *testing.T) {
	sum := summarise([]trial{{cost: 1, memory: 30, overrun: 0.2, firstValid: unknown}, {cost: 4, memory: 10, firstValid: 1}})
	assert.Equal(t, []float64{2.5, 30, 0.2}, []float64{sum.cost, sum.memory, sum.overrun})
	assert.Equal(t, "-", figure("%f", sum.firstValid), "a run that found no timetable must not flatter the mean")
}

func TestABaselineMustPrintACost(t *testing.T) {
	_, err := printedCost("12\nno timetable found\n")
	assert.ErrorContains(t, err, "no timetable found")
}
