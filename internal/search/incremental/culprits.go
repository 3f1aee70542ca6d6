package incremental

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Culprit is a meeting whose leaving would make a broken term cheaper.
type Culprit struct {
	Meeting problem.MeetingID
	Gain    Cost
}

// Culprits appends the other meetings that have a part in the broken terms of a
// placed one. The term's own count names them, by being asked what it would be
// without each.
func (s *State) Culprits(to []Culprit, id problem.MeetingID) []Culprit {
	const fewMeetings = 8 // in a larger term, only those of the same day are tried
	s.Cost()
	day := s.periods[s.places[id].Start].day
	for _, t := range s.Meetings[id].terms {
		if s.termCosts[t] == 0 {
			continue
		}
		term := &s.terms[t]
		for _, o := range term.meetings {
			if o == id || int(o) >= len(s.places) || s.Meetings[o].Staffings != nil || !s.places[o].Placed() {
				continue
			}
			if len(term.meetings) <= fewMeetings || term.weekly || s.periods[s.places[o].Start].day == day {
				if gain := s.termCosts[t] - s.termCostWithout(t, o); gain > 0 {
					to = append(to, Culprit{o, gain})
				}
			}
		}
	}
	return to
}

func (s *State) termCostWithout(t int32, id problem.MeetingID) Cost {
	k, at := &s.Meetings[id], s.places[id]
	p := s.periods[at.Start]
	toggle := func() {
		for _, row := range k.dayRows {
			s.dayMasks[row+p.day].busy ^= k.ones << p.position
		}
	}
	toggle()
	s.everyPlace[id] = index.Unplaced()
	cost := s.termCost(t)
	s.everyPlace[id] = at
	toggle()
	return cost
}
