package anneal

import (
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// How an ejection chain weighs places, beside 1 for each period thrown out, and
// how far it goes.
const (
	ejectSoft = 2 // the lightest soft violation: better to go a link further than to pay it
	ejectHard = 2
	// ejectHeat is the cost, in temperatures, that counts as the lightest does. A
	// chain that dodges costs which the heat would forgive branches and never closes.
	ejectHeat   = 12
	ejectNoise  = 0.3 // enough for a chain to take another way when it is tried again
	ejectDepth  = 12  // few longer chains close
	mostWaiting = 3   // a chain that has branched further seldom closes
)

// ejectionChain is Complete's step as a mutation: it forces a meeting to another
// start, then those thrown out, a few deep, and judges the whole as one move. It
// never ends with more meetings left out, but may change which.
func (a *Annealer) ejectionChain(id problem.MeetingID) {
	limit, from := a.limit(a.next()), a.places[id]
	f, spare := a.ejecting(from.Start), 1
	if from.Placed() {
		spare = 0
	}
	if a.meetings[id].HasSuites() && a.next()&1 == 0 {
		f.avoid = index.Nowhere // no other move gives it another suite at its own start
	}
	a.state.Lift(id)
	a.waiting = append(a.waiting[:0], id)
	a.placeWaiting(&f, limit, 1, spare)
}

func (a *Annealer) ejecting(avoid problem.PeriodID) forcing {
	return forcing{
		soft: ejectSoft / max(a.climate.lightest, ejectHeat*a.climate.Temperature), hard: ejectHard, noise: ejectNoise,
		once: true, avoid: avoid,
	}
}

// placeWaiting ends a move that began by lifting some meetings. It may leave
// as many out as it has to spare.
func (a *Annealer) placeWaiting(f *forcing, limit incremental.Limit, lifted, spare int) {
	s := a.state
	for depth := 1; depth < ejectDepth+lifted && len(a.waiting) > 0 && len(a.waiting) < mostWaiting+lifted; depth++ {
		if next := a.takeWaiting(true); !a.force(next, f) {
			a.waiting = append(a.waiting, next)
			break
		}
		least := s.Change() - incremental.Cost(len(a.waiting))*incremental.Hard
		for _, o := range a.waiting {
			if a.meetings[o].Staffings != nil { // its lecturer may be short of a load without it
				least -= s.TermCosts(o)
			}
		}
		if f.avoid = index.Nowhere; limit.Refuses(least) {
			break
		}
	}
	if len(a.waiting) > spare {
		s.Rollback()
	} else {
		a.decide(limit)
	}
}
