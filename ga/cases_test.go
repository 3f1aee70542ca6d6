package ga_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/examples"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/problem"
)

func faculty(t *testing.T, name string) *problem.Problem {
	input, err := tables.ReadFS(t.Context(), examples.FS, name+"/tables", tables.Options{})
	require.NoError(t, err)
	return input.Problem
}

func TestClassicIsClashFreeOnUPMByThePapersGeneration(t *testing.T) {
	p, solved := faculty(t, "upm"), 0
	for seed := range uint64(20) {
		if run(t, p, ga.Options{Method: ga.Classic, Generations: 22, Seed: seed}).Hard == 0 {
			solved++
		}
	}
	assert.GreaterOrEqual(t, solved, 18)
}

func TestTheFirstGenerationPlacesAllOfUIN(t *testing.T) {
	p := faculty(t, "uin")
	for seed := range uint64(3) {
		assert.Zero(t, run(t, p, ga.Options{Generations: 1, Seed: seed}).Hard)
	}
}
