package repair

import (
	"math/rand/v2"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/internal/search/index"
)

// Recount (penjejakan semula) gives each class exactly its meetings, as far as
// the grid has free cells. It frees surplus genes, and puts missing ones into
// free cells at random, blind to clashes. Pinned meetings go to their pins.
func Recount(c *chromosome.Chromosome, rng *rand.Rand) {
	g := (*grid.Grid)(c)
	places := make([]index.Place, c.Meetings())
	g.Count(places)
	g.Set(places)
	g.Fill(places, rng)
}
