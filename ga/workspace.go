package ga

import (
	"context"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/anneal"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/repair"
)

// workspace is where a worker of Evolve develops one child after another.
type workspace struct {
	*anneal.Annealer
	seeker *anneal.Seeker
	places []index.Place
}

func (e *evolve) workspace(w worker) *workspace {
	if e.workspaces[w] == nil {
		e.workspaces[w] = &workspace{Annealer: anneal.New(e.model, e.mix), places: make([]index.Place, len(e.start))}
	}
	return e.workspaces[w]
}

func (b *workspace) load(in *individual, seed uint64) {
	in.grid().Count(b.places)
	b.LoadSections(in.grid().Sections())
	b.Load(b.places, seed)
}

// repair ends with the child loaded in the workspace.
func (e *evolve) repair(ctx context.Context, b *workspace, child *individual) {
	for _, mend := range e.Repairs {
		mend(child.genes, child.rng)
	}
	(*repair.Informed)(b.Annealer).Recount(ctx, child.genes, child.rng)
}

// evaluate takes the child back from the workspace.
func (e *evolve) evaluate(b *workspace, child *individual) {
	places, cost := b.Current()
	child.grid().Set(places)
	copy(child.grid().Sections(), b.Sections())
	child.cost, child.score = cost, e.score(child.genes, cost)
	places, cost = b.Best()
	child.best = localBest{child.best.places[:0], child.best.sections[:0], cost, e.budget.elapsed(), b.Moves()}
	if cost < e.elite.cost {
		child.best.places = append(child.best.places, places...)
		child.best.sections = append(child.best.sections, b.BestSections()...)
	}
}

func (e *evolve) score(genes *chromosome.Chromosome, cost incremental.Cost) fitness.Score {
	if !e.model.Exact {
		return fitness.Evaluate(genes)
	}
	hard, soft := e.model.Unpack(cost)
	return fitness.Score{Hard: hard, Soft: soft}
}
