package exact

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// model builds, writes and reads back a problem's integer program.
type model struct{ *linear.Model }

// build is for a problem with no refusals.
func build(ctx context.Context, ix *index.Index) (*model, error) {
	m := &model{linear.NewModel(ctx, ix)}
	m.Pools, m.OnceADay = poolRooms(ix), rules.OnceADay(ix)
	m.addChoices()
	m.forbidClashes()
	for i := range ix.Rules {
		if express := rules.Of(ix.Rules[i].Kind).Linear; express != nil && !m.Stopped() {
			express(m.Model, &ix.Rules[i])
		}
	}
	if m.Stopped() {
		return nil, m.Err
	}
	return m, nil
}

func expressible(kind problem.Kind) bool {
	def := rules.Of(kind)
	return def.Linear != nil || def.OnMeeting()
}

// refusals names each kind of rule in force that the model cannot express.
func refusals(ix *index.Index) error {
	var kinds []problem.Kind
	faults := []error{ix.Uses.Refuse("the exact method")}
	if len(ix.Profiles) > 0 {
		faults = append(faults, errors.New(`the exact method cannot honour "enrolments"; use the method evolve`))
	}
	for i := range ix.Rules {
		if kind := ix.Rules[i].Kind; !expressible(kind) && !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
			faults = append(faults,
				fmt.Errorf("the exact method cannot express the rule %q; turn it off, or use the evolve method", kind))
		}
	}
	return errors.Join(faults...)
}
