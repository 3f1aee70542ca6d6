package anneal

import (
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

const (
	startsTried = 8 // in a row, which keeps the meeting's tables in cache
	// sameRoomsShare of the chains change no room. They are longer and close
	// seldom, but are the way out where each class has settled in its room.
	sameRoomsShare = 0.08
)

// kempeChains tries the meeting at several starts.
func (a *Annealer) kempeChains(id problem.MeetingID) {
	s, k := a.state, &a.meetings[id]
	if !a.places[id].Placed() {
		return
	}
	mostGain := s.TermCosts(id) + s.RoomExcess(id)
	for try := range startsTried {
		x := a.next()
		start := k.Starts[scale(x, len(k.Starts))]
		if try == 0 {
			start = a.calledFor(id, start)
		}
		a.work--
		a.moves++
		if start == a.places[id].Start {
			continue
		}
		limit, change := a.limit(x), s.ShiftEstimate(id, start)
		if !limit.Refuses(change-mostGain) &&
			a.kempeChain(id, start, change, mostGain, limit, chance(x>>32, sameRoomsShare)) {
			return
		}
	}
}

// calledFor is a start that an anchor or a tie asks of the meeting, or else the
// one given.
func (a *Annealer) calledFor(id problem.MeetingID, otherwise problem.PeriodID) problem.PeriodID {
	k, start := &a.meetings[id], otherwise
	if k.Anchor.Placed() && k.Anchor.Start != a.places[id].Start {
		start = k.Anchor.Start
	} else if len(k.Tied) > 0 {
		o := k.Tied[a.below(len(k.Tied))]
		start = a.places[o].Start + [...]problem.PeriodID{0, 0, -k.Length, a.meetings[o].Length}[a.below(4)]
	}
	if !k.MayStart(start) {
		return otherwise
	}
	return start
}

// kempeChain moves a meeting to a start, whoever it would clash with the same
// distance the other way, and so on. With sameRooms, whoever has
// its room there goes too, so that no room changes.
//
// It gives up as soon as the links so far cost too much. A chain that gains in
// all is still found, from the link that gains most.
func (a *Annealer) kempeChain(
	id problem.MeetingID, start problem.PeriodID, change, mostGain incremental.Cost, limit incremental.Limit, sameRooms bool,
) bool {
	s := a.state
	a.marks.clear()
	a.marks.add(id)
	a.shifts = append(a.shifts[:0], incremental.Shift{Meeting: id, To: a.places[id].At(start)})
	link := func(o problem.MeetingID, distance problem.PeriodID) bool {
		if a.marks.has(o) {
			return true
		}
		to := a.places[o].At(a.places[o].Start + distance)
		if len(a.shifts) >= a.mix.LongestChain || !a.meetings[o].MayStart(to.Start) {
			return false
		}
		a.work--
		change, mostGain = change+s.ShiftEstimate(o, to.Start), mostGain+s.TermCosts(o)
		a.marks.add(o)
		a.shifts = append(a.shifts, incremental.Shift{Meeting: o, To: to})
		return !limit.Refuses(change - mostGain)
	}
	for i := 0; i < len(a.shifts); i++ { //nolint:intrange // link lengthens the list
		mover, to := a.shifts[i].Meeting, a.shifts[i].To
		distance := to.Start - a.places[mover].Start
		if sameRooms {
			a.rivals = s.Blockers(a.rivals[:0], mover, to)
		} else {
			a.rivals = s.Rivals(a.rivals[:0], mover, to.Start)
		}
		a.work--
		for _, o := range a.rivals {
			if i == 0 && a.alike(o, id) && a.places[o].Start == start || !link(o, -distance) {
				return false
			}
		}
		for _, o := range a.meetings[mover].Tied {
			if a.touch(mover, o) && !link(o, distance) {
				return false
			}
		}
	}
	for _, shift := range a.shifts {
		change -= s.TermCosts(shift.Meeting)
	}
	return (sameRooms || a.findRooms(change, limit)) && a.try(limit)
}

// alike reports whether exchanging two meetings would change nothing.
func (a *Annealer) alike(one, other problem.MeetingID) bool {
	k, o := &a.meetings[one], &a.meetings[other]
	return k.Class == o.Class && k.Length == o.Length && k.Anchor == o.Anchor
}

// touch reports whether two meetings overlap or follow one another.
func (a *Annealer) touch(one, other problem.MeetingID) bool {
	first, second := a.places[one].Start, a.places[other].Start
	return second != index.Nowhere && first <= second+a.meetings[other].Length && second <= first+a.meetings[one].Length
}
