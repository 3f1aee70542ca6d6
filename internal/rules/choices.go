package rules

import (
	"fmt"

	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// choiceRules are about who is chosen to teach.
func choiceRules() []Definition { return []Definition{firstChoice()} }

func firstChoice() Definition {
	return Definition{
		Kind: problem.FirstChoice, Traits: OnChoice | Monotone,
		Help: "a name ahead of the one chosen in a class's `lecturer choices`",
		List: func(_ *View, _ *index.Rule, list []Held) int {
			if len(list) == 0 {
				return 0
			}
			return list[0].With.Lecturer()
		},
		Most: func(class *index.Class, _ int) int { return len(class.Choices) },
		Says: func(b Breach) string {
			names := b.Classes[b.Meetings[0].Class].LecturerChoices
			return fmt.Sprintf("is taught by %s, and not by its first choice, %s", names[b.Count], names[0])
		},
		// The integer program takes no problem with choices, and no other can break the rule.
		Linear: linear.EachSet(func(*linear.Model, *index.Rule, linear.Set) {}),
	}
}

// WeeksFor gives a week of each kind in which a rule counts for some classes. With
// one, or none, the rule sees all their meetings together.
func (d *Definition) WeeksFor(ix *index.Index, r *index.Rule, classes []problem.ClassID) []int {
	if !ix.Uses.Weeks || r.Scope != problem.EachPerson && !d.Is(Weekly|NoOverlap) {
		return nil
	}
	return ix.KindsOfWeek(classes)
}

// WorstWeek keeps the meetings of whichever of the weeks breaks the rule most, day by
// day where it counts by the day. A week in which none of them meets is passed
// over. The result holds until the next call.
func (d *Definition) WorstWeek(v *View, r *index.Rule, count ListCount, weeks []int, list []Held) []Held {
	if len(weeks) < 2 {
		return list
	}
	locating := v.Locating
	v.Locating, v.worst = false, v.worst[:0]
	for len(list) > 0 {
		part, kept, most := list, len(v.worst), -1
		if d.ByDay() {
			part, _ = v.CutDay(list)
		}
		for _, week := range weeks {
			v.inWeek = v.inWeek[:0]
			for _, h := range part {
				if v.Classes[h.Class].Weeks.Has(week) {
					v.inWeek = append(v.inWeek, h)
				}
			}
			if len(v.inWeek) > 0 {
				if n := max(0, count(v, r, v.inWeek)); n > most {
					most, v.worst = n, append(v.worst[:kept], v.inWeek...)
				}
			}
		}
		list = list[len(part):]
	}
	v.Locating = locating
	return v.worst
}
