package anneal

import (
	"math"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// The most occupied rooms of each sort that are weighed for one start, so that
// a step takes no longer with a thousand rooms than with twenty.
const (
	partlyFreeRooms = 12
	randomRooms     = 3
)

// forcing is how a meeting's possible places are weighed. Throwing out one
// period of another meeting counts 1.
type forcing struct {
	soft, hard float64 // what a unit of soft cost, and a hard violation, count
	noise      float64
	once       bool             // a meeting that has moved is not thrown out again
	avoid      problem.PeriodID // a start not to take

	keepLecturers bool
}

func (f *forcing) weigh(cost incremental.Cost) float64 {
	hards := cost.Hards()
	return float64(hards)*f.hard + float64(cost-hards*incremental.Hard)*f.soft
}

// weighEntry counts less than two violations while a timetable is being built.
// A day's first meeting may break a daily minimum many times over, which later
// ones mend; counted in full, that would keep the day empty.
func (f *forcing) weighEntry(cost incremental.Cost) float64 {
	harm := f.weigh(cost)
	if hards := float64(cost.Hards()); hards > 1 && !f.once {
		harm -= f.hard * (hards - 2 + 1/hards)
	}
	return harm
}

// toll is what throwing a meeting out counts.
func (a *Annealer) toll(id problem.MeetingID, f *forcing) float64 {
	if id == incremental.Closed || f.once && (a.state.Moved(id) || a.rooted(id)) {
		return math.Inf(1)
	}
	length := float64(a.meetings[id].Length)
	switch {
	case !f.once:
		return length * float64(1+a.ejected[id])
	case a.penalties != nil:
		return length + penaltyToll*float64(a.penalties[id])
	}
	return length
}

// force places a waiting meeting where that does the least harm, and puts those
// in its way among the waiting. It reports whether it found a place.
func (a *Annealer) force(id problem.MeetingID, f *forcing) bool {
	var at index.Place
	if a.meetings[id].Staffings == nil || f.keepLecturers {
		at, _ = a.leastHarm(id, math.Inf(1), f)
	} else {
		at = a.leastHarmfulStaffing(id, f)
	}
	if !at.Placed() {
		return false
	}
	a.rivals = a.state.Blockers(a.rivals[:0], id, at)
	for _, o := range a.rivals {
		a.state.Lift(o)
	}
	a.waiting = append(a.waiting, a.rivals...)
	a.state.Place(id, at)
	a.work -= tryWork * (1 + len(a.rivals))
	a.moves++
	return true
}

// leastHarm finds no place unless it has less harm than the least so far.
func (a *Annealer) leastHarm(id problem.MeetingID, least float64, f *forcing) (index.Place, float64) {
	s, k := a.state, &a.meetings[id]
	best := index.Unplaced()
	s.Cost()
	// What the room and the terms add to a start's harm is at least this.
	leastRoom := f.weigh(k.Rooms.Least())
	leastRest := leastRoom - f.weigh(s.TermCosts(id))
	a.work -= len(k.Starts)
	for _, start := range k.Starts {
		harm := f.weighEntry(s.EntryEstimate(id, start)) - f.noise*a.exponential(a.next())
		if start == f.avoid || harm+leastRest >= least {
			continue
		}
		a.work--
		a.rivals = s.Rivals(a.rivals[:0], id, start)
		a.marks.clear()
		for _, o := range a.rivals {
			a.marks.add(o)
			harm += a.toll(o, f)
		}
		if harm+leastRest >= least {
			continue
		}
		if harm += f.weigh(s.TermsEstimate(id, start)); harm+leastRoom >= least {
			continue
		}
		if at, more := a.leastHarmfulRoom(id, start, least-harm-leastRoom, f); harm+more < least {
			best, least = at, harm+more
		}
	}
	return best, least
}

// leastHarmfulRoom takes a free room, or weighs some occupied ones: those of
// the rivals, which are marked as leaving anyway, those that are partly free,
// and a few at random. Only harm below margin is of use to the caller.
func (a *Annealer) leastHarmfulRoom(
	id problem.MeetingID, start problem.PeriodID, margin float64, f *forcing,
) (index.Place, float64) {
	s, k := a.state, &a.meetings[id]
	best, least := index.Unplaced(), math.Inf(1)
	a.work -= 2
	if offer := s.CheapestRoom(id, start); offer.Found() {
		if best, least = offer.At(start), f.weigh(offer.Cost); offer.Cost == k.Rooms.Least() {
			return best, least
		}
	}
	weigh := func(room problem.RoomID) {
		a.work--
		at := index.Place{Start: start, Room: room}
		harm, last := f.weigh(s.RoomEstimate(id, at)), incremental.Nobody
		if s.Shared {
			harm += a.roomToll(id, at, f)
		} else {
			for t := start; t < start+k.Length; t++ {
				if o := s.Occupant(k, t, room); o != incremental.Nobody && o != last &&
					(o == incremental.Closed || !a.marks.has(o)) {
					harm, last = harm+a.toll(o, f), o
				}
			}
		}
		if harm < least {
			best, least = at, harm
		}
	}
	if k.HasSuites() && (margin > 1 || len(a.rivals) > 0) {
		if at, harm := a.leastHarmfulSuite(id, start, f); harm < least {
			best, least = at, harm
		}
	}
	for _, o := range a.rivals {
		if room := a.places[o].Room; k.Rooms.Allows(room) {
			weigh(room)
		}
	}
	if margin <= 1 { // any other room would throw out at least one period
		return best, least
	}
	if k.Length > 1 {
		for _, room := range s.PartlyFreeRooms(a.rooms[:0], id, start, uint32(a.next()>>40)) {
			weigh(room)
		}
	}
	for range min(len(k.Rooms.List), randomRooms) {
		weigh(a.someRoom(id))
	}
	return best, least
}
