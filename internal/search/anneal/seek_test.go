package anneal

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func seekerFor(a *Annealer) *Seeker { return NewSeeker(incremental.FoldHard(a.state.Index)) }

func TestSeekingCountsTheHardViolationsAndItsSurchargesComeOffWhole(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		owner, _ := completed(t, p, rng.Uint64())
		_, before := owner.Best()
		s := seekerFor(owner)
		s.Seek(context.Background(), owner, new(Penalties), 3*round)
		for spot := range s.surcharges.Spots() {
			s.surcharges.Set(spot, 0)
		}
		places, cost := owner.Current()
		report, err := fitness.Check(p, owner.state.Index.Timetable(places))
		require.NoError(t, err)
		require.Equal(t, owner.state.Pack(report.Hard, report.Soft), cost)
		sought := s.annealer.state.Cost()
		require.Zero(t, sought%incremental.Hard)
		require.LessOrEqual(t, int(sought.Hards()), report.Hard)
		require.Equal(t, report.Hard == 0, sought == 0)
		_, after := owner.Best()
		require.LessOrEqual(t, after, before)
		require.True(t, s.annealer.bestCost > 0 || after < incremental.Hard)
	})
}

func TestASeekerCarriesNothingFromOneChildToTheNext(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		seed := rng.Uint64()
		other, _ := completed(t, p, seed+1)
		used := seekerFor(other)
		used.Seek(context.Background(), other, new(Penalties), 2*round)

		one, _ := completed(t, p, seed)
		same, _ := completed(t, p, seed)
		used.Seek(context.Background(), one, new(Penalties), 2*round)
		seekerFor(same).Seek(context.Background(), same, new(Penalties), 2*round)
		require.Equal(t, same.places, one.places)
	})
}

func TestAPenaltyGrowsWhileItsViolationLastsAndThenFades(t *testing.T) {
	for kind, unreachable := range map[problem.Kind]int{problem.MinDays: 4, problem.MinTeachingDays: 6, problem.MinPerDay: 4} {
		p := problemtest.Small()
		p.Rules = []problem.Rule{{Kind: kind, Value: unreachable, Weight: problem.Hard}}
		owner, _ := completed(t, p, 1)
		s, penalties := seekerFor(owner), Penalties{0.5} // against leaving out the first meeting
		s.Seek(t.Context(), owner, &penalties, 20*round)
		assert.Greater(t, slices.Max(penalties[1:]), float32(penaltyBudget), kind)
		assert.Less(t, penalties[0], float32(0.5), kind)
		assert.Greater(t, s.annealer.state.Cost()%incremental.Hard, incremental.Cost(0), kind)
	}
}
