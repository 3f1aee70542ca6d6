package advice_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestNoSearchSolvesAnImpossibleProblemWithChoices(t *testing.T) {
	problemtest.CheckWithChoices(t, func(t *rapid.T, p *problem.Problem, _ *rand.Rand) {
		reasons, err := advice.Prove(t.Context(), p)
		require.NoError(t, err)
		for _, r := range reasons {
			require.NotEmpty(t, r.Remedies)
			require.True(t, r.Needed > r.Available || r.Needed == 0, r.Message)
		}
		if len(reasons) > 0 {
			result, err := ga.Run(t.Context(), p, ga.Options{Generations: 2, Population: 1, Workers: 1})
			require.NoError(t, err)
			require.Positive(t, result.Hard, reasons[0].Message)
		}
	})
}

func TestSuggestionsWithChoicesCostWhatTheySay(t *testing.T) {
	problemtest.CheckWithChoices(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		result, err := ga.Run(t.Context(), p, ga.Options{Generations: 1, Population: 1, Workers: 1})
		require.NoError(t, err)
		_, err = advice.Negotiate(t.Context(), p, result.Timetable)
		require.NoError(t, err)
		class := p.Classes[rng.IntN(len(p.Classes))].Key()
		suggestions, err := advice.Suggest(t.Context(), p, result.Timetable, class, advice.SuggestOptions{Limit: 5})
		require.NoError(t, err)
		for _, s := range suggestions {
			after, err := fitness.Check(p, s.Apply(result.Timetable))
			require.NoError(t, err)
			require.Equal(t, after.Hard-result.Hard, s.Delta.Hard, s.Message)
			for level, cost := range after.Soft {
				require.Equal(t, cost-result.Soft[level], s.Delta.Soft[level], s.Message)
			}
			for _, v := range after.Violations {
				if blocked := strings.Contains(s.Message, "no short chain"); !blocked {
					require.NotContains(t, []problem.Kind{
						problem.RoomClash, problem.LecturerClash, problem.GroupClash, problem.LecturerChoice, problem.RoomsAtOnce,
					}, v.Rule, "%s\n%s", s.Message, v.Message)
				}
			}
		}
	})
}
