package jadual

import (
	"cmp"
	"context"
	"time"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/reserve"
	"github.com/jadual-go/jadual/internal/methods/exact"
	"github.com/jadual-go/jadual/internal/methods/sequential"
	"github.com/jadual-go/jadual/problem"
)

// Solve searches for the best timetable, after trying the quick proofs that none
// exists. A problem with no timetable is no error: the result then has Hard above
// 0. Solve plans to end by the context's deadline, and when the context is
// cancelled it returns the best so far, also with no error.
func Solve(ctx context.Context, p *problem.Problem, options Options) (*Result, error) {
	clock := stopwatch{began: time.Now(), limit: options.Time}
	if err := options.Validate(); err != nil {
		return nil, err
	}
	r := &Result{Problem: p, Method: cmp.Or(options.Method, Evolve)}
	if err := r.prove(ctx, clock); err != nil {
		return nil, err
	}
	if len(r.Reasons) > 0 && options.Proved != nil {
		options.Proved(r.Reasons)
	}
	beforeSearch := clock.elapsed()
	options.Time = clock.left(reserve.Scoring(p))
	searching, cancel := reserve.Before(ctx, reserve.Scoring(p))
	defer cancel()
	if err := r.search(searching, options); err != nil {
		return nil, err
	}
	if r.Stop == ga.StopCancelled && !reserve.Cancelled(ctx) {
		r.Stop = ga.StopTime
	}
	if err := r.negotiateBriefly(ctx, clock); err != nil {
		return nil, err
	}
	if options.From != nil {
		r.Changes = advice.Changes(p, options.From, r.Timetable)
		r.Transfers = advice.Transfers(options.From, r.Timetable)
	}
	if r.FirstValid > 0 {
		r.FirstValid += beforeSearch
	}
	r.Elapsed = clock.elapsed()
	return r, nil
}

// Check scores a timetable, lists its violations, and says what it asks of the
// lecturers. It is an error for a row to name a class, room or day that the
// problem lacks.
func Check(ctx context.Context, p *problem.Problem, timetable problem.Timetable) (*Result, error) {
	report, err := fitness.Check(p, timetable)
	if err != nil {
		return nil, err
	}
	r := &Result{
		Problem: p, Result: ga.Result{Report: report, Timetable: timetable, Ceiling: fitness.Ceiling(report.Score)},
	}
	if r.Negotiations, err = advice.Negotiate(ctx, p, timetable); err != nil {
		return nil, err
	}
	return r, nil
}

// prove leaves most of the time to the search. Running out of it is no error.
func (r *Result) prove(ctx context.Context, clock stopwatch) (err error) {
	ctx, cancel := reserve.Share(ctx, 0.25)
	defer cancel()
	ctx, cancel = reserve.Within(ctx, clock.limit/4)
	defer cancel()
	if r.Reasons, err = advice.Prove(ctx, r.Problem); ctx.Err() != nil {
		return nil
	}
	return err
}

func (r *Result) search(ctx context.Context, options Options) error {
	switch r.Method {
	case Exact:
		return r.searchExactly(ctx, options)
	case Sequential:
		return r.searchInSequence(ctx, options)
	}
	genetic := options.genetic()
	genetic.Impossible = len(r.Reasons) > 0
	found, err := ga.Run(ctx, r.Problem, genetic)
	if err == nil {
		r.Result = *found
	}
	return err
}

func (r *Result) searchExactly(ctx context.Context, options Options) error {
	// CBC may take for ever to confirm what is proved already.
	const confirming = time.Second
	impossible := len(r.Reasons) > 0
	if impossible {
		options.Time = min(cmp.Or(options.Time, confirming), confirming)
	}
	found, err := exact.Solve(ctx, r.Problem, exact.Options{
		Time: options.Time, Workers: options.Workers, Seed: options.Seed,
	})
	if err != nil {
		return err
	}
	r.Result = found.Result
	if impossible && r.Hard > 0 {
		r.Stop = ga.StopInfeasible
	} else if found.Bound != nil {
		r.Bound = &fitness.Score{Soft: found.Bound}
	}
	return nil
}

func (r *Result) searchInSequence(ctx context.Context, options Options) error {
	limited, cancel := reserve.Within(ctx, options.Time)
	defer cancel()
	found, err := sequential.Solve(limited, r.Problem)
	if err != nil {
		return err
	}
	r.Result = found.Result
	for _, free := range found.Free {
		r.Free = append(r.Free, FreeSlots{free.Room, free.Day, free.Periods})
	}
	return nil
}

// negotiateBriefly runs even after a cancellation, but then gives up on the
// alternatives soon, as it does when the time is up.
func (r *Result) negotiateBriefly(ctx context.Context, clock stopwatch) (err error) {
	const grace = 100 * time.Millisecond
	limit := clock.left(-grace)
	if ctx.Err() != nil {
		ctx, limit = context.WithoutCancel(ctx), grace
	}
	ctx, cancel := reserve.Within(ctx, limit)
	defer cancel()
	r.Negotiations, err = advice.Negotiate(ctx, r.Problem, r.Timetable)
	return err
}

// stopwatch shares a limit on time among the steps of a call. Zero is no limit.
type stopwatch struct {
	began time.Time
	limit time.Duration
}

func (s stopwatch) elapsed() time.Duration { return time.Since(s.began) }

// left is what remains once some is kept back, and 0 only when there is no limit.
func (s stopwatch) left(kept time.Duration) time.Duration {
	if s.limit == 0 {
		return 0
	}
	return max(s.limit-s.elapsed()-kept, time.Millisecond)
}
