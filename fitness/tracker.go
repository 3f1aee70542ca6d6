package fitness

import (
	"slices"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Tracker scores moves incrementally. It holds a timetable of its own in which
// nothing clashes and no meeting has a time or room that a hard rule forbids it.
// It is for one goroutine.
type Tracker struct {
	state *incremental.State
}

// NewTracker starts from a chromosome, leaving out the genes that it cannot hold.
// It folds the problem's rules, so make one and keep it.
func NewTracker(c *chromosome.Chromosome) *Tracker {
	g := (*grid.Grid)(c)
	places := make([]index.Place, c.Meetings())
	g.Count(places)
	state := incremental.NewState(incremental.Fold(g.Index(), incremental.Anchors{}))
	state.LoadSections(g.Sections())
	state.Load(places)
	return &Tracker{state}
}

// Score is the score of the timetable as it stands.
func (t *Tracker) Score() Score {
	if !t.state.Exact {
		return Evaluate(t.Chromosome())
	}
	hard, soft := t.state.Score()
	return Score{hard, soft}
}

// Price is the score that Move would lead to, and false when Move would fail.
func (t *Tracker) Price(genes ...chromosome.Gene) (Score, bool) {
	defer t.state.Rollback()
	if !t.stage(genes) {
		return Score{}, false
	}
	return t.Score(), true
}

// Move sends each gene's meeting to the gene's place, all at once. It does
// nothing, and returns false, when the tracker cannot hold the result. A meeting
// in several rooms has a gene for each.
func (t *Tracker) Move(genes ...chromosome.Gene) bool {
	defer t.state.Commit()
	return t.stage(genes)
}

// Choose has one of a class's LecturerChoices teach its placed meetings, where they
// are. It does nothing, and returns false, when the tracker cannot hold the result.
func (t *Tracker) Choose(class problem.ClassID, lecturer string) bool {
	ix := t.state.Index
	if uint(class) >= uint(len(ix.Classes)) || !slices.Contains(ix.Classes[class].LecturerChoices, lecturer) {
		return false
	}
	var shifts []incremental.Shift
	for _, id := range ix.MeetingsOf(class) {
		at := t.state.Places()[id]
		at.With = ix.Classes[class].Choose(slices.Index(ix.Classes[class].LecturerChoices, lecturer), at.With.Rooms())
		shifts = append(shifts, incremental.Shift{Meeting: id, To: at})
	}
	defer t.state.Commit()
	return t.state.Stage(shifts)
}

func (t *Tracker) stage(genes []chromosome.Gene) bool {
	ix := t.state.Index
	var shifts []incremental.Shift
	for _, gene := range genes {
		if uint(gene.Meeting) >= uint(len(t.state.Meetings)) || gene.Start < 0 || gene.Room < problem.NoRoom ||
			int(gene.Room) >= len(ix.Problem.Rooms) {
			return false
		}
		i := slices.IndexFunc(shifts, func(s incremental.Shift) bool {
			return s.Meeting == gene.Meeting && s.To.Start == gene.Start && min(s.To.Room, gene.Room) != problem.NoRoom
		})
		if i < 0 || !ix.Uses.Suites() {
			shifts = append(shifts, incremental.Shift{
				Meeting: gene.Meeting, To: index.Place{Start: gene.Start, Room: gene.Room},
			})
			continue
		}
		c := ix.Meetings[gene.Meeting].Class
		rooms := ix.Arrange(c, append(slices.Collect(shifts[i].To.Rooms()), gene.Room))
		shifts[i].To.Room, shifts[i].To.With = rooms[0], ix.Classes[c].Choose(index.NotChosen, rooms[1:])
	}
	return t.state.Stage(shifts)
}

// Chromosome is a copy of the timetable as it stands.
func (t *Tracker) Chromosome() *chromosome.Chromosome {
	g := grid.New(t.state.Index)
	g.Set(t.state.Places())
	copy(g.Sections(), t.state.Sections())
	return (*chromosome.Chromosome)(g)
}
