package rules

import (
	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// studentRules are those that enrolments call for.
func studentRules() []Definition { return []Definition{studentClash(), spread()} }

func studentClash() Definition {
	return Definition{
		Kind: problem.StudentClash, Traits: NoOverlap | Monotone | OfStudents,
		Help: "each of a student's meetings beyond the first, in each period",
		List: apart().List, // the checker and the search also tell weeks of term apart
		Says: says("has"),
	}
}

// spread is the cost of Carter, Laporte and Lee for exams, with a value of 5.
func spread() Definition {
	return Definition{
		Kind: problem.Spread, Traits: Halving | Monotone,
		Help: "2 to the power (`value` − d) of them for each pair of meetings that start d periods apart in the " +
			"week's order, with d from 1 to `value`",
		List: func(_ *View, r *index.Rule, list []Held) (count int) {
			for i, earlier := range list {
				for _, later := range list[i+1:] {
					if d := int(later.Start - earlier.Start); d > r.Value {
						break
					} else if d > 0 {
						count += 1 << (r.Value - d)
					}
				}
			}
			return count
		},
		Says: func(b Breach) string {
			if pair := b.Meetings; len(pair) == 2 {
				return "has meetings that start " + phrase.Count(int(pair[1].Start-pair[0].Start), "period") + " apart"
			}
			return "has meetings that start within " + b.value("period") + " of each other"
		},
	}
}
