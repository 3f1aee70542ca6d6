package repair

import (
	"math/rand/v2"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/grid"
)

// Spread (menjarakkan subjek) leaves no class twice in a day, among the classes
// for which different days is hard. A repeat moves to free cells on the next day
// that lacks its class, or is removed when no day can take it.
func Spread(c *chromosome.Chromosome, rng *rand.Rand) {
	g := (*grid.Grid)(c)
	ix := g.Index()
	bound := rules.OnceADay(ix)
	days := make([]uint64, len(ix.Classes))
	var repeats []grid.Gene
	for _, gene := range inReadingOrder(g) {
		class, day := c.Code(gene.Meeting), uint64(1)<<c.Day(gene.Start)
		if bound[class] && days[class]&day != 0 {
			g.Remove(gene)
			repeats = append(repeats, gene)
		}
		days[class] |= day
	}
	for _, gene := range repeats {
		class := c.Code(gene.Meeting)
		for ahead := 1; ahead < len(ix.Days) && !g.Pinned(gene); ahead++ {
			d := (c.Day(gene.Start) + ahead) % len(ix.Days)
			if days[class]>>d&1 == 0 && g.Scatter(gene.Meeting, ix.Days[d].First, ix.Days[d].Count, rng) {
				days[class] |= 1 << d
				break
			}
		}
	}
}
