package anneal

import (
	"math"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// How far a push goes. On FET's packed examples, 3 links solved fewer than 8, and 8 than 16.
const (
	pushDepth    = 16  // links since the last one that was kept
	pushLength   = 50  // links in all
	pushWaiting  = 5   // a chain that has branched further seldom closes
	pushCulprits = 2   // thrown out by rules at each link
	pushNoise    = 0.3 // in periods thrown out: enough to vary the near ties
	missingFocus = 0.5 // share of the pushes that start from a meeting left out
)

// pushes does that much work of them.
func (s *Seeker) pushes(work int) {
	a := s.annealer
	s.missing = s.missing[:0]
	for _, id := range a.movable {
		if !a.places[id].Placed() {
			s.missing = append(s.missing, id)
		}
	}
	for a.work = work; a.work > 0 && a.bestCost > 0 && len(a.movable) > 0; a.work -= 1 + a.termWork() {
		s.push(s.pick())
	}
}

func (s *Seeker) pick() problem.MeetingID {
	a := s.annealer
	for x := a.next(); len(s.missing) > 0 && chance(x, missingFocus); {
		i, last := a.below(len(s.missing)), len(s.missing)-1
		if id := s.missing[i]; !a.places[id].Placed() {
			return id
		}
		s.missing[i], s.missing = s.missing[last], s.missing[:last]
	}
	return a.pick()
}

// push is an ejection chain in which a broken rule throws meetings out as a clash
// does. It keeps every stretch that the limit allows, even one that leaves
// meetings out, so a violation and a missing meeting can turn into each other.
func (s *Seeker) push(id problem.MeetingID) {
	a, state := s.annealer, s.annealer.state
	f, limit, depth := a.ejecting(a.places[id].Start), a.limit(a.next()), 0
	f.noise = pushNoise
	keepIfAllowed := func() {
		if !limit.Refuses(state.Change()) {
			state.Commit()
			a.accepted()
			s.missing = append(s.missing, a.waiting...)
			limit, depth = a.limit(a.next()), 0
		}
	}
	state.Lift(id)
	a.waiting = append(a.waiting[:0], id)
	for ; depth < pushDepth && len(s.links) < pushLength && len(a.waiting) > 0 && len(a.waiting) <= pushWaiting; depth++ {
		next := a.takeWaiting(true)
		s.links, a.penalties[next] = append(s.links, next), float32(math.Inf(1)) // never thrown out again
		if !a.force(next, &f) {
			break
		}
		f.avoid = index.Nowhere
		for range pushCulprits {
			culprit := s.culprit(next, &f)
			if culprit == incremental.Nobody {
				break
			}
			if len(a.waiting) == 0 {
				keepIfAllowed()
			}
			state.Lift(culprit)
			a.waiting = append(a.waiting, culprit)
		}
		keepIfAllowed()
	}
	state.Rollback()
	for _, link := range s.links {
		a.penalties[link] = s.penalties[link]
	}
	s.links = s.links[:0]
}

// culprit is the meeting best thrown out to mend a rule that this one breaks, or Nobody.
func (s *Seeker) culprit(id problem.MeetingID, f *forcing) problem.MeetingID {
	a := s.annealer
	best, most := incremental.Nobody, math.Inf(-1)
	s.culprits = a.state.Culprits(s.culprits[:0], id)
	for _, c := range s.culprits {
		if gain := f.weigh(c.Gain) - a.toll(c.Meeting, f) + f.noise*a.exponential(a.next()); gain > most {
			best, most = c.Meeting, gain
		}
	}
	return best
}
