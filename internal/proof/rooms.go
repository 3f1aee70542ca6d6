package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/problem"
)

// roomBipartite has no demands yet. Rooms are one bin when they have the same hours
// and lie in the same pools.
func (d *domains) roomBipartite() bipartite {
	k := bipartite{pools: make([][]int, len(d.pools)), links: d.links}
	keys := make([][]byte, len(d.open))
	for r := range keys {
		keys[r] = appendKey(nil, d.open[r]...)
	}
	for id, pool := range d.pools {
		for _, r := range pool.rooms {
			keys[r] = appendKey(keys[r], id)
		}
	}
	binOf, position := make([]int, len(keys)), map[string]int{}
	for r, key := range keys {
		b, known := position[string(key)]
		if !known {
			b, position[string(key)] = len(k.bins), len(k.bins)
			k.bins = append(k.bins, bin{open: d.open[r]})
		}
		binOf[r], k.bins[b].rooms = b, append(k.bins[b].rooms, problem.RoomID(r))
	}
	for id, pool := range d.pools {
		for _, r := range pool.rooms {
			if k.bins[binOf[r]].rooms[0] == r {
				k.pools[id] = append(k.pools[id], binOf[r])
			}
		}
	}
	return k
}

// roomDemands lists the meetings that need a room. In pieces, each period that a
// meeting is sure to occupy is a demand of its own, since one room cannot give
// a meeting two periods at once.
func (p *prover) roomDemands(inPieces bool) []demand {
	var demands []demand
	for i, meeting := range p.Meetings {
		whole := demand{problem.MeetingID(i), meeting.Length, p.poolOf[i], p.covers[i]}
		if p.dead[i] || p.short[i] || p.pools[whole.pool].optional {
			continue
		}
		if inPieces && whole.length > 1 && whole.cover.count() < 2*whole.length {
			certain := p.starts[i].certain(whole.length)
			for day, word := range certain {
				for at := range positions(word) {
					demands = append(demands, demand{whole.meeting, 1, whole.pool, p.only(p.Days[day].First + problem.PeriodID(at))})
				}
			}
			whole.length, whole.cover = whole.length-certain.count(), whole.cover.without(certain)
		}
		if whole.length > 0 {
			demands = append(demands, whole)
		}
	}
	return demands
}

// overloadedRooms counts periods, then blocks of each length, then pieces.
func (p *prover) overloadedRooms() {
	k := p.roomBipartite()
	k.demands = p.roomDemands(false)
	for _, unit := range k.units() {
		p.judgeRooms(k, unit)
		k.demands = slices.DeleteFunc(k.demands, func(d demand) bool { return p.short[d.meeting] })
	}
	if pieces := p.roomDemands(true); len(pieces) > len(k.demands) {
		k.demands = pieces
		p.judgeRooms(k, 1)
	}
}

func (p *prover) judgeRooms(k bipartite, unit int) {
	if p.done() {
		return
	}
	for _, s := range k.shortfalls(unit, &p.steps) {
		if !p.done() {
			p.add(p.roomShortage(k, s))
		}
		for _, m := range s.meetings() {
			p.short[m] = true
		}
	}
}

func (p *prover) roomShortage(k bipartite, s shortfall) Proof {
	meetings := s.meetings()
	proof := Proof{
		Kind: RoomOverload, Classes: p.classesOf(meetings), Needed: s.needed, Available: s.available, Unit: s.unit,
	}
	used, open := make(mask, len(p.week)), make(mask, len(p.week))
	for b, periods := range k.reach(s.demands) {
		if periods != nil {
			used.add(periods)
			open.add(k.bins[b].open)
		}
	}
	proof.Rooms = k.roomsFor(s.demands)
	proof.Causes = slices.Concat(p.blameRooms(meetings, proof.Rooms), p.closures(proof.Rooms, used),
		p.blameCover(meetings))
	need, when := periods(s.needed), ""
	if s.unit > 1 {
		proof.Kind, need = Packing, blocks(s)
	}
	if !open.within(used) {
		when = " (" + p.times(used) + ")"
	}
	if s.unit == 1 && s.needed < p.load(meetings) {
		need, when = need+" within "+p.times(used), ""
	}
	proof.Message = fmt.Sprintf("%s %s %s, but %s %s %d%s: %s",
		phrase.Count(len(proof.Classes), "class"), phrase.Agree(len(proof.Classes), "needs", "need"),
		need, p.roomNames(proof.Rooms), phrase.Agree(len(proof.Rooms), "offers", "offer"), s.available, when,
		p.loads(meetings))
	return proof
}

func (k bipartite) roomsFor(demands []demand) []problem.RoomID {
	var rooms []problem.RoomID
	for b, periods := range k.reach(demands) {
		if !periods.empty() {
			rooms = append(rooms, k.bins[b].rooms...)
		}
	}
	return sortedSet(rooms)
}
