package advice_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/problem"
)

func TestChanges(t *testing.T) {
	p := term(3, 4, 2, class("A", "Ann G1", 1, 1))
	first, second := row("A", mon, 8, 9, "R1"), row("A", tue, 8, 9, "R1")
	type rows = problem.Timetable
	for name, c := range map[string]struct {
		before, after rows
		want          []string
	}{
		"none, in any order": {rows{first, second}, rows{second, first}, nil},
		"the fewest move":    {rows{first, second}, rows{second, row("A", wed, 8, 9, "R1")}, []string{"A moves from Mon 08:00-09:00 in R1 to Wed 08:00-09:00 in R1; affects Ann; G1"}},
		"a room":             {rows{first, second}, rows{first, row("A", tue, 8, 9, "R2")}, []string{"A on Tue 08:00-09:00 moves from R1 to R2; affects Ann; G1"}},
		"added":              {rows{first}, rows{first, second}, []string{"A is placed at Tue 08:00-09:00 in R1; affects Ann; G1"}},
		"left out":           {rows{first, second}, rows{first, {ClassKey: first.ClassKey}}, []string{"A loses Tue 08:00-09:00 in R1 and has no place; affects Ann; G1"}},
		"a meeting fewer":    {rows{first, second, row("A", wed, 8, 9, "R1")}, rows{first, second}, []string{"A at Wed 08:00-09:00 in R1 is no longer held; affects Ann; G1"}},
		"a class removed":    {rows{row("B", mon, 9, 10, "R2")}, nil, []string{"B at Mon 09:00-10:00 in R2 is no longer held"}},
	} {
		t.Run(name, func(t *testing.T) {
			var got []string
			for _, change := range advice.Changes(p, c.before, c.after) {
				got = append(got, change.Message)
			}
			assert.Equal(t, c.want, got)
		})
	}
}
