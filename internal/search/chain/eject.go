package chain

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// mostShifts keeps a chain short enough to be agreed on.
const mostShifts = 4

// insert takes a way and then reinserts everyone waiting, who may displace others
// depth more times. It leaves the state as it found it.
func (p *Planner) insert(
	m problem.MeetingID, w way, moved []incremental.Shift, waiting []problem.MeetingID, depth int,
) (Plan, bool) {
	waiting = slices.Concat(waiting, w.blockers)
	if len(moved)+1+len(waiting) > mostShifts ||
		slices.ContainsFunc(w.blockers, func(b problem.MeetingID) bool { return hasMoved(moved, b) }) {
		return Plan{}, false
	}
	var lifted []incremental.Shift
	for _, b := range w.blockers {
		if at := p.state.Places()[b]; at.Placed() {
			lifted = append(lifted, incremental.Shift{Meeting: b, To: at})
			p.state.Lift(b)
		}
	}
	p.state.Place(m, w.at)
	plan, found := p.reinsert(append(slices.Clip(moved), incremental.Shift{Meeting: m, To: w.at}), waiting, depth)
	p.state.Lift(m)
	for _, shift := range lifted {
		p.state.Place(shift.Meeting, shift.To)
	}
	return plan, found
}

func (p *Planner) reinsert(moved []incremental.Shift, waiting []problem.MeetingID, depth int) (Plan, bool) {
	if len(waiting) == 0 {
		return Plan{Shifts: moved, cost: p.state.Change()}, true
	}
	m := waiting[0]
	p.staff(m)
	if at, found := p.bestFree(m, moved); found {
		return p.insert(m, way{at: at}, moved, waiting[1:], depth)
	}
	for _, start := range p.state.Starts(m) {
		if depth == 0 || p.probes <= 0 {
			break
		}
		if p.scratch = p.state.Rivals(p.scratch[:0], m, start); len(p.scratch) > 1 {
			continue
		}
		p.probes -= min(len(p.state.Rooms(m)), mostRooms)
		for _, w := range p.ways(m, start, moved, func(index.Place) bool { return true }) {
			if len(w.blockers) > 1 {
				continue
			}
			if plan, found := p.insert(m, w, moved, waiting[1:], depth-1); found {
				return plan, true
			}
		}
	}
	return Plan{}, false
}

// bestFree finds the cheapest place that nobody holds, nearest to the meeting's own.
func (p *Planner) bestFree(m problem.MeetingID, moved []incremental.Shift) (index.Place, bool) {
	if p.probes <= 0 {
		return index.Unplaced(), false
	}
	p.probes -= len(p.state.Starts(m))
	best, least := index.Unplaced(), incremental.Cost(0)
	distance := func(at index.Place) problem.PeriodID {
		return max(at.Start-p.places[m].Start, p.places[m].Start-at.Start)
	}
	for _, start := range p.state.Starts(m) {
		offer := p.state.CheapestRoom(m, start)
		for _, at := range []index.Place{p.places[m].At(start), offer.At(start)} {
			if at = p.staffed(m, at); !offer.Found() || !p.state.Fits(m, at) {
				continue
			}
			if p.scratch = p.blockers(p.scratch[:0], m, at, moved); len(p.scratch) > 0 {
				continue
			}
			p.state.Place(m, at)
			if cost := p.state.Cost(); !best.Placed() ||
				cmp.Or(cmp.Compare(cost, least), cmp.Compare(distance(at), distance(best))) < 0 {
				best, least = at, cost
			}
			p.state.Lift(m)
		}
	}
	return best, best.Placed()
}
