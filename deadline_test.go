package jadual_test

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

func TestEveryMethodTakesADeadlineForALimitInTime(t *testing.T) {
	p := load(t, "examples/uin/tables").Problem
	for _, method := range []jadual.Method{jadual.Evolve, jadual.Classic, jadual.Sequential, jadual.Exact} {
		t.Run(string(method), func(t *testing.T) {
			if method == jadual.Exact {
				testenv.Program(t, "cbc")
			}
			ctx, cancel := context.WithTimeout(t.Context(), time.Microsecond)
			defer cancel()
			result, err := jadual.Solve(ctx, p, jadual.Options{Method: method})
			require.NoError(t, err)
			assert.Equal(t, ga.StopTime, result.Stop)
			assert.GreaterOrEqual(t, len(result.Timetable), len(p.Classes))
		})
	}
}

func TestGenerationsThatFitInsideADeadlineRepeat(t *testing.T) {
	p, options := load(t, "examples/iium/tables").Problem, jadual.Options{Generations: 3, Population: 2, Seed: 5}
	ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
	defer cancel()
	result, err := jadual.Solve(ctx, p, options)
	require.NoError(t, err)
	assert.Equal(t, solve(t, p, options).Timetable, result.Timetable)
}
