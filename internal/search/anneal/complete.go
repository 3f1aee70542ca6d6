package anneal

import (
	"cmp"
	"context"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// How Complete weighs places, beside 1 for each period thrown out.
const (
	completeSoft  = 0.1 // the lightest soft violation, which only breaks ties
	completeHard  = 1.5 // worse than throwing out one period, better than two
	completeNoise = 0.1 // enough to vary the ties
	// ejectionPenalty is added to a meeting's toll each time that it is thrown
	// out, so that the search does not go round in circles.
	ejectionPenalty = 0.1
)

// Complete is the recount that looks before it places. It forces each missing
// meeting in where that does the least harm, and places anew those thrown out,
// until none is left or it has done that much work without progress. It ends
// with the fewest missing that it saw.
func (a *Annealer) Complete(ctx context.Context, patience int) {
	s := a.state
	defer a.seatEveryone()
	if a.listWaiting(); len(a.waiting) == 0 {
		return
	}
	clear(a.ejected)
	f := forcing{
		soft: completeSoft / float64(topLightest(s)), hard: completeHard, noise: completeNoise, avoid: index.Nowhere,
	}
	if s.ChangeOfTime() > 0 {
		f.soft = min(f.soft, 1/float64(s.ChangeOfTime()))
	} else if len(s.Index.Profiles) > 0 {
		f.soft /= crowdCost
	}
	fewest, stuck := len(a.waiting), 0
	a.work = patience
	for step := 1; len(a.waiting) > 0 && a.work > 0 && (step%16 != 0 || ctx.Err() == nil); step++ {
		id, before := a.takeWaiting(step > len(a.movable)), len(a.waiting)
		if !a.force(id, &f) {
			stuck++
		}
		a.work -= a.termWork()
		for _, o := range a.waiting[before:] {
			a.ejected[o] += ejectionPenalty
		}
		if len(a.waiting)+stuck < fewest {
			fewest, a.work = len(a.waiting)+stuck, patience
			s.Commit()
			a.accepted()
		}
	}
	s.Rollback()
}

// listWaiting lists the unplaced meetings, with the hardest to place last.
func (a *Annealer) listWaiting() {
	a.waiting = a.waiting[:0]
	for _, id := range a.movable {
		if !a.places[id].Placed() {
			a.waiting = append(a.waiting, id)
			i := a.below(len(a.waiting))
			a.waiting[i], a.waiting[len(a.waiting)-1] = id, a.waiting[i]
		}
	}
	ease := func(id problem.MeetingID) int {
		k := &a.meetings[id]
		return len(k.Starts) * len(k.Rooms.List) / int(k.Length*k.Length)
	}
	slices.SortStableFunc(a.waiting, func(x, y problem.MeetingID) int { return cmp.Compare(ease(y), ease(x)) })
}

func (a *Annealer) takeWaiting(atRandom bool) problem.MeetingID {
	last := len(a.waiting) - 1
	i := last
	if atRandom {
		i = a.below(len(a.waiting))
	}
	id := a.waiting[i]
	a.waiting[i] = a.waiting[last]
	a.waiting = a.waiting[:last]
	return id
}

// topLightest is the cost of the cheapest violation at the highest priority in use.
func topLightest(s *incremental.State) incremental.Cost {
	for _, level := range s.Levels {
		if level.Lightest > 0 {
			return level.Lightest
		}
	}
	return 1
}
