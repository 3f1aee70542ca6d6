// Package grid is the storage behind chromosome.Chromosome. The core packages
// convert a chromosome to a Grid to reach its index, which importers never see.
package grid

import (
	"iter"
	"maps"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Gene is one meeting at one place.
type Gene struct {
	Meeting problem.MeetingID
	Start   problem.PeriodID
	Room    problem.RoomID
	With    *index.Choice
}

// GeneAt is a meeting at a place.
func GeneAt(id problem.MeetingID, at index.Place) Gene { return Gene{id, at.Start, at.Room, at.With} }

// Place is where the gene is.
func (g Gene) Place() index.Place { return index.Place{Start: g.Start, Room: g.Room, With: g.With} }

// Grid holds at most one meeting in each room, period and week. It may hold a
// meeting twice, or not at all, and lecturers and groups may clash.
type Grid struct {
	ix    *index.Index
	genes []Gene
	cells []int32 // by layer, period and room: a position in genes, plus 1; 0 is free

	sections  index.Sectioning
	lecturers map[problem.ClassID]int // of classes whose genes were taken out by RemoveRoom
}

// New is an empty grid.
func New(ix *index.Index) *Grid {
	cells := make([]int32, len(ix.FullWeeks)*len(ix.Periods)*len(ix.Problem.Rooms))
	return &Grid{ix: ix, cells: cells, sections: ix.Unsectioned()}
}

// Index is the grid's problem.
func (g *Grid) Index() *index.Index { return g.ix }

// Genes is the grid's own list, in no set order, and only to be read.
func (g *Grid) Genes() []Gene { return g.genes }

// Sections is the section chosen for each student's request. It is the grid's own,
// and may be written. Clear and Set leave it alone.
func (g *Grid) Sections() index.Sectioning { return g.sections }

// CopyFrom makes the grid equal to another of the same problem.
func (g *Grid) CopyFrom(other *Grid) {
	g.genes = append(g.genes[:0], other.genes...)
	copy(g.cells, other.cells)
	copy(g.sections, other.sections)
	g.lecturers = maps.Clone(other.lecturers)
}

// Clear frees every cell.
func (g *Grid) Clear() {
	g.genes = g.genes[:0]
	clear(g.cells)
	g.lecturers = nil
}

// Length is a gene's length in periods.
func (g *Grid) Length(gene Gene) problem.PeriodID {
	return problem.PeriodID(g.ix.Meetings[gene.Meeting].Length)
}

// At is the gene that covers a cell, in the earliest week in which one does.
func (g *Grid) At(room problem.RoomID, period problem.PeriodID) (Gene, bool) {
	rooms := len(g.ix.Problem.Rooms)
	if uint(room) >= uint(rooms) || uint(period) >= uint(len(g.ix.Periods)) {
		return Gene{}, false
	}
	for i := int(period)*rooms + int(room); i < len(g.cells); i += rooms * len(g.ix.Periods) {
		if g.cells[i] != 0 {
			return g.genes[g.cells[i]-1], true
		}
	}
	return Gene{}, false
}

// cellsOf yields the cells that a gene would fill in a room.
func (g *Grid) cellsOf(gene Gene, room problem.RoomID) iter.Seq[*int32] {
	return func(yield func(*int32) bool) {
		meeting, rooms := &g.ix.Meetings[gene.Meeting], len(g.ix.Problem.Rooms)
		for layers := g.ix.Classes[meeting.Class].Layers; layers != 0; layers &= layers - 1 {
			first := bits.TrailingZeros64(layers)*len(g.ix.Periods) + int(gene.Start)
			for t := first; t < first+meeting.Length; t++ {
				if !yield(&g.cells[t*rooms+int(room)]) {
					return
				}
			}
		}
	}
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
	for room := range gene.Place().Rooms() {
		for _, other := range g.ix.Overlapping(room) {
			for cell := range g.cellsOf(gene, other) {
				if *cell != 0 {
					return false
				}
			}
		}
	}
	g.genes = append(g.genes, gene)
	g.mark(gene, int32(len(g.genes)))
	return true
}

func (g *Grid) mark(gene Gene, with int32) {
	for room := range gene.Place().Rooms() {
		for cell := range g.cellsOf(gene, room) {
			*cell = with
		}
	}
}

// find gives the position of the meeting's gene at a start in a room, or -1.
func (g *Grid) find(gene Gene) int {
	if gene.Room == problem.NoRoom {
		return slices.IndexFunc(g.genes, func(other Gene) bool {
			return other.Meeting == gene.Meeting && other.Start == gene.Start && other.Room == gene.Room
		})
	}
	if g.Holds(gene) {
		for cell := range g.cellsOf(gene, gene.Room) {
			if i := int(*cell) - 1; i >= 0 && g.genes[i].Meeting == gene.Meeting && g.genes[i].Start == gene.Start {
				return i
			}
		}
	}
	return -1
}

// Remove frees a gene's cells, and reports whether it was there.
func (g *Grid) Remove(gene Gene) bool {
	i := g.find(gene)
	if i < 0 {
		return false
	}
	last := len(g.genes) - 1
	gene, g.genes[i] = g.genes[i], g.genes[last]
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
	return g.Pinned(gene) && (m.Start != gene.Start || m.Room != problem.NoRoom && !m.Pin().SameRooms(gene.Place()))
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
			places[gene.Meeting] = gene.Place()
		}
	}
	return slices.DeleteFunc(surplus, func(gene Gene) bool {
		for other := range g.Interchangeable(gene.Meeting) {
			if !places[other].Placed() && !g.Astray(gene) {
				places[other] = gene.Place()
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
		g.Put(GeneAt(problem.MeetingID(id), at))
	}
}
