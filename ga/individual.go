package ga

import (
	"math/rand/v2"
	"time"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/anneal"
	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
)

// individual is one member of the population.
type individual struct {
	genes *chromosome.Chromosome
	score fitness.Score
	rng   *rand.Rand // stays with the position in the population

	// For Evolve only.
	cost      incremental.Cost
	energy    float64 // mean over its last generation
	excess    float64 // energy above the population's mean, smoothed over generations
	penalties anneal.Penalties
	region    *incremental.Region // to keep to, in a brood
	best      localBest
}

// localBest is the best that a child came across while it improved itself.
type localBest struct {
	places   []index.Place // its best timetable, when that beat the best so far
	sections index.Sectioning
	cost     incremental.Cost
	at       time.Duration
	moves    int64
}

func newIndividual(ix *index.Index, rng *rand.Rand) *individual {
	return &individual{genes: (*chromosome.Chromosome)(grid.New(ix)), rng: rng}
}

func (in *individual) grid() *grid.Grid { return (*grid.Grid)(in.genes) }

func (in *individual) become(other *individual) {
	in.grid().CopyFrom(other.grid())
	in.score, in.cost, in.excess = other.score, other.cost, other.excess
	in.penalties = append(in.penalties[:0], other.penalties...)
}

// incumbent is the best timetable so far.
type incumbent struct {
	*individual
	optimal    bool
	firstValid time.Duration
	moves      int64
}
