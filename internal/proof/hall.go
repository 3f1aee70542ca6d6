package proof

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// bipartite is a graph from demands for periods to the bins that supply them: rooms, or
// the time of one person. It looks for demands that break Hall's condition.
type bipartite struct {
	demands []demand
	pools   [][]int // the bins that a demand may use
	bins    []bin
	links   mask
}

// demand is a meeting, or a piece of one, that takes periods from its cover.
type demand struct {
	meeting      problem.MeetingID
	length, pool int
	cover        mask
}

// bin is some rooms that are alike. The time of a person counts as one room.
type bin struct {
	rooms []problem.RoomID
	open  mask
}

// shortfall is demands that need more blocks of unit periods than they can reach.
type shortfall struct {
	demands                 []demand
	unit, needed, available int
}

func (s shortfall) excess() int { return s.needed - s.available }

func (s shortfall) meetings() []problem.MeetingID {
	meetings := make([]problem.MeetingID, len(s.demands))
	for i, demand := range s.demands {
		meetings[i] = demand.meeting
	}
	return sortedSet(meetings)
}

// units lists the lengths of block worth counting: 1, and those of the demands.
func (k bipartite) units() []int {
	units := []int{1}
	for _, demand := range k.demands {
		if !slices.Contains(units, demand.length) {
			units = append(units, demand.length)
		}
	}
	return sortedSet(units)
}

// shortfalls counts in blocks of unit periods. The flow only picks out the
// demands; tally then proves each set from scratch.
func (k bipartite) shortfalls(unit int, steps *budget) []shortfall {
	k.demands = slices.DeleteFunc(slices.Clone(k.demands), func(d demand) bool { return d.length < unit })
	if len(k.demands) == 0 {
		return nil
	}
	var found []shortfall
	for _, suspects := range k.suspects(unit, steps) {
		if s := k.tally(suspects, unit); s.needed > s.available {
			found = append(found, s)
		}
	}
	return found
}

// suspects looks period by period when it can afford to. Otherwise it looks at
// the week as a whole, and period by period only at the narrowest demands.
func (k bipartite) suspects(unit int, steps *budget) [][]demand {
	if sets, afforded := k.bottlenecks(unit, k.slots(), steps); afforded {
		return sets
	}
	sets, afforded := k.bottlenecks(unit, []mask{k.allTime()}, steps)
	if !afforded {
		return [][]demand{k.demands}
	}
	breadth := func(d demand) int { return d.cover.count() * len(k.pools[d.pool]) }
	slices.SortStableFunc(k.demands, func(a, b demand) int { return breadth(a) - breadth(b) })
	cost := 0
	k.demands = slices.DeleteFunc(k.demands, func(d demand) bool {
		cost += 2 * edgeSteps * breadth(d)
		return cost > int(*steps)/2
	})
	narrow, _ := k.bottlenecks(unit, k.slots(), steps)
	return append(narrow, sets...)
}

func (k bipartite) tally(demands []demand, unit int) shortfall {
	s := shortfall{demands: demands, unit: unit}
	for _, demand := range demands {
		s.needed += demand.length / unit
	}
	for b, periods := range k.reach(demands) {
		if periods != nil {
			s.available += len(k.bins[b].rooms) * periods.marks(unit, k.links).count()
		}
	}
	return s
}

// reach gives, for each bin, its open periods that the demands could use.
func (k bipartite) reach(demands []demand) []mask {
	byPool, byBin := map[int]mask{}, make([]mask, len(k.bins))
	for _, demand := range demands {
		if byPool[demand.pool] == nil {
			byPool[demand.pool] = make(mask, len(k.links))
		}
		byPool[demand.pool].add(demand.cover)
	}
	for id, cover := range byPool {
		for _, b := range k.pools[id] {
			if byBin[b] == nil {
				byBin[b] = make(mask, len(k.links))
			}
			for d := range cover {
				byBin[b][d] |= cover[d] & k.bins[b].open[d]
			}
		}
	}
	return byBin
}
