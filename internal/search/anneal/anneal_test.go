package anneal

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/formats/itc"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/generate"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// completed is an annealer that has placed what it can, and a climate from the
// middle of a run.
func completed(t require.TestingT, p *problem.Problem, seed uint64) (*Annealer, Climate) {
	ix, err := index.New(p)
	require.NoError(t, err)
	model := incremental.Fold(ix, incremental.Anchors{})
	a := New(model, MixFor(model))
	a.Load(ix.Places(nil), seed)
	a.Complete(context.Background(), 20*len(ix.Meetings)*len(ix.Periods))
	schedule := NewSchedule(model, false)
	climate, _ := schedule.Advance(context.Background(), Standing{Best: incremental.Hard - 1})
	climate.Temperature *= 3
	return a, climate
}

func eachMove() map[string]Mix {
	return map[string]Mix{
		"chains": {Chains: 1, LongestChain: 12}, "rooms": {Rooms: 1}, "class rooms": {ClassRooms: 1},
		"windows": {Windows: 1, LongestChain: 12}, "ejections": {Ejections: 1},
	}
}

func TestEveryMoveKeepsTheCostEqualToTheFullScore(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		a, climate := completed(t, p, rng.Uint64())
		climate.Temperature *= 10
		for _, name := range []string{"chains", "rooms", "class rooms", "windows", "ejections"} {
			a.mix = eachMove()[name]
			a.Anneal(context.Background(), climate, round)
			for _, timetable := range []func() ([]index.Place, incremental.Cost){a.Current, a.Best} {
				places, cost := timetable()
				report, err := fitness.Check(p, a.state.Index.Timetable(places))
				require.NoError(t, err)
				require.Equal(t, a.state.Pack(report.Hard, report.Soft), cost, name)
				require.GreaterOrEqual(t, cost, min(a.state.Floor, incremental.Hard), "below the floor")
			}
		}
	})
}

func TestEveryMoveMovesAndAllocatesNothing(t *testing.T) {
	p := problemtest.Small()
	p.Classes[0].Meetings = []int{2, 1}
	for _, kind := range []problem.Kind{problem.Early, problem.SameRoom, problem.NoIsolated, problem.Travel, problem.Before, problem.DoubleLectures} {
		p.Rules = append(p.Rules, problem.Rule{Kind: kind})
	}
	for name, mix := range eachMove() {
		a, climate := completed(t, p, 1)
		a.mix, climate.Temperature = mix, 5
		before, moved := slices.Clone(a.places), false
		assert.Zero(t, testing.AllocsPerRun(20, func() {
			a.Anneal(context.Background(), climate, round)
			moved = moved || !slices.Equal(before, a.places)
		}), name)
		assert.True(t, moved, name)
	}
}

func TestADailyMinimumDoesNotKeepTheRecountFromOpeningDays(t *testing.T) {
	p := problemtest.Small()
	for c := range p.Classes {
		for part := range 10 {
			p.Classes[c].Groups = append(p.Classes[c].Groups, fmt.Sprint(p.Classes[c].Groups[0], "-", part))
		}
	}
	p.Rules = []problem.Rule{{Kind: problem.MinPerDay, Value: 3, Weight: problem.Hard}}
	a, _ := completed(t, p, 1)
	assert.NotContains(t, a.places, index.Unplaced())
}

func benchmarkProblems(b *testing.B) map[string]*problem.Problem {
	faculty, _, err := generate.University(1, 1)
	require.NoError(b, err)
	file, err := os.Open(testenv.Shared(b, "itc", "ctt", "comp07.ctt"))
	require.NoError(b, err)
	defer file.Close()
	curricula, err := itc.Read(file, "UD2")
	require.NoError(b, err)
	return map[string]*problem.Problem{"faculty": faculty, "comp07": curricula}
}

func BenchmarkMove(b *testing.B) {
	for shape, p := range benchmarkProblems(b) {
		for name, mix := range eachMove() {
			b.Run(shape+"/"+name, func(b *testing.B) {
				a, climate := completed(b, p, 1)
				a.Anneal(b.Context(), climate, 1000*round)
				a.mix, a.moves, a.state.Floor = mix, 0, -1
				b.ReportAllocs()
				for b.Loop() {
					a.Anneal(b.Context(), climate, 20*round)
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(a.moves), "ns/move")
			})
		}
	}
}

func BenchmarkFirstTimetable(b *testing.B) {
	for shape, p := range benchmarkProblems(b) {
		b.Run(shape, func(b *testing.B) {
			for seed := uint64(0); b.Loop(); seed++ {
				completed(b, p, seed)
			}
		})
	}
}
