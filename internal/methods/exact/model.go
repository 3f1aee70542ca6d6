package exact

import (
	"context"
	"fmt"

	"github.com/jadual-go/jadual/internal/methods/exact/milp"
	"github.com/jadual-go/jadual/internal/search/index"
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
	byKind := expressions()
	for i := range ix.Rules {
		if express := byKind[ix.Rules[i].Kind]; express != nil && !m.stopped() {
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
