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
	cost    incremental.Cost
	energy  float64 // mean over its last generation
	promise float64 // energy above the population's mean, smoothed over generations
	grudges anneal.Grudges
	find    find
}

// find is what a child came across while it improved itself.
type find struct {
	places []index.Place // its best timetable, when that beat the best so far
	cost   incremental.Cost
	at     time.Duration
	moves  int64
}

func newIndividual(ix *index.Index, rng *rand.Rand) *individual {
	return &individual{genes: (*chromosome.Chromosome)(grid.New(ix)), rng: rng}
}

func (in *individual) grid() *grid.Grid { return (*grid.Grid)(in.genes) }

func (in *individual) become(other *individual) {
	in.grid().CopyFrom(other.grid())
	in.score, in.cost, in.promise = other.score, other.cost, other.promise
	in.grudges = append(in.grudges[:0], other.grudges...)
}

// champion is the best timetable so far.
type champion struct {
	*individual
	optimal    bool
	firstValid time.Duration
	moves      int64
}
