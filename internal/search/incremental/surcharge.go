package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
)

// FoldHard builds the model of a problem's hard rules alone, for Surcharges. It has no
// violation just where the problem has none, but may count fewer.
func FoldHard(ix *index.Index) *Model {
	hard := *ix
	hard.Rules = slices.DeleteFunc(slices.Clone(ix.Rules), func(rule index.Rule) bool { return !rule.Hard })
	hard.StudentRules = slices.DeleteFunc(slices.Clone(ix.StudentRules), func(r index.StudentRule) bool { return !r.Hard })
	m := &Model{Index: &hard, surcharged: true}
	m.fold(Anchors{})
	return m
}

// Surcharges adds to the price of single violations, in the bits of a Cost that
// soft rules would use. It numbers the spots where a violation can be: each
// meeting, which may be left out, then each term, then each day of a row.
type Surcharges struct {
	state *State
	plain *Model
}

// NewSurcharges takes an empty State of a model from FoldHard, and gives it
// prices of its own.
func NewSurcharges(s *State) Surcharges {
	plain := s.Model
	s.Meetings, s.terms, s.formulas = slices.Clone(s.Meetings), slices.Clone(s.terms), slices.Clip(s.formulas)
	for _, day := range s.emptyDays {
		count := func(d rules.Day) int { return int(plain.dayCost(day.table, d.Busy) / Hard) }
		s.formulas = append(s.formulas, []weightedDayCount{{count: count, weight: Hard}})
	}
	return Surcharges{s, &plain}
}

// Spots is the number of spots.
func (c Surcharges) Spots() int {
	return len(c.state.places) + len(c.state.terms) + len(c.state.dayMasks)
}

// Broken reports whether a spot has a violation at the last commit.
func (c Surcharges) Broken(spot int) bool {
	s := c.state
	switch term := spot - len(s.places); {
	case term < 0:
		return !s.places[spot].Placed()
	case term < len(s.terms):
		return s.termCosts[term] > 0
	default:
		return s.dayMasks[term-len(s.terms)].cost > 0
	}
}

// Set makes each violation at a spot cost that much extra. It is for use
// between moves.
func (c Surcharges) Set(spot int, extra Cost) {
	s := c.state
	switch term := spot - len(s.places); {
	case term < 0:
		s.cost += c.setMeeting(spot, extra)
	case term < len(s.terms):
		s.cost += c.setTerm(term, extra)
	default:
		s.cost += c.setDay(term-len(s.terms), extra)
	}
	s.committed = s.cost
}

// setMeeting refunds the extra once the meeting is placed.
func (c Surcharges) setMeeting(id int, extra Cost) (change Cost) {
	k := &c.state.Meetings[id]
	change, k.repeat = extra+k.repeat, -extra
	return change * Cost(ofOne(!c.state.places[id].Placed()))
}

func (c Surcharges) setTerm(t int, extra Cost) (change Cost) {
	s, weight := c.state, c.plain.terms[t].weight+extra
	change = s.termCosts[t]/s.terms[t].weight*weight - s.termCosts[t]
	s.terms[t].weight = weight
	s.termCosts[t] += change
	return change
}

// setDay leaves the day's shared table, which is quicker, only while it must.
func (c Surcharges) setDay(d int, extra Cost) (change Cost) {
	s, own := c.state, len(c.plain.formulas)+d
	day := &s.dayMasks[d]
	s.formulas[own][0].weight, day.table = Hard+extra, ^own
	if extra == 0 {
		day.table = s.emptyDays[d].table
	}
	change = s.dayCost(day.table, day.busy) - day.cost
	day.cost += change
	return change
}
