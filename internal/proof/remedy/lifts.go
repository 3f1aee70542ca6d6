package remedy

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/proof/excerpt"
)

const (
	mostLifts = 8 // tried one by one; a reader weighs no more
	mostJoins = 4 // rounds of adding the causes that the last ones hid
)

// lifts relaxes each rule or pin that the proof rests on. Where none is enough
// alone, it gives one remedy that relaxes several.
func (t *trial) lifts() (remedies []Remedy) {
	if t.overTheWeek() {
		return nil
	}
	causes := addCauses(nil, t.Causes)
	for _, cause := range causes[:min(len(causes), mostLifts)] {
		if r := lifting(cause); t.cures(r) {
			remedies = append(remedies, r)
		}
	}
	for round := 0; remedies == nil && causes != nil && round < mostJoins; round++ {
		o := t.after(lifting(causes...))
		if o.stands == nil {
			return []Remedy{lifting(t.fewest(causes)...)}
		}
		known := len(causes)
		if causes = addCauses(causes, t.inWhole(o.stands.Causes, o.Excerpt)); len(causes) == known {
			break
		}
	}
	return remedies
}

// overTheWeek reports a load that would not fit with no rules at all. It spares the
// trials, and holds where they cannot be afforded.
func (t *trial) overTheWeek() bool {
	periods := t.Needed * t.Unit
	if topic(t.ix, t.Proof).kind == proof.RoomOverload {
		return periods > len(t.ix.Periods)*len(t.ix.Problem.Rooms)
	}
	return t.Kind == proof.Overload && periods > len(t.ix.Periods)
}

func (t *trial) fewest(causes []proof.Cause) []proof.Cause {
	for i := len(causes) - 1; i >= 0 && len(causes) <= mostLifts && t.canTry(); i-- {
		if rest := slices.Concat(causes[:i], causes[i+1:]); t.cures(lifting(rest...)) {
			causes = rest
		}
	}
	return causes
}

// inWhole restates an excerpt's causes as the whole problem has them.
func (t *trial) inWhole(causes []proof.Cause, e excerpt.Excerpt) []proof.Cause {
	for i, cause := range causes {
		if cause.Rule != nil && cause.Rule.Row >= 0 {
			rule := *cause.Rule
			rule.Row = e.Rows[rule.Row]
			rule.Source = &t.ix.Problem.Rules[rule.Row]
			causes[i] = proof.RuleCause(&rule)
		}
	}
	return causes
}

func addCauses(causes, more []proof.Cause) []proof.Cause {
	seen := map[string]bool{}
	return slices.DeleteFunc(slices.Concat(causes, more), func(cause proof.Cause) bool {
		defer func() { seen[cause.ID()] = true }()
		return seen[cause.ID()]
	})
}

func lifting(causes ...proof.Cause) Remedy {
	var steps []string
	for i, cause := range causes {
		step := cause.Remedy
		if i > 0 {
			step = strings.ToLower(step[:1]) + step[1:]
		}
		steps = append(steps, step)
	}
	return Remedy{Text: phrase.Join(steps, "; and also "), edit: func(e excerpt.Excerpt) {
		for _, cause := range causes {
			cause.Lift(e.Problem, func(row int) (int, bool) { return slices.BinarySearch(e.Rows, row) })
		}
	}}
}
