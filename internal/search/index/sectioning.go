package index

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// Sectioning is the section chosen for each request, or NoSection.
type Sectioning []SectionID

// NoSection is the section of a request that has none yet.
const NoSection SectionID = -1

// Unsectioned has no section for any request.
func (s *Students) Unsectioned() Sectioning {
	return slices.Repeat(Sectioning{NoSection}, len(s.Requests))
}

// Sectioning reads a timetable's rosters. It is lenient: it returns as strays the
// seats of enrolled students that go against their enrolments or an earlier seat,
// and passes over those of students and sections that the problem lacks.
func (s *Students) Sectioning(timetable problem.Timetable) (chosen Sectioning, strays []problem.Enrolment) {
	chosen = s.Unsectioned()
	if len(s.Profiles) == 0 {
		return chosen, nil
	}
	for _, seat := range timetable.Seats() {
		profile, enrolled := s.ProfileID(seat.Student)
		id, exists := s.SectionID(problem.ClassKey{Course: seat.Course, Section: seat.Section})
		if !enrolled || !exists {
			continue
		}
		if r, open := s.RequestFor(profile, id); open && chosen[r] == NoSection {
			chosen[r] = id
		} else if !has(s.Profiles[profile].Classes, s.Sections[id].Classes[0]) {
			strays = append(strays, seat)
		}
	}
	return chosen, strays
}

// RequestFor finds the request of a profile that a section would meet.
func (s *Students) RequestFor(c ProfileID, id SectionID) (RequestID, bool) {
	for r := s.Profiles[c].First; r < s.Profiles[c].End; r++ {
		if s.Requests[r].First <= id && id < s.Requests[r].End {
			return r, true
		}
	}
	return 0, false
}

// Attended appends the classes of a profile: with no sectioning, those that need no choice.
func (s *Students) Attended(to []problem.ClassID, c ProfileID, chosen Sectioning) []problem.ClassID {
	profile := &s.Profiles[c]
	to = append(to, profile.Classes...)
	for r := profile.First; r < profile.End && chosen != nil; r++ {
		if id := chosen[r]; id != NoSection {
			to = append(to, s.Sections[id].Classes...)
		}
	}
	return to
}

// Possible lists the classes that a profile attends under some sectioning.
func (s *Students) Possible(c ProfileID) []problem.ClassID {
	classes := slices.Clone(s.Profiles[c].Classes)
	for _, request := range s.Requests[s.Profiles[c].First:s.Profiles[c].End] {
		for _, section := range s.Sections[request.First:request.End] {
			classes = append(classes, section.Classes...)
		}
	}
	return classes
}

// Members lists the students of each section.
func (s *Students) Members(chosen Sectioning) [][]string {
	members := make([][]string, len(s.Sections))
	for id := range members {
		members[id] = slices.Clip(s.Sections[id].Enrolled)
	}
	for r, id := range chosen {
		if id != NoSection {
			members[id] = append(members[id], s.Profiles[s.Requests[r].Profile].Names...)
		}
	}
	return members
}

// Seat gives each of the timetable's rows the roster of its section.
func (s *Students) Seat(timetable problem.Timetable, chosen Sectioning) problem.Timetable {
	if len(s.Profiles) == 0 {
		return timetable
	}
	rosters := make([]problem.Roster, len(s.Sections))
	for id, names := range s.Members(chosen) {
		if s.Sections[id].Name != "" {
			rosters[id] = problem.NewRoster(names...)
		}
	}
	for i := range timetable {
		if id, enrolled := s.SectionID(timetable[i].ClassKey); enrolled {
			timetable[i].Students = rosters[id]
		}
	}
	return timetable
}

// Sectioned is the index in which each Elastic class has the head count that the
// sections give it.
func (ix *Index) Sectioned(chosen Sectioning) *Index {
	if len(chosen) == 0 {
		return ix
	}
	sectioned, counts := *ix, make([]int, len(ix.Sections))
	sectioned.Classes = slices.Clone(ix.Classes)
	for _, id := range chosen {
		if id != NoSection {
			counts[id]++
		}
	}
	for id, section := range ix.Sections {
		for _, c := range section.Classes {
			if ix.Elastic(c) {
				sectioned.Classes[c].Size = max(ix.Classes[c].Size, len(section.Enrolled)+counts[id])
			}
		}
	}
	return &sectioned
}

// Undecided is how many students may join an Elastic class, and 0 for any other.
func (ix *Index) Undecided(c problem.ClassID) int {
	if !ix.Elastic(c) {
		return 0
	}
	id, _ := ix.SectionID(ix.Classes[c].Key())
	return ix.Sections[id].Requests
}

// RefuseSections is the error of a method that cannot choose sections, or nil
// where there are none to choose.
func (s *Students) RefuseSections(who string) error {
	if len(s.Requests) == 0 {
		return nil
	}
	return fmt.Errorf("%s cannot choose students' sections, as of %q; give each enrolment its section, "+
		"or use the method evolve", who, s.Sections[s.Requests[0].First].Course)
}

// Sharing counts the students who are sure to attend both of two classes.
func (s *Students) Sharing(a, b problem.ClassID) (students int) {
	for i := range s.Profiles {
		if profile := &s.Profiles[i]; has(profile.Classes, a) && has(profile.Classes, b) {
			students += len(profile.Names)
		}
	}
	return students
}
