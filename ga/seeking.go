package ga

import (
	"context"
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/search/anneal"
)

// seek is develop until some timetable is valid. Penalties are learnt slowly, so a few
// long walks beat many short ones: the first children do the whole population's work,
// unless a selection or mates would shuffle them. A walk passes through timetables with
// meetings left out, and no recount may put those back.
func (e *evolve) seek(ctx context.Context, b *workspace, child *individual) {
	if !slices.Contains(e.children[:e.seekers], child) {
		child.best = localBest{cost: math.MaxInt64}
		return
	}
	for _, mend := range e.Repairs {
		mend(child.genes, child.rng)
	}
	b.load(child, child.rng.Uint64())
	if b.seeker == nil {
		b.seeker = anneal.NewSeeker(e.hardModel)
	}
	work := e.stint
	if e.budget.generations > 0 {
		work = e.stint * e.Population / e.seekers
	}
	child.energy = b.seeker.Seek(ctx, b.Annealer, &child.penalties, work)
	e.evaluate(b, child)
}
