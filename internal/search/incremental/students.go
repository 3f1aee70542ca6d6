package incremental

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// students is what the enrolments fold into. A move reads no student where it can
// help it, since a class may have thousands:
//
//   - conflicts, a bit for each pair of meetings, keeps the hard clashes that no
//     choice of sections avoids;
//   - spreads, weights by pair of classes, price how near their meetings are;
//   - screens estimate other rules from such weights;
//   - tallies follow the rest one profile at a time: those who may clash at a price,
//     and those with sections to choose.
//
// Profiles that cannot clash keep their days in day rows, as groups do.
type students struct {
	conflicts
	spreads []spread
	screens []screen
	behind  []screened // by class
	tallies
	seats
}

// studentState is the part of a State that goes with students.
type studentState struct {
	present      []uint64  // by period: a bit for each meeting held then
	linked       []uint64  // the meetings of the last Chain
	near         [][]int32 // by spread, meeting and period: its students who start another meeting then
	nearScreened [][]int32 // the same by screen
	tallyState
	seatState

	// The scratch space of terms.
	seen  index.Rule // with the classes of one subject
	among []problem.MeetingID
	sized *index.Index // a copy in which they write head counts
}

func (s *State) startStudents() {
	s.startConflicts()
	s.startSpreads()
	s.startScreens()
	s.startTallies()
	s.startSeats()
	s.sized = s.Index.Sectioned(s.chosen)
}

// toggleStudents is toggleTime for the students of a meeting.
func (s *State) toggleStudents(id problem.MeetingID, start problem.PeriodID, sign int32) Cost {
	s.togglePresent(id, start)
	return s.toggleSpreads(id, start, sign) + s.toggleScreens(id, start, sign) + s.toggleTallies(id, start, sign)
}

// studentsShift is the students' part of ShiftEstimate.
func (s *State) studentsShift(id problem.MeetingID, from, to problem.PeriodID) Cost {
	change := s.spreadsShift(id, from, to)
	if s.nearScreened != nil {
		change += s.screensAt(id, to, from) - s.screensAt(id, from, to)
	}
	if s.attending != nil {
		change += s.talliesShift(id, from, to)
	}
	return change
}

// studentsEntry is the students' part of EntryEstimate.
func (s *State) studentsEntry(id problem.MeetingID, start problem.PeriodID) Cost {
	return s.spreadsAt(id, start) + s.screensAt(id, start, index.Nowhere) + s.talliesEntry(id, start)
}

// studentsBlame is the students' part of Blame.
func (s *State) studentsBlame(id problem.MeetingID, start problem.PeriodID) Cost {
	return s.spreadsAt(id, start) + s.screensAt(id, start, index.Nowhere) + s.talliesBlame(id, start)
}

// profilesByClass lists, for each class, the chosen profiles that are sure to attend it.
func (m *Model) profilesByClass(chosen []index.ProfileID) [][]index.ProfileID {
	byClass := make([][]index.ProfileID, len(m.Index.Classes))
	for _, profile := range chosen {
		for _, c := range m.Index.Profiles[profile].Classes {
			byClass[c] = append(byClass[c], profile)
		}
	}
	return byClass
}
