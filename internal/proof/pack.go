package proof

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

const (
	searchNodes = 1000 // for one packing, at Quick effort
	nodeSteps   = 40
)

// item is a meeting to be packed with others, none overlapping. The words of
// its starts are lanes: days, or the days of several rooms.
type item struct {
	meeting problem.MeetingID
	length  int
	starts  mask
	family  int // no lane holds two items of one family; 0 is none
}

// packsAtOnce tries first fit, the least free first. It settles nearly every
// set of items, and spares it the slower arguments.
func packsAtOnce(items []item) bool {
	if len(items) == 0 {
		return true
	}
	type turn struct{ item, freedom int }
	order := make([]turn, len(items))
	for i := range items {
		order[i] = turn{i, items[i].starts.count()}
	}
	slices.SortFunc(order, func(a, b turn) int {
		return cmp.Or(a.freedom-b.freedom, items[b.item].length-items[a.item].length, a.item-b.item)
	})
	busy, lanesOf := make(mask, len(items[0].starts)), map[int]uint64{}
	for _, next := range order {
		it := &items[next.item]
		lane := it.place(busy, lanesOf[it.family])
		if lane < 0 {
			return false
		}
		if it.family != 0 {
			lanesOf[it.family] |= 1 << lane
		}
	}
	return true
}

// place takes the first free start, of the emptiest lane for an item with a
// family, and gives the lane or -1.
func (it *item) place(busy mask, barredLanes uint64) int {
	best := -1
	for lane, starts := range it.starts {
		if starts&fitting(^busy[lane], it.length) != 0 && barredLanes>>lane&1 == 0 &&
			(best < 0 || it.family != 0 && bits.OnesCount64(busy[lane]) < bits.OnesCount64(busy[best])) {
			best = lane
		}
	}
	if best >= 0 {
		busy[best] |= window(bits.TrailingZeros64(it.starts[best]&fitting(^busy[best], it.length)), it.length)
	}
	return best
}

// unpackable gives a small set of the items that cannot be packed, or nil when
// they can or the search runs out of steps.
func (p *prover) unpackable(items []item) []item {
	fails := func(items []item) bool {
		if !p.steps.spend(nodeSteps*len(items)) || p.cancelled() || packsAtOnce(items) {
			return false
		}
		search := newPacker(items, min(searchNodes*int(p.effort), int(p.steps)/nodeSteps))
		allowed := search.nodes
		packs := search.fill(0, 0, search.slack)
		p.steps.spend(nodeSteps * (allowed - search.nodes))
		return !packs
	}
	if !fails(items) {
		return nil
	}
	return shrink(items, fails)
}

func meetingsOf(items []item) []problem.MeetingID {
	meetings := make([]problem.MeetingID, len(items))
	for i := range items {
		meetings[i] = items[i].meeting
	}
	return meetings
}
