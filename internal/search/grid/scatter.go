package grid

import (
	"math/rand/v2"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Scatter puts a meeting into random free cells among count periods from first,
// blind to every rule. It reports whether there were any.
func (g *Grid) Scatter(id problem.MeetingID, first problem.PeriodID, count int, rng *rand.Rand) bool {
	const guesses = 32 // before every cell is looked at in turn
	rooms, lowest := len(g.ix.Problem.Rooms), problem.RoomID(0)
	if meeting := &g.ix.Meetings[id]; meeting.Room != problem.NoRoom {
		rooms, lowest = 1, meeting.Room
	} else if class := &g.ix.Classes[meeting.Class]; class.NeedsNoRoom() {
		rooms, lowest = 1, problem.NoRoom
	} else if class.Roomless {
		rooms, lowest = rooms+1, problem.NoRoom
	}
	cells, cell, with := rooms*count, 0, g.someChoice(id, rng)
	for try := range guesses + cells {
		if cell = (cell + 1) % cells; try < guesses {
			cell = rng.IntN(cells)
		}
		if g.Put(Gene{id, first + problem.PeriodID(cell/rooms), lowest + problem.RoomID(cell%rooms), with}) {
			return true
		}
	}
	return false
}

// someChoice is a meeting's pinned rooms, and its class's lecturer or a random one.
func (g *Grid) someChoice(id problem.MeetingID, rng *rand.Rand) *index.Choice {
	meeting := &g.ix.Meetings[id]
	class, lecturer := &g.ix.Classes[meeting.Class], g.Lecturer(meeting.Class)
	if lecturer == index.NotChosen && len(class.Choices) > 0 {
		lecturer = rng.IntN(len(class.Choices))
	}
	return class.Choose(lecturer, meeting.With.Rooms())
}

// Fill scatters the meetings that places lacks over the week, pinned ones first
// and at their pins.
func (g *Grid) Fill(places []index.Place, rng *rand.Rand) {
	var free []problem.MeetingID
	for m, at := range places {
		id := problem.MeetingID(m)
		if at.Placed() {
			continue
		}
		if g.ix.Meetings[id].Start == index.Nowhere {
			free = append(free, id)
		} else {
			free = append(free, g.pin(id, rng)...)
		}
	}
	rng.Shuffle(len(free), func(i, j int) { free[i], free[j] = free[j], free[i] })
	for _, id := range free {
		g.Scatter(id, 0, len(g.ix.Periods), rng)
	}
}

// pin puts a pinned meeting at its start, and returns those that it threw out.
func (g *Grid) pin(id problem.MeetingID, rng *rand.Rand) (thrown []problem.MeetingID) {
	meeting := &g.ix.Meetings[id]
	if g.ix.Periods[meeting.Start].Run < meeting.Length || g.Scatter(id, meeting.Start, 1, rng) {
		return nil
	}
	gene := Gene{id, meeting.Start, meeting.Room, g.someChoice(id, rng)}
	if gene.Room == problem.NoRoom {
		gene.Room = problem.RoomID(rng.IntN(len(g.ix.Problem.Rooms)))
	}
	for t := gene.Start; t < gene.Start+g.Length(gene); t++ {
		if other, ok := g.At(gene.Room, t); ok && !g.Pinned(other) {
			g.Remove(other)
			thrown = append(thrown, other.Meeting)
		}
	}
	g.Put(gene)
	return thrown
}
