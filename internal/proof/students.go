package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// addStudents adds the students who must not clash, with the classes that they are
// sure to attend. Those with the most come first, and one who joins no two classes
// that are not joined already is left out: the search for cliques covers them.
func (d *domains) addStudents() {
	var students []resource
	for i := range d.StudentRules {
		if rule := &d.StudentRules[i]; rule.Hard && rules.Of(rule.Kind).Is(rules.NoOverlap) {
			for _, p := range rule.Profiles {
				profile := &d.Profiles[p]
				students = append(students,
					resource{classes: profile.Classes, rule: &rule.Rule, room: problem.NoRoom, student: profile.Names[0]})
			}
		}
	}
	if len(students) == 0 {
		return
	}
	slices.SortStableFunc(students, func(a, b resource) int { return len(b.classes) - len(a.classes) })
	joined := make([]uint64, (len(d.Classes)*len(d.Classes)+63)/64)
	for _, student := range students {
		adds := false
		for i, a := range student.classes {
			for _, b := range student.classes[:i] {
				pair := int(a)*len(d.Classes) + int(b)
				adds = adds || joined[pair/64]>>(pair%64)&1 == 0
				joined[pair/64] |= 1 << (pair % 64)
			}
		}
		if adds {
			d.resources = append(d.resources, student)
		}
	}
}

// limitProofs finds the sections, and then the courses, with more students than places.
func limitProofs(ix *index.Index) (proofs []Proof) {
	requests := map[index.SectionID]index.Request{}
	for _, request := range ix.Requests {
		requests[request.First] = request
	}
	for id, section := range ix.Sections {
		name := problem.ClassKey{Course: section.Course, Section: section.Name}.String()
		if enrolled := len(section.Enrolled); enrolled > section.Limit {
			proofs = append(proofs, Proof{
				Kind: OverLimit, Needed: enrolled, Available: section.Limit, Classes: slices.Clone(section.Classes),
				Message: fmt.Sprintf("%s has %s enrolled but a limit of %d",
					name, phrase.Count(enrolled, "student"), section.Limit),
				Remedies: []string{
					fmt.Sprintf("Raise the limit of %s to %d", name, enrolled),
					fmt.Sprintf("Take %s out of %s", phrase.Count(enrolled-section.Limit, "student"), name),
				},
			})
		}
		if request, open := requests[index.SectionID(id)]; open {
			proofs = append(proofs, tooFewPlaces(ix.Sections[request.First:request.End])...)
		}
	}
	return proofs[:min(len(proofs), proofsPerStage)]
}

func tooFewPlaces(sections []index.Section) []Proof {
	proof, course := Proof{Kind: OverLimit, Needed: sections[0].Requests}, sections[0].Course
	for _, section := range sections {
		if section.Limit == index.Unlimited {
			return nil
		}
		proof.Needed += min(len(section.Enrolled), section.Limit) // any more have a proof of their own
		proof.Available += section.Limit
		proof.Classes = append(proof.Classes, section.Classes...)
	}
	short := proof.Needed - proof.Available
	if short <= 0 {
		return nil
	}
	slices.Sort(proof.Classes)
	proof.Message = fmt.Sprintf("%s has %s but its %d sections take %d",
		course, phrase.Count(proof.Needed, "student"), len(sections), proof.Available)
	proof.Remedies = []string{
		fmt.Sprintf("Raise the limits of the sections of %s by %d in all", course, short),
		fmt.Sprintf("Add a section of %s for %s", course, phrase.Count(short, "student")),
	}
	return []Proof{proof}
}
