package exact

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/methods/exact/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// batch is meetings of a class that differ in nothing. They share their variables,
// so the solver never tries them in another order.
type batch struct {
	index.Meeting
	number int // in its class, from 1
	ids    []problem.MeetingID
}

// choice is the variable that counts a batch's meetings at one start in one pool.
type choice struct {
	*batch
	start problem.PeriodID
	pool  int
	count milp.Expr
}

func (c choice) last() int { return int(c.start) + c.Length - 1 }

func (m *model) batchesOf(c problem.ClassID) []*batch {
	var batches []*batch
	known := map[index.Meeting]*batch{}
	for _, id := range m.ix.MeetingsOf(c) {
		meeting := m.ix.Meetings[id]
		if known[meeting] == nil {
			known[meeting] = &batch{Meeting: meeting, number: len(batches) + 1}
			batches = append(batches, known[meeting])
		}
		known[meeting].ids = append(known[meeting].ids, id)
	}
	return batches
}

func (m *model) addChoices() {
	rules := newPlaceRules(m.ix)
	m.choices = make([][]choice, len(m.ix.Classes))
	for c := range m.choices {
		for _, b := range m.batchesOf(problem.ClassID(c)) {
			m.addBatch(b, rules)
		}
	}
}

// addBatch has each meeting held once, at a place that no hard rule on places forbids.
func (m *model) addBatch(b *batch, rules placeRules) {
	var held milp.Expr
	costs, dearest := make([]int, len(m.costs)), make([]int, len(m.costs))
	for p, rooms := range m.pools {
		if m.stopped() || !m.mayUse(b, rooms[0]) {
			continue
		}
		inForce := rules.covering(b.Class, rooms[0])
		for start := range problem.PeriodID(len(m.ix.Periods)) {
			if !m.mayStart(b, start) || !price(inForce, spot{m.ix, b.Meeting, start, rooms[0]}, costs) {
				continue
			}
			count := m.addChoice(b, start, p)
			held.Add(1, count)
			for level, cost := range costs {
				m.costs[level].Add(cost, count)
				dearest[level] = max(dearest[level], cost)
			}
		}
	}
	for level, cost := range dearest {
		m.mostCosts[level] += cost * len(b.ids)
	}
	m.Equal(held, milp.Const(len(b.ids)))
}

func (m *model) mayUse(b *batch, room problem.RoomID) bool {
	class := &m.ix.Classes[b.Class]
	switch {
	case b.Room != problem.NoRoom:
		return room == b.Room
	case room == problem.NoRoom:
		return class.Roomless
	}
	return !class.NeedsNoRoom()
}

func (m *model) mayStart(b *batch, start problem.PeriodID) bool {
	return b.Length <= m.ix.Periods[start].Run && (b.Start == index.Nowhere || b.Start == start)
}

func (m *model) addChoice(b *batch, start problem.PeriodID, pool int) milp.Expr {
	period := &m.ix.Periods[start]
	name := fmt.Sprintf("c%d_m%d_d%d_t%d_p%d", b.Class+1, b.number, period.Day+1, period.Position+1, pool+1)
	count := m.Named(name, min(len(b.ids), m.mostAtOnce(b.Class))).Expr()
	m.choices[b.Class] = append(m.choices[b.Class], choice{b, start, pool, count})
	m.promised += b.Length * (1 + len(m.ix.Classes[b.Class].Holders))
	return count
}

func (m *model) forbidClashes() {
	if m.stopped() {
		return
	}
	m.promised = 0
	for p, choices := range m.byPool(slices.Concat(m.choices...)) {
		if m.pools[p][0] != problem.NoRoom {
			m.limitEach(m.occupancy(choices), len(m.pools[p]))
		}
	}
	for _, holder := range m.ix.Holders {
		if !m.stopped() {
			m.limitEach(m.occupancy(m.choicesOf(holder.Classes)), 1)
		}
	}
}

func (m *model) limitEach(counts []milp.Expr, most int) {
	for _, count := range counts {
		m.AtMost(count, milp.Const(most))
	}
}

// places gives each meeting a room of its pool. Taken in order of start, meetings
// always find one free, since no period holds more of them than there are rooms.
func (m *model) places(values []int) []index.Place {
	chosen := slices.DeleteFunc(slices.Concat(m.choices...), func(c choice) bool { return c.count.Value(values) == 0 })
	slices.SortStableFunc(chosen, func(a, b choice) int { return cmp.Compare(a.start, b.start) })
	places, placed := make([]index.Place, len(m.ix.Meetings)), map[*batch]int{}
	freeFrom := map[problem.RoomID]problem.PeriodID{}
	for _, c := range chosen {
		for range c.count.Value(values) {
			room := slices.MinFunc(m.pools[c.pool], func(a, b problem.RoomID) int {
				return cmp.Compare(max(freeFrom[a], c.start), max(freeFrom[b], c.start))
			})
			places[c.ids[placed[c.batch]]] = index.Place{Start: c.start, Room: room}
			freeFrom[room] = c.start + problem.PeriodID(c.Length)
			placed[c.batch]++
		}
	}
	return places
}
