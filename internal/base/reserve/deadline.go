package reserve

import (
	"context"
	"errors"
	"time"
)

// Within ends a context after a limit. Zero is no limit.
func Within(ctx context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	if limit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, limit)
}

// Share ends a context once a share of the time to its deadline, if it has one, is spent.
func Share(ctx context.Context, share float64) (context.Context, context.CancelFunc) {
	deadline, limited := ctx.Deadline()
	if !limited {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, time.Duration(share*float64(time.Until(deadline))))
}

// Before brings a deadline forward by the time that finishing takes, and by a
// margin, so that the caller gets its answer while its context is still alive.
// At least half of the time is left for the work.
func Before(ctx context.Context, finishing time.Duration) (context.Context, context.CancelFunc) {
	const widestMargin = 250 * time.Millisecond // several steps of any search, on a loaded machine
	deadline, limited := ctx.Deadline()
	if !limited {
		return context.WithCancel(ctx)
	}
	left := time.Until(deadline)
	return context.WithDeadline(ctx, deadline.Add(-min(finishing+min(left/20, widestMargin), max(left/2, 0))))
}

// Cancelled tells a context that was called off from one that is alive or out of time.
func Cancelled(ctx context.Context) bool { return errors.Is(ctx.Err(), context.Canceled) }
