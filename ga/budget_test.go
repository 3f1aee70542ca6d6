package ga_test

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/ga"
)

func TestADeadlineIsPlannedFor(t *testing.T) {
	for name, options := range map[string]ga.Options{
		"alone":                   {},
		"before the time":         {Time: time.Hour},
		"before many generations": {Generations: 1_000_000},
	} {
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		var done float64
		options.Observer = func(p ga.Progress) { done = p.Done }
		result, err := ga.Run(ctx, faculty(t, "uin"), options)
		cancel()
		require.NoError(t, err)
		if result.Stop != ga.StopOptimal {
			assert.Equal(t, ga.StopTime, result.Stop, name)
			assert.Greater(t, done, 0.5, "%s: the cooling follows the clock", name)
		}
	}
}

func TestADistantDeadlineChangesNothing(t *testing.T) {
	eachMethod(t, func(t *testing.T, method ga.Method) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
		defer cancel()
		for _, generations := range []int{5, 0} {
			options := ga.Options{Method: method, Generations: generations, Population: 2, Seed: 3}
			result, err := ga.Run(ctx, endless(), options)
			require.NoError(t, err)
			assert.Equal(t, ga.StopGenerations, result.Stop)
			assert.Equal(t, run(t, endless(), options).Timetable, result.Timetable)
		}
	})
}
