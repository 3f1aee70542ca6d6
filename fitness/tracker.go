package fitness

import (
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
// nothing, and returns false, when the tracker cannot hold the result.
func (t *Tracker) Move(genes ...chromosome.Gene) bool {
	defer t.state.Commit()
	return t.stage(genes)
}

func (t *Tracker) stage(genes []chromosome.Gene) bool {
	shifts := make([]incremental.Shift, len(genes))
	for i, gene := range genes {
		if uint(gene.Meeting) >= uint(len(t.state.Meetings)) || gene.Start < 0 || gene.Room < problem.NoRoom {
			return false
		}
		shifts[i] = incremental.Shift{Meeting: gene.Meeting, To: index.Place{Start: gene.Start, Room: gene.Room}}
	}
	return t.state.Stage(shifts)
}

// Chromosome is a copy of the timetable as it stands.
func (t *Tracker) Chromosome() *chromosome.Chromosome {
	g := grid.New(t.state.Index)
	g.Set(t.state.Places())
	return (*chromosome.Chromosome)(g)
}
