package main

import (
	"context"
	"os"
	"slices"
	"time"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/reserve"
	"github.com/jadual-go/jadual/problem"
)

const (
	autosaveEvery = time.Second
	autosaveRest  = 50 // times as long as the last save took, so saving takes 2% of a core
)

// autosaver writes the best timetable so far to the outputs, beside the search.
type autosaver struct {
	problem *problem.Problem
	paths   []string
	options jadual.SaveOptions
	cost    time.Duration // expected of one save
	notef   func(format string, args ...any)

	next  chan time.Time // holds when the next save is due, unless one is under way
	saved problem.Timetable
}

func newAutosaver(in *jadual.Input, outputs []string, options jadual.SaveOptions, notef func(string, ...any)) *autosaver {
	a := &autosaver{problem: in.Problem, paths: worthSaving(outputs), options: options, notef: notef, next: make(chan time.Time, 1)}
	a.cost = reserve.Writing(in.Problem, formatsOf(a.paths)...)
	a.next <- time.Now().Add(autosaveEvery)
	return a
}

// worthSaving keeps the outputs that --from can read, if there are any. A pipe
// cannot be written twice.
func worthSaving(outputs []string) []string {
	files := slices.DeleteFunc(slices.Clone(outputs), func(path string) bool {
		info, err := os.Stat(path)
		return err == nil && !info.Mode().IsRegular()
	})
	readable := slices.DeleteFunc(slices.Clone(files), func(path string) bool {
		return !slices.Contains([]jadual.Format{jadual.CSV, jadual.XLSX, jadual.JSON, jadual.SOL, jadual.FET}, jadual.FormatOf(path))
	})
	if len(readable) == 0 {
		return files
	}
	return readable
}

// observe starts a save when one is due, and never waits for it.
func (a *autosaver) observe(ctx context.Context, p ga.Progress) {
	select {
	case due := <-a.next:
		// Near the end, a save would only hold up the last one.
		if len(a.paths) == 0 || time.Now().Before(due) || ctx.Err() != nil || timeLeft(p) < a.cost {
			a.next <- due
			return
		}
		timetable := p.Timetable()
		go func() {
			began := time.Now()
			a.save(ctx, timetable)
			a.next <- time.Now().Add(max(autosaveEvery, autosaveRest*time.Since(began)))
		}()
	default:
	}
}

// save only warns of a failure: the search goes on, and the last save may work.
func (a *autosaver) save(ctx context.Context, timetable problem.Timetable) {
	if slices.Equal(timetable, a.saved) {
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

// wait returns when no save is under way, so that none can follow the last.
func (a *autosaver) wait() { <-a.next }
