package exact

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// mostObjective is the largest objective that a solver's floating point holds exactly.
const mostObjective = 1 << 53

// Check reports each rule that the model cannot express, without building it.
func Check(p *problem.Problem) error {
	ix, err := index.New(p)
	if err != nil {
		return err
	}
	return refusals(ix)
}

// WriteLP writes the model for any solver that reads the CPLEX LP format. It
// needs no CBC, and holds none of the problem's own text.
func WriteLP(ctx context.Context, w io.Writer, p *problem.Problem) error {
	ix, err := index.New(p)
	if err != nil {
		return err
	}
	if err := refusals(ix); err != nil {
		return err
	}
	m, err := build(ctx, ix)
	if err != nil {
		return err
	}
	objective, note := m.singleObjective()
	return m.WriteLP(w, objective, slices.Concat(legend(), m.poolNotes(), note)...)
}

// singleObjective names each priority's cost, and weighs it above all that those
// below can add up to. Where that outgrows a solver's numbers, it takes the first alone.
func (m *model) singleObjective() (milp.Expr, []string) {
	var weighted, first milp.Expr
	weight, fits := 1, true
	for level, cost := range slices.Backward(m.Costs) {
		first = m.Named(fmt.Sprintf("soft%d", level+1), m.MostCosts[level]).Expr()
		m.Equal(first, cost)
		if fits = fits && m.MostCosts[level] < mostObjective/weight; fits {
			weighted.Add(weight, first)
			weight *= m.MostCosts[level] + 1
		}
	}
	if !fits {
		return first, []string{
			"The priorities are too many to weigh in one objective, which is soft1 alone.",
			"Solve, fix soft1 at its least, minimise soft2, and so on.",
		}
	}
	return weighted, []string{"The objective weighs each priority above all those below it."}
}

func legend() []string {
	return []string{
		"A timetabling problem, written by jadual. Everything is numbered from 1, in the problem's order.",
		"c7_m1_d2_t3_p4 counts the meetings of class 7, of its 1st kind (length and pin),",
		"that start on day 2 in its 3rd period, in a room of pool 4.",
		"softN is the cost at priority N. The y variables count violations.",
	}
}

func (m *model) poolNotes() []string {
	const roomsPerLine = 20
	var notes []string
	for p, rooms := range m.Pools[:len(m.Pools)-1] {
		for some := range slices.Chunk(rooms, roomsPerLine) {
			var numbers strings.Builder
			for _, room := range some {
				fmt.Fprintf(&numbers, " %d", room+1)
			}
			notes = append(notes, fmt.Sprintf("Pool %d has rooms%s.", p+1, &numbers))
		}
	}
	return append(notes, fmt.Sprintf("Pool %d is no room.", len(m.Pools)))
}
