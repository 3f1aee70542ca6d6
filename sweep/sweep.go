// Package sweep runs the genetic algorithm over a grid of operators, their
// rates and population sizes, on many seeds, and says which
// differences between them the evidence supports.
//
// A run is fixed by its problem, setting and seed. So a sweep can be split into
// shards, interrupted and resumed, and still give the same runs.
package sweep

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/fingerprint"
	"github.com/jadual-go/jadual/problem"
)

// Options say how a Plan is carried out. Only Operators bear on a run's outcome.
type Options struct {
	Workers int // runs at a time; 0 is one for each core
	Shard   Shard
	Resume  *Results // earlier runs of the same sweep, which are kept and not repeated

	// Operators are the parts of your own that the Plan names.
	Operators ga.Operators

	// Finished is called after each run, never twice at once. An error from it
	// ends the sweep.
	Finished func(Progress) error
}

// Progress is the state of a sweep after a run. It is valid only during the
// call that receives it.
type Progress struct {
	Results     *Results // so far, with the new run last
	Done, Total int      // of this shard's runs, the resumed ones included
}

// Run carries out a plan on a problem. When it is cancelled or a run fails, it
// returns the finished runs together with the error.
func Run(ctx context.Context, p *problem.Problem, plan Plan, options Options) (*Results, error) {
	plan, err := plan.normal()
	if err := errors.Join(err, options.validate(), p.Validate()); err != nil {
		return nil, err
	}
	for _, setting := range plan.settings() {
		if _, err := plan.options(Trial{Setting: setting}, options.Operators); err != nil {
			return nil, err
		}
	}
	results := &Results{Plan: plan, Problem: fingerprint.Of(p)}
	if options.Resume != nil {
		if results, _, err = Merge(results, options.Resume); err != nil {
			return nil, fmt.Errorf("cannot resume: %w", err)
		}
	}
	err = results.complete(ctx, p, options)
	results.sort()
	return results, err
}

func (o Options) validate() error {
	if o.Workers < 0 {
		return errors.Join(fmt.Errorf("workers %d must not be negative", o.Workers), o.Shard.validate())
	}
	return o.Shard.validate()
}

func (r *Results) complete(ctx context.Context, p *problem.Problem, options Options) error {
	trials := r.Plan.trials(options.Shard)
	progress := Progress{Results: r, Total: len(trials)}
	trials = r.without(trials)
	progress.Done = progress.Total - len(trials)
	// Seed by seed, an interrupted sweep has treated all settings alike.
	slices.SortStableFunc(trials, func(a, b Trial) int { return cmp.Compare(a.Seed, b.Seed) })

	var lock sync.Mutex
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(cmp.Or(options.Workers, runtime.GOMAXPROCS(0)))
	for _, trial := range trials {
		if running.Err() != nil {
			break
		}
		group.Go(func() error {
			outcome, err := r.Plan.run(running, p, trial, options.Operators)
			if err != nil {
				return err
			}
			lock.Lock()
			defer lock.Unlock()
			r.Runs = append(r.Runs, outcome)
			progress.Done++
			if options.Finished == nil {
				return nil
			}
			return options.Finished(progress)
		})
	}
	if err := group.Wait(); err != nil || progress.Done == progress.Total {
		return err
	}
	return ctx.Err()
}

// unhurried hides a deadline, which must end a run and not change its outcome.
type unhurried struct{ context.Context }

func (unhurried) Deadline() (time.Time, bool) { return time.Time{}, false }

func (p Plan) options(trial Trial, own ga.Operators) (ga.Options, error) {
	options := ga.Options{
		Method: p.Method, Generations: p.limit(trial.Population), Population: trial.Population, Seed: trial.Seed,
		Workers: 1, CrossoverRate: &trial.Crossover, MutationRate: &trial.Mutation,
	}
	err := own.Choose(&options, trial.CrossoverOperator, trial.MutationOperator, trial.Selection)
	return options, err
}

func (p Plan) run(ctx context.Context, faculty *problem.Problem, trial Trial, own ga.Operators) (Outcome, error) {
	outcome := Outcome{Trial: trial}
	options, err := p.options(trial, own)
	if err != nil {
		return outcome, err
	}
	marks := checkpoints(options.Generations)
	var last ga.Generation
	options.Observer = func(progress ga.Progress) {
		if last = progress.Generation; slices.Contains(marks, last.Number) {
			outcome.record(last)
		}
	}
	result, err := ga.Run(unhurried{ctx}, faculty, options)
	switch {
	case ctx.Err() != nil && (err != nil || result.Stop == ga.StopCancelled):
		return outcome, ctx.Err()
	case err != nil:
		return outcome, fmt.Errorf("%v: %w", trial, err)
	case !slices.Contains(marks, last.Number):
		outcome.record(last)
	}
	outcome.Score, outcome.Generations, outcome.ceiling = result.Score, result.Generations, result.Ceiling
	outcome.Elapsed = result.Elapsed.Round(resolution)
	return outcome, nil
}
