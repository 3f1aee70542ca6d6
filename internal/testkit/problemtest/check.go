package problemtest

import (
	"flag"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/problem"
)

// Check tests a property on random problems.
func Check(t *testing.T, property func(t *rapid.T, p *problem.Problem, rng *rand.Rand)) {
	t.Helper()
	Seeded(t, func(t *rapid.T) {
		property(t, Problems().Draw(t, "problem"), rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)))
	})
}

// Seeded is rapid.Check with one seed in every run, unless -rapid.seed gives another.
func Seeded(t *testing.T, property func(t *rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}
