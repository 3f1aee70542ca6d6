package advice_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/formats/itc"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/generate"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// witness is a problem that grows around a timetable with no hard violation.
type witness struct {
	t         *rapid.T
	rng       *rand.Rand
	p         problem.Problem
	timetable problem.Timetable
}

// try keeps an edit if the timetable stays valid.
func (w *witness) try(edit func(p *problem.Problem), rows ...problem.Meeting) bool {
	p := w.p
	p.Rooms, p.Classes, p.Rules = slices.Clone(p.Rooms), slices.Clone(p.Classes), slices.Clone(p.Rules)
	p.Lecturers, p.Groups = slices.Clone(p.Lecturers), slices.Clone(p.Groups)
	edit(&p)
	timetable := slices.Concat(w.timetable, rows)
	scorer, err := fitness.NewScorer(&p)
	if err != nil {
		return false
	}
	score, err := scorer.Score(timetable)
	if require.NoError(w.t, err); score.Hard > 0 {
		return false
	}
	w.p, w.timetable = p, timetable
	return true
}

func (w *witness) tryRule(rule problem.Rule) bool {
	return w.try(func(p *problem.Problem) { p.Rules = append(p.Rules, rule) })
}

// crowd places each class, and copies of it, wherever chance finds room.
func (w *witness) crowd(classes []problem.Class) {
	for round := range 2 {
		for _, class := range classes {
			if class.Fixed = nil; round > 0 {
				class.Part = fmt.Sprint(round)
			}
			alone := problem.Problem{Week: w.p.Week, Rooms: w.p.Rooms, Classes: []problem.Class{class}}
			for range 5 {
				if w.try(func(p *problem.Problem) { p.Classes = append(p.Classes, class) }, scattered(w.t, &alone, w.rng)...) {
					break
				}
			}
		}
	}
}

// confine holds a class to the times, rooms or places that it has.
func (w *witness) confine(c int) {
	key := w.p.Classes[c].Key()
	rule := problem.Rule{Kind: problem.Only, Weight: problem.Hard, For: []problem.Target{{Kind: problem.ForCourse, Name: key.Course, Section: key.Section}}}
	var pins []problem.Pin
	var rooms []string
	for _, row := range w.timetable {
		if row.Course == key.Course && row.Section == key.Section {
			rule.When = append(rule.When, problem.Span{Day: row.Day, Start: row.Start, End: row.End + problem.Clock(60*w.rng.IntN(2))})
		}
		if row.ClassKey == key {
			pins, rooms = append(pins, problem.Pin{Day: row.Day, Start: row.Start, Room: []string{"", row.Room}[w.rng.IntN(2)]}), append(rooms, row.Room)
		}
	}
	switch w.rng.IntN(4) {
	case 0:
		w.tryRule(rule)
	case 1:
		w.try(func(p *problem.Problem) { p.Classes[c].Fixed = pins[:1+w.rng.IntN(len(pins))] })
	case 2:
		w.try(func(p *problem.Problem) { p.Classes[c].Rooms = rooms })
	}
}

// tighten adds a rule at the strictest value that the timetable allows.
func (w *witness) tighten() {
	course := func() problem.Target {
		key := w.p.Classes[w.rng.IntN(len(w.p.Classes))].Key()
		return problem.Target{Kind: problem.ForCourse, Name: key.Course, Section: key.Section, Part: key.Part}
	}
	for _, kind := range []problem.Kind{problem.Apart, problem.Together, problem.Before, problem.Consecutive} {
		w.tryRule(problem.Rule{Kind: kind, Weight: problem.Hard, For: []problem.Target{course(), course()}})
	}
	person := problem.Target{Kind: problem.ForLecturer, Name: fmt.Sprint("L", 1+w.rng.IntN(3))}
	rule := problem.Rule{Weight: problem.Hard, For: []problem.Target{person}}
	values := []int{0, 1, 2, 3, 4, 5, 6}
	rule.Kind = []problem.Kind{problem.MaxPerDay, problem.MaxInARow, problem.MaxDays, problem.MinPerDay, problem.MinDays, problem.DaysApart, problem.Paired}[w.rng.IntN(7)]
	if rule.Kind == problem.MinDays || rule.Kind == problem.DaysApart || rule.Kind == problem.Paired {
		rule.For = []problem.Target{course()}
	}
	if rule.Kind == problem.MinDays || rule.Kind == problem.DaysApart || rule.Kind == problem.MinPerDay {
		slices.Reverse(values)
	}
	for _, rule.Value = range values {
		if w.tryRule(rule) {
			break
		}
	}
}

func newWitness(t *rapid.T, source *problem.Problem, rng *rand.Rand) *witness {
	w := &witness{t: t, rng: rng, p: *source}
	w.p.Classes = nil
	w.p.Rules = slices.DeleteFunc(slices.Clone(source.Rules), func(rule problem.Rule) bool {
		return rule.Weight == problem.Hard || slices.ContainsFunc(rule.For, func(t problem.Target) bool { return t.Kind == problem.ForCourse || t.Kind == problem.ForTag })
	})
	if rng.IntN(3) == 0 {
		kind := []problem.Kind{problem.Capacity, problem.SuitableRoom, problem.DifferentDays}[rng.IntN(3)]
		w.p.Rules = append(w.p.Rules, problem.Rule{Kind: kind, Weight: problem.Off, For: []problem.Target{{Kind: problem.ForRoom, Name: "R1"}}[:rng.IntN(2)]})
	}
	if w.crowd(source.Classes); len(w.p.Classes) == 0 {
		t.Skip("nothing could be placed")
	}
	for _, rule := range source.Rules {
		w.tryRule(rule)
	}
	for c := range w.p.Classes {
		w.confine(c)
		w.tighten()
	}
	return w
}

func requireNoProof(ctx context.Context, t require.TestingT, p *problem.Problem, effort proof.Effort) {
	ix, err := index.New(p)
	require.NoError(t, err)
	require.Empty(t, proof.Find(ctx, ix, effort))
}

func TestNoProblemBuiltAroundATimetableIsImpossible(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		requireNoProof(t.Context(), t, &newWitness(t, p, rng).p, proof.Deep)
	})
}

func TestNoSearchSolvesAnImpossibleProblem(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, _ *rand.Rand) {
		reasons, err := advice.Prove(t.Context(), p)
		require.NoError(t, err)
		for _, r := range reasons {
			require.NotEmpty(t, r.Classes)
			require.NotEmpty(t, r.Remedies)
			require.True(t, r.Needed > r.Available || r.Needed == 0, r.Message)
		}
		if len(reasons) > 0 {
			result, err := ga.Run(t.Context(), p, ga.Options{Generations: 2, Population: 1, Workers: 1})
			require.NoError(t, err)
			require.Positive(t, result.Hard, reasons[0].Message)
		}
	})
}

func readITC(tb testing.TB, path, formulation string) *problem.Problem {
	file, err := os.Open(path)
	require.NoError(tb, err)
	defer file.Close()
	p, err := itc.Read(file, formulation)
	require.NoError(tb, err)
	return p
}

func TestNoBenchmarkInstanceIsImpossible(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testenv.Shared(t, "itc"), "*ctt", "*ctt"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { requireNoProof(t.Context(), t, readITC(t, path, ""), proof.Quick) })
	}
}

func university(tb testing.TB, departments int) (*problem.Problem, problem.Timetable) {
	p, timetable, err := generate.University(departments, 1)
	require.NoError(tb, err)
	return p, timetable
}

func TestNoGeneratedUniversityIsImpossible(t *testing.T) {
	p, _ := university(t, 3)
	requireNoProof(t.Context(), t, p, proof.Quick)
}
