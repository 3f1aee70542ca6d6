package incremental

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Clash is a student who has a section to choose, and two meetings at once.
type Clash struct {
	Student TallyID
	Cost    Cost
}

// Clashes appends those of a placed meeting's students.
func (s *State) Clashes(to []Clash, id problem.MeetingID) []Clash {
	k, start := &s.Meetings[id], s.places[id].Start
	for _, row := range s.attendees(k) {
		if cost := s.clashesAt(row, k, start); cost > 0 && s.tallyRows[row].open {
			to = append(to, Clash{row, cost})
		}
	}
	return to
}

// MovedClashes appends the Clashes of the meetings that took a new time since the last commit.
func (s *State) MovedClashes(to []Clash) []Clash {
	for _, shift := range s.undo {
		if at := s.places[shift.Meeting]; at.Placed() && at.Start != shift.To.Start {
			to = s.Clashes(to, shift.Meeting)
		}
	}
	return to
}

// Student is the tally of a request.
func (s *State) Student(r index.RequestID) TallyID { return s.students.tallyOf[r] }

// ClashingRequests appends the requests of a student whose sections have a part in a clash.
func (s *State) ClashingRequests(to []index.RequestID, row TallyID) []index.RequestID {
	profile := &s.Index.Profiles[s.students.profileOf[row]]
	for r := profile.First; r < profile.End; r++ {
		if s.seatClashes(r) {
			to = append(to, r)
		}
	}
	return to
}

func (s *State) seatClashes(r index.RequestID) bool {
	if s.effort++; s.chosen[r] == index.NoSection {
		return false
	}
	for _, c := range s.Index.Sections[s.chosen[r]].Classes {
		class := &s.Index.Classes[c]
		for i, at := range s.places[class.First:][:len(class.Meetings)] {
			if at.Placed() && s.clashesAt(s.Student(r), &s.Meetings[int(class.First)+i], at.Start) > 0 {
				return true
			}
		}
	}
	return false
}

// SeatBlamed reports whether a request's section has a part in a clash, is over
// its limit, or is not the one being replanned.
func (s *State) SeatBlamed(r index.RequestID) bool {
	id := s.chosen[r]
	return id == index.NoSection || s.vacant[id] < 0 || s.seatChange(r, id) > 0 || s.seatClashes(r)
}
