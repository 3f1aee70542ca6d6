package fitness_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestIncrementalScoreEqualsFullScoreAfterRandomMoves(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		if rng.IntN(4) == 0 {
			p.Rules = append(p.Rules, problem.Rule{Kind: "late", Scope: problem.Scope(rng.IntN(3)), Count: lateMeetings})
		}
		c, err := chromosome.New(p)
		require.NoError(t, err)
		c.Randomize(rng)
		tracker := fitness.NewTracker(c)
		rooms, periods := c.Size()
		for range 200 {
			genes := make([]chromosome.Gene, 1+rng.IntN(2))
			for i := range genes {
				genes[i] = chromosome.Gene{
					Meeting: problem.MeetingID(rng.IntN(c.Meetings())),
					Start:   problem.PeriodID(rng.IntN(periods)), Room: problem.RoomID(rng.IntN(rooms+1) - 1),
				}
			}
			before := tracker.Score()
			price, fits := tracker.Price(genes...)
			require.Equal(t, before, tracker.Score(), "pricing changed the timetable")
			require.Equal(t, fits, tracker.Move(genes...))
			if fits {
				report, err := fitness.Check(p, tracker.Chromosome().Timetable())
				require.NoError(t, err)
				require.Equal(t, report.Score, price, "%+v", report.Violations)
				require.Equal(t, report.Score, tracker.Score())
			}
		}
	})
}

func lateMeetings(meetings []problem.Meeting) (count int) {
	for _, m := range meetings {
		if m.End > problem.At(10, 0) {
			count++
		}
	}
	return count * count
}
