package anneal

import (
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// How an ejection chain weighs places, beside 1 for each period thrown out, and
// how far it goes.
const (
	ejectSoft   = 2 // the lightest soft violation: better to go a link further than to pay it
	ejectHard   = 2
	ejectNoise  = 0.1 // enough to vary the ties
	ejectDepth  = 12  // as long as the longest Kempe chain
	mostWaiting = 3   // a chain that has branched further seldom closes
)

// ejectionChain is Complete's step as a mutation: it forces a meeting to another
// start, then those thrown out, a few deep, and judges the whole as one move. It
// never ends with more meetings left out, but may change which.
func (a *Annealer) ejectionChain(id problem.MeetingID) {
	s, limit, from := a.state, a.limit(a.next()), a.places[id]
	f := forcing{soft: ejectSoft / a.climate.lightest, hard: ejectHard, noise: ejectNoise, once: true, avoid: from.Start}
	s.Lift(id)
	a.waiting = append(a.waiting[:0], id)
	for depth := 0; depth < ejectDepth && len(a.waiting) > 0 && len(a.waiting) <= mostWaiting; depth++ {
		if next := a.takeWaiting(true); !a.force(next, &f) {
			a.waiting = append(a.waiting, next)
			break
		}
		if f.avoid = index.Nowhere; limit.Refuses(s.Change() - incremental.Cost(len(a.waiting))*incremental.Hard) {
			break
		}
	}
	if len(a.waiting) > 1 || len(a.waiting) == 1 && from.Placed() {
		s.Rollback()
	} else if s.Decide(limit) {
		a.accepted()
	}
}
