package rules_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/problem"
)

// draw lets meetings clash, but not run across the break.
func draw(rng *rand.Rand) sample {
	s := sample{classes: 1 + rng.IntN(4), value: rng.IntN(4)}
	for class := range s.classes {
		for range 1 + rng.IntN(3) {
			m := meeting{class: class, day: rng.IntN(1 + rng.IntN(days)), from: rng.IntN(periods), room: rng.IntN(3)}
			if m.to = m.from + 1; m.to != beforeBreak && m.to != periods {
				m.to += rng.IntN(2)
			}
			s.meetings = append(s.meetings, m)
		}
	}
	slices.SortFunc(s.meetings, func(a, b meeting) int {
		return cmp.Or(a.day-b.day, a.from-b.from, a.to-b.to, a.room-b.room)
	})
	return s
}

func (s sample) timetabled() (*problem.Problem, problem.Timetable) {
	week := problem.Days(problem.Mon, problem.Thu)
	p := &problem.Problem{
		Week: problem.NewWeek(
			problem.Hours{Days: week, Start: problem.At(8, 0), End: problem.At(12, 0), Minutes: 60},
			problem.Hours{Days: week, Start: problem.At(13, 0), End: problem.At(15, 0), Minutes: 60}),
		Rooms: []problem.Room{{Name: "R0", Building: "North"}, {Name: "R1", Building: "South"}, {Name: "R2"}},
	}
	var timetable problem.Timetable
	var courses []problem.Target
	for c, meetings := range s.byClass() {
		class := problem.Class{Course: fmt.Sprint("C", c), Lecturers: []string{"L"}}
		for _, m := range meetings {
			day := p.Week[m.day]
			class.Meetings = append(class.Meetings, m.to-m.from)
			timetable = append(timetable, problem.Meeting{
				ClassKey: class.Key(), Day: day.Name, Start: day.Periods[m.from].Start, End: day.Periods[m.to-1].End,
				Room: p.Rooms[m.room].Name,
			})
		}
		p.Classes = append(p.Classes, class)
		courses = append(courses, problem.Target{Kind: problem.ForCourse, Name: class.Course})
	}
	known := s.oracle()
	for _, entry := range problem.Catalogue() {
		if _, counted := known[entry.Kind]; counted {
			rule := problem.Rule{Kind: entry.Kind, Value: s.value * one(entry.Value != problem.Unused)}
			if entry.Scope == problem.Between {
				rule.For = courses
			}
			p.Rules = append(p.Rules, rule)
		}
	}
	return p, timetable
}

func TestEachCountAgreesWithTheOracle(t *testing.T) {
	rng, broken := rand.New(rand.NewPCG(1, 2)), map[problem.Kind]bool{}
	for range 150 {
		s := draw(rng)
		report, err := fitness.Check(s.timetabled())
		require.NoError(t, err)
		got := map[problem.Kind]int{}
		for _, v := range report.Violations {
			got[v.Rule] += v.Count
		}
		for kind, want := range s.oracle() {
			require.Equal(t, max(0, want), got[kind], "%s in %+v", kind, s)
			broken[kind] = broken[kind] || want > 0
		}
	}
	for kind, seen := range broken {
		require.True(t, seen, "no sample breaks %s", kind)
	}
}
