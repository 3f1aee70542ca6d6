// Package ga is the generation loop of the genetic algorithm:
//
//	select parents → cross → mutate → repair → evaluate → filter
//
// Goroutines breed, repair and evaluate the individuals. Each draws from a random
// stream of its own, so the result does not depend on the number of workers.
package ga

import (
	"context"
	"fmt"
	"sync"
	"time"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Run searches for the best timetable. It plans to end by the context's deadline
// as it does by Options.Time, and when the context is cancelled it returns the
// best so far with no error. Errors are for a faulty problem or options, and for
// a panic in a part or a rule of your own.
func Run(ctx context.Context, p *problem.Problem, options Options) (_ *Result, err error) {
	defer func() {
		if value := recover(); value != nil {
			err = asPanicError(value)
		}
	}()
	began := time.Now()
	if err := options.Validate(); err != nil {
		return nil, err
	}
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	settings := sync.OnceValue(func() map[string]string { return settingsOf(p, options) })
	state, sized := &saved{}, options
	if options.Resume != nil {
		if state, err = options.Resume.open(settings()); err != nil {
			return nil, fmt.Errorf("cannot resume: %w", err)
		}
		sized.Population = len(state.Parents) // which a limit in time may have sized for other workers
	}
	r, err := newRun(ix, sized, newBudget(ctx, options, began.Add(-state.Elapsed)))
	if err == nil && options.Resume != nil {
		err = r.restore(state)
	}
	if err != nil {
		return nil, err
	}
	r.settings = settings
	return r.loop(ctx)
}

// method is what differs between the two settings of the loop.
type method interface {
	// initialise makes an individual of the first population.
	initialise(ctx context.Context, w worker, first *individual)
	// prepare readies a generation, when a share of the budget is done.
	prepare(ctx context.Context, parents []*individual, done float64)
	// cross mates the children, which are copies of their parents.
	cross(children []*individual)
	// develop repairs and evaluates a child.
	develop(ctx context.Context, w worker, child *individual)
	// filter replaces poor children, and updates the best so far.
	filter(children []*individual)
	best() *incumbent
}

func (r *run) loop(caller context.Context) (*Result, error) {
	ctx, cancel := r.budget.context(caller)
	defer cancel()
	r.halted = r.ix.HaltOwnRules(ctx.Done())
	if r.generation == 0 {
		r.inParallel(len(r.children), func(w worker, i int) { r.method.initialise(ctx, w, r.children[i]) })
		r.succeed(ctx)
	}
	for {
		if stop := r.stop(caller); stop != "" {
			return r.result(stop)
		}
		r.method.prepare(ctx, r.parents, r.budget.done(r.generation))
		if err := r.selectParents(); err != nil {
			return nil, err
		}
		r.method.cross(r.children)
		r.inParallel(len(r.children), func(w worker, i int) {
			r.mutate(r.children[i])
			r.method.develop(ctx, w, r.children[i])
		})
		r.succeed(ctx)
	}
}

// succeed filters the children, and makes them the parents.
func (r *run) succeed(ctx context.Context) {
	diversity := r.census.diversity(r.ix, r.children)
	r.method.filter(r.children)
	r.parents, r.children = r.children, r.parents
	r.record(diversity, ctx.Err() == nil)
}

func (r *run) selectParents() error {
	chosen := r.Selection(r.scores, fitness.KR(r.scores, r.ceiling), r.rng)
	if len(chosen) != len(r.parents) {
		return fmt.Errorf("the selection chose %d parents for a population of %d", len(chosen), len(r.parents))
	}
	for i, parent := range chosen {
		if parent < 0 || parent >= len(r.parents) {
			return fmt.Errorf("the selection chose parent %d from a population of %d", parent, len(r.parents))
		}
		r.children[i].become(r.parents[parent])
	}
	return nil
}

func (r *run) crossPairs() {
	var pairs [][]*individual
	if only := r.children[0]; len(r.children) == 1 && *r.CrossoverRate > 0 && r.rng.Float64() < *r.CrossoverRate {
		r.Crossover(only.genes, only.genes.Clone(), only.rng)
	}
	for i := 0; i+1 < len(r.children); i += 2 {
		if r.rng.Float64() < *r.CrossoverRate {
			pairs = append(pairs, r.children[i:i+2])
		}
	}
	r.inParallel(len(pairs), func(_ worker, i int) {
		a, b := pairs[i][0], pairs[i][1]
		r.Crossover(a.genes, b.genes, a.rng)
	})
}

func (r *run) mutate(child *individual) {
	if child.rng.Float64() < *r.MutationRate {
		r.Mutation(child.genes, child.rng)
	}
}

// stop is why the run must end now, or empty.
func (r *run) stop(caller context.Context) Stop {
	switch {
	case r.method.best().optimal:
		return StopOptimal
	case caller.Err() != nil && !r.budget.timeIsUp():
		return StopCancelled
	}
	stop := r.budget.spent(r.generation)
	if stop == StopGenerations && r.Impossible && r.Generations == 0 {
		return StopInfeasible // which is what cut the budget
	}
	return stop
}
