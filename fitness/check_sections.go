package fitness

import (
	"fmt"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// checkStudents takes the seats that go against an enrolment, or another seat, as strays.
func (w *walker) checkStudents(chosen index.Sectioning, strays []problem.Enrolment) {
	w.checkUnseated(chosen)
	for _, seat := range strays {
		if w.chargeHard(1) {
			id, _ := w.SectionID(problem.ClassKey{Course: seat.Course, Section: seat.Section})
			spot := w.inSections(id, id+1)
			spot.Students = []string{seat.Student}
			w.noteHard(problem.OneSection, 1, spot, fmt.Sprintf("Student %s is listed in %s/%s, but is in another "+
				"section or is not enrolled in the course", seat.Student, seat.Course, seat.Section))
		}
	}
	w.checkLimits(chosen)
	for i := range w.StudentRules {
		w.checkStudentRule(&w.StudentRules[i], chosen)
	}
}

// checkUnseated lists the students with no section course by course.
func (w *walker) checkUnseated(chosen index.Sectioning) {
	unseated, ends := make([][]string, len(w.Sections)), make([]index.SectionID, len(w.Sections))
	for r, request := range w.Requests {
		if chosen[r] == index.NoSection {
			unseated[request.First] = append(unseated[request.First], w.Profiles[request.Profile].Names...)
			ends[request.First] = request.End
		}
	}
	for first, names := range unseated {
		if w.chargeHard(len(names)) {
			spot := w.inSections(index.SectionID(first), ends[first])
			spot.Students = names
			w.noteHard(problem.OneSection, len(names), spot,
				fmt.Sprintf("%s has %s in none of its sections", w.Sections[first].Course, phrase.Count(len(names), "student")))
		}
	}
}

func (w *walker) checkLimits(chosen index.Sectioning) {
	sizes := make([]int, len(w.Sections))
	for _, id := range chosen {
		if id != index.NoSection {
			sizes[id]++
		}
	}
	for id, section := range w.Sections {
		if size := sizes[id] + len(section.Enrolled); size > section.Limit && w.chargeHard(size-section.Limit) {
			name := problem.ClassKey{Course: section.Course, Section: section.Name}
			w.noteHard(problem.SectionLimit, size-section.Limit, w.inSections(index.SectionID(id), index.SectionID(id+1)),
				fmt.Sprintf("%s has %s, over its limit of %d", name, phrase.Count(size, "student"), section.Limit))
		}
	}
}

// inSections is the spot of some sections' classes.
func (w *walker) inSections(first, end index.SectionID) (spot Violation) {
	for _, section := range w.Sections[first:end] {
		for _, c := range section.Classes {
			spot.Classes = append(spot.Classes, w.key(c))
		}
	}
	return spot
}
