package grid

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Lecturer is the position of a class's chosen lecturer, or NotChosen.
func (g *Grid) Lecturer(c problem.ClassID) int {
	if uint(c) >= uint(len(g.ix.Classes)) || len(g.ix.Classes[c].Choices) == 0 {
		return index.NotChosen
	}
	for _, gene := range g.genes {
		if g.ix.Meetings[gene.Meeting].Class == c {
			return gene.With.Lecturer()
		}
	}
	if lecturer, known := g.lecturers[c]; known {
		return lecturer
	}
	return index.NotChosen
}

// Choose gives a class's genes, and those that PutRoom adds, a lecturer.
func (g *Grid) Choose(c problem.ClassID, lecturer int) {
	for i, gene := range g.genes {
		if g.ix.Meetings[gene.Meeting].Class == c {
			g.genes[i].With = g.ix.Classes[c].Choose(lecturer, gene.With.Rooms())
		}
	}
	g.remember(c, lecturer)
}

func (g *Grid) remember(c problem.ClassID, lecturer int) {
	if g.lecturers == nil {
		g.lecturers = map[problem.ClassID]int{}
	}
	g.lecturers[c] = lecturer
}

// PutRoom is Put for one room of a meeting, with its class's lecturer. Where
// meetings may take several rooms, it joins a gene of the meeting at that start.
func (g *Grid) PutRoom(id problem.MeetingID, start problem.PeriodID, room problem.RoomID) bool {
	gene := Gene{Meeting: id, Start: start, Room: room}
	if !g.Holds(gene) {
		return false
	}
	c := g.ix.Meetings[id].Class
	gene.With = g.ix.Classes[c].Choose(g.Lecturer(c), nil)
	for i := 0; g.ix.Uses.Suites() && room != problem.NoRoom && i < len(g.genes); i++ {
		if held := g.genes[i]; held.Meeting == id && held.Start == start && held.Room != problem.NoRoom {
			rooms := slices.Collect(held.Place().Rooms())
			overlaps := slices.ContainsFunc(rooms, func(other problem.RoomID) bool { return g.ix.Overlap(room, other) })
			return !overlaps && g.rehouse(held, append(rooms, room))
		}
	}
	return g.Put(gene)
}

// RemoveRoom is Remove for one room of a meeting, which keeps any others.
func (g *Grid) RemoveRoom(id problem.MeetingID, start problem.PeriodID, room problem.RoomID) bool {
	i := g.find(Gene{Meeting: id, Start: start, Room: room})
	if i < 0 {
		return false
	}
	held := g.genes[i]
	if lecturer := held.With.Lecturer(); lecturer != index.NotChosen {
		g.remember(g.ix.Meetings[id].Class, lecturer)
	}
	if len(held.With.Rooms()) == 0 {
		return g.Remove(held)
	}
	return g.rehouse(held, slices.DeleteFunc(slices.Collect(held.Place().Rooms()), func(r problem.RoomID) bool {
		return r == room
	}))
}

// rehouse gives a gene other rooms, if they are free.
func (g *Grid) rehouse(held Gene, rooms []problem.RoomID) bool {
	c := g.ix.Meetings[held.Meeting].Class
	rooms = g.ix.Arrange(c, rooms)
	g.Remove(held)
	if g.Put(Gene{held.Meeting, held.Start, rooms[0], g.ix.Classes[c].Choose(held.With.Lecturer(), rooms[1:])}) {
		return true
	}
	g.Put(held)
	return false
}
