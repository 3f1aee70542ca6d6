// Package exact solves a problem as an integer program, as the IPB and Maranatha
// papers do, taking the priorities one after another as the IIUM paper takes its
// goals. It runs CBC, and has the full scorer check each timetable.
package exact

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// DefaultTime is the limit when Options sets none.
const DefaultTime = time.Minute

// Options limit the search.
type Options struct {
	Time    time.Duration // for all of Solve
	Workers int           // CBC's threads; 0 is one, which alone is repeatable
	Seed    uint64
}

// Result has every meeting unplaced when no timetable was found.
type Result struct {
	ga.Result
	// Bound is a soft score that no timetable free of hard violations ranks
	// above. It equals Soft at StopOptimal, and is nil at ga.StopInfeasible.
	Bound []int
}

// Solve finds the best timetable that breaks no hard rule. When time runs out or
// the context ends, it returns the best so far and no error.
func Solve(ctx context.Context, p *problem.Problem, options Options) (*Result, error) {
	began := time.Now()
	if options.Time < 0 || options.Workers < 0 {
		return nil, errors.New("the time and the workers must not be negative")
	}
	limited, cancel := context.WithTimeout(ctx, cmp.Or(options.Time, DefaultTime))
	defer cancel()
	s, err := newSearch(p, options)
	if err != nil {
		return nil, err
	}
	if err := s.run(limited); err != nil {
		return nil, err
	}
	if s.Stop == ga.StopTime && ctx.Err() != nil {
		s.Stop = ga.StopCancelled
	}
	s.Seed, s.Ceiling, s.Elapsed = options.Seed, fitness.Ceiling(s.Score), time.Since(began)
	return &s.Result, nil
}

type search struct {
	Result
	ix     *index.Index
	scorer *fitness.Scorer
	cbc    milp.CBC
}

func newSearch(p *problem.Problem, options Options) (*search, error) {
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	s := &search{ix: ix}
	s.cbc, err = milp.FindCBC()
	if err := errors.Join(refusals(ix), err); err != nil {
		return nil, err
	}
	s.cbc.Threads, s.cbc.Seed = options.Workers, options.Seed
	if s.scorer, err = fitness.NewScorer(p); err != nil {
		return nil, err
	}
	s.Stop, s.Bound = ga.StopTime, make([]int, ix.Priorities)
	s.Timetable = ix.Timetable(slices.Repeat([]index.Place{index.Unplaced()}, len(ix.Meetings)))
	s.Report, err = s.scorer.Check(s.Timetable)
	return s, err
}

// run minimises each priority's cost, and holds it there for those below.
func (s *search) run(ctx context.Context) error {
	m, err := build(ctx, s.ix)
	if ctx.Err() != nil {
		return nil //nolint:nilerr // out of time, with no timetable
	} else if err != nil {
		return err
	}
	for level, cost := range m.Costs {
		if !s.proved(level) {
			if err := s.minimise(ctx, m, level); err != nil || !s.proved(level) {
				return err
			}
		}
		m.AtMost(cost, milp.Const(s.Soft[level]))
	}
	s.Stop = ga.StopOptimal
	return nil
}

func (s *search) proved(level int) bool { return s.Hard == 0 && s.Soft[level] == s.Bound[level] }

func (s *search) minimise(ctx context.Context, m *model, level int) error {
	solution, err := s.cbc.Minimise(ctx, &m.Program, m.Costs[level])
	switch {
	case err != nil:
		return err
	case solution.Status == milp.Infeasible && s.Hard == 0:
		return fmt.Errorf("CBC calls priority %d infeasible, though it has found a timetable", level+1)
	case solution.Status == milp.Infeasible:
		s.Stop, s.Bound = ga.StopInfeasible, nil
		return nil
	}
	s.Bound[level] = solution.Bound
	if solution.Values == nil {
		return nil
	}
	return s.accept(s.ix.Timetable(m.places(solution.Values)), level, m.Costs[level].Value(solution.Values))
}

// accept keeps a timetable that is the best so far, once the scorer has confirmed
// it. Short of the optimum, the model may overstate a cost.
func (s *search) accept(timetable problem.Timetable, level, cost int) error {
	report, err := s.scorer.Check(timetable)
	if err != nil {
		return err
	}
	soft := report.Soft
	if report.Hard > 0 || soft[level] > cost || soft[level] < s.Bound[level] ||
		!slices.Equal(soft[:level], s.Bound[:level]) {
		return fmt.Errorf("the scorer gives CBC's timetable hard %d and soft %v, against a cost of %d at priority %d and bounds of %v; "+
			"this is a fault in jadual or CBC, so use another method", report.Hard, soft, cost, level+1, s.Bound)
	}
	if report.Compare(s.Score) < 0 {
		s.Report, s.Timetable = report, timetable
	}
	return nil
}
