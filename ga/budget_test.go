package ga_test

import (
	"cmp"
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestADeadlineIsPlannedFor(t *testing.T) {
	p := faculty(t, "uin")
	for name, options := range map[string]ga.Options{
		"alone":                   {},
		"before the time":         {Time: time.Hour},
		"before many generations": {Generations: 1_000_000},
	} {
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		var done float64
		options.Observer = func(p ga.Progress) { done = p.Done }
		result, err := ga.Run(ctx, p, options)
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
		for generations, p := range map[int]*problem.Problem{5: endless(), 0: problemtest.Small()} {
			options := ga.Options{Method: method, Generations: generations, Population: 2, Seed: 3}
			var done, freelyDone float64 // the first generation's share of the budget shows its size
			options.Observer = func(p ga.Progress) { done = cmp.Or(done, p.Done) }
			result, err := ga.Run(ctx, p, options)
			require.NoError(t, err)
			options.Observer = func(p ga.Progress) { freelyDone = cmp.Or(freelyDone, p.Done) }
			free := run(t, p, options)
			assert.Equal(t, freelyDone, done)
			assert.Equal(t, []any{free.Stop, free.Generations}, []any{result.Stop, result.Generations})
			assert.Equal(t, free.Timetable, result.Timetable)
		}
	})
}
