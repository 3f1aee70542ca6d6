package main

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/reserve"
	"github.com/jadual-go/jadual/problem"
)

const (
	autosaveEvery = time.Second
	autosaveRest  = 50 // times as long as the last save took, so saving takes 2% of a core
)

// autosaver writes the best timetable so far to the outputs, beside the search.
// It keeps its own time, since one generation of a long run may take seconds.
type autosaver struct {
	problem *problem.Problem
	paths   []string
	options jadual.SaveOptions
	notef   func(format string, args ...any)
	stop    func() // returns when no save is under way, so that none can follow the last

	latest   atomic.Pointer[snapshot]
	finishes atomic.Bool // the search is about to end, and a save would only hold up the last
	cost     time.Duration
	saved    problem.Timetable
}

type snapshot struct {
	ga.Generation
	timetable problem.Timetable
}

func startAutosaver(
	ctx context.Context, outputs []string, options jadual.SaveOptions, notef func(string, ...any),
) *autosaver {
	a := &autosaver{problem: options.Source.Problem, paths: worthSaving(outputs), options: options, notef: notef}
	a.cost = reserve.Writing(a.problem, formatsOf(a.paths)...)
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	running.Go(func() { a.run(ctx) })
	a.stop = func() { cancel(); running.Wait() }
	return a
}

// worthSaving keeps the outputs that --from can read, if there are any. A pipe
// cannot be written twice.
func worthSaving(outputs []string) []string {
	files := slices.DeleteFunc(slices.Clone(outputs), isStream)
	readable := slices.DeleteFunc(slices.Clone(files), func(path string) bool { return !readsBack(path) })
	if len(readable) == 0 {
		return files
	}
	return readable
}

// observe copies the best timetable only when it may have changed. In replanning
// it can do so at the same score.
func (a *autosaver) observe(p ga.Progress) {
	last := a.latest.Load()
	if len(a.paths) > 0 && (last == nil || p.Best.Compare(last.Best) != 0 || p.Elapsed-last.Elapsed > autosaveEvery) {
		a.latest.Store(&snapshot{p.Generation, p.Timetable()})
	}
	a.finishes.Store(timeLeft(p) < a.cost)
}

func (a *autosaver) run(ctx context.Context) {
	for rest := autosaveEvery; ; {
		select {
		case <-ctx.Done():
			return
		case <-time.After(rest):
		}
		began := time.Now()
		if latest := a.latest.Load(); latest != nil && !a.finishes.Load() {
			a.save(ctx, latest.timetable)
		}
		rest = max(autosaveEvery, autosaveRest*time.Since(began))
	}
}

// save only warns of a failure: the search goes on, and the last save may work.
func (a *autosaver) save(ctx context.Context, timetable problem.Timetable) {
	if slices.Equal(timetable, a.saved) || !slices.ContainsFunc(timetable, problem.Meeting.Placed) {
		return
	}
	report, err := fitness.Check(a.problem, timetable)
	result := &jadual.Result{Problem: a.problem, Result: ga.Result{Report: report, Timetable: timetable}}
	for _, path := range a.paths {
		if err == nil && ctx.Err() == nil {
			err = jadual.Save(path, result, a.options)
		}
	}
	if a.saved = timetable; err != nil {
		a.notef("warning: %v", err)
	}
}
