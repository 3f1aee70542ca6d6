package exact

import (
	"flag"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// TestMain sets defaults that -rapid.checks and -rapid.seed override: each check starts CBC.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.checks": "4", "rapid.seed": "1", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// sample is a problem with one of its timetables.
type sample struct {
	ix     *index.Index
	scorer *fitness.Scorer
	places []index.Place
}

// forEachKind checks a property on problems built around each rule of the catalogue.
func forEachKind(t *testing.T, meetings int, property func(*rapid.T, sample)) {
	testenv.Program(t, "cbc")
	for _, entry := range problem.Catalogue() {
		if expressible(entry.Kind) { // TestRefusesRulesByName covers any others
			t.Run(string(entry.Kind), rapid.MakeCheck(func(t *rapid.T) { property(t, drawBreach(t, meetings, entry)) }))
		}
	}
}

// drawBreach looks for a timetable that breaks the rule, and no other that is hard.
func drawBreach(t *rapid.T, meetings int, entry problem.Entry) (s sample) {
	rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	for range 100 {
		p := drawTiny(rng, meetings, entry)
		ix, err := index.New(p)
		require.NoError(t, err)
		scorer, err := fitness.NewScorer(p)
		require.NoError(t, err)
		s = sample{ix, scorer, nil}
		s.places = s.drawPlaces(t, rng)
		report, err := scorer.Check(ix.Timetable(s.places))
		require.NoError(t, err)
		ours := func(v fitness.Violation) bool { return v.Rule == entry.Kind }
		if slices.ContainsFunc(report.Violations, ours) && !slices.ContainsFunc(report.Violations, func(v fitness.Violation) bool { return v.Hard && !ours(v) }) {
			break
		}
	}
	t.Logf("%+v\n%v", *s.ix.Problem, s.ix.Timetable(s.places))
	return s
}

// placesOf lists where a meeting could be, with no regard to any rule.
func placesOf(ix *index.Index, id int) []index.Place {
	meeting := ix.Meetings[id]
	class := &ix.Classes[meeting.Class]
	var places []index.Place
	for start, period := range ix.Periods {
		for room := problem.NoRoom; int(room) < len(ix.Problem.Rooms) && period.Run >= meeting.Length; room++ {
			allowed := room == problem.NoRoom && class.Roomless || room != problem.NoRoom && (!class.NeedsNoRoom() || room == meeting.Room)
			if allowed {
				places = append(places, index.Place{Start: problem.PeriodID(start), Room: room})
			}
		}
	}
	return places
}

func (s sample) score(t *rapid.T, places []index.Place) fitness.Score {
	score, err := s.scorer.Score(s.ix.Timetable(places))
	if err != nil {
		t.Fatal(err)
	}
	return score
}

func TestSolveEqualsTheBestOfAllTimetables(t *testing.T) {
	forEachKind(t, 3, func(t *rapid.T, s sample) {
		ix := s.ix
		best, places := fitness.Score{Hard: 1}, make([]index.Place, len(ix.Meetings))
		var try func(id int)
		try = func(id int) {
			if id == len(places) {
				if score := s.score(t, places); score.Compare(best) < 0 {
					best = score
				}
				return
			}
			for _, places[id] = range placesOf(ix, id) {
				try(id + 1)
			}
		}
		try(0)

		result, err := Solve(t.Context(), ix.Problem, Options{})
		require.NoError(t, err)
		if best.Hard > 0 {
			require.Equal(t, ga.StopInfeasible, result.Stop)
			require.False(t, slices.ContainsFunc(result.Timetable, problem.Meeting.Placed))
			return
		}
		require.Equal(t, ga.StopOptimal, result.Stop)
		require.Equal(t, best, result.Score)
		require.Equal(t, best.Soft, result.Bound)
	})
}

// An optimum avoids most violations, so this holds the model to the scorer on
// timetables that are full of them.
func TestObjectiveOfAnyTimetableIsItsScore(t *testing.T) {
	forEachKind(t, 5, func(t *rapid.T, s sample) {
		ix := s.ix
		places := s.places
		score := s.score(t, places)
		m, err := build(t.Context(), ix)
		require.NoError(t, err)
		// The model numbers no meetings, so a class's choices are held to its places.
		for c, choices := range m.Choices {
			for _, id := range ix.MeetingsOf(problem.ClassID(c)) {
				alike := func(ch linear.Choice, id problem.MeetingID) bool {
					return ch.Length == ix.Meetings[id].Length && ch.Start == int(places[id].Start) && slices.Contains(m.Pools[ch.Pool], places[id].Room)
				}
				same := choices.Where(func(ch linear.Choice) bool { return alike(ch, id) })
				others := slices.DeleteFunc(ix.MeetingsOf(problem.ClassID(c)), func(o problem.MeetingID) bool { return len(same) > 0 && !alike(same[0], o) })
				m.Equal(same.Total(), milp.Const(len(others)))
			}
		}
		solution, err := milp.CBC{Path: "cbc"}.Minimise(t.Context(), &m.Program, milp.Sum(m.Costs...))
		require.NoError(t, err)
		if score.Hard > 0 && solution.Status == milp.Optimal {
			// Only another order of a pool's rooms can have mended it.
			require.True(t, slices.ContainsFunc(m.Pools, func(p linear.Pool) bool { return len(p) > 1 }))
			score = s.score(t, m.places(solution.Values))
		}
		require.Equal(t, score.Hard > 0, solution.Status == milp.Infeasible)
		for level := 0; score.Hard == 0 && level < len(m.Costs); level++ {
			require.Equal(t, score.Soft[level], m.Costs[level].Value(solution.Values))
			require.LessOrEqual(t, score.Soft[level], m.MostCosts[level])
		}
	})
}

// drawPlaces scatters the meetings, and moves some to have fewer hard violations.
func (s sample) drawPlaces(t *rapid.T, rng *rand.Rand) []index.Place {
	places, options := make([]index.Place, len(s.ix.Meetings)), make([][]index.Place, len(s.ix.Meetings))
	for id := range places {
		options[id] = placesOf(s.ix, id)
		places[id] = options[id][rng.IntN(len(options[id]))]
	}
	for round, hard := 0, s.score(t, places).Hard; round < 30 && hard > 0; round++ {
		id, moved := round%len(places), slices.Clone(places)
		moved[id] = options[id][rng.IntN(len(options[id]))]
		if after := s.score(t, moved).Hard; after < hard {
			places, hard = moved, after
		}
	}
	return places
}
