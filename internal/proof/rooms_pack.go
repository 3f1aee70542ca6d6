package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// unpackableRooms searches each small pool, with all the meetings that have no
// other rooms. The days of its rooms, one after another, are the lanes.
func (p *prover) unpackableRooms() {
	const mostRooms = 8 // beyond this no search would finish
	byPool := make([][]problem.MeetingID, len(p.pools))
	for m, id := range p.poolOf {
		if !p.dead[m] && !p.short[m] && !p.pools[id].optional {
			byPool[id] = append(byPool[id], problem.MeetingID(m))
		}
	}
	for size := 1; size <= mostRooms; size++ {
		for id, pool := range p.pools {
			if len(pool.rooms) != size || byPool[id] == nil || p.done() || !p.steps.spend(len(p.pools)) {
				continue
			}
			var meetings []problem.MeetingID
			for other := range p.pools {
				if byPool[other] != nil && subset(p.pools[other].rooms, pool.rooms) {
					meetings = append(meetings, byPool[other]...)
				}
			}
			// Counting has already settled meetings of one period.
			if p.load(meetings) > len(meetings) && p.steps.spend(len(meetings)*size*len(p.week)) {
				p.packRooms(pool.rooms, sortedSet(meetings))
			}
		}
	}
}

func (p *prover) packRooms(rooms []problem.RoomID, meetings []problem.MeetingID) {
	items := make([]item, len(meetings))
	for i, m := range meetings {
		items[i] = item{meeting: m, length: p.Meetings[m].Length, starts: make(mask, len(rooms)*len(p.week))}
		for lane := range items[i].starts {
			if r, day := rooms[lane/len(p.week)], lane%len(p.week); has(p.pools[p.poolOf[m]].rooms, r) {
				items[i].starts[lane] = p.starts[m][day] & fitting(p.open[r][day], items[i].length)
			}
		}
	}
	if meetings = meetingsOf(p.unpackable(items)); len(meetings) == 0 {
		return
	}
	p.add(Proof{
		Kind: Packing, Classes: p.classesOf(meetings), Rooms: rooms,
		Causes: slices.Concat(p.blameRooms(meetings, rooms), p.closures(rooms, p.coverOf(meetings)), p.blameStarts(meetings)),
		Message: fmt.Sprintf("%s cannot be packed into the stretches available in %s (%s): %s",
			periods(p.load(meetings)), p.roomNames(rooms), p.times(p.coverOf(meetings)), p.loads(meetings)),
	})
}
