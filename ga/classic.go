package ga

import (
	"cmp"
	"context"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/repair"
)

// classic is the UPM paper's method.
type classic struct {
	*run
	elite incumbent
}

func newClassic(r *run) *classic {
	r.Population = cmp.Or(r.Population, min(paperPopulation, r.largestPopulation()))
	r.CrossoverRate = cmp.Or(r.CrossoverRate, new(paperCrossover))
	r.MutationRate = cmp.Or(r.MutationRate, new(paperMutation))
	if r.Selection == nil {
		r.Selection = Roulette
	}
	if r.Crossover == nil {
		r.Crossover = chromosome.CrossAtPoint
	}
	if r.Repairs == nil {
		r.Repairs = []Repair{repair.Spread, repair.BlockClashes, repair.Recount}
	}
	if r.Generations == 0 && (r.Time == 0 || r.Impossible) {
		r.budget.generations = classicGenerations(len(r.ix.Meetings), r.Impossible)
	}
	c := &classic{run: r, elite: incumbent{individual: newIndividual(r.ix, nil)}}
	c.elite.score = fitness.Evaluate(c.elite.genes)
	return c
}

func (c *classic) initialise(ctx context.Context, w worker, first *individual) {
	first.score = c.elite.score // of an empty grid, should the run end at once
	if ctx.Err() == nil {
		first.genes.Randomize(first.rng)
		c.develop(context.WithoutCancel(ctx), w, first)
	}
}

func (c *classic) prepare(context.Context, []*individual, float64) {}

func (c *classic) cross([]*individual) { c.crossPairs() }

func (c *classic) develop(ctx context.Context, _ worker, child *individual) {
	if ctx.Err() != nil {
		child.become(c.elite.individual)
		return
	}
	for _, mend := range c.Repairs {
		mend(child.genes, child.rng)
	}
	child.score = fitness.Evaluate(child.genes)
}

// filter is the paper's filtration (penapisan): the last generation's best
// replaces every child that is worse.
func (c *classic) filter(children []*individual) {
	fittest := children[0]
	for _, child := range children {
		if c.generation > 0 && child.score.Compare(c.elite.score) > 0 {
			child.become(c.elite.individual)
		}
		if child.score.Compare(fittest.score) < 0 {
			fittest = child
		}
	}
	c.elite.become(fittest)
	c.elite.optimal = fittest.score.KFO() == 0
	if fittest.score.Hard == 0 {
		c.elite.firstValid = cmp.Or(c.elite.firstValid, c.budget.elapsed())
	}
}

func (c *classic) best() *incumbent { return &c.elite }
