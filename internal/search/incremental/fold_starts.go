package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

type startTable struct {
	cost   []Cost
	starts []problem.PeriodID
	least  Cost
}

// foldStarts gives each meeting its cost by start.
func (m *Model) foldStarts() {
	byClass := m.rulesByClass(func(rule *index.Rule) bool { return rules.Of(rule.Kind).Start != nil })
	tables := map[string]startTable{}
	for id, source := range m.Index.Meetings {
		key := keyOf(byClass[source.Class], source.Length, int(source.Start))
		table, built := tables[key]
		if !built {
			table = m.startTable(source, byClass[source.Class])
			tables[key] = table
		}
		k := &m.Meetings[id]
		k.startCost, k.Starts, k.leastStart = table.cost, table.starts, table.least
	}
	for i := range m.Index.Rules {
		if rule := &m.Index.Rules[i]; rules.Of(rule.Kind).Start != nil && len(rule.Rooms) > 0 {
			m.foldRoomTimes(rule)
		}
	}
}

func (m *Model) startTable(meeting index.Meeting, inForce []int32) startTable {
	table := startTable{cost: slices.Repeat([]Cost{forbidden}, len(m.periods)), least: forbidden}
	for t, p := range m.Index.Periods {
		start := problem.PeriodID(t)
		if p.Run < meeting.Length || meeting.Start != index.Nowhere && meeting.Start != start {
			continue
		}
		var cost Cost
		for _, i := range inForce {
			rule := &m.Index.Rules[i]
			cost += m.weigh(rule) * Cost(rules.Of(rule.Kind).Start(rule, p, meeting.Length))
			if rule.Hard && cost >= Hard {
				cost = forbidden
				break
			}
		}
		if table.cost[t] = cost; cost != forbidden {
			table.starts, table.least = append(table.starts, start), min(table.least, cost)
		}
	}
	return table
}

type spotRule struct {
	*index.Rule
	def *rules.Definition
}

// foldRoomTimes takes the part of a time rule that covers whatever is held in
// its rooms. Hard limits close cells; the rest is priced meeting by meeting.
func (m *Model) foldRoomTimes(rule *index.Rule) {
	def := rules.Of(rule.Kind)
	closes := rule.Hard && def.Is(rules.PerPeriod)
	if !closes && m.roomSpots == nil {
		m.roomSpots = make([][]spotRule, len(m.Index.Problem.Rooms))
	}
	for _, room := range rule.Rooms {
		if !closes {
			m.roomSpots[room] = append(m.roomSpots[room], spotRule{rule, def})
			m.PricesHardRules = m.PricesHardRules || rule.Hard
			continue
		}
		for t, p := range m.Index.Periods {
			if def.Start(rule, p, 1) > 0 {
				m.closed = append(m.closed, index.Place{Start: problem.PeriodID(t), Room: room})
			}
		}
	}
}

// spotCost is the cost that depends on a meeting's start and room together.
func (m *Model) spotCost(k *Meeting, at index.Place) Cost {
	cost := m.roomChange(k, at)
	if m.roomSpots == nil || at.Room == problem.NoRoom {
		return cost
	}
	var earlier [4]problem.RoomID
	passed := earlier[:0]
	for room := range at.Rooms() {
		for _, rule := range m.roomSpots[room] {
			// It may be in the cost by start, or have been counted for an earlier room.
			covers := func(r problem.RoomID) bool { return rule.Covers(k.foldedAs, r) }
			if !covers(problem.NoRoom) && !slices.ContainsFunc(passed, covers) {
				cost += m.weigh(rule.Rule) * Cost(rule.def.Start(rule.Rule, m.Index.Periods[at.Start], int(k.Length)))
			}
		}
		passed = append(passed, room)
	}
	return cost
}
