package chain

import (
	"cmp"
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

const (
	mostWays  = 12 // rooms tried at one start; later ones displace more or cost more
	mostRooms = 64 // rooms looked at for them, besides the cheapest free one; a faculty has fewer
)

// way is a place, and who must leave it.
type way struct {
	at         index.Place
	blockers   []problem.MeetingID
	cost       incremental.Cost // of the room
	disruption int
}

// ways lists the rooms worth trying at a start: the best that displaces nobody
// more than the time does, and any that are cheaper.
func (p *Planner) ways(
	m problem.MeetingID, start problem.PeriodID, moved []incremental.Shift, wanted func(index.Place) bool,
) []way {
	var ways []way
	for _, at := range p.candidates(m, start, p.asked != nil && moved[0].Meeting == m) {
		if at = p.staffed(m, at); !at.Same(p.places[m]) && p.state.Allows(m, at) {
			ways = append(ways, way{at, p.blockers(nil, m, at, moved), p.state.RoomEstimate(m, at), p.disruption(m, at)})
		}
	}
	if len(ways) == 0 {
		return nil
	}
	slices.SortStableFunc(ways, func(a, b way) int {
		return cmp.Or(len(a.blockers)-len(b.blockers), cmp.Compare(a.cost, b.cost), a.disruption-b.disruption)
	})
	if !wanted(ways[0].at) && !wanted(slices.MinFunc(ways, func(a, b way) int { return cmp.Compare(a.cost, b.cost) }).at) {
		return nil
	}
	kept := ways[:1]
	for _, w := range ways[1:] {
		outdone := func(k way) bool { return k.cost <= w.cost && within(k.blockers, w.blockers) }
		if len(kept) < mostWays && !slices.ContainsFunc(kept, outdone) {
			kept = append(kept, w)
		}
	}
	return kept
}

// candidates lists single rooms, and for a meeting that may take several also its
// own, the cheapest free ones, and those that displace the fewest.
func (p *Planner) candidates(m problem.MeetingID, start problem.PeriodID, asked bool) []index.Place {
	var places []index.Place
	add := func(at index.Place) {
		if !slices.ContainsFunc(places, at.SameRooms) &&
			(!asked || at.Room == p.asked[0] || slices.Contains(at.With.Rooms(), p.asked[0])) {
			places = append(places, at)
		}
	}
	rooms := p.state.Rooms(m)
	if asked {
		rooms = p.asked
	}
	for _, room := range rooms[:min(len(rooms), mostRooms)] {
		add(index.Place{Start: start, Room: room})
	}
	if offer := p.state.CheapestRoom(m, start); offer.Found() {
		add(offer.At(start))
	}
	if !p.state.Meetings[m].HasSuites() {
		return places
	}
	if p.places[m].Placed() {
		add(p.places[m].At(start))
	}
	toll := func(room problem.RoomID) float64 {
		occupants := p.state.Occupants(nil, m, index.Place{Start: start, Room: room})
		switch {
		case slices.Contains(occupants, incremental.Closed):
			return math.Inf(1)
		case !asked:
			return float64(len(occupants))
		case room == p.asked[0]:
			return 0
		}
		return float64(len(occupants)) + askedFirst
	}
	if at, _ := p.state.Assemble(m, start, toll, func(incremental.Cost) float64 { return 0 }); at.Placed() {
		add(at)
	}
	return places
}

// askedFirst is the toll of any room but the one asked for: less than displacing anyone.
const askedFirst = 0.01

// disruption breaks ties between rooms: a free one is best, and then the meeting's own.
func (p *Planner) disruption(m problem.MeetingID, at index.Place) int {
	disruption := 0
	if !p.state.Free(&p.state.Meetings[m], at) {
		disruption += 2
	}
	if !at.SameRooms(p.places[m]) {
		disruption++
	}
	return disruption
}

func within(part, whole []problem.MeetingID) bool {
	return !slices.ContainsFunc(part, func(m problem.MeetingID) bool { return !slices.Contains(whole, m) })
}

// blockers appends those in the state, and the violators that have not moved.
func (p *Planner) blockers(
	to []problem.MeetingID, m problem.MeetingID, at index.Place, moved []incremental.Shift,
) []problem.MeetingID {
	to = p.state.Blockers(to, m, at)
	class := p.ix.Meetings[m].Class
	holders := p.ix.Classes[class].HoldersAt(at)
	for _, violators := range p.violators[at.Start:][:p.ix.Meetings[m].Length] {
		for _, violator := range violators {
			other, theirs := p.ix.Meetings[violator].Class, p.places[violator]
			if violator == m || !p.ix.ShareWeek(class, other) || hasMoved(moved, violator) || slices.Contains(to, violator) {
				continue
			}
			shares := func(h index.HolderID) bool { return slices.Contains(holders, h) }
			if len(p.ix.Contested(at, theirs)) > 0 || slices.ContainsFunc(p.ix.Classes[other].HoldersAt(theirs), shares) ||
				p.state.Conflict(m, violator) {
				to = append(to, violator)
			}
		}
	}
	return to
}

func hasMoved(moved []incremental.Shift, m problem.MeetingID) bool {
	return slices.ContainsFunc(moved, func(s incremental.Shift) bool { return s.Meeting == m })
}
