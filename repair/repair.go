// Package repair has the genetic repairs. The classic method applies the UPM
// paper's three, in the order Spread, BlockClashes, Recount, and each also works
// alone. The evolve method applies Informed.
package repair

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/search/grid"
)

// inReadingOrder lists the genes as a repair meets them: pinned ones first,
// since they cannot give way, and then period by period.
func inReadingOrder(g *grid.Grid) []grid.Gene {
	rank := func(gene grid.Gene) uint64 {
		key := uint64(gene.Start)<<40 | uint64(gene.Room+1)<<20 | uint64(gene.Meeting)
		if !g.Pinned(gene) {
			key |= 1 << 63
		}
		return key
	}
	genes := slices.Clone(g.Genes())
	slices.SortFunc(genes, func(a, b grid.Gene) int { return cmp.Compare(rank(a), rank(b)) })
	return genes
}
