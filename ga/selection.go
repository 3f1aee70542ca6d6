package ga

import (
	"math/rand/v2"
	"slices"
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

// Everyone is a Selection with no pressure: each individual is a parent once, with
// a random mate. It suits Evolve, where all pressure comes from filtration.
func Everyone(scores []fitness.Score, _ []float64, rng *rand.Rand) []int {
	return rng.Perm(len(scores))
}

// inOrder is Everyone where no one needs a mate. Broods and seekers must keep their positions.
func inOrder(scores []fitness.Score, _ []float64, _ *rand.Rand) []int {
	parents := make([]int, len(scores))
	for i := range parents {
		parents[i] = i
	}
	return parents
}

// Tournament is a Selection in which each parent is the best of three individuals
// drawn at random. Only the order of the scores matters, not their size.
func Tournament(scores []fitness.Score, _ []float64, rng *rand.Rand) []int {
	const entrants = 3
	parents := make([]int, len(scores))
	for i := range parents {
		parents[i] = rng.IntN(len(scores))
		for range entrants - 1 {
			if rival := rng.IntN(len(scores)); scores[rival].Compare(scores[parents[i]]) < 0 {
				parents[i] = rival
			}
		}
	}
	return parents
}

// Rank is Baker's linear ranking: a Roulette on which the worst individual has one
// share, the next two, and so on. Equals split their shares evenly.
func Rank(scores []fitness.Score, _ []float64, rng *rand.Rand) []int {
	order, shares := inOrder(scores, nil, nil), make([]float64, len(scores))
	slices.SortStableFunc(order, func(a, b int) int { return scores[b].Compare(scores[a]) })
	for first, end := 0, 0; first < len(order); first = end {
		for end < len(order) && scores[order[end]].Compare(scores[order[first]]) == 0 {
			end++
		}
		for _, i := range order[first:end] {
			shares[i] = float64(first+1+end) / 2
		}
	}
	return Roulette(scores, shares, rng)
}
