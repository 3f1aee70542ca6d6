package anneal

import (
	"context"
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// The mobility of a timetable, as a share of what it has with no soft rule at
// all, between which annealing does its work.
const (
	frozen = 0.22
	fluid  = 0.75
	// superheat covers the slow rearrangements that a short trial cannot see.
	// Starting too hot wastes little, since temperatures fall geometrically.
	superheat = 4
	// barrierShare lets a move over the barrier pass once in twelve tries.
	barrierShare = 0.4
)

// A trial at one temperature lasts this much work for each meeting, and is
// repeated until so many meetings have been seen that chance matters little.
const (
	shortestTrial, longestTrial = 40, 400
	meetingsToSee               = 1500
	usualRungs                  = 10
)

// Probe is a timetable to try temperatures on, and about how much work that may take.
type Probe struct {
	*Annealer
	Work float64
}

// span warms the timetable, doubling the temperature, and watches how much of it
// moves. It gives the temperatures to start from and to have frozen at.
func (p Probe) span(ctx context.Context, st *stage, at func(temperature float64) Climate) (hot, cold float64) {
	n := len(p.meetings)
	rung := int(min(p.Work/usualRungs, math.MaxInt32))
	trial := min(max(rung, shortestTrial*n), longestTrial*n)
	trials := max(1, min(rung/trial, (meetingsToSee+n-1)/n))
	timetable := slices.Clone(p.places)
	barrier := p.barrier(st)
	p.mobility(ctx, at(st.Hottest), trial/2, 1)
	most := p.mobility(ctx, at(st.Hottest), trial, trials)
	p.state.Load(timetable)

	// A short trial sees less of slow movement than of quick.
	still := frozen * math.Sqrt(float64(trial)/float64(longestTrial*n))
	hot, cold = st.Coldest, st.Coldest
	for t, was := 2*st.Coldest, 0.0; most > 0 && was < fluid && t <= st.Hottest && ctx.Err() == nil; t *= 2 {
		now := p.mobility(ctx, at(t), trial, trials) / most
		passing := func(mobility float64) float64 { return t * math.Exp2((mobility-now)/(now-was)) }
		if was < still && now >= still {
			cold = passing(still)
		}
		if hot = t; now >= fluid {
			hot = passing(fluid)
		}
		was = now
	}
	return min(max(superheat*hot, barrierShare*barrier, st.LeastHot), st.Hottest), cold
}

// mobility is how many meetings a trial leaves at a time that their class did not have.
func (a *Annealer) mobility(ctx context.Context, climate Climate, work, trials int) float64 {
	var before []index.Place
	moved := 0
	for range trials {
		before = append(before[:0], a.places...)
		a.Anneal(ctx, climate, work)
		for _, id := range a.movable {
			k := &a.meetings[id]
			stayed := func(was index.Place) bool { return was.Start == a.places[id].Start }
			if !slices.ContainsFunc(before[k.First:k.End], stayed) {
				moved++
			}
		}
	}
	return float64(moved) / float64(trials)
}

// barrier is what the meetings that are hardest to move must pay, at one
// priority, to have a fair choice of starts. They are too few to show in the
// mobility, yet may carry most of the cost.
func (a *Annealer) barrier(st *stage) float64 {
	const meetings = 300
	rises := []incremental.Cost{0}
	for range min(meetings, 2*len(a.movable)) {
		costs := a.sampleStarts(a.movable[a.below(len(a.movable))])
		for i, cost := range costs {
			costs[i] = cost % st.Above / st.Unit * st.Unit
		}
		slices.Sort(costs)
		rises = append(rises, costs[len(costs)/4]-costs[0])
	}
	slices.Sort(rises)
	return float64(rises[len(rises)*95/100])
}

// sampleStarts prices a meeting at some of its starts.
func (a *Annealer) sampleStarts(id problem.MeetingID) []incremental.Cost {
	const starts = 24
	a.state.Lift(id)
	defer a.state.Rollback()
	k, without, costs := &a.meetings[id], a.state.Cost(), make([]incremental.Cost, starts)
	for i := range costs {
		start := k.Starts[i*len(k.Starts)/starts]
		costs[i] = without + a.state.EntryEstimate(id, start) + a.state.TermsEstimate(id, start)
	}
	return costs
}
