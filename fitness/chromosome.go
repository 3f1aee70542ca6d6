package fitness

import (
	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/problem"
)

// Evaluate scores a chromosome, whatever state it is in.
func Evaluate(c *chromosome.Chromosome) Score {
	g := (*grid.Grid)(c)
	entries := make([]entry, len(g.Genes()))
	for i, gene := range g.Genes() {
		entries[i] = entry{
			Place: gene.Place(),
			End:   gene.Start + problem.PeriodID(c.Length(gene.Meeting)), Class: c.Code(gene.Meeting),
		}
	}
	return walk(g.Index(), placed{entries: entries, chosen: g.Sections()}, false).Score
}
