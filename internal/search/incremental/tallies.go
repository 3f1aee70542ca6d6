package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// TallyID is a position among the tallies.
type TallyID int32

// tally counts the meetings of a profile in each period, for one that may have two
// at once.
type tally struct {
	clash  Cost  // of each meeting beyond the first in a period
	dayRow int32 // an offset into State.dayMasks, or noDayRow
	open   bool  // a change of section may mend a clash
}

const noDayRow = -1

type tallies struct {
	rows          []tally
	sure          [][]TallyID // by class: those that attend it by no choice
	tallyTerms    [][]int32   // by tally
	anyTallyTerms bool
}

type tallyState struct {
	tallyRows []tally     // the model's, unless they have surcharges
	load      []uint16    // by tally and period
	layered   []uint16    // by tally, period and layer, where weeks differ: load is then the greatest
	attending [][]TallyID // by class; nil where there are no tallies
}

// talliesPerEffort is how many tallies are read in the time that a term takes
// to read one meeting.
const talliesPerEffort = 3

func (s *State) startTallies() {
	s.tallyRows = s.students.rows
	s.load = padded.Slice[uint16](len(s.tallyRows) * len(s.periods))
	if layers := len(s.Index.FullWeeks); layers > 1 {
		s.layered = padded.Slice[uint16](len(s.load) * layers)
	}
	for _, sure := range s.students.sure {
		s.attending = append(s.attending, slices.Clone(sure))
	}
}

// loadOf is a tally's meetings in each period.
func (s *State) loadOf(row TallyID) []uint16 { return s.load[int(row)*len(s.periods):] }

// attendees is the tallies that attend a meeting, which the caller is about to read.
func (s *State) attendees(k *Meeting) []TallyID {
	if s.attending == nil {
		return nil
	}
	s.effort += len(s.attending[k.Class]) / talliesPerEffort
	return s.attending[k.Class]
}

func (s *State) toggleTallies(id problem.MeetingID, start problem.PeriodID, sign int32) (change Cost) {
	k := &s.Meetings[id]
	for _, row := range s.attendees(k) {
		change += s.toggleTally(row, k, start, sign)
		s.unsettleTally(row)
	}
	return change
}

// toggleTally enters a meeting in a tally, with sign 1, or takes it out, with -1.
func (s *State) toggleTally(row TallyID, k *Meeting, start problem.PeriodID, sign int32) Cost {
	var others int
	var flipped uint64
	load := s.loadOf(row)[start:][:k.Length]
	for i, was := range load {
		if load[i] += uint16(sign); s.layered != nil {
			load[i] = s.toggleLayers(int(row)*len(s.periods)+int(start)+i, k, sign)
		}
		beside, changed := ofOne(min(was, load[i]) > 0), ofOne(was != load[i])
		others, flipped = others+beside&changed, flipped|uint64(changed&^beside)<<(i&63)
	}
	t := &s.tallyRows[row]
	change := t.clash * Cost(int(sign)*others)
	if t.dayRow != noDayRow {
		p := s.periods[start]
		day := &s.dayMasks[t.dayRow+p.day]
		day.busy ^= flipped << (p.position & 63)
		cost := s.dayCost(day.table, day.busy)
		change, day.cost = change+cost-day.cost, cost
	}
	return change
}

// toggleLayers gives the meetings of the fullest week, in one period of a tally.
func (s *State) toggleLayers(cell int, k *Meeting, sign int32) uint16 {
	weeks := s.layered[cell*len(s.Index.FullWeeks):][:len(s.Index.FullWeeks)]
	for layer := range weeks {
		weeks[layer] += uint16(sign) * uint16(s.Index.Classes[k.Class].Layers>>layer&1)
	}
	return slices.Max(weeks)
}

func (s *State) unsettleTally(row TallyID) {
	if s.students.anyTallyTerms {
		s.unsettle(s.students.tallyTerms[row])
	}
}

// talliesShift takes it that those who may change section will find one that
// does not clash, and that every term is mended.
func (s *State) talliesShift(id problem.MeetingID, from, to problem.PeriodID) (change Cost) {
	k := &s.Meetings[id]
	for _, row := range s.attendees(k) {
		t, load := &s.tallyRows[row], s.loadOf(row)
		if t.dayRow == noDayRow && k.Length == 1 && s.layered == nil {
			change += t.clash * Cost(ofOne(load[to] > 0)&ofOne(!t.open)-ofOne(load[from] > 1))
		} else {
			change += s.toggleTally(row, k, from, -1)
			entry := s.toggleTally(row, k, to, 1)
			change += entry - Cost(ofOne(t.open))*s.clashesAt(row, k, to)
			s.toggleTally(row, k, to, -1)
			s.toggleTally(row, k, from, 1)
			s.effort += 4
		}
		change -= s.tallyTermCosts(row)
	}
	return change
}

func (s *State) tallyTermCosts(row TallyID) (cost Cost) {
	if s.students.anyTallyTerms {
		for _, t := range s.students.tallyTerms[row] {
			cost += s.termCosts[t]
		}
	}
	return cost
}

// talliesEntry leaves out those who may change section.
func (s *State) talliesEntry(id problem.MeetingID, start problem.PeriodID) (change Cost) {
	k := &s.Meetings[id]
	for _, row := range s.attendees(k) {
		if !s.tallyRows[row].open {
			change += s.toggleTally(row, k, start, 1)
			s.toggleTally(row, k, start, -1)
			s.effort++
		}
	}
	return change
}

// clashesAt is what a tally's clashes with a placed meeting cost.
func (s *State) clashesAt(row TallyID, k *Meeting, start problem.PeriodID) (cost Cost) {
	for _, meetings := range s.loadOf(row)[start:][:k.Length] {
		cost += s.tallyRows[row].clash * Cost(ofOne(meetings > 1))
	}
	return cost
}

func (s *State) talliesBlame(id problem.MeetingID, start problem.PeriodID) (cost Cost) {
	k := &s.Meetings[id]
	for _, row := range s.attendees(k) {
		cost += s.clashesAt(row, k, start) + s.tallyTermCosts(row)
		if dayRow := s.tallyRows[row].dayRow; dayRow != noDayRow {
			cost += s.dayMasks[dayRow+s.periods[start].day].cost
		}
	}
	return cost
}
