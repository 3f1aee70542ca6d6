package remedy

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestARemedyThatIsFollowedRemovesItsReason(t *testing.T) {
	t.Run("plain", func(t *testing.T) { checkRemedies(t, problemtest.Check, nil) })
	t.Run("with choices", func(t *testing.T) { checkRemedies(t, problemtest.CheckWithChoices, nil) })
	t.Run("with students", func(t *testing.T) { checkRemedies(t, problemtest.Check, problemtest.Enrol) })
}

type property = func(*rapid.T, *problem.Problem, *rand.Rand)

func checkRemedies(t *testing.T, check func(*testing.T, property), extend func(*rapid.T, *problem.Problem)) {
	ctx, followed := t.Context(), 0
	check(t, func(t *rapid.T, p *problem.Problem, _ *rand.Rand) {
		if extend != nil {
			extend(t, p)
		}
		ix, err := index.New(p)
		require.NoError(t, err)
		all := make([]problem.ClassID, len(p.Classes))
		for c := range all {
			all[c] = problem.ClassID(c)
		}
		adviser := New(ix, proof.Quick)
		for _, reason := range proof.Find(ctx, ix, proof.Quick) {
			remedies := adviser.For(ctx, reason)
			require.Positive(t, len(remedies)+len(reason.Remedies), reason.Message)
			for _, r := range remedies {
				mended := adviser.follow(r, all)
				if len(mended.Classes) == 0 {
					continue
				}
				after, err := index.New(mended.Problem)
				require.NoError(t, err, r.Text)
				same := func(a, b subject) bool { return a == b }
				if again := standing(ix, reason, after, proof.Find(ctx, after, proof.Quick), same); again != nil {
					require.Failf(t, "the reason stands", "%s\nafter: %s\nstill: %s", reason.Message, r.Text, again.Message)
				}
				followed++
			}
		}
	})
	require.Greater(t, followed, 50)
}
