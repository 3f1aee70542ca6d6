package anneal

import (
	"context"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/problem"
)

// confinement is the annealer's part in working on one region.
type confinement struct {
	bounds   *incremental.Confinement // nil until it is needed
	confined bool
	inside   []bool // by meeting
	insiders []problem.MeetingID
}

// AnnealWithin is Anneal for one region of the timetable, which leaves the rest alone.
func (a *Annealer) AnnealWithin(ctx context.Context, region *incremental.Region, climate Climate, work int) float64 {
	if a.bounds == nil {
		a.bounds = incremental.NewConfinement(a.state)
		a.meetings, a.inside = a.state.Meetings, make([]bool, len(a.meetings))
	}
	everyone := a.movable
	a.bounds.Confine(region, a.inside)
	a.insiders = slices.DeleteFunc(append(a.insiders[:0], everyone...), func(id problem.MeetingID) bool {
		return !a.inside[id] || len(a.meetings[id].Starts) == 1 && a.state.Blame(id) == 0
	})
	a.movable, a.confined = a.insiders, true
	energy := a.Anneal(ctx, climate, work)
	a.movable, a.confined = everyone, false
	a.bounds.Release()
	return energy
}

// rooted reports whether a meeting belongs to another region, or must keep its time for one.
func (a *Annealer) rooted(id problem.MeetingID) bool {
	return a.confined && len(a.meetings[id].Starts) == 1
}

// outside reports whether a meeting belongs to another region.
func (a *Annealer) outside(id problem.MeetingID) bool { return a.confined && !a.inside[id] }
