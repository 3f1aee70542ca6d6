// Package chromosome is the UPM paper's encoding of a timetable: a grid of rooms
// by periods, in which each cell is free or holds a PS (lecturer-subject) code.
// A PS code is a class; a meeting of several periods fills several cells.
//
// A room never holds two meetings at once in one week, nor does a hall beside its
// parts. Anything else can be wrong with a chromosome: package repair mends it,
// and package fitness scores it.
package chromosome

import (
	"math/rand/v2"
	"slices"

	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Chromosome is one individual's grid. Make one with New or Clone.
type Chromosome grid.Grid

// Gene is one meeting at one place. Room is problem.NoRoom for a meeting that
// needs none, which then fills no cell. A meeting in several rooms at once has a
// gene for each, all with one start.
type Gene struct {
	Meeting problem.MeetingID
	Start   problem.PeriodID
	Room    problem.RoomID
}

// New is an empty chromosome for a problem, which must not change afterwards.
func New(p *problem.Problem) (*Chromosome, error) {
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	return (*Chromosome)(grid.New(ix)), nil
}

func (c *Chromosome) grid() *grid.Grid { return (*grid.Grid)(c) }

// Clone is an independent copy.
func (c *Chromosome) Clone() *Chromosome {
	clone := grid.New(c.grid().Index())
	clone.CopyFrom(c.grid())
	return (*Chromosome)(clone)
}

// Problem is the problem that the chromosome encodes.
func (c *Chromosome) Problem() *problem.Problem { return c.grid().Index().Problem }

// Size is the grid's rooms and periods.
func (c *Chromosome) Size() (rooms, periods int) {
	return len(c.Problem().Rooms), len(c.grid().Index().Periods)
}

// Meetings is how many meetings the problem has.
func (c *Chromosome) Meetings() int { return len(c.grid().Index().Meetings) }

// Code is a meeting's PS code.
func (c *Chromosome) Code(m problem.MeetingID) problem.ClassID {
	return c.grid().Index().Meetings[m].Class
}

// Length is a meeting's length in periods.
func (c *Chromosome) Length(m problem.MeetingID) int { return c.grid().Index().Meetings[m].Length }

// Day is the position in the problem's week of a period's day.
func (c *Chromosome) Day(p problem.PeriodID) int { return c.grid().Index().Periods[p].Day }

// Genes lists the genes, in no set order.
func (c *Chromosome) Genes() []Gene {
	genes := make([]Gene, 0, len(c.grid().Genes()))
	for _, gene := range c.grid().Genes() {
		genes = append(genes, Gene{gene.Meeting, gene.Start, gene.Room})
		for _, room := range gene.With.Rooms() {
			genes = append(genes, Gene{gene.Meeting, gene.Start, room})
		}
	}
	return genes
}

// At is the gene that covers a cell, and false when the cell is free. Where
// meetings in different weeks share it, it gives the earliest week's.
func (c *Chromosome) At(room problem.RoomID, period problem.PeriodID) (Gene, bool) {
	gene, ok := c.grid().At(room, period)
	if !ok {
		return Gene{}, false
	}
	return Gene{gene.Meeting, gene.Start, room}, true
}

// Put adds a gene. It does nothing, and returns false, unless the gene's cells
// exist, are free and have no break between them.
func (c *Chromosome) Put(gene Gene) bool {
	return c.grid().PutRoom(gene.Meeting, gene.Start, gene.Room)
}

// Remove frees a gene's cells, and reports whether it was there.
func (c *Chromosome) Remove(gene Gene) bool {
	return c.grid().RemoveRoom(gene.Meeting, gene.Start, gene.Room)
}

// Lecturer is the one chosen from a class's LecturerChoices, or empty.
func (c *Chromosome) Lecturer(class problem.ClassID) string {
	if chosen := c.grid().Lecturer(class); chosen != index.NotChosen {
		return c.Problem().Classes[class].LecturerChoices[chosen]
	}
	return ""
}

// Choose has a lecturer teach all of a class's genes, and reports whether the
// name is among the class's LecturerChoices.
func (c *Chromosome) Choose(class problem.ClassID, lecturer string) bool {
	if uint(class) >= uint(len(c.Problem().Classes)) {
		return false
	}
	chosen := slices.Index(c.Problem().Classes[class].LecturerChoices, lecturer)
	if chosen >= 0 {
		c.grid().Choose(class, chosen)
	}
	return chosen >= 0
}

// Randomize scatters every meeting over an emptied grid, as for the paper's
// first population. It heeds pins and nothing else.
func (c *Chromosome) Randomize(rng *rand.Rand) {
	c.grid().Clear()
	c.grid().Fill(slices.Repeat([]index.Place{index.Unplaced()}, c.Meetings()), rng)
}

// Set replaces the genes with the rows of a timetable that fit the grid, and the
// students' sections with those of its rosters.
func (c *Chromosome) Set(timetable problem.Timetable) {
	c.grid().Set(c.grid().Index().Places(timetable))
	chosen, _ := c.grid().Index().Sectioning(timetable)
	copy(c.grid().Sections(), chosen)
}

// Timetable has a row for each meeting, placed or not, and then one for each
// surplus gene.
func (c *Chromosome) Timetable() problem.Timetable {
	ix, places := c.grid().Index(), make([]index.Place, c.Meetings())
	var extra problem.Timetable
	for _, gene := range c.grid().Count(places) {
		at := gene.Place()
		if places[gene.Meeting].Placed() {
			extra = append(extra, ix.Row(gene.Meeting, at))
		} else {
			places[gene.Meeting] = at // away from its pin
		}
	}
	return ix.Seat(append(ix.Timetable(places), extra...), c.grid().Sections())
}
