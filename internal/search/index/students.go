package index

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// Positions in Students, counted from 0.
type (
	// ProfileID is a position in Students.Profiles.
	ProfileID int32
	// SectionID is a position in Students.Sections.
	SectionID int32
	// RequestID is a position in Students.Requests.
	RequestID int32
)

// Students is a problem's enrolments, resolved. It is empty where there are none.
type Students struct {
	Profiles []Profile
	Sections []Section // of the courses with enrolments, course after course
	Requests []Request // profile after profile

	StudentRules []StudentRule

	profileIDs map[string]ProfileID
	sectionIDs map[problem.ClassKey]SectionID
}

// Profile is the students who have the same classes. One with a section to be
// chosen, or whom a rule names, is a profile alone.
type Profile struct {
	Names      []string
	Classes    []problem.ClassID // those that need no choice, sorted
	First, End RequestID         // bound its requests
}

// Open reports whether the profile has a section to be chosen.
func (c *Profile) Open() bool { return c.First < c.End }

// Section is the classes of a course that are attended together. Those with no
// section form one too, which all of the course's students attend.
type Section struct {
	Course, Name string
	Classes      []problem.ClassID
	Limit        int      // the least of its classes' limits, or Unlimited
	Enrolled     []string // those who are in it by no choice
	Requests     int      // how many more might be
}

// Unlimited is the Limit of a section that has none.
const Unlimited = 1 << 30

// Request is a student's need for any one of two or more sections.
type Request struct {
	Profile    ProfileID
	First, End SectionID // bound the sections
}

// ProfileID finds a student's profile.
func (s *Students) ProfileID(student string) (ProfileID, bool) {
	id, ok := s.profileIDs[student]
	return id, ok
}

// SectionID finds the section that a class belongs to, if its course has enrolments.
func (s *Students) SectionID(key problem.ClassKey) (SectionID, bool) {
	id, ok := s.sectionIDs[problem.ClassKey{Course: key.Course, Section: key.Section}]
	return id, ok
}

// sectionRange bounds the named sections of a course. Its classes with no section,
// if it has any, are the section before.
type sectionRange struct {
	first, end SectionID
	common     bool
}

func (ix *Index) addStudents() {
	if len(ix.Problem.Enrolments) > 0 {
		ix.addProfiles(ix.addSections())
	}
	ix.addHeadCounts()
}

func (ix *Index) addSections() map[string]sectionRange {
	ranges, classes := map[string]sectionRange{}, map[string][]problem.ClassID{}
	for _, e := range ix.Problem.Enrolments {
		ranges[e.Course] = sectionRange{}
	}
	for c, class := range ix.Classes {
		if _, wanted := ranges[class.Course]; wanted {
			classes[class.Course] = append(classes[class.Course], problem.ClassID(c))
		}
	}
	ix.sectionIDs = map[problem.ClassKey]SectionID{}
	for _, class := range ix.Classes {
		own := classes[class.Course]
		delete(classes, class.Course)
		slices.SortStableFunc(own, func(a, b problem.ClassID) int { // the classes with no section come first
			return cmp.Compare(min(1, len(ix.Classes[a].Section)), min(1, len(ix.Classes[b].Section)))
		})
		first, common := SectionID(len(ix.Sections)), false
		for _, c := range own {
			if id := ix.addToSection(c); ix.Classes[c].Section == "" {
				first, common = id+1, true
			}
			ranges[class.Course] = sectionRange{first, SectionID(len(ix.Sections)), common}
		}
	}
	return ranges
}

func (ix *Index) addToSection(c problem.ClassID) SectionID {
	class := &ix.Classes[c]
	id, known := ix.SectionID(class.Key())
	if !known {
		id = SectionID(len(ix.Sections))
		ix.sectionIDs[problem.ClassKey{Course: class.Course, Section: class.Section}] = id
		ix.Sections = append(ix.Sections, Section{Course: class.Course, Name: class.Section, Limit: Unlimited})
	}
	section := &ix.Sections[id]
	section.Classes = append(section.Classes, c)
	if class.Limit != 0 {
		section.Limit = min(section.Limit, max(0, class.Limit))
	}
	return id
}

// byStudent groups the enrolments, with one for each student and course.
func byStudent(enrolments []problem.Enrolment) (students [][]*problem.Enrolment) {
	position := map[string]int{}
	for i, s := 0, 0; i < len(enrolments); i++ {
		e := &enrolments[i]
		if seen := i > 0 && e.Student == enrolments[i-1].Student; !seen {
			if s, seen = position[e.Student]; !seen {
				s, position[e.Student], students = len(students), len(students), append(students, nil)
			}
		}
		earlier := slices.IndexFunc(students[s], func(o *problem.Enrolment) bool { return o.Course == e.Course })
		if earlier < 0 {
			students[s] = append(students[s], e)
		} else if e.Section != "" {
			students[s][earlier] = e
		}
	}
	return students
}

func (ix *Index) addProfiles(ranges map[string]sectionRange) {
	named := map[string]bool{}
	for _, rule := range ix.Problem.Rules {
		for _, target := range rule.For {
			named[target.Name] = named[target.Name] || target.Kind == problem.ForStudent
		}
	}
	students := byStudent(ix.Problem.Enrolments)
	ix.profileIDs = make(map[string]ProfileID, len(students))
	alike := make(map[string]ProfileID, len(students))
	for _, enrolments := range students {
		name, id, profile := enrolments[0].Student, ProfileID(len(ix.Profiles)), ix.enrol(enrolments, ranges)
		if !profile.Open() && !named[name] {
			key := keyOfClasses(profile.Classes)
			if _, seen := alike[key]; !seen {
				alike[key] = id
			}
			id = alike[key]
		}
		if int(id) == len(ix.Profiles) {
			ix.Profiles = append(ix.Profiles, profile)
		}
		ix.Profiles[id].Names, ix.profileIDs[name] = append(ix.Profiles[id].Names, name), id
	}
}

func keyOfClasses(classes []problem.ClassID) string {
	key := make([]byte, 0, 64)
	for _, c := range classes {
		key = binary.AppendVarint(key, int64(c))
	}
	return string(key)
}

// enrol makes the next profile from one student's enrolments.
func (ix *Index) enrol(enrolments []*problem.Enrolment, ranges map[string]sectionRange) Profile {
	profile := Profile{First: RequestID(len(ix.Requests)), Classes: make([]problem.ClassID, 0, len(enrolments))}
	attend := func(id SectionID) {
		profile.Classes = append(profile.Classes, ix.Sections[id].Classes...)
		ix.Sections[id].Enrolled = append(ix.Sections[id].Enrolled, enrolments[0].Student)
	}
	for _, e := range enrolments {
		choice := ranges[e.Course]
		if choice.common {
			attend(choice.first - 1)
		}
		switch {
		case e.Section != "":
			id, _ := ix.SectionID(problem.ClassKey{Course: e.Course, Section: e.Section})
			attend(id)
		case choice.end == choice.first+1:
			attend(choice.first)
		case choice.end > choice.first:
			ix.Requests = append(ix.Requests, Request{ProfileID(len(ix.Profiles)), choice.first, choice.end})
			for id := choice.first; id < choice.end; id++ {
				ix.Sections[id].Requests++
			}
		}
	}
	slices.Sort(profile.Classes)
	profile.End = RequestID(len(ix.Requests))
	return profile
}

// addHeadCounts sizes the classes that give no head count. Groups count where
// they are more, since an enrolled student may be a member of one.
func (ix *Index) addHeadCounts() {
	for c := range ix.Classes {
		class := &ix.Classes[c]
		id, enrolled := ix.SectionID(class.Key())
		switch {
		case class.Students != 0:
		case class.Limit != 0:
			class.Size = max(0, class.Limit)
		case enrolled && ix.Sections[id].Limit != Unlimited:
			class.Size = ix.Sections[id].Limit
		case enrolled:
			class.Size = max(class.Size, len(ix.Sections[id].Enrolled))
		}
	}
}

// Elastic reports whether a class's head count depends on the sections chosen.
// Its Size is then the least that it can be.
func (ix *Index) Elastic(c problem.ClassID) bool {
	id, enrolled := ix.SectionID(ix.Classes[c].Key())
	return enrolled && ix.Classes[c].Students == 0 && ix.Sections[id].Limit == Unlimited && ix.Sections[id].Requests > 0
}
