package repair_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/repair"
)

func TestTheInformedRecountMakesARandomGridValid(t *testing.T) {
	p, rng := problemtest.Small(), rand.New(rand.NewPCG(1, 1))
	c, err := chromosome.New(p)
	require.NoError(t, err)
	informed, err := repair.NewInformed(p)
	require.NoError(t, err)
	for range 5 {
		c.Randomize(rng)
		require.Positive(t, fitness.Evaluate(c).Hard)
		informed.Recount(t.Context(), c, rng)
		assert.Zero(t, fitness.Evaluate(c).Hard)
	}
}
