// Package sequential is the UIN paper's first-fit search. Each meeting in turn
// takes the first room, day and period that is free, and is never moved again.
package sequential

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Result lists the meetings left out last in its Timetable.
type Result struct {
	ga.Result
	Free []Free // by room, then by day
}

// Solve places the fixed meetings, and then makes two passes. The first, the
// paper's search, keeps to the wishes about times. The second offers any time to
// those left out, as the paper's staff did by hand. When the context ends, it
// returns what it has placed and no error.
func Solve(ctx context.Context, p *problem.Problem) (*Result, error) {
	began := time.Now()
	ix, err := index.New(p)
	if err == nil {
		err = errors.Join(ix.Uses.Refuse("the sequential method"), ix.RefuseSections("the sequential method"))
	}
	if err != nil {
		return nil, err
	}
	allowed, wished := fold(ix, visible), fold(ix, wish)
	s := search{State: incremental.NewState(allowed)}
	s.pass(ctx, func(id problem.MeetingID) []problem.PeriodID {
		if ix.Meetings[id].Start == index.Nowhere {
			return nil
		}
		return allowed.Starts(id)
	})
	s.pass(ctx, wished.Starts)
	s.pass(ctx, allowed.Starts)

	timetable := ix.Seat(ix.Timetable(s.Places()), nil)
	result := &Result{Result: ga.Result{Timetable: timetable, Stop: ga.StopFinished}, Free: freeSlots(s.State)}
	if ctx.Err() != nil {
		result.Stop = ga.StopCancelled
	}
	if result.Report, err = fitness.Check(p, result.Timetable); err != nil {
		return nil, err
	}
	result.Ceiling, result.Elapsed = fitness.Ceiling(result.Score), time.Since(began)
	return result, nil
}

// fold makes a model in which the chosen rules are hard and there are no others.
func fold(ix *index.Index, chosen func(*index.Rule) bool) *incremental.Model {
	narrowed := *ix
	narrowed.Rules = nil
	narrowed.StudentRules = slices.DeleteFunc(slices.Clone(ix.StudentRules), func(rule index.StudentRule) bool {
		return !chosen(&rule.Rule)
	})
	for _, rule := range ix.Rules {
		if chosen(&rule) {
			rule.Hard, rule.Weight = true, 1
			narrowed.Rules = append(narrowed.Rules, rule)
		}
	}
	return incremental.Fold(&narrowed, incremental.Anchors{})
}

// visible is the hard rules that a half-built timetable can keep. The others are
// broken by a first meeting, or by none, until more are placed.
func visible(rule *index.Rule) bool {
	return rule.Hard && !rules.Of(rule.Kind).Is(rules.Minimum)
}

// wish is the rules on a class's times, such as the paper's midday prayer and
// lecturers' preferred days.
func wish(rule *index.Rule) bool {
	return rules.Of(rule.Kind).Start != nil && len(rule.Source.When) > 0
}

type search struct {
	*incremental.State
	rivals []problem.MeetingID
}

// pass gives each unplaced meeting a turn, in the order of the classes.
func (s *search) pass(ctx context.Context, startsOf func(problem.MeetingID) []problem.PeriodID) {
	for i, at := range s.Places() {
		if id := problem.MeetingID(i); !at.Placed() && ctx.Err() == nil {
			s.placeFirstFit(id, startsOf(id))
		}
	}
}

// placeFirstFit follows the paper's loops: rooms, then days, then periods.
func (s *search) placeFirstFit(id problem.MeetingID, starts []problem.PeriodID) {
	starts = slices.DeleteFunc(slices.Sorted(slices.Values(starts)), func(start problem.PeriodID) bool {
		s.rivals = s.Rivals(s.rivals[:0], id, start)
		return len(s.rivals) > 0
	})
	if len(starts) == 0 {
		return
	}
	// Placing a meeting takes one violation away, so it must add none.
	breaksNothing := incremental.Limit{Most: -incremental.Hard}
	for _, room := range slices.Sorted(slices.Values(s.Rooms(id))) {
		for _, start := range starts {
			at := index.Place{Start: start, Room: room}
			if s.Fits(id, at) && s.Try([]incremental.Shift{{Meeting: id, To: at}}, breaksNothing) {
				return
			}
		}
	}
}
