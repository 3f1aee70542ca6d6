package ga

import (
	"cmp"
	"context"
	"errors"
	"time"
)

// budget is a run's limits. Zero is no limit.
type budget struct {
	began       time.Time
	time        time.Duration
	generations int
}

// newBudget takes the context's deadline as a limit in time, if it comes first.
func newBudget(ctx context.Context, options Options, began time.Time) budget {
	b := budget{began: began, time: options.Time, generations: options.Generations}
	if deadline, ok := ctx.Deadline(); ok && !errors.Is(ctx.Err(), context.Canceled) {
		left := max(1, deadline.Sub(began))
		b.time = min(cmp.Or(b.time, left), left)
	}
	return b
}

func (b *budget) elapsed() time.Duration { return max(1, time.Since(b.began)) }

// context also ends when the time is up.
func (b *budget) context(caller context.Context) (context.Context, context.CancelFunc) {
	if b.time == 0 {
		return context.WithCancel(caller)
	}
	return context.WithDeadline(caller, b.began.Add(b.time))
}

// done is the share of the budget spent. Beside a limit in generations the clock
// has a head start to make up, so a run that is well within its time repeats.
func (b *budget) done(generation int) float64 {
	const headStart = 0.1
	var byTime float64
	if b.time > 0 {
		byTime = min(1, b.elapsed().Seconds()/b.time.Seconds())
	}
	if b.generations == 0 {
		return byTime
	}
	return max(float64(generation)/float64(b.generations), (byTime-headStart)/(1-headStart))
}

func (b *budget) timeIsUp() bool { return b.time > 0 && b.elapsed() >= b.time }

// spent names the limit that is reached, or is empty.
func (b *budget) spent(generation int) Stop {
	switch {
	case b.generations > 0 && generation >= b.generations:
		return StopGenerations
	case b.timeIsUp():
		return StopTime
	}
	return ""
}
