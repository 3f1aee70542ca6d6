package proof

import "math"

const (
	source, sink = 0, 1
	unlimited    = math.MaxInt32
)

// network finds a maximum flow by Dinic's method. Edge e^1 is the reverse of e.
type network struct {
	first []int32 // by node: its first edge, or -1
	edges []edge
	level []int32 // by node: 0 when the source cannot reach it
	next  []int32 // by node: the first edge not yet exhausted in this phase
}

type edge struct{ to, next, room int32 }

func newNetwork() *network { return &network{first: []int32{-1, -1}} }

func (n *network) node() int32 {
	n.first = append(n.first, -1)
	return int32(len(n.first) - 1)
}

func (n *network) connect(from, to int32, capacity int) {
	id := int32(len(n.edges))
	n.edges = append(n.edges, edge{to, n.first[from], int32(capacity)}, edge{from, n.first[to], 0})
	n.first[from], n.first[to] = id, id+1
}

// bottlenecks pushes all the flow that fits, and numbers the connected parts of
// what the source still reaches, from 1. Each part asks more than it can pass on.
func (n *network) bottlenecks() (partOf []int, parts int) {
	n.level, n.next = make([]int32, len(n.first)), make([]int32, len(n.first))
	for n.layer() {
		copy(n.next, n.first)
		n.push(source, unlimited)
	}
	partOf = make([]int, len(n.first))
	for start := int32(sink + 1); int(start) < len(n.first); start++ {
		if n.level[start] == 0 || partOf[start] != 0 {
			continue
		}
		parts++
		partOf[start] = parts
		for queue := []int32{start}; len(queue) > 0; queue = queue[1:] {
			for e := n.first[queue[0]]; e >= 0; e = n.edges[e].next {
				if to := n.edges[e].to; to > sink && n.level[to] != 0 && partOf[to] == 0 {
					partOf[to], queue = parts, append(queue, to)
				}
			}
		}
	}
	return partOf, parts
}

func (n *network) layer() bool {
	clear(n.level)
	n.level[source] = 1
	queue := n.next[:1] // next is reset before it is read
	queue[0] = source
	for i := 0; i < len(queue); i++ {
		for e := n.first[queue[i]]; e >= 0; e = n.edges[e].next {
			if to := n.edges[e].to; n.edges[e].room > 0 && n.level[to] == 0 {
				n.level[to], queue = n.level[queue[i]]+1, append(queue, to)
			}
		}
	}
	return n.level[sink] != 0
}

func (n *network) push(node, most int32) int32 {
	if node == sink {
		return most
	}
	var total int32
	for ; n.next[node] >= 0; n.next[node] = n.edges[n.next[node]].next {
		e := n.next[node]
		if n.edges[e].room == 0 || n.level[n.edges[e].to] != n.level[node]+1 {
			continue
		}
		pushed := n.push(n.edges[e].to, min(most-total, n.edges[e].room))
		n.edges[e].room -= pushed
		n.edges[e^1].room += pushed
		if total += pushed; total == most {
			break
		}
	}
	return total
}
