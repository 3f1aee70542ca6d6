package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// collidingPins finds fixed meetings that overlap in one resource or room.
func (p *prover) collidingPins() {
	inRoom := make([][]problem.MeetingID, len(p.open))
	isFree := func(m problem.MeetingID) bool { return p.Meetings[m].Start == index.Nowhere }
	pinned := false
	for i := range p.Meetings {
		if m := problem.MeetingID(i); !isFree(m) && !p.dead[m] {
			pinned = true
			if pool := p.pools[p.poolOf[m]]; len(pool.rooms) == 1 && !pool.optional {
				inRoom[pool.rooms[0]] = append(inRoom[pool.rooms[0]], m)
			}
		}
	}
	if !pinned {
		return
	}
	for id := range p.resources {
		if p.resources[id].room == problem.NoRoom {
			p.collide(slices.DeleteFunc(p.live(p.resources[id].classes...), isFree))
		}
	}
	for _, meetings := range inRoom {
		p.collide(meetings)
	}
}

// collide reports the overlaps among meetings that exclude one another. The
// later of each pair is then left out, so that one slip gives one proof.
func (p *prover) collide(meetings []problem.MeetingID) {
	slices.SortStableFunc(meetings, func(a, b problem.MeetingID) int {
		return int(p.Meetings[a].Start - p.Meetings[b].Start)
	})
	last := problem.MeetingID(-1)
	for _, m := range meetings {
		switch {
		case p.dead[m]:
		case last < 0 || p.covers[last].overlap(p.covers[m]) == 0:
			last = m
		default:
			if p.dead[m] = true; p.quota > 0 {
				p.add(p.collision(last, m))
			}
		}
	}
}

func (p *prover) collision(a, b problem.MeetingID) Proof {
	proof := Proof{
		Kind: PinsCollide, Classes: p.classesOf([]problem.MeetingID{a, b}), Causes: []Cause{p.pinCause(a), p.pinCause(b)},
	}
	var shared []string
	for _, id := range p.shared(p.Meetings[a].Class, p.Meetings[b].Class) {
		if p.resources[id].room == problem.NoRoom {
			shared = append(shared, p.cite(&proof, id))
		}
	}
	if pool := p.pools[p.poolOf[a]]; p.poolOf[a] == p.poolOf[b] && len(pool.rooms) == 1 && !pool.optional {
		proof.Rooms, shared = pool.rooms, append(shared, p.roomNames(pool.rooms))
		proof.Causes = append(proof.Causes, p.blameRooms([]problem.MeetingID{a, b}, pool.rooms)...)
	}
	who := p.className(a) + " and " + p.className(b)
	if len(proof.Classes) == 1 {
		who = "Two meetings of " + p.className(a)
	}
	proof.Message = fmt.Sprintf("%s are both fixed over %s, and share %s",
		who, p.times(p.covers[a].and(p.covers[b])), phrase.And(shared))
	return proof
}
