package proof

import "slices"

// edgeSteps is the price of one edge of a flow network.
const edgeSteps = 2

func (k bipartite) allTime() mask {
	return k.links.each(func(int, uint64) uint64 { return ^uint64(0) })
}

// slots splits the week into the fewest sets that no demand's cover cuts through.
func (k bipartite) slots() []mask {
	slots, seen := []mask{k.allTime()}, map[string]bool{}
	var key []byte
	for _, demand := range k.demands {
		if key = appendKey(key[:0], demand.cover...); seen[string(key)] {
			continue
		}
		seen[string(key)] = true
		for i, slot := range slots {
			if n := slot.overlap(demand.cover); n > 0 && n < slot.count() {
				slots = append(slots, slot.without(demand.cover))
				slots[i] = slot.and(demand.cover)
			}
		}
	}
	return slots
}

// alike groups the demands that have one pool and one cover.
func (k bipartite) alike() [][]demand {
	var groups [][]demand
	var key []byte
	position := map[string]int{}
	for _, d := range k.demands {
		key = appendKey(appendKey(key[:0], d.pool), d.cover...)
		i, known := position[string(key)]
		if !known {
			i, position[string(key)], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], d)
	}
	return groups
}

// bottlenecks sends the demands through (pool, slot) to (bin, slot), and gives
// the sets that do not get through.
func (k bipartite) bottlenecks(unit int, slots []mask, steps *budget) (sets [][]demand, afforded bool) {
	groups := k.alike()
	if !steps.spend(edgeSteps * k.edges(groups, slots)) {
		return nil, false
	}
	n, supply := newNetwork(), k.reach(k.demands)
	for b := range supply {
		if supply[b] != nil {
			supply[b] = supply[b].marks(unit, k.links)
		}
	}
	binNode := lazyNodes(n, len(k.bins), len(slots), func(node int32, b, slot int) {
		n.connect(node, sink, len(k.bins[b].rooms)*supply[b].overlap(slots[slot]))
	})
	poolNode := lazyNodes(n, len(k.pools), len(slots), func(node int32, pool, slot int) {
		for _, b := range k.pools[pool] {
			if supply[b].overlap(slots[slot]) > 0 {
				n.connect(node, binNode(b, slot), unlimited)
			}
		}
	})
	nodes := make([]int32, len(groups))
	for g, group := range groups {
		nodes[g] = n.node()
		blocks := 0
		for _, demand := range group {
			blocks += demand.length / unit
		}
		n.connect(source, nodes[g], blocks)
		for s, slot := range slots {
			if slot.overlap(group[0].cover) > 0 {
				n.connect(nodes[g], poolNode(group[0].pool, s), unlimited)
			}
		}
	}
	partOf, parts := n.bottlenecks()
	sets = make([][]demand, parts+1)
	for g, group := range groups {
		if part := partOf[nodes[g]]; part > 0 {
			sets[part] = append(sets[part], group...)
		}
	}
	return slices.Delete(sets, 0, 1), true
}

// edges bounds the size of the network from above.
func (k bipartite) edges(groups [][]demand, slots []mask) int {
	edges, used := 0, map[int]int{}
	for _, group := range groups {
		reached := min(len(slots), group[0].cover.count())
		edges += reached
		used[group[0].pool] += reached
	}
	for pool, reached := range used {
		edges += min(reached, len(slots)) * len(k.pools[pool])
	}
	return edges
}

// lazyNodes is a table of nodes, each made and wired when first asked for.
func lazyNodes(n *network, rows, columns int, wire func(node int32, row, column int)) func(row, column int) int32 {
	table := make([][]int32, rows)
	return func(row, column int) int32 {
		if table[row] == nil {
			table[row] = make([]int32, columns)
		}
		if table[row][column] == 0 {
			table[row][column] = n.node()
			wire(table[row][column], row, column)
		}
		return table[row][column]
	}
}
