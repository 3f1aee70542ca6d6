package ga

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// census is the space in which diversity is counted.
type census struct {
	starts []problem.PeriodID // by meeting and individual
	held   []int              // by start: the individuals that hold one class then
}

// diversity is the share of an individual's meetings at whose start another does
// not hold that class, as the mean over all pairs. Rooms are left out, since they
// drift freely where they cost nothing.
func (c *census) diversity(ix *index.Index, population []*individual) float64 {
	size := len(population)
	if size < 2 {
		return 0
	}
	if c.starts == nil {
		c.starts, c.held = make([]problem.PeriodID, size*len(ix.Meetings)), make([]int, len(ix.Periods))
	}
	for i := range c.starts {
		c.starts[i] = index.Nowhere
	}
	for i, in := range population {
		for _, gene := range in.grid().Genes() {
			c.starts[int(gene.Meeting)*size+i] = gene.Start
		}
	}
	placed, agreements := 0, 0
	for i := range ix.Classes {
		class := &ix.Classes[i]
		starts := c.starts[int(class.First)*size:][:len(class.Meetings)*size]
		starts = slices.DeleteFunc(starts, func(start problem.PeriodID) bool { return start == index.Nowhere })
		for _, start := range starts {
			agreements += min(c.held[start], size-1)
			c.held[start]++
		}
		for _, start := range starts {
			c.held[start] = 0
		}
		placed += len(starts)
	}
	if placed == 0 {
		return 0
	}
	return max(0, 1-2*float64(agreements)/float64(placed*(size-1)))
}
