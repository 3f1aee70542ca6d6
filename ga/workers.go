package ga

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// worker numbers a goroutine, so that a method can keep scratch space for each.
type worker int

// inParallel does tasks 0 to n-1 on the workers. Once one has panicked it starts
// no more, and passes the panic on to its own goroutine, for Run to recover.
func (r *run) inParallel(n int, task func(w worker, i int)) {
	var next atomic.Int64
	var group sync.WaitGroup
	var failure atomic.Pointer[panicError]
	work := func(w worker) {
		defer func() {
			if value := recover(); value != nil {
				failure.CompareAndSwap(nil, asPanicError(value))
			}
		}()
		for i := int(next.Add(1)) - 1; i < n && failure.Load() == nil; i = int(next.Add(1)) - 1 {
			task(w, i)
		}
	}
	for w := 1; w < min(r.Workers, n); w++ {
		group.Go(func() { work(worker(w)) })
	}
	work(0)
	if group.Wait(); failure.Load() != nil {
		panic(failure.Load())
	}
}

// panicError is a panic, most likely in a part or a rule of the caller's own.
type panicError struct {
	cause error
	stack []byte
}

// asPanicError is for a deferred function, while the stack still shows the panic.
func asPanicError(value any) *panicError {
	switch value := value.(type) {
	case *panicError:
		return value
	case error:
		return &panicError{value, debug.Stack()}
	}
	return &panicError{fmt.Errorf("%v", value), debug.Stack()}
}

func (e *panicError) Error() string {
	return fmt.Sprintf("panic in the search: %v\n\n%s", e.cause, e.stack)
}

func (e *panicError) Unwrap() error { return e.cause }
