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
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/generate"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// addUp anneals each region from one parent, and loads the sum. It gives the
// change in cost that the children made between them.
func addUp(t require.TestingT, a *Annealer, climate Climate, regions []incremental.Region, work int) incremental.Cost {
	var change incremental.Cost
	parent, cost := slices.Clone(a.places), a.state.Cost()
	sum := slices.Clone(parent)
	for i := range regions {
		a.Load(parent, uint64(i))
		a.AnnealWithin(context.Background(), &regions[i], climate, work)
		for id, at := range a.places {
			if !at.Same(parent[id]) {
				require.Contains(t, regions[i].Meetings, problem.MeetingID(id), "moved outside its region")
				sum[id] = at
			}
		}
		change += a.state.Cost() - cost
		report, err := fitness.Check(a.state.Index.Problem, a.state.Index.Timetable(a.places))
		require.NoError(t, err)
		require.Equal(t, a.state.Pack(report.Hard, report.Soft), a.state.Cost())
	}
	a.Load(sum, 0)
	require.NotContains(t, a.places, index.Unplaced(), "the regions clashed")
	return change
}

func TestRegionsNeverClash(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		a, climate := completed(t, p, rng.Uint64())
		if most := a.state.MostRegions(); most > 1 && !slices.Contains(a.places, index.Unplaced()) {
			addUp(t, a, climate, a.state.Divide(a.places, 2+rng.IntN(most-1), rng), round)
		}
	})
}

func TestTheGainsOfRegionsAddUpExactly(t *testing.T) {
	p, _, err := generate.University(3, 1)
	require.NoError(t, err)
	for _, count := range []int{2, 3, 8} {
		a, climate := completed(t, p, 1)
		climate.Temperature = 0.1
		before := a.state.Cost()
		change := addUp(t, a, climate, a.state.Divide(a.places, count, rand.New(rand.NewPCG(1, 1))), 10*round)
		assert.Negative(t, change)
		assert.Equal(t, before+change, a.state.Cost(), "%d regions", count)
	}
}
