package chromosome

import (
	"math/rand/v2"

	"github.com/jadual-go/jadual/internal/search/grid"
)

// CrossUniform is uniform crossover: each meeting changes parents with a chance of one half.
func CrossUniform(a, b *Chromosome, rng *rand.Rand) {
	heads := toss(a.Meetings(), rng)
	exchange(a, b, func(gene grid.Gene) bool { return heads[gene.Meeting] })
}

// CrossClasses is CrossUniform for whole classes. A class is inherited with its
// pattern of days, its rooms and its lecturer.
func CrossClasses(a, b *Chromosome, rng *rand.Rand) {
	heads := toss(len(a.Problem().Classes), rng)
	exchange(a, b, func(gene grid.Gene) bool { return heads[a.Code(gene.Meeting)] })
}

func toss(coins int, rng *rand.Rand) []bool {
	heads := make([]bool, coins)
	for i := range heads {
		heads[i] = rng.IntN(2) == 0
	}
	return heads
}
