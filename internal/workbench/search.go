package workbench

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/problem"
)

const (
	longestSearch = 24 * 60 * 60 // seconds
	saveEvery     = time.Second
	saveRest      = 20 // times as long as the last save took
	mostPoints    = 400
)

// aim is what a search makes of the timetable that there is.
type aim string

const (
	afresh  aim = "afresh"  // ignores it
	improve aim = "improve" // goes on from it
	repair  aim = "repair"  // moves as few of its meetings as the hard rules allow
)

// progress is how the latest search is going, or went.
type progress struct {
	Running bool    `json:"running"`
	Done    float64 `json:"done"` // from 0 to 1
	Points  []point `json:"points"`
	Stop    ga.Stop `json:"stop"`
	Moved   int     `json:"moved"`  // meetings that differ from before
	Mended  bool    `json:"mended"` // it went on from a timetable
	Error   string  `json:"error"`
}

type point struct {
	Seconds float64 `json:"seconds"`
	fitness.Score
}

// search runs beside the requests, and saves its best as it goes.
type search struct {
	plan     *plan
	aim      aim
	cancel   context.CancelFunc
	ended    chan struct{}
	began    int // the store's revision then
	revision int // that its last save made, so that a search is one step to undo

	mu       sync.Mutex
	progress progress
	unsaved  problem.Timetable
	changes  []advice.Change // once it has ended
}

func (s *search) running() bool {
	if s == nil {
		return false
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.progress.Running
}

// changesAt is what a search made of an earlier timetable, while nothing has changed since.
func (s *search) changesAt(revision int) ([]advice.Change, bool) {
	if s == nil || s.running() || s.plan.saved == nil || revision != max(s.revision, s.began) {
		return nil, false
	}
	return s.changes, true
}

type searchRequest struct {
	Aim     aim
	Seconds int // 0 suits the problem's size
}

func (t *term) startSearch(ctx context.Context, request searchRequest) error {
	p, err := t.planned(ctx)
	if err != nil {
		return err
	}
	if !slices.Contains([]aim{afresh, improve, repair}, request.Aim) || request.Seconds < 0 ||
		request.Seconds > longestSearch {
		return fmt.Errorf("there is no search %q of %d seconds", request.Aim, request.Seconds)
	}
	if err := atomicfile.CheckWritable(t.store.Path(timetableFile)); err != nil { // as when Excel has it open
		return err
	}
	options := jadual.Options{Time: time.Duration(request.Seconds) * time.Second}
	if p.saved != nil {
		options.Seed = rand.Uint64() // to try again is to want another timetable
		switch request.Aim {
		case improve:
			options.From, options.ChangeCost = p.rows, new(0)
		case repair:
			options.From = p.saved
		case afresh:
		}
	}
	s := &search{plan: p, aim: request.Aim, ended: make(chan struct{}), progress: progress{Running: true}}
	s.progress.Mended = options.From != nil
	s.began = t.store.Revision()
	ctx, s.cancel = context.WithCancel(ctx)
	options.Observer, t.search = s.observe, s
	go s.run(ctx, t, options)
	return nil
}

func (s *search) run(ctx context.Context, t *term, options jadual.Options) {
	defer close(s.ended)
	var saver sync.WaitGroup
	saver.Go(func() { s.saveAsItGoes(ctx, t) })
	result, err := jadual.Solve(ctx, s.plan.pinned.Problem, options)
	s.cancel()
	saver.Wait()
	kept := s.plan.rows
	if err == nil { // by the data's own rules, in which a locked lecturer may be a second choice
		result.Report, err = s.plan.scorer.Check(result.Timetable)
	}
	if err == nil && s.worthKeeping(result.Score, result.Timetable) {
		kept, err = result.Timetable, s.save(t, result.Timetable)
	}
	changes := advice.Changes(s.plan.Problem, s.plan.rows, kept)
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.progress.Running = false; err != nil {
		s.progress.Error = err.Error()
		return
	}
	s.progress.Stop, s.progress.Done, s.progress.Moved = result.Stop, 1, len(changes)
	s.changes = changes
	s.progress.Points = append(s.progress.Points, point{result.Elapsed.Seconds(), result.Score})
}

// worthKeeping never trades a timetable for nothing, nor an improvement for no gain.
func (s *search) worthKeeping(score fitness.Score, rows problem.Timetable) bool {
	if s.plan.saved == nil {
		return true
	}
	return placed(rows) > 0 && (s.aim != improve || score.Compare(s.plan.report.Score) < 0)
}

func (s *search) observe(p ga.Progress) {
	s.mu.Lock()
	defer s.mu.Unlock()
	points := s.progress.Points
	changed := len(points) == 0 || p.Best.Compare(points[len(points)-1].Score) != 0
	if changed {
		if rows := p.Timetable(); s.worthKeeping(p.Best, rows) {
			s.unsaved = rows
		}
	} else if len(points) > 1 && p.Best.Compare(points[len(points)-2].Score) == 0 {
		points = points[:len(points)-1] // a level stretch needs only its ends
	}
	if len(points) >= mostPoints {
		for i := range mostPoints / 2 {
			points[i] = points[2*i]
		}
		points = points[:mostPoints/2]
	}
	best := fitness.Score{Hard: p.Best.Hard, Soft: slices.Clone(p.Best.Soft)}
	points = append(points, point{p.Elapsed.Seconds(), best})
	s.progress.Points, s.progress.Done = points, p.Done
}

func (s *search) saveAsItGoes(ctx context.Context, t *term) {
	for rest := saveEvery; ; {
		select {
		case <-ctx.Done():
			return
		case <-time.After(rest):
		}
		began := time.Now()
		s.mu.Lock()
		rows := s.unsaved
		s.unsaved = nil
		s.mu.Unlock()
		if rows != nil {
			_ = s.save(t, rows) // the last save tries again, and reports its failure
		}
		rest = max(saveEvery, saveRest*time.Since(began))
	}
}

func (s *search) save(t *term, rows problem.Timetable) error {
	changes, err := s.plan.asFile(timetableFile, rows)
	if err != nil {
		return err
	}
	return t.with(func(t *term) error {
		record, before := t.store.Commit, t.store.Revision()
		if before == s.revision {
			record = t.store.Amend
		}
		err := record("search", changes)
		if t.store.Revision() != before {
			s.revision = t.store.Revision()
		}
		return err
	})
}

func (t *term) progress(_ context.Context, q query) (progress, error) {
	if t.search == nil {
		return progress{Points: []point{}}, nil
	}
	t.search.mu.Lock()
	defer t.search.mu.Unlock()
	now := t.search.progress
	now.Points, now.Error = first(now.Points, len(now.Points)), q.translator()(now.Error)
	return now, nil
}

// stopSearch returns when the best is saved. It must not have the term's lock.
func (t *term) stopSearch() {
	t.mu.Lock()
	s := t.search
	t.mu.Unlock()
	if s != nil {
		s.cancel()
		<-s.ended
	}
}

func (s *Server) stopSearch(r *http.Request) (nothing, error) {
	t, err := s.term(r.PathValue("term"))
	if err == nil {
		t.stopSearch()
	}
	return nothing{}, err
}
