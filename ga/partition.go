package ga

import (
	"math/rand/v2"
	"slices"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/problem"
)

// mostParts bounds the scorings of one crossing.
const mostParts = 32

// CrossPartition is partition crossover, after Whitley, Hains and Howe's for the
// travelling salesman. It splits the classes on which the parents differ into parts
// that want no room, lecturer or group at the same time, and each child takes the
// other parent's part wherever that scores better. The second child keeps its own
// largest part, so that the two stay apart. Neither child is worse than its parent.
//
// Only close relatives differ in more than one part.
func CrossPartition(a, b *chromosome.Chromosome, _ *rand.Rand) {
	ours, theirs := genesByClass(a), genesByClass(b)
	parts := differingParts((*grid.Grid)(a), ours, theirs)
	if parts = parts[:min(len(parts), mostParts)]; len(parts) > 1 {
		graft(a, parts, ours, theirs)
		graft(b, parts[1:], theirs, ours)
	}
}

// classGenes is a parent's genes, by class.
type classGenes [][]grid.Gene

func genesByClass(c *chromosome.Chromosome) classGenes {
	byClass := make(classGenes, len(c.Problem().Classes))
	for _, gene := range (*grid.Grid)(c).Genes() {
		byClass[c.Code(gene.Meeting)] = append(byClass[c.Code(gene.Meeting)], gene)
	}
	return byClass
}

// claim is a room, or a lecturer or group, in one period.
type claim struct {
	room   problem.RoomID
	holder int
	period problem.PeriodID
}

// differingParts lists the largest part first.
func differingParts(g *grid.Grid, ours, theirs classGenes) [][]problem.ClassID {
	joined, claimant := make(forest, len(ours)), map[claim]int{}
	stake := func(c int, key claim) {
		if other, taken := claimant[key]; taken {
			joined.join(c, other)
		}
		claimant[key] = c
	}
	var differing []int
	for c := range ours {
		genes := slices.Concat(without(g, ours[c], theirs[c]), without(g, theirs[c], ours[c]))
		if joined[c] = c; len(genes) > 0 {
			differing = append(differing, c)
		}
		for _, gene := range genes {
			for t := gene.Start; t < gene.Start+g.Length(gene); t++ {
				for room := range gene.Place().Rooms() {
					stake(c, claim{room: room, period: t})
				}
				for _, holder := range g.Index().Classes[c].Holders {
					stake(c, claim{problem.NoRoom, int(holder), t})
				}
			}
		}
	}
	parts := make([][]problem.ClassID, len(ours))
	for _, c := range differing {
		root := joined.root(c)
		parts[root] = append(parts[root], problem.ClassID(c))
	}
	parts = slices.DeleteFunc(parts, func(part []problem.ClassID) bool { return part == nil })
	slices.SortStableFunc(parts, func(a, b []problem.ClassID) int { return len(b) - len(a) })
	return parts
}

// without lists a class's genes that the other parent lacks, however it numbers the meetings.
func without(g *grid.Grid, genes, others []grid.Gene) []grid.Gene {
	return slices.DeleteFunc(slices.Clone(genes), func(gene grid.Gene) bool {
		return slices.ContainsFunc(others, func(other grid.Gene) bool {
			return gene.Place().Same(other.Place()) && g.Length(gene) == g.Length(other)
		})
	})
}

// graft takes each part from the other parent, where that scores better.
func graft(child *chromosome.Chromosome, parts [][]problem.ClassID, own, other classGenes) {
	trial, score := child.Clone(), fitness.Evaluate(child)
	g := (*grid.Grid)(trial)
	for _, part := range parts {
		for _, c := range part {
			for _, gene := range own[c] {
				g.Remove(gene)
			}
		}
		for _, c := range part {
			for _, gene := range other[c] {
				g.Put(gene)
			}
		}
		if grafted := fitness.Evaluate(trial); grafted.Compare(score) < 0 {
			score = grafted
			(*grid.Grid)(child).CopyFrom(g)
		} else {
			g.CopyFrom((*grid.Grid)(child))
		}
	}
}

// forest is disjoint sets: each member's parent, which for a root is itself.
type forest []int

func (f forest) root(i int) int {
	for ; f[i] != i; i = f[i] {
		f[i] = f[f[i]]
	}
	return i
}

func (f forest) join(i, j int) { f[f.root(i)] = f.root(j) }
