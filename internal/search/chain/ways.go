package chain

import (
	"cmp"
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
func (p *Planner) ways(m problem.MeetingID, start problem.PeriodID, moved []incremental.Shift, wanted func(index.Place) bool) []way {
	rooms := p.state.Rooms(m)
	rooms = rooms[:min(len(rooms), mostRooms)]
	if offer := p.state.CheapestRoom(m, start); offer.Found() && !slices.Contains(rooms, offer.Room) {
		rooms = append(slices.Clip(rooms), offer.Room)
	}
	if p.asked != nil && moved[0].Meeting == m {
		rooms = p.asked
	}
	var ways []way
	for _, room := range rooms {
		if at := (index.Place{Start: start, Room: room}); at != p.places[m] && p.state.Allows(m, at) {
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

// disruption breaks ties between rooms: a free one is best, and then the meeting's own.
func (p *Planner) disruption(m problem.MeetingID, at index.Place) int {
	disruption := 0
	if !p.state.Free(&p.state.Meetings[m], at) {
		disruption += 2
	}
	if at.Room != p.places[m].Room {
		disruption++
	}
	return disruption
}

func within(part, whole []problem.MeetingID) bool {
	return !slices.ContainsFunc(part, func(m problem.MeetingID) bool { return !slices.Contains(whole, m) })
}

// blockers appends those in the state, and the violators that have not moved.
func (p *Planner) blockers(to []problem.MeetingID, m problem.MeetingID, at index.Place, moved []incremental.Shift) []problem.MeetingID {
	to = p.state.Blockers(to, m, at)
	holders := p.ix.Classes[p.ix.Meetings[m].Class].Holders
	for _, violators := range p.violators[at.Start:][:p.ix.Meetings[m].Length] {
		for _, violator := range violators {
			if violator == m || hasMoved(moved, violator) || slices.Contains(to, violator) {
				continue
			}
			shares := func(h index.HolderID) bool { return slices.Contains(holders, h) }
			if at.Room != problem.NoRoom && p.places[violator].Room == at.Room || slices.ContainsFunc(p.ix.Classes[p.ix.Meetings[violator].Class].Holders, shares) {
				to = append(to, violator)
			}
		}
	}
	return to
}

func hasMoved(moved []incremental.Shift, m problem.MeetingID) bool {
	return slices.ContainsFunc(moved, func(s incremental.Shift) bool { return s.Meeting == m })
}
