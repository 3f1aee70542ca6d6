// Package grid is the storage behind chromosome.Chromosome. The core packages
// convert a chromosome to a Grid to reach its index, which importers never see.
package grid

import (
	"iter"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Gene is one meeting at one place.
type Gene struct {
	Meeting problem.MeetingID
	Start   problem.PeriodID
	Room    problem.RoomID
}

// Grid holds at most one meeting in each room and period. It may hold a meeting
// twice, or not at all, and lecturers and groups may clash.
type Grid struct {
	ix    *index.Index
	genes []Gene
	cells []int32 // by period and room: a position in genes, plus 1; 0 is free
}

// New is an empty grid.
func New(ix *index.Index) *Grid {
	return &Grid{ix: ix, cells: make([]int32, len(ix.Periods)*len(ix.Problem.Rooms))}
}

// Index is the grid's problem.
func (g *Grid) Index() *index.Index { return g.ix }

// Genes is the grid's own list, in no set order, and only to be read.
func (g *Grid) Genes() []Gene { return g.genes }

// CopyFrom makes the grid equal to another of the same problem.
func (g *Grid) CopyFrom(other *Grid) {
	g.genes = append(g.genes[:0], other.genes...)
	copy(g.cells, other.cells)
}

// Clear frees every cell.
func (g *Grid) Clear() {
	g.genes = g.genes[:0]
	clear(g.cells)
}

// Length is a gene's length in periods.
func (g *Grid) Length(gene Gene) problem.PeriodID {
	return problem.PeriodID(g.ix.Meetings[gene.Meeting].Length)
}

func (g *Grid) cell(room problem.RoomID, period problem.PeriodID) *int32 {
	return &g.cells[int(period)*len(g.ix.Problem.Rooms)+int(room)]
}

// At is the gene that covers a cell.
func (g *Grid) At(room problem.RoomID, period problem.PeriodID) (Gene, bool) {
	if uint(room) >= uint(len(g.ix.Problem.Rooms)) || uint(period) >= uint(len(g.ix.Periods)) || *g.cell(room, period) == 0 {
		return Gene{}, false
	}
	return g.genes[*g.cell(room, period)-1], true
}

// Holds reports whether the gene is unbroken, inside the grid, and in a room
// unless its class may do without.
func (g *Grid) Holds(gene Gene) bool {
	ix := g.ix
	if uint(gene.Meeting) >= uint(len(ix.Meetings)) || uint(gene.Start) >= uint(len(ix.Periods)) {
		return false
	}
	meeting := &ix.Meetings[gene.Meeting]
	return ix.Periods[gene.Start].Run >= meeting.Length &&
		(uint(gene.Room) < uint(len(ix.Problem.Rooms)) || gene.Room == problem.NoRoom && ix.Classes[meeting.Class].Roomless)
}

// Put adds a gene if the grid Holds it and its cells are free.
func (g *Grid) Put(gene Gene) bool {
	if !g.Holds(gene) {
		return false
	}
	for t := gene.Start; t < gene.Start+g.Length(gene) && gene.Room != problem.NoRoom; t++ {
		if *g.cell(gene.Room, t) != 0 {
			return false
		}
	}
	g.genes = append(g.genes, gene)
	g.mark(gene, int32(len(g.genes)))
	return true
}

func (g *Grid) mark(gene Gene, with int32) {
	for t := gene.Start; t < gene.Start+g.Length(gene) && gene.Room != problem.NoRoom; t++ {
		*g.cell(gene.Room, t) = with
	}
}

// Remove frees a gene's cells, and reports whether it was there.
func (g *Grid) Remove(gene Gene) bool {
	i := -1
	if gene.Room == problem.NoRoom {
		i = slices.Index(g.genes, gene)
	} else if found, ok := g.At(gene.Room, gene.Start); ok && found == gene {
		i = int(*g.cell(gene.Room, gene.Start)) - 1
	}
	if i < 0 {
		return false
	}
	last := len(g.genes) - 1
	g.genes[i] = g.genes[last]
	g.mark(g.genes[i], int32(i+1))
	g.mark(gene, 0)
	g.genes = g.genes[:last]
	return true
}

// Pinned reports whether the gene's meeting is fixed.
func (g *Grid) Pinned(gene Gene) bool { return g.ix.Meetings[gene.Meeting].Start != index.Nowhere }

// Astray reports whether the gene's meeting is fixed somewhere else.
func (g *Grid) Astray(gene Gene) bool {
	m := &g.ix.Meetings[gene.Meeting]
	return g.Pinned(gene) && (m.Start != gene.Start || m.Room != problem.NoRoom && m.Room != gene.Room)
}

// Interchangeable yields a meeting and then those that can stand for it: the others of
// its class and length, when neither is pinned.
func (g *Grid) Interchangeable(id problem.MeetingID) iter.Seq[problem.MeetingID] {
	return func(yield func(problem.MeetingID) bool) {
		meeting := g.ix.Meetings[id]
		if !yield(id) || meeting.Start != index.Nowhere {
			return
		}
		class := &g.ix.Classes[meeting.Class]
		for o := class.First; o < class.First+problem.MeetingID(len(class.Meetings)); o++ {
			if o != id && g.ix.Meetings[o] == meeting && !yield(o) {
				return
			}
		}
	}
}

// Count gives each meeting one of the genes, into places, and returns the genes
// left over. Genes count by PS code: a second gene of one meeting stands for a
// missing one that is interchangeable with it.
func (g *Grid) Count(places []index.Place) (surplus []Gene) {
	for id := range places {
		places[id] = index.Unplaced()
	}
	for _, gene := range g.genes {
		if places[gene.Meeting].Placed() || g.Astray(gene) {
			surplus = append(surplus, gene)
		} else {
			places[gene.Meeting] = index.Place{Start: gene.Start, Room: gene.Room}
		}
	}
	return slices.DeleteFunc(surplus, func(gene Gene) bool {
		for other := range g.Interchangeable(gene.Meeting) {
			if !places[other].Placed() && !g.Astray(gene) {
				places[other] = index.Place{Start: gene.Start, Room: gene.Room}
				return true
			}
		}
		return false
	})
}

// Set replaces the genes with one for each placed meeting that Put takes.
func (g *Grid) Set(places []index.Place) {
	g.Clear()
	for id, at := range places {
		g.Put(Gene{problem.MeetingID(id), at.Start, at.Room})
	}
}
