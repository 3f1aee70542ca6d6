package advice_test

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/problem"
)

func taughtByOrla(lengths ...int) (classes []problem.Class) {
	for c, length := range lengths {
		classes = append(classes, class(string(rune('A'+c)), "Orla", length))
	}
	return classes
}

func firstReason(t *testing.T, p *problem.Problem) advice.Reason {
	t.Helper()
	reasons, err := advice.Prove(t.Context(), p)
	require.NoError(t, err)
	require.NotEmpty(t, reasons)
	assertTranslated(t, reasons...)
	return reasons[0]
}

func TestRemediesGoFarEnough(t *testing.T) {
	for name, c := range map[string]struct {
		problem  *problem.Problem
		remedies []string
	}{
		"a rule is tighter than the week": {
			withRules(term(1, 4, 1, taughtByOrla(1, 1, 1, 1, 1)...), hard(problem.MaxInARow, 1)),
			[]string{"Take 3 periods of these classes from Orla", "Add periods to the week"},
		},
		"longer days would not help": {
			withRules(term(1, 4, 1, taughtByOrla(1, 1, 1)...), hard(problem.MaxPerDay, 2)),
			[]string{
				"Take 1 period of these classes from Orla", "Add 1 day to the week",
				`Relax the rule "max per day 2", or make it soft`,
			},
		},
		"the whole week would not do": {
			available(term(1, 4, 2, taughtByOrla(1, 1, 1, 1, 1)...), "Orla", hours(mon, 8, 10)),
			[]string{"Take 3 periods of these classes from Orla"},
		},
		"one limit hides another": {
			withRules(available(term(2, 2, 1, taughtByOrla(1, 1, 1)...), "Orla", days(mon)), only(days(mon))),
			[]string{
				"Take 1 period of these classes from Orla",
				`Relax the rule "only Mon", or make it soft; and also make Orla available at more times`,
			},
		},
		"one class is not enough": {
			term(2, 5, 4, taughtByOrla(3, 3, 3, 3)...),
			[]string{"Take 6 periods of these classes from Orla, such as A and D", "Add periods to the week"},
		},
		"one room is not enough": {
			term(1, 1, 1, class("A", "", 1), class("B", "", 1), class("C", "", 1)),
			[]string{"Add 2 rooms that suit these classes", "Drop 2 periods of these classes", "Add periods to the week"},
		},
		"the parts need days": {
			term(1, 2, 1, class("A", "", 3)),
			[]string{
				"Split the meeting into shorter ones, of at most 2 periods, and let them share a day",
				"Lengthen a day, or shorten a break to 15 minutes",
			},
		},
	} {
		t.Run(name, func(t *testing.T) {
			assert.Equal(t, c.remedies, firstReason(t, c.problem).Remedies)
			for i := range 400 {
				walk := problem.Class{Course: fmt.Sprint("Walk ", i), Meetings: []int{1}, Roomless: true}
				c.problem.Classes = append(c.problem.Classes, walk)
			}
			assert.Equal(t, c.remedies, firstReason(t, c.problem).Remedies, "in a problem too large to try whole")
		})
	}
}

// The oracle tries every set of periods with the checker.
func TestALecturerIsLeftJustWhatTheRulesAllow(t *testing.T) {
	const periods = 6
	kinds := []problem.Kind{problem.MaxInARow, problem.MaxPerDay, problem.MaxSpan, problem.MaxGaps}
	rng := rand.New(rand.NewPCG(1, 2))
	for range 25 {
		p := term(1, periods, 1, taughtByOrla(1, 1, 1, 1, 1, 1, 1)...)
		for range 2 {
			p.Rules = append(p.Rules, hard(kinds[rng.IntN(len(kinds))], 1+rng.IntN(4)))
		}
		most := 0
		for busy := range uint(1) << periods {
			var timetable problem.Timetable
			for at := range periods {
				if busy>>at&1 == 1 {
					timetable = append(timetable, row(p.Classes[at].Course, mon, 8+at, 9+at, "R1"))
				}
			}
			if placed := bits.OnesCount(busy); placed > most && check(t, p, timetable).Hard == len(p.Classes)-placed {
				most = placed
			}
		}
		reason := firstReason(t, p)
		assert.Equal(t, []int{7, most}, []int{reason.Needed, reason.Available}, reason.Message)
		assert.Contains(t, reason.Remedies[0], fmt.Sprintf("Take %d period", 7-most))
	}
}
