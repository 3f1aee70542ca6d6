package itc

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// officialNames gives the competition validator's name for each of our rules.
var officialNames = map[problem.Kind]string{
	problem.Capacity: "RoomCapacity", problem.MinDays: "MinWorkingDays", problem.NoIsolated: "IsolatedLectures",
	problem.SameRoom: "RoomStability", problem.MaxGaps: "CurriculumCompactness", problem.SuitableRoom: "RoomConstraints",
	problem.MinPerDay: "StudentLoad", problem.MaxPerDay: "StudentLoad", problem.Travel: "TravelDistance",
	problem.DoubleLectures: "DoubleLectures",
}

type trial struct{ instance, solution, formulation string }

func TestScoresMatchTheOfficialValidator(t *testing.T) {
	dir := testenv.Shared(t, "itc")
	for trial, want := range officialScores(t, dir) {
		assert.Equal(t, want, ourScores(t, dir, trial), trial)
		if trial.formulation == "UD2" && strings.HasPrefix(trial.instance, "ectt/comp") {
			trial.instance = strings.ReplaceAll(trial.instance, "ectt", "ctt")
			assert.Equal(t, want, ourScores(t, dir, trial), trial)
		}
	}
}

func open(t *testing.T, dir, name string) *bytes.Reader {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(dir, name))
	require.NoError(t, err)
	return bytes.NewReader(content)
}

// officialScores gives each trial's costs above 0, by rule and hardness.
func officialScores(t *testing.T, dir string) map[trial]map[string]int {
	reader := csv.NewReader(open(t, dir, "scores.tsv"))
	reader.Comma = '\t'
	rows, err := reader.ReadAll()
	require.NoError(t, err)
	require.Greater(t, len(rows), 1)
	scores := map[trial]map[string]int{}
	for _, row := range rows[1:] {
		key := trial{row[0], row[1], row[2]}
		if scores[key] == nil {
			scores[key] = map[string]int{}
		}
		cost, err := strconv.Atoi(row[5])
		require.NoError(t, err)
		if cost > 0 {
			scores[key][row[3]+" "+row[4]] = cost
		}
	}
	return scores
}

func ourScores(t *testing.T, dir string, trial trial) map[string]int {
	p, err := Read(open(t, dir, trial.instance), trial.formulation)
	require.NoError(t, err)
	timetable, err := ReadSolution(open(t, dir, trial.solution), p, false)
	require.NoError(t, err)
	report, err := fitness.Check(p, timetable)
	require.NoError(t, err)
	scores := map[string]int{}
	for _, v := range report.Violations {
		scores[officialNames[v.Rule]+map[bool]string{true: " hard", false: " soft"}[v.Hard]] += v.Cost
	}
	return scores
}

func BenchmarkRead(b *testing.B) {
	content, err := os.ReadFile(testenv.Shared(b, "itc", "ectt", "erlangen2014_1.ectt"))
	require.NoError(b, err)
	for b.Loop() {
		_, err := Read(bytes.NewReader(content), "UD4")
		require.NoError(b, err)
	}
}
