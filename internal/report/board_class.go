package report

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
)

// Clash is a ClashingPair in words, with a meeting of its first class.
type Clash struct {
	Classes  [2]string `json:"classes"`
	Students int       `json:"students"`
	Meeting  *Card     `json:"meeting"`
}

// Clashes lists the pairs of classes that clash for the most students.
func (b *Board) Clashes(most int) []Clash {
	pairs := ClashingPairs(b.b.Report.Violations)
	return each(pairs[:min(len(pairs), most)], func(pair ClashingPair) Clash {
		clash := Clash{
			Classes: [2]string{b.className(pair.Classes[0]), b.className(pair.Classes[1])}, Students: pair.Students,
		}
		for _, v := range b.b.Report.Violations {
			if rules.Of(v.Rule).Is(rules.OfStudents) && slices.Contains(v.Classes, pair.Classes[0]) &&
				slices.Contains(v.Classes, pair.Classes[1]) {
				clash.Meeting = b.showing(v)
				break
			}
		}
		return clash
	})
}

// Section is one of a course's, or all of a course that has none.
type Section struct {
	Name     string   `json:"name"`
	Limit    int      `json:"limit"` // 0 is none
	Students []string `json:"students"`
}

// Sections lists a course's sections, and who is in each.
func (b *Board) Sections(course string) []Section {
	lists := where(b.b.sectionLists(), func(l sectionList) bool { return l.Course == course })
	return each(lists, func(l sectionList) Section {
		section := Section{l.Name, l.Limit, list(l.Students)}
		if l.Limit == index.Unlimited {
			section.Limit = 0
		}
		return section
	})
}
