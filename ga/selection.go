package ga

import (
	"math/rand/v2"
	"sort"

	"github.com/jadual-go/jadual/fitness"
)

// Roulette is the paper's Selection: each parent is drawn with the chance of its KR.
func Roulette(_ []fitness.Score, kr []float64, rng *rand.Rand) []int {
	wheel, total := make([]float64, len(kr)), 0.0
	for i, share := range kr {
		total += share
		wheel[i] = total
	}
	parents := make([]int, len(kr))
	for i := range parents {
		spin := rng.Float64() * total
		parents[i] = sort.Search(len(wheel)-1, func(j int) bool { return wheel[j] > spin })
	}
	return parents
}

// everyone is Evolve's Selection: each individual is a parent once, with a
// random mate, and all pressure comes from filtration.
func everyone(scores []fitness.Score, _ []float64, rng *rand.Rand) []int {
	return rng.Perm(len(scores))
}
