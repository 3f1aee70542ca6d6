package repair

import (
	"math/rand/v2"
	"slices"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/internal/search/index"
)

// BlockClashes (penghalang pertembungan) leaves no lecturer or group in two
// meetings at once, by freeing the cells of the later one. It moves nothing, and
// takes a random source only so as to have the form of every repair.
func BlockClashes(c *chromosome.Chromosome, _ *rand.Rand) {
	g := (*grid.Grid)(c)
	ix := g.Index()
	busy := make([]uint64, len(ix.Days)*len(ix.Holders))
	for _, gene := range inReadingOrder(g) {
		first := &ix.Periods[gene.Start]
		day, window := busy[first.Day*len(ix.Holders):], (uint64(1)<<g.Length(gene)-1)<<first.Position
		holders := ix.Classes[c.Code(gene.Meeting)].Holders
		if slices.ContainsFunc(holders, func(h index.HolderID) bool { return day[h]&window != 0 }) {
			g.Remove(gene)
			continue
		}
		for _, h := range holders {
			day[h] |= window
		}
	}
}
