package exact

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/examples"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

func TestProvesThePapersOptima(t *testing.T) {
	testenv.Program(t, "cbc")
	for _, c := range []struct {
		name  string
		rooms int
		stop  ga.Stop
		soft  []int
	}{
		{"upm", 3, ga.StopOptimal, []int{0}},
		{"ipb", 2, ga.StopOptimal, []int{19}},
		{"iium", 5, ga.StopOptimal, []int{0, 0}},
		{"maranatha", 5, ga.StopOptimal, []int{1}},
		{"maranatha", 3, ga.StopOptimal, []int{2}},
		{"maranatha", 2, ga.StopInfeasible, nil},
	} {
		t.Run(fmt.Sprintf("%s with %d rooms", c.name, c.rooms), func(t *testing.T) {
			in, err := tables.ReadFS(t.Context(), examples.FS, c.name+"/tables", tables.Options{})
			require.NoError(t, err)
			in.Problem.Rooms = in.Problem.Rooms[:c.rooms]
			result, err := Solve(t.Context(), in.Problem, Options{})
			require.NoError(t, err)
			require.Equal(t, c.stop, result.Stop)
			require.Equal(t, c.soft, result.Bound)
			if c.soft != nil {
				require.Zero(t, result.Hard)
				require.Equal(t, c.soft, result.Soft)
			}
		})
	}
}
