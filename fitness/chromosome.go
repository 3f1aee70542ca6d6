package fitness

import (
	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/search/grid"
)

// Evaluate scores a chromosome, whatever state it is in.
func Evaluate(c *chromosome.Chromosome) Score {
	g := (*grid.Grid)(c)
	entries := make([]entry, len(g.Genes()))
	for i, gene := range g.Genes() {
		entries[i] = entry{class: c.Code(gene.Meeting), start: gene.Start, length: c.Length(gene.Meeting), room: gene.Room}
	}
	return walk(g.Index(), entries, false).Score
}
