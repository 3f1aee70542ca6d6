package chromosome

import (
	"math/rand/v2"
	"slices"

	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/problem"
)

// Move is a mutation that sends a random gene to another start in its own room,
// where that is free. No other gene moves.
func Move(c *Chromosome, rng *rand.Rand) {
	_, periods := c.Size()
	tradeSome(c.grid(), rng, func(gene grid.Gene) grid.Gene {
		start := problem.PeriodID(rng.IntN(periods))
		if _, taken := c.grid().At(gene.Room, start); !taken {
			gene.Start = start
		}
		return gene
	})
}

// SwapRooms is a mutation that changes no time: a random gene takes another room,
// and any gene that starts with it there takes its own.
func SwapRooms(c *Chromosome, rng *rand.Rand) {
	rooms, _ := c.Size()
	tradeSome(c.grid(), rng, func(gene grid.Gene) grid.Gene {
		if gene.Room == problem.NoRoom || len(gene.With.Rooms()) > 0 {
			return gene
		}
		room := problem.RoomID(rng.IntN(rooms))
		if other, taken := c.grid().At(room, gene.Start); !taken || other.Start == gene.Start {
			gene.Room = room
		}
		return gene
	})
}

// Scramble is a mutation that takes a longer step than Swap: it makes five.
func Scramble(c *Chromosome, rng *rand.Rand) {
	for range 5 {
		Swap(c, rng)
	}
}

// SwapDays is a mutation that exchanges two whole days. Each day keeps its shape, so
// it makes no clash. A gene that is pinned stays, and one that does not fit its new
// day is lost, for recount to restore.
func SwapDays(c *Chromosome, rng *rand.Rand) {
	g := c.grid()
	ix, genes := g.Index(), slices.Clone(g.Genes())
	if len(ix.Days) < 2 {
		return
	}
	days := rng.Perm(len(ix.Days))[:2]
	g.Clear()
	genes = slices.DeleteFunc(genes, func(gene grid.Gene) bool {
		return (g.Pinned(gene) || !slices.Contains(days, c.Day(gene.Start))) && g.Put(gene)
	})
	for _, gene := range genes {
		from := ix.Periods[gene.Start]
		if to := ix.Days[days[0]+days[1]-from.Day]; from.Position < to.Count {
			gene.Start = to.First + problem.PeriodID(from.Position)
			g.Put(gene)
		}
	}
}

// tradeSome trades a random gene with the place that it is offered. It tries again,
// a few times, where the genes would not fit.
func tradeSome(g *grid.Grid, rng *rand.Rand, offer func(grid.Gene) grid.Gene) {
	const tries = 20
	for try := 0; try < tries && len(g.Genes()) > 0; try++ {
		if gene := g.Genes()[rng.IntN(len(g.Genes()))]; trade(g, gene, offer(gene)) {
			return
		}
	}
}
