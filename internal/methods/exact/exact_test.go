package exact

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/generate"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// morning has one lecturer's two classes in three periods, best at cost 1.
func morning() *problem.Problem {
	return &problem.Problem{
		Week:  problem.NewWeek(problem.Hours{Days: []problem.DayName{problem.Mon}, Start: problem.At(8, 0), End: problem.At(11, 0), Minutes: 60}),
		Rooms: []problem.Room{{Name: "R1"}, {Name: "R2"}},
		Classes: []problem.Class{
			{Course: "Algebra", Lecturers: []string{"A"}, Meetings: []int{1}},
			{Course: "Biology", Lecturers: []string{"A"}, Meetings: []int{1}},
		},
		Rules: []problem.Rule{{Kind: problem.Early}},
	}
}

// goals sets the priorities against each other: keeping 08:00 free costs 1 and
// loses 200 below.
func goals() *problem.Problem {
	p := morning()
	p.Rules = []problem.Rule{
		{Kind: problem.Avoid, When: problem.Times{{Start: problem.At(8, 0), End: problem.At(9, 0)}}},
		{Kind: problem.Early, Weight: 100, Priority: 2},
	}
	return p
}

func TestNoLowerPriorityBuysOffAHigherOne(t *testing.T) {
	testenv.Program(t, "cbc")
	result, err := Solve(t.Context(), goals(), Options{Workers: 2})
	require.NoError(t, err)
	require.Equal(t, []int{0, 300}, result.Soft)
}

func TestWrittenModelRanksThePrioritiesForAnotherSolver(t *testing.T) {
	cbc, dir := testenv.Program(t, "cbc"), t.TempDir()
	p := goals()
	p.Name, p.Classes[0].Course, p.Rooms[0].Name, p.Rules[0].Label = "secret", "secret\nEnd", "secret", "secret"
	var model bytes.Buffer
	require.NoError(t, WriteLP(t.Context(), &model, p))
	require.NotContains(t, model.String(), "secret")

	require.NoError(t, os.WriteFile(filepath.Join(dir, "m.lp"), model.Bytes(), 0o600))
	require.NoError(t, exec.Command(cbc, filepath.Join(dir, "m.lp"), "solve", "solution", filepath.Join(dir, "out")).Run())
	answer, err := os.ReadFile(filepath.Join(dir, "out"))
	require.NoError(t, err)
	require.Regexp(t, `^Optimal - objective value 300\.0`, string(answer))
	require.Regexp(t, `soft2 +300 `, string(answer))
}

func TestWrittenModelSaysWhenPrioritiesOutgrowOneObjective(t *testing.T) {
	p := morning()
	for priority := 1; priority <= 4; priority++ {
		p.Rules = append(p.Rules, problem.Rule{Kind: problem.Early, Weight: 1_000_000, Priority: priority})
	}
	var model bytes.Buffer
	require.NoError(t, WriteLP(t.Context(), &model, p))
	require.Contains(t, model.String(), "minimise soft2")
	require.Contains(t, model.String(), "cost: + 1 soft1\n")
}

func TestRefusesRulesByName(t *testing.T) {
	for _, entry := range problem.Catalogue() {
		ix := &index.Index{Rules: []index.Rule{{Kind: entry.Kind}}}
		if !expressible(entry.Kind) {
			require.ErrorContains(t, refusals(ix), fmt.Sprintf("%q", entry.Kind))
		}
	}
	p, none := morning(), func([]problem.Meeting) int { return 0 }
	p.Rules = []problem.Rule{{Kind: "one", Count: none}, {Kind: "two", Count: none}, {Kind: "off", Count: none, Weight: problem.Off}}
	_, solving := Solve(t.Context(), p, Options{})
	for _, err := range []error{solving, Check(p), WriteLP(t.Context(), io.Discard, p)} {
		require.ErrorContains(t, err, `cannot express the rule "one"`)
		require.ErrorContains(t, err, `cannot express the rule "two"`)
		require.NotContains(t, err.Error(), `"off"`)
	}
}

func TestRefusesAModelTooLargeToBuild(t *testing.T) {
	p, _, err := generate.University(1, 1)
	require.NoError(t, err)
	for c := range p.Classes {
		for g := range 1500 {
			p.Classes[c].Groups = append(p.Classes[c].Groups, fmt.Sprint(g))
		}
	}
	require.ErrorContains(t, WriteLP(t.Context(), io.Discard, p), "too large for the exact method")
}

func TestSaysHowToGetCBC(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	_, err := Solve(t.Context(), morning(), Options{})
	require.ErrorContains(t, err, "apt install coinor-cbc")
	require.NoError(t, WriteLP(t.Context(), io.Discard, morning()))
}

func TestCancelledBeforehandPlacesNothing(t *testing.T) {
	testenv.Program(t, "cbc")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	result, err := Solve(ctx, morning(), Options{})
	require.NoError(t, err)
	require.Equal(t, ga.StopCancelled, result.Stop)
	require.Equal(t, 2, result.Hard)
	require.False(t, slices.ContainsFunc(result.Timetable, problem.Meeting.Placed))
}

func TestPoolsRoomsThatNoRuleTellsApart(t *testing.T) {
	seats := func(p *problem.Problem, students, first, second int) {
		p.Classes[0].Students, p.Rooms[0].Capacity, p.Rooms[1].Capacity = students, first, second
	}
	for _, c := range []struct {
		name   string
		change func(*problem.Problem)
		pooled bool
	}{
		{"both large enough", func(p *problem.Problem) { seats(p, 20, 20, 0) }, true},
		{"one too small", func(p *problem.Problem) { seats(p, 20, 20, 19) }, false},
		{"both too small", func(p *problem.Problem) { seats(p, 20, 10, 19) }, true},
		{"seats are priced", func(p *problem.Problem) { seats(p, 20, 10, 19); p.Rules[0].Kind = problem.Capacity }, false},
		{"a type that nobody wants", func(p *problem.Problem) { p.Rooms[0].Types = []string{"lab"} }, true},
		{"buildings with no travel", func(p *problem.Problem) { p.Rooms[0].Building = "East" }, true},
		{"same room", func(p *problem.Problem) { p.Rules[0].Kind = problem.SameRoom }, false},
		{"one closes", func(p *problem.Problem) { p.Rooms[0].Unavailable = problem.Times{{Day: problem.Mon}} }, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := morning()
			c.change(p)
			ix, err := index.New(p)
			require.NoError(t, err)
			require.Equal(t, c.pooled, len(poolRooms(ix)[0]) == 2)
		})
	}
}
