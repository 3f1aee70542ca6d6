package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/search/padded"
)

// seats is the read-only part of the choice of sections.
type seats struct {
	tallyOf    []TallyID         // by request
	profileOf  []index.ProfileID // by tally
	seatAnchor index.Sectioning  // the sections being replanned; nil with none
	// sectionTerms is, by section, the terms that read who is in it; nil where none does.
	sectionTerms [][]int32
}

// seatState is the sections chosen.
type seatState struct {
	chosen   index.Sectioning
	vacant   []int32 // by section: its limit less its students
	reseated bool    // since the last SaveSections
}

type reseat struct {
	request index.RequestID
	was     index.SectionID
}

// startSeats has no request met. Each such costs Hard, as does each student beyond a limit.
func (s *State) startSeats() {
	s.chosen = padded.Filled(len(s.Index.Requests), index.NoSection)
	s.vacant = padded.Slice[int32](len(s.Index.Sections))
	s.cost += Cost(len(s.chosen)) * Hard
	for id, section := range s.Index.Sections {
		s.vacant[id] = int32(section.Limit - len(section.Enrolled))
		s.cost += Cost(max(0, -s.vacant[id])) * Hard
	}
}

// Sections is each request's section. It is the state's own, and only to be read.
func (s *State) Sections() index.Sectioning { return s.chosen }

// Vacant is how many more students a section takes, and negative when it is over its limit.
func (s *State) Vacant(id index.SectionID) int { return int(s.vacant[id]) }

// LoadSections replaces the sections. It starts from none, so that the order of
// each class's students owes nothing to what the state held before.
func (s *State) LoadSections(chosen index.Sectioning) {
	if len(s.chosen) == 0 {
		return
	}
	for c, attending := range s.attending {
		for sure := len(s.students.sure[c]); len(attending) > sure; attending = s.attending[c] {
			section, _ := s.Index.SectionID(s.Index.Classes[c].Key())
			s.seat(s.RequestOf(attending[len(attending)-1], section), index.NoSection)
		}
	}
	for r, id := range chosen {
		s.seat(index.RequestID(r), id)
	}
	s.reseated = true
	s.Commit()
}

// SaveSections brings a copy of the sections up to the last commit. Like Save, it
// must always get the same copy.
func (s *State) SaveSections(chosen index.Sectioning) {
	if s.reseated {
		copy(chosen, s.chosen)
		s.reseated = false
	}
}

// Seat meets a request with one of its sections.
func (s *State) Seat(r index.RequestID, id index.SectionID) {
	s.reseats, s.reseated = append(s.reseats, reseat{r, s.chosen[r]}), true
	s.seat(r, id)
}

func (s *State) undoSeats() {
	for _, step := range slices.Backward(s.reseats) {
		s.seat(step.request, step.was)
	}
}

func (s *State) seat(r index.RequestID, id index.SectionID) {
	row, old := s.students.tallyOf[r], s.chosen[r]
	s.cost += s.attend(r, old, -1) + s.attend(r, id, 1)
	s.chosen[r] = id
	s.unsettleTally(row)
	if old != index.NoSection {
		for _, c := range s.Index.Sections[old].Classes {
			list := s.attending[c]
			i := len(list) - 1
			for list[i] != row {
				i--
			}
			list[i], s.attending[c] = list[len(list)-1], list[:len(list)-1]
		}
		s.unsettleSection(old)
	}
	if id != index.NoSection {
		for _, c := range s.Index.Sections[id].Classes {
			s.attending[c] = append(s.attending[c], row)
		}
		s.unsettleSection(id)
	}
	s.effort += 6
}

func (s *State) unsettleSection(id index.SectionID) {
	if s.students.sectionTerms != nil {
		s.unsettle(s.students.sectionTerms[id])
	}
}

// attend enters a section's meetings in a student's tally, with sign 1, or takes
// them out, with -1. It returns the change in cost.
func (s *State) attend(r index.RequestID, id index.SectionID, sign int32) Cost {
	if id == index.NoSection {
		return Cost(sign) * Hard
	}
	vacant := s.vacant[id]
	s.vacant[id] -= sign
	change := Cost(sign) * (Hard*Cost(ofOne(min(vacant, s.vacant[id]) < 0)) + s.seatChange(r, id))
	for _, c := range s.Index.Sections[id].Classes {
		class := &s.Index.Classes[c]
		for i, at := range s.places[class.First:][:len(class.Meetings)] {
			if at.Placed() {
				change += s.toggleTally(s.students.tallyOf[r], &s.Meetings[int(class.First)+i], at.Start, sign)
			}
		}
	}
	s.effort += 2
	return change
}

// seatChange is what it costs for a student to be in a section other than the one being replanned.
func (s *State) seatChange(r index.RequestID, id index.SectionID) Cost {
	if anchor := s.SeatAnchor(r); anchor != index.NoSection && anchor != id {
		return s.change.seat
	}
	return 0
}

// SeatAnchor is a request's section in the timetable being replanned, or NoSection.
func (s *State) SeatAnchor(r index.RequestID) index.SectionID {
	if s.students.seatAnchor == nil {
		return index.NoSection
	}
	return s.students.seatAnchor[r]
}

// PriceSeats appends the change in cost of seating a request in each of its
// sections, as if none were full. Terms are left out.
func (s *State) PriceSeats(to []Cost, r index.RequestID) []Cost {
	request, old := s.Index.Requests[r], s.chosen[r]
	left := s.attend(r, old, -1)
	for id := request.First; id < request.End; id++ {
		to = append(to, left+s.attend(r, id, 1)-Hard*Cost(ofOne(s.vacant[id] < 0)))
		s.attend(r, id, -1)
	}
	s.attend(r, old, 1)
	return to
}

// Choosers is the students who chose a section. It is the state's own, and holds
// until the next Seat.
func (s *State) Choosers(id index.SectionID) []TallyID {
	c := s.Index.Sections[id].Classes[0]
	return s.attending[c][len(s.students.sure[c]):]
}

// RequestOf is the request that a student among a section's Choosers chose it for.
func (s *State) RequestOf(row TallyID, id index.SectionID) index.RequestID {
	r, _ := s.Index.RequestFor(s.students.profileOf[row], id)
	return r
}
