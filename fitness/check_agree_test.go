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

// A random problem has few of the catalogue's rules, so this one gives it all.
func TestBothScorersAgreeOnEveryKindOfRule(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		p.Rules = nil
		for _, entry := range problem.Catalogue() {
			rule := problem.Rule{Kind: entry.Kind, Weight: problem.Weight(1 + rng.IntN(9))}
			if entry.When == problem.Required || entry.When == problem.Optional && rng.IntN(2) == 0 {
				rule.When = hours("", 9+rng.IntN(2), 14)
			}
			if entry.Value != problem.Unused {
				rule.Value = rng.IntN(3)
			}
			if entry.Rooms != problem.Unused {
				rule.Rooms = []string{p.Rooms[0].Name}
			}
			p.Rules = append(p.Rules, rule)
		}
		for range 5 {
			c, err := chromosome.New(p)
			require.NoError(t, err)
			c.Randomize(rng)
			tracker := fitness.NewTracker(c)
			report, err := fitness.Check(p, tracker.Chromosome().Timetable())
			require.NoError(t, err)
			require.Equal(t, report.Score, tracker.Score(), "%+v", report.Violations)
		}
	})
}
