package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// screen estimates a rule on many students as if it were a sum over their pairs of
// meetings, which most rules that two meetings can break nearly are. The students'
// own rows and terms still keep its cost, but only a move that passes the screen
// reads them. Most moves do not, and take a fiftieth of the time.
type screen struct {
	pairTable
	costs [][]pairCost // by start
}

// pairCost is what a student pays for having another meeting at a start.
type pairCost struct {
	start problem.PeriodID
	cost  Cost
}

// screened is what a class's meetings bear on, behind the screens.
type screened struct {
	dayRows, terms []int32
}

const (
	leastScreened      = 100 // profiles; fewer are read as quickly as a screen
	mostScreenedStarts = 256 // the costs by pair of starts are quadratic
)

// pairCosts is nil for a rule that no screen suits.
func (m *Model) pairCosts(rule *index.StudentRule) [][]pairCost {
	def := rules.Of(rule.Kind)
	if len(rule.Profiles) < leastScreened || len(m.periods) > mostScreenedStarts || rule.Joint || len(rule.Classes) > 0 ||
		!def.Is(rules.Monotone) || def.Is(rules.NoOverlap|rules.Halving|rules.ReadsRooms|rules.ReadsBuildings) ||
		def.OnList() == nil || slices.ContainsFunc(m.Meetings, func(k Meeting) bool { return k.Length > 1 }) {
		return nil
	}
	view, count := rules.View{Index: m.Index}, def.OnList()
	at := func(t int) rules.Held {
		start := problem.PeriodID(t)
		return rules.Held{Place: index.Place{Start: start, Room: problem.NoRoom}, End: start + 1}
	}
	costs, broken := make([][]pairCost, len(m.periods)), false
	for t := range costs {
		if count(&view, &rule.Rule, []rules.Held{at(t)}) > 0 {
			return nil
		}
		for u := range t {
			if cost := m.weigh(&rule.Rule) * Cost(count(&view, &rule.Rule, []rules.Held{at(u), at(t)})); cost > 0 {
				costs[t], costs[u] = append(costs[t], pairCost{at(u).Start, cost}), append(costs[u], pairCost{at(t).Start, cost})
				broken = true
			}
		}
	}
	if !broken {
		return nil
	}
	return costs
}

func (s *State) startScreens() {
	for _, sc := range s.students.screens {
		s.nearScreened = append(s.nearScreened, padded.Slice[int32](len(s.Meetings)*sc.width))
	}
}

func (s *State) toggleScreens(id problem.MeetingID, start problem.PeriodID, sign int32) (change Cost) {
	if s.nearScreened == nil {
		return 0
	}
	for i, near := range s.nearScreened {
		s.togglePartners(&s.students.screens[i].pairTable, near, id, start, sign)
	}
	behind, p := &s.students.behind[s.Meetings[id].Class], s.periods[start]
	for _, row := range behind.dayRows {
		day := &s.dayMasks[row+p.day]
		day.busy ^= 1 << (p.position & 63)
		cost := s.dayCost(day.table, day.busy)
		change, day.cost = change+cost-day.cost, cost
	}
	s.effort += len(behind.dayRows) / talliesPerEffort
	s.unsettle(behind.terms)
	return change
}

// screensAt leaves out the partners at one start, who are to trade places with the meeting.
func (s *State) screensAt(id problem.MeetingID, start, trading problem.PeriodID) (cost Cost) {
	for i, near := range s.nearScreened {
		sc := &s.students.screens[i]
		row := near[int(id)*sc.width:]
		for _, pair := range sc.costs[start] {
			cost += pair.cost * Cost(row[pair.start]) * Cost(ofOne(pair.start != trading))
		}
	}
	return cost
}
