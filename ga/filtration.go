package ga

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
)

// cullsEach is how often filtration replaces an individual, on average, over a
// run: seldom enough for copies to part ways before they are compared.
const cullsEach = 8

// filter is gentle: now and then the most promising individual replaces the least.
func (e *evolve) filter(children []*individual) {
	e.addUp()
	var mean float64
	for _, child := range children {
		e.keepIfBetter(child.best)
		mean += child.energy / float64(len(children))
	}
	if e.climate.Seeking {
		return
	}
	for _, child := range children {
		child.excess += (child.energy - mean - child.excess) / 2
	}
	byExcess := func(a, b *individual) int { return cmp.Compare(a.excess, b.excess) }
	ranked := slices.SortedStableFunc(slices.Values(children), byExcess)
	for i := 0; i < len(ranked)/2 && float64(e.culled+1) <= e.done*float64(e.culls); i++ {
		ranked[len(ranked)-1-i].become(ranked[i])
		e.culled++
	}
}

func (e *evolve) keepIfBetter(local localBest) {
	best := &e.elite
	best.moves += local.moves
	if local.cost < incremental.Hard {
		best.firstValid = min(cmp.Or(best.firstValid, local.at), local.at)
	}
	if local.cost < best.cost {
		best.grid().Set(local.places)
		copy(best.grid().Sections(), local.sections)
		best.cost, best.score = local.cost, e.score(best.genes, local.cost)
		best.optimal = best.score.Hard == 0 && e.model.Unbeatable(local.cost)
	}
}
