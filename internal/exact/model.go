package exact

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/exact/milp"
	"github.com/jadual-go/jadual/internal/index"
	"github.com/jadual-go/jadual/problem"
)

// mostTerms keeps a model within about 1 GiB while it is built. CBC stops being
// of use far below it.
const mostTerms = 10_000_000

// model is a problem as an integer program. Its solutions are the timetables
// with no hard violation, and the least that costs can be for one is its score.
type model struct {
	milp.Program
	ix    *index.Index
	pools []pool

	choices   [][]choice  // by class
	onceADay  []bool      // by class: a hard rule keeps its meetings on different days
	costs     []milp.Expr // by priority
	mostCosts []int       // by priority: no timetable costs more

	busy     map[index.HolderID][]milp.Expr
	ordinals map[problem.ClassID][][]milp.Expr

	ctx      context.Context
	promised int // terms that the choices will add to the clash constraints
	err      error
}

// build is for a problem with no refusals.
func build(ctx context.Context, ix *index.Index) (*model, error) {
	m := &model{
		ix: ix, pools: poolRooms(ix), ctx: ctx, onceADay: keptOnDifferentDays(ix),
		costs: make([]milp.Expr, ix.Priorities), mostCosts: make([]int, ix.Priorities),
		busy: map[index.HolderID][]milp.Expr{}, ordinals: map[problem.ClassID][][]milp.Expr{},
	}
	m.addChoices()
	m.forbidClashes()
	for i := range ix.Rules {
		if express := expression(ix.Rules[i].Kind); express != nil && !m.stopped() {
			express(m, &ix.Rules[i])
		}
	}
	if m.stopped() {
		return nil, m.err
	}
	return m, nil
}

// stopped reports whether building must be given up.
func (m *model) stopped() bool {
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.err == nil && m.Size()+m.promised > mostTerms {
		m.err = fmt.Errorf("the problem is too large for the exact method: its %d meetings need a model of over %d million terms; "+
			"use the evolve method", len(m.ix.Meetings), mostTerms/1_000_000)
	}
	return m.err != nil
}

// charge adds violations of a rule: as many as the largest count, if positive.
func (m *model) charge(rule *index.Rule, counts ...milp.Expr) {
	if rule.Hard {
		for _, count := range counts {
			m.AtMost(count, milp.Expr{})
		}
		return
	}
	violations := m.Excess(counts...)
	m.costs[rule.Level].Add(rule.Weight, violations)
	m.mostCosts[rule.Level] += rule.Weight * m.Most(violations)
}

// expression gives the constraints for a kind of rule that looks at more than
// one meeting, or nil.
func expression(kind problem.Kind) func(*model, *index.Rule) {
	switch kind {
	case problem.DifferentDays:
		return eachClass((*model).differentDays)
	case problem.SameRoom:
		return eachClass((*model).sameRoom)
	case problem.MinDays:
		return eachClass((*model).minDays)
	case problem.DaysApart:
		return eachClass((*model).daysApart)
	case problem.Paired:
		return eachClass((*model).paired)
	case problem.DoubleLectures:
		return eachClass((*model).doubleLectures)
	case problem.NoIsolated:
		return eachDay((*model).noIsolated)
	case problem.MaxGaps:
		return eachDay((*model).maxGaps)
	case problem.MinPerDay:
		return eachDay((*model).minPerDay)
	case problem.MaxPerDay:
		return eachDay((*model).maxPerDay)
	case problem.MaxInARow:
		return eachDay((*model).maxInARow)
	case problem.MaxDays:
		return eachPerson((*model).maxDays)
	case problem.Travel:
		return eachPerson((*model).travel)
	case problem.Apart:
		return (*model).apart
	case problem.Together:
		return (*model).together
	case problem.Before:
		return inOrder((*model).before)
	case problem.Consecutive:
		return inOrder((*model).consecutive)
	}
	return nil
}

// refusals names each kind of rule in force that the model cannot express.
func refusals(ix *index.Index) error {
	var kinds []problem.Kind
	var faults []error
	for i := range ix.Rules {
		kind := ix.Rules[i].Kind
		if expression(kind) == nil && placeCount(kind) == nil && !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
			faults = append(faults, fmt.Errorf("the exact method cannot express the rule %q; turn it off, or use the evolve method", kind))
		}
	}
	return errors.Join(faults...)
}
