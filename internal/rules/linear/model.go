// Package linear is a timetable as an integer program, with the sums over it in
// which rules write their integer forms. Periods are plain positions here.
package linear

import (
	"context"
	"fmt"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// mostTerms keeps a model within about 1 GiB while it is built. CBC stops being
// of use far below it.
const mostTerms = 10_000_000

// Model is a problem as an integer program. Its solutions are the timetables
// with no hard violation, and the least that Costs can be for one is its score.
type Model struct {
	milp.Program
	*index.Index
	Pools []Pool // the last is that of NoRoom, which holds any number of meetings

	Choices   []Choices   // by class
	OnceADay  []bool      // by class: a hard rule keeps its meetings on different days
	Costs     []milp.Expr // by priority
	MostCosts []int       // by priority: no timetable costs more
	Promised  int         // terms that the choices have yet to add to the clash constraints
	Err       error       // why building was given up

	busy     map[index.HolderID][]milp.Expr
	ordinals map[problem.ClassID][][]milp.Expr
	ctx      context.Context
}

// Pool is rooms that no rule tells apart. The model only counts their use, which
// spares the solver from trying them in every order.
type Pool []problem.RoomID

// Form adds a rule to a model.
type Form func(m *Model, r *index.Rule)

// NewModel has no choices yet.
func NewModel(ctx context.Context, ix *index.Index) *Model {
	return &Model{
		Index: ix, ctx: ctx, Choices: make([]Choices, len(ix.Classes)),
		Costs: make([]milp.Expr, ix.Priorities), MostCosts: make([]int, ix.Priorities),
		busy: map[index.HolderID][]milp.Expr{}, ordinals: map[problem.ClassID][][]milp.Expr{},
	}
}

// Stopped reports whether building must be given up.
func (m *Model) Stopped() bool {
	if m.Err == nil {
		m.Err = m.ctx.Err()
	}
	if m.Err == nil && m.Size()+m.Promised > mostTerms {
		m.Err = fmt.Errorf("the problem is too large for the exact method: its %d meetings need a model of over %d million terms; "+
			"use the evolve method", len(m.Meetings), mostTerms/1_000_000)
	}
	return m.Err != nil
}

// Charge adds violations of a rule: as many as the largest count, if positive.
func (m *Model) Charge(r *index.Rule, counts ...milp.Expr) {
	if r.Hard {
		for _, count := range counts {
			m.AtMost(count, milp.Expr{})
		}
		return
	}
	violations := m.Excess(counts...)
	m.Costs[r.Level].Add(r.Weight, violations)
	m.MostCosts[r.Level] += r.Weight * m.Most(violations)
}

// ChargeEach charges what each count has beyond a limit.
func (m *Model) ChargeEach(r *index.Rule, counts []milp.Expr, limit int) {
	for _, count := range counts {
		m.Charge(r, count.Plus(-limit))
	}
}
