package proof

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Load is the periods that a holder or a set of rooms must give, and can.
type Load struct {
	Holder            index.HolderID // when there are no rooms
	Rooms             []problem.RoomID
	Needed, Available int
}

// Loads gives the load of each lecturer and group with classes, and of the sets
// of rooms that some meeting is confined to, as far as a bound on work allows. Each
// is that of its fullest week, without the lecturers who are yet to be chosen.
func Loads(ctx context.Context, ix *index.Index) (loads []Load) {
	positions := map[string]int{}
	for _, week := range plainWeeks(ctx, ix) {
		for _, load := range plainLoads(ctx, week.Index) {
			if load.Rooms == nil {
				load.Holder = week.holder(load.Holder)
			}
			key := fmt.Sprint(load.Holder, load.Rooms)
			if i, known := positions[key]; !known || week.Index == ix {
				positions[key], loads = len(loads), append(loads, load)
			} else if load.Needed > loads[i].Needed {
				loads[i] = load
			}
		}
	}
	return loads
}

func plainLoads(ctx context.Context, ix *index.Index) []Load {
	p := newProver(ctx, ix, Deep)
	p.refill()
	var loads []Load
	for h, rules := range p.dailyRules() {
		if meetings := p.live(p.Holders[h].Classes...); len(meetings) > 0 {
			rules = slices.DeleteFunc(rules, func(r *index.Rule) bool { return !p.week.within(mask(r.When)) })
			id := index.HolderID(h)
			loads = append(loads, Load{
				Holder: id, Needed: p.load(meetings), Available: p.capacity(id, rules, p.coverOf(meetings), 1),
			})
		}
	}
	return append(loads, p.roomLoads()...)
}

func (p *prover) roomLoads() []Load {
	k := p.roomBipartite()
	byPool := make([]demand, len(p.pools))
	for _, d := range p.roomDemands(false) {
		if byPool[d.pool].cover == nil {
			byPool[d.pool] = demand{pool: d.pool, cover: make(mask, len(p.week))}
		}
		byPool[d.pool].length += d.length
		byPool[d.pool].cover.add(d.cover)
	}
	byPool = slices.DeleteFunc(byPool, func(d demand) bool { return d.length == 0 })
	var loads []Load
	measure := func(demands []demand) {
		s, rooms := k.tally(demands, 1), k.roomsFor(demands)
		if len(rooms) > 0 && !slices.ContainsFunc(loads[:min(1, len(loads))],
			func(all Load) bool { return len(all.Rooms) == len(rooms) }) {
			loads = append(loads, Load{Rooms: rooms, Needed: s.needed, Available: s.available})
		}
	}
	measure(byPool)
	for _, outer := range byPool {
		if bins := k.pools[outer.pool]; !p.cancelled() && p.steps.spend(len(byPool)*len(bins)+len(k.bins)) {
			measure(slices.DeleteFunc(slices.Clone(byPool), func(d demand) bool { return !subset(k.pools[d.pool], bins) }))
		}
	}
	return loads
}
