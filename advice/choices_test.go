package advice_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/advice"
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
