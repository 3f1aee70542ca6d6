package chromosome

import (
	"math/rand/v2"
	"slices"

	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/problem"
)

// CrossAtPoint is one-point crossover. It reads two chromosomes of one problem
// period by period, and exchanges the genes that start after a random cell.
func CrossAtPoint(a, b *Chromosome, rng *rand.Rand) {
	rooms, periods := a.Size()
	lanes := rooms + 1 // one for the meetings in no room
	cut := rng.IntN(lanes * periods)
	exchange(a, b, func(gene grid.Gene) bool { return int(gene.Start)*lanes+int(gene.Room)+1 > cut })
}

// CrossDays exchanges one whole day between two chromosomes of one problem. A
// day is inherited free of clashes, with what its lecturers and groups like in it.
func CrossDays(a, b *Chromosome, rng *rand.Rand) {
	day := rng.IntN(len(a.Problem().Week))
	exchange(a, b, func(gene grid.Gene) bool { return a.Day(gene.Start) == day })
}

// exchange moves the chosen genes of each chromosome to the other. One that
// overlaps a gene there is lost, for recount to restore.
func exchange(a, b *Chromosome, chosen func(grid.Gene) bool) {
	take := func(c *Chromosome) []grid.Gene {
		genes := slices.Clone(c.grid().Genes())
		c.grid().Clear()
		return slices.DeleteFunc(genes, func(gene grid.Gene) bool { return !chosen(gene) && c.grid().Put(gene) })
	}
	fromA, fromB := take(a), take(b)
	for _, gene := range fromA {
		b.grid().Put(gene)
	}
	for _, gene := range fromB {
		a.grid().Put(gene)
	}
}

// Swap is the paper's mutation: a random gene trades places with whatever starts
// at a random cell. It tries again, a few times, where the two would not fit.
func Swap(c *Chromosome, rng *rand.Rand) {
	rooms, periods := c.Size()
	tradeSome(c.grid(), rng, func(gene grid.Gene) grid.Gene {
		gene.Start = problem.PeriodID(rng.IntN(periods))
		if gene.Room != problem.NoRoom && len(gene.With.Rooms()) == 0 {
			gene.Room = problem.RoomID(rng.IntN(rooms))
		}
		return gene
	})
}

// trade moves a gene to a place, and any gene that covers that place to its own.
func trade(g *grid.Grid, gene, to grid.Gene) bool {
	before, after := []grid.Gene{gene}, []grid.Gene{to}
	if other, ok := g.At(to.Room, to.Start); ok && other != gene {
		after[0].Start = other.Start
		before = append(before, other)
		if other.Start = gene.Start; len(other.With.Rooms()) == 0 {
			other.Room = gene.Room
		}
		after = append(after, other)
	}
	if to == gene || slices.ContainsFunc(after, g.Astray) {
		return false
	}
	for _, old := range before {
		g.Remove(old)
	}
	for i, next := range after {
		if !g.Put(next) {
			for _, placed := range after[:i] {
				g.Remove(placed)
			}
			for _, old := range before {
				g.Put(old)
			}
			return false
		}
	}
	return true
}
