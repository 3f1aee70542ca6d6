package advice_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// placedWhole leaves a problem the classes that a short search places, and the rules that it keeps.
func placedWhole(t *rapid.T, source *problem.Problem, rng *rand.Rand) *witness {
	w := &witness{t: t, rng: rng, p: *source}
	w.p.Rules, w.p.Lecturers = nil, nil
	for _, l := range source.Lecturers {
		w.p.Lecturers = append(w.p.Lecturers, problem.Lecturer{Name: l.Name})
	}
	result, err := ga.Run(t.Context(), &w.p, ga.Options{Generations: 1, Population: 1, Workers: 1})
	require.NoError(t, err)
	w.p.Classes = nil
	for _, class := range source.Classes {
		rows := slices.DeleteFunc(slices.Clone(result.Timetable), func(row problem.Meeting) bool {
			return row.ClassKey != class.Key()
		})
		w.try(func(p *problem.Problem) { p.Classes = append(p.Classes, class) }, rows...)
	}
	if len(w.p.Classes) == 0 {
		t.Skip("nothing could be placed")
	}
	for _, rule := range source.Rules {
		w.tryRule(rule)
	}
	return w
}

func TestNoProblemWithChoicesBuiltAroundATimetableIsImpossible(t *testing.T) {
	problemtest.CheckWithChoices(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		w := placedWhole(t, p, rng)
		for l, lecturer := range w.p.Lecturers { // exactly the load and the hours that they have
			for _, class := range w.p.Staffed(w.timetable).Classes {
				for _, row := range w.timetable {
					if row.ClassKey == class.Key() && slices.Contains(class.Lecturers, lecturer.Name) {
						lecturer.Available = append(lecturer.Available, problem.Span{Day: row.Day, Start: row.Start, End: row.End})
					}
				}
				for _, length := range class.Meetings {
					if slices.Contains(class.Lecturers, lecturer.Name) {
						lecturer.MinLoad, lecturer.MaxLoad = lecturer.MinLoad+length, lecturer.MaxLoad+length
					}
				}
			}
			require.True(t, w.try(func(p *problem.Problem) { p.Lecturers[l] = lecturer }))
		}
		for range w.p.Classes {
			w.tighten()
		}
		requireNoProof(t.Context(), t, &w.p, proof.Deep)
	})
}

func TestChoicesThatCannotBeMadeAreProved(t *testing.T) {
	either := []string{"L1", "L2"}
	for want, spoil := range map[string]func(p *problem.Problem){
		"their max loads add up to 10": func(p *problem.Problem) {
			p.Lecturers = []problem.Lecturer{{Name: "L1", MaxLoad: 5}, {Name: "L2", MaxLoad: 5}}
		},
		"have min loads that add up to 13": func(p *problem.Problem) {
			p.Lecturers = []problem.Lecturer{{Name: "L1", MinLoad: 7}, {Name: "L2", MinLoad: 6}}
		},
		"No set of whole classes": func(p *problem.Problem) {
			p.Lecturers = []problem.Lecturer{{Name: "L1", MinLoad: 4, MaxLoad: 5}}
		},
		"but are available for 6": func(p *problem.Problem) {
			monday := problem.Times{{Day: problem.Mon}}
			p.Lecturers = []problem.Lecturer{{Name: "L1", Available: monday}, {Name: "L2", Available: monday}}
		},
		"needs 2 rooms at once": func(p *problem.Problem) {
			p.Classes[0].RoomCount.Min, p.Rooms[1].PartOf = 2, []string{"R1"}
		},
		"they all meet in week 3": func(p *problem.Problem) {
			p.Week, p.Classes[0].Weeks, p.Classes[2].Weeks = p.Week[:3], problem.OddWeeks, 0b1100
			p.Classes[0].Meetings, p.Classes[2].Meetings = []int{2, 2, 2}, []int{2, 2}
		},
	} {
		p := problemtest.Small()
		p.Classes = p.Classes[:4]
		for c := range p.Classes {
			p.Classes[c].Lecturers, p.Classes[c].LecturerChoices = nil, either
		}
		spoil(p)
		reasons, err := advice.Prove(t.Context(), p)
		require.NoError(t, err)
		require.NotEmpty(t, reasons, want)
		require.Contains(t, reasons[0].Message, want)
		require.NotEmpty(t, reasons[0].Remedies)
		assertTranslated(t, reasons...)
	}
}

func TestSuggestionsWithChoicesCostWhatTheySay(t *testing.T) {
	problemtest.CheckWithChoices(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		result, err := ga.Run(t.Context(), p, ga.Options{Generations: 1, Population: 1, Workers: 1})
		require.NoError(t, err)
		_, err = advice.Negotiate(t.Context(), p, result.Timetable)
		require.NoError(t, err)
		class := p.Classes[rng.IntN(len(p.Classes))].Key()
		suggestions, err := advice.Suggest(t.Context(), p, result.Timetable, class, advice.SuggestOptions{Limit: 5})
		require.NoError(t, err)
		for _, s := range suggestions {
			after, err := fitness.Check(p, s.Apply(result.Timetable))
			require.NoError(t, err)
			require.Equal(t, after.Hard-result.Hard, s.Delta.Hard, s.Message)
			for level, cost := range after.Soft {
				require.Equal(t, cost-result.Soft[level], s.Delta.Soft[level], s.Message)
			}
			for _, v := range after.Violations {
				if blocked := strings.Contains(s.Message, "no short chain"); !blocked {
					require.NotContains(t, []problem.Kind{
						problem.RoomClash, problem.LecturerClash, problem.GroupClash, problem.LecturerChoice, problem.RoomsAtOnce,
					}, v.Rule, "%s\n%s", s.Message, v.Message)
				}
			}
		}
	})
}
