package sweep

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
)

func TestWilsonInterval(t *testing.T) {
	for successes, want := range map[int]Interval{0: {0, 0.1611}, 10: {0.2993, 0.7007}, 20: {0.8389, 1}} {
		got := proportion(successes, 20).Interval
		require.InDelta(t, want.Low, got.Low, 1e-4)
		require.InDelta(t, want.High, got.High, 1e-4)
	}
}

func TestMedianIntervalIsBetweenOrderStatistics(t *testing.T) {
	for n, want := range map[int]Estimate{1: {1, nil}, 5: {3, nil}, 6: {3.5, &Interval{1, 6}}, 20: {10.5, &Interval{6, 15}}, 100: {50.5, &Interval{40, 61}}} {
		values := make([]float64, n)
		for i := range values {
			values[i] = float64(n - i)
		}
		require.Equal(t, want, median(values))
	}
}

func TestEqualValuesShareTheirRanks(t *testing.T) {
	require.Equal(t, []int{8, 3, 6, 3}, doubledRanks([]int{9, 1, 5, 1}, cmp.Compare))
}

func TestSignFlipChance(t *testing.T) {
	for _, c := range []struct {
		name        string
		differences []int
		want        float64
	}{
		{"all tied", make([]int, 80), 1},
		{"balanced", []int{2, -2}, 1},
		{"five of five", []int{1, 2, 3, 4, 5}, 2.0 / 32},
		{"ties add nothing", []int{0, -1, -2, 0, -3, -4, -5}, 2.0 / 32},
		{"one small loss", []int{1, -2, 3, 4, 5}, 6.0 / 32},
		{"sixty of a hundred, by the normal curve", slices.Repeat([]int{1, 1, 1, -1, -1}, 20), 0.0455},
	} {
		require.InDelta(t, c.want, signFlipP(c.differences), 1e-5, c.name)
	}
}

func TestHolm(t *testing.T) {
	require.InDeltaSlice(t, []float64{0.06, 0.03, 0.06}, holm([]float64{0.04, 0.01, 0.03}), 1e-12)
}

// invented is a whole sweep of nine settings with the given scores.
func invented(t *testing.T, seeds int, score func(Trial) fitness.Score) *Results {
	plan, err := Plan{Seeds: seeds}.normal()
	require.NoError(t, err)
	r := &Results{Plan: plan, Problem: "0123456789ab"}
	for _, trial := range plan.trials(Shard{}) {
		r.Runs = append(r.Runs, Outcome{Trial: trial, Score: score(trial), Generations: 100})
	}
	return r
}

func soft(costs ...int) fitness.Score { return fitness.Score{Soft: costs} }

func scoring(special func(Setting) bool, theirs, others fitness.Score) func(Trial) fitness.Score {
	return func(trial Trial) fitness.Score {
		if special(trial.Setting) {
			return theirs
		}
		return others
	}
}

func TestVerdict(t *testing.T) {
	paper := Setting{Crossover: 0.8, Mutation: 0.2, Population: 40}
	isPaper := func(s Setting) bool { return s == paper }
	for _, c := range []struct {
		name    string
		seeds   int
		score   func(Trial) fitness.Score
		winner  *Setting
		verdict string
	}{
		{"all tied", 20, scoring(isPaper, soft(0), soft(0)), nil, "no difference"},
		{"one is always best", 11, scoring(isPaper, soft(1), soft(2)), &paper, "Winner: crossover 0.8, mutation 0.2"},
		{"too few seeds to show it", 10, scoring(isPaper, soft(1), soft(2)), nil, "at least 11 seeds"},
		{"three share the lead", 20, scoring(func(s Setting) bool { return s.Mutation == 0.2 }, soft(1), soft(2)), nil, "6 of 9"},
		{"priorities outrank KFO", 20, scoring(isPaper, soft(0, 50), soft(1, 0)), &paper, "Winner"},
	} {
		t.Run(c.name, func(t *testing.T) {
			summary := invented(t, c.seeds, c.score).Summary()
			require.Equal(t, c.winner, summary.Winner)
			require.Contains(t, summary.Verdict, c.verdict)
		})
	}
}

func TestNoVerdictWhileARunIsMissing(t *testing.T) {
	r := invented(t, 20, scoring(func(s Setting) bool { return s == Setting{Crossover: 0.8, Mutation: 0.2, Population: 40} }, soft(1), soft(2)))
	r.Runs = r.Runs[1:]
	require.Nil(t, r.Summary().Winner)
	require.Contains(t, r.Summary().Verdict, "179 of the sweep's 180 runs")
}

func TestNoiseSeldomShowsAnyDifference(t *testing.T) {
	const sweeps = 200
	random, misled := rand.New(rand.NewPCG(1, 2)), 0
	for range sweeps {
		summary := invented(t, 15, func(Trial) fitness.Score { return soft(random.IntN(8)) }).Summary()
		if slices.ContainsFunc(summary.Settings, func(f Figures) bool { return f.BeatenBy > 0 }) {
			misled++
		}
	}
	require.LessOrEqual(t, float64(misled), alpha*sweeps)
}
