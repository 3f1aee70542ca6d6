package ga_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func checkpointed(t require.TestingT, p *problem.Problem, options ga.Options) (*ga.Result, []ga.Checkpoint) {
	var checkpoints []ga.Checkpoint
	options.Observer = func(progress ga.Progress) { checkpoints = append(checkpoints, progress.Checkpoint()) }
	return run(t, p, options), checkpoints
}

func untimed(result *ga.Result) ga.Result {
	r := *result
	r.Elapsed, r.FirstValid, r.History = 0, 0, slices.Clone(r.History)
	for i := range r.History {
		r.History[i].Elapsed = 0
	}
	return r
}

func TestARunResumesFromAnyGenerationToTheSameResult(t *testing.T) {
	packed := endless()
	packed.Rules = append(packed.Rules, problem.Rule{Kind: problem.MinPerDay, Value: 3, Weight: problem.Hard})
	for name, c := range map[string]struct {
		p       *problem.Problem
		options ga.Options
	}{
		"evolve":     {endless(), ga.Options{}},
		"broods":     {endless(), ga.Options{CrossoverRate: new(0.7)}},
		"operators":  {endless(), ga.Options{Crossover: chromosome.CrossDays, Mutation: chromosome.Swap}},
		"classic":    {endless(), ga.Options{Method: ga.Classic}},
		"hard rules": {packed, ga.Options{}},
		"sections":   {electives(), ga.Options{}},
	} {
		c.options.Generations, c.options.Population, c.options.Workers = 8, 2, 1
		whole, checkpoints := checkpointed(t, c.p, c.options)
		for i := 0; i < len(checkpoints); i += 3 {
			c.options.Resume, c.options.Workers = checkpoints[i], 2
			require.Equal(t, untimed(whole), untimed(run(t, c.p, c.options)), "%s, from generation %d", name, i+1)
		}
	}
}

func TestACheckpointKeepsChosenLecturersAndRooms(t *testing.T) {
	problemtest.CheckWithChoices(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		if rng.IntN(8) > 0 {
			return // a run takes far longer than the other properties' steps
		}
		options := ga.Options{Generations: 3, Population: 1, Seed: rng.Uint64()}
		whole, checkpoints := checkpointed(t, p, options)
		options.Resume = checkpoints[len(checkpoints)/2]
		require.Equal(t, whole.Timetable, run(t, p, options).Timetable)
	})
}

func TestACheckpointOfAnotherRunIsRefusedByName(t *testing.T) {
	options := ga.Options{Generations: 2, Population: 2}
	_, checkpoints := checkpointed(t, endless(), options)
	good := checkpoints[0]
	flipped := slices.Clone(good)
	flipped[len(flipped)/2] ^= 1
	for want, change := range map[string]func(*problem.Problem, *ga.Options){
		"seed 0, not 4":                  func(_ *problem.Problem, o *ga.Options) { o.Seed = 4 },
		"generations 2, not 3":           func(_ *problem.Problem, o *ga.Options) { o.Generations = 3 },
		"selection default, not ga.Rank": func(_ *problem.Problem, o *ga.Options) { o.Selection = ga.Rank },
		"different run (problem ":        func(p *problem.Problem, _ *ga.Options) { p.Rules = p.Rules[1:] },
		"damaged":                        func(_ *problem.Problem, o *ga.Options) { o.Resume = flipped },
		"cut short":                      func(_ *problem.Problem, o *ga.Options) { o.Resume = good[:30] },
		"not a checkpoint":               func(_ *problem.Problem, o *ga.Options) { o.Resume = ga.Checkpoint{} },
	} {
		p, other := endless(), options
		other.Resume = good
		change(p, &other)
		_, err := ga.Run(t.Context(), p, other)
		assert.ErrorContains(t, err, want)
	}
}

func TestAGenerationThatWasCutShortGivesNoCheckpoint(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	var kept []bool
	_, err := ga.Run(ctx, endless(), ga.Options{
		Generations: 9, Population: 1, MutationRate: new(1.0),
		Mutation: func(*chromosome.Chromosome, *rand.Rand) { cancel() },
		Observer: func(progress ga.Progress) { kept = append(kept, progress.Checkpoint() != nil) },
	})
	require.NoError(t, err)
	assert.Equal(t, []bool{true, false}, kept)
}

func TestATimedRunResumesWithItsPopulationAndItsClock(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	var last ga.Progress
	options := ga.Options{Time: time.Hour, Method: ga.Classic}
	var state ga.Checkpoint
	options.Observer = func(progress ga.Progress) {
		last, state = progress, progress.Checkpoint()
		cancel()
	}
	_, err := ga.Run(ctx, endless(), options)
	require.NoError(t, err)
	resumed := run(t, endless(), ga.Options{Time: last.Elapsed, Method: ga.Classic, Resume: state})
	assert.Equal(t, ga.StopTime, resumed.Stop)
	assert.Equal(t, 1, resumed.Generations)
}
