package exact

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

func (m *model) batchesOf(c problem.ClassID) []*linear.Batch {
	var batches []*linear.Batch
	known := map[index.Meeting]*linear.Batch{}
	for _, id := range m.MeetingsOf(c) {
		meeting := m.Meetings[id]
		if known[meeting] == nil {
			known[meeting] = &linear.Batch{Meeting: meeting, Number: len(batches) + 1}
			batches = append(batches, known[meeting])
		}
		known[meeting].IDs = append(known[meeting].IDs, id)
	}
	return batches
}

func (m *model) addChoices() {
	rules := newPlaceRules(m.Index)
	for c := range m.Choices {
		for _, b := range m.batchesOf(problem.ClassID(c)) {
			m.addBatch(b, rules)
		}
	}
}

// addBatch has each meeting held once, at a place that no hard rule on places forbids.
func (m *model) addBatch(b *linear.Batch, rules placeRules) {
	var held milp.Expr
	atOnce := m.SetOf(b.Class).AtOnce
	costs, dearest := make([]int, len(m.Costs)), make([]int, len(m.Costs))
	for p, rooms := range m.Pools {
		if m.Stopped() || !m.mayUse(b, rooms[0]) {
			continue
		}
		inForce := rules.covering(b.Class, rooms[0])
		for start := range problem.PeriodID(len(m.Periods)) {
			if !m.mayStart(b, start) || !m.price(inForce, b.Meeting, index.Place{Start: start, Room: rooms[0]}, costs) {
				continue
			}
			count := m.addChoice(b, start, p, atOnce)
			held.Add(1, count)
			for level, cost := range costs {
				m.Costs[level].Add(cost, count)
				dearest[level] = max(dearest[level], cost)
			}
		}
	}
	for level, cost := range dearest {
		m.MostCosts[level] += cost * len(b.IDs)
	}
	m.Equal(held, milp.Const(len(b.IDs)))
}

func (m *model) mayUse(b *linear.Batch, room problem.RoomID) bool {
	class := &m.Classes[b.Class]
	switch {
	case b.Room != problem.NoRoom:
		return room == b.Room
	case room == problem.NoRoom:
		return class.Roomless
	}
	return !class.NeedsNoRoom()
}

func (m *model) mayStart(b *linear.Batch, start problem.PeriodID) bool {
	return b.Length <= m.Periods[start].Run && (b.Start == index.Nowhere || b.Start == start)
}

func (m *model) addChoice(b *linear.Batch, start problem.PeriodID, pool, atOnce int) milp.Expr {
	period := &m.Periods[start]
	name := fmt.Sprintf("c%d_m%d_d%d_t%d_p%d", b.Class+1, b.Number, period.Day+1, period.Position+1, pool+1)
	count := m.Named(name, min(len(b.IDs), atOnce)).Expr()
	m.Choices[b.Class] = append(m.Choices[b.Class], linear.Choice{Batch: b, Start: int(start), Pool: pool, Count: count})
	m.Promised += b.Length * (1 + len(m.Classes[b.Class].Holders))
	return count
}

func (m *model) forbidClashes() {
	if m.Stopped() {
		return
	}
	m.Promised = 0
	for p, choices := range m.ByPool(slices.Concat(m.Choices...)) {
		if m.Pools[p][0] != problem.NoRoom {
			m.limitEach(m.Occupancy(choices), len(m.Pools[p]))
		}
	}
	for _, holder := range m.Holders {
		if !m.Stopped() {
			m.limitEach(m.Occupancy(m.SetOf(holder.Classes...).Choices), 1)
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
	chosen := slices.DeleteFunc(slices.Concat(m.Choices...), func(c linear.Choice) bool {
		return c.Count.Value(values) == 0
	})
	slices.SortStableFunc(chosen, func(a, b linear.Choice) int { return cmp.Compare(a.Start, b.Start) })
	places, placed := make([]index.Place, len(m.Meetings)), map[*linear.Batch]int{}
	freeFrom := map[problem.RoomID]problem.PeriodID{}
	for _, c := range chosen {
		for range c.Count.Value(values) {
			start := problem.PeriodID(c.Start)
			room := slices.MinFunc(m.Pools[c.Pool], func(a, b problem.RoomID) int {
				return cmp.Compare(max(freeFrom[a], start), max(freeFrom[b], start))
			})
			places[c.IDs[placed[c.Batch]]] = index.Place{Start: start, Room: room}
			freeFrom[room] = start + problem.PeriodID(c.Length)
			placed[c.Batch]++
		}
	}
	return places
}
