package repair

import (
	"context"
	"math/rand/v2"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/search/anneal"
	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Informed is the repair of the evolve method, with the tables that it needs
// for one problem. It serves one goroutine at a time. Make one with NewInformed.
type Informed anneal.Annealer

// NewInformed prepares the repair for a problem, which must not change afterwards.
func NewInformed(p *problem.Problem) (*Informed, error) {
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	model := incremental.Fold(ix, incremental.Anchors{})
	return (*Informed)(anneal.New(model, anneal.MixFor(model))), nil
}

// Recount does the work of all three repairs on a chromosome of its problem,
// and looks before it places. It frees whatever clashes or repeats, forces each
// missing meeting in where that does the least harm, and places anew those in
// its way. It gives up when the context ends or it has long made no progress.
func (r *Informed) Recount(ctx context.Context, c *chromosome.Chromosome, rng *rand.Rand) {
	a, g, places := (*anneal.Annealer)(r), (*grid.Grid)(c), make([]index.Place, c.Meetings())
	g.Count(places)
	a.LoadSections(g.Sections())
	a.Load(places, rng.Uint64())
	a.Complete(ctx, anneal.Stint(len(places))/2)
	places, _ = a.Current()
	g.Set(places)
	copy(g.Sections(), a.Sections())
}
