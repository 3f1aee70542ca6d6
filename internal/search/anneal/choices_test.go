package anneal

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestEveryMoveKeepsTheCostEqualToTheFullScoreWithChoices(t *testing.T) {
	problemtest.CheckWithChoices(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		a, climate := completed(t, p, rng.Uint64())
		climate.Temperature *= 10
		agree := func(places []index.Place, cost incremental.Cost) {
			timetable := a.state.Index.Timetable(places)
			report, err := fitness.Check(p, timetable)
			require.NoError(t, err)
			require.Equal(t, a.state.Pack(report.Hard, report.Soft), cost, "%v\n%+v", timetable, report.Violations)
			require.GreaterOrEqual(t, cost, min(a.state.Floor, incremental.Hard), "below the floor")
		}
		for range 3 {
			a.Anneal(context.Background(), climate, round)
			agree(a.Current())
			agree(a.Best())
		}
		a.Economise()
		places, cost := a.Current()
		agree(places, cost)

		for m, at := range places {
			if !at.Placed() && a.state.Index.Meetings[m].Start != index.Nowhere {
				return // a row may be taken for it
			}
		}
		places = a.state.Index.Places(a.state.Index.Timetable(slices.Clone(places)))
		a.Load(places, 1)
		require.Equal(t, cost, a.state.Cost(), "once named and read back")
	})
}
