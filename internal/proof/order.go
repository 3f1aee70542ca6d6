package proof

import (
	"maps"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// tie binds the first meetings of two classes, by a rule or, when rule is nil,
// by a resource that they share.
type tie struct {
	a, b problem.ClassID
	rule *index.Rule
}

// kind takes a consecutive rule with times, which may leave a gap, for "before".
func (t tie) kind() problem.Kind {
	if t.rule.Kind == problem.Consecutive && len(t.rule.Source.When) > 0 {
		return problem.Before
	}
	return t.rule.Kind
}

// verb words a tie by a rule. It is empty for a rule that ties nothing.
func (t tie) verb() string {
	return map[problem.Kind]string{
		problem.Together: "must start with", problem.Before: "must end before the start of",
		problem.Consecutive: "must lead straight into",
	}[t.kind()]
}

func (t tie) together() bool { return t.rule.Kind == problem.Together }

// firsts gives the starts that each class's first meeting may still have.
type firsts map[problem.ClassID]mask

// firstStarts is the starts of any meeting of the class that the others can follow.
func (d *domains) firstStarts(c problem.ClassID) mask {
	starts, latest := make(mask, len(d.week)), len(d.Periods)
	for _, m := range d.MeetingsOf(c) {
		starts.add(d.starts[m])
		latest = min(latest, d.last(d.starts[m]))
	}
	return starts.and(d.between(0, latest))
}

// first and last are positions in the week, and lie beyond its ends for an empty set.
func (d *domains) first(set mask) int {
	for day, word := range set {
		if word != 0 {
			return int(d.Days[day].First) + bits.TrailingZeros64(word)
		}
	}
	return len(d.Periods)
}

func (d *domains) last(set mask) int {
	for day, word := range slices.Backward(set) {
		if word != 0 {
			return int(d.Days[day].First) + bits.Len64(word) - 1
		}
	}
	return -1
}

// between includes both ends.
func (d *domains) between(first, last int) mask {
	return d.week.each(func(day int, all uint64) uint64 {
		offset := int(d.Days[day].First)
		return all & window(0, min(64, max(0, last-offset+1))) &^ window(0, min(64, max(0, first-offset)))
	})
}

// supported gives the starts of each class that the other's starts leave it.
func (d *domains) supported(t tie, a, b mask) (forA, forB mask) {
	lengths := d.Classes[t.a].Meetings
	switch {
	case t.rule == nil:
		lengthA, lengthB := slices.Min(lengths), slices.Min(d.Classes[t.b].Meetings)
		return d.week.without(b.certain(lengthB)).fitting(lengthA), d.week.without(a.certain(lengthA)).fitting(lengthB)
	case t.together():
		return b, a
	case t.kind() == problem.Before:
		return d.between(0, d.last(b)-slices.Min(lengths)), d.between(d.first(a)+slices.Min(lengths), len(d.Periods))
	}
	forA, forB = make(mask, len(a)), make(mask, len(a))
	for _, length := range lengths {
		for day, linked := range d.links {
			both := a[day] & fitting(linked, length) & (b[day] >> length)
			forA[day], forB[day] = forA[day]|both, forB[day]|both<<length
		}
	}
	return forA, forB
}

// orderable reports false only when no choice of starts keeps every tie. Running
// out of steps counts as success.
func (p *prover) orderable(ties []tie, starts firsts, steps *budget) bool {
	for changed := true; changed; {
		if changed = false; !steps.spend(nodeSteps * len(ties)) {
			return true
		}
		for _, t := range ties {
			forA, forB := p.supported(t, starts[t.a], starts[t.b])
			if !starts[t.a].within(forA) || !starts[t.b].within(forB) {
				starts[t.a], starts[t.b], changed = starts[t.a].and(forA), starts[t.b].and(forB), true
			}
			if starts[t.a].empty() || starts[t.b].empty() {
				return false
			}
		}
	}
	// Ties by rule are taken as settled by now; a shared resource needs a choice.
	for _, t := range ties {
		for _, c := range []problem.ClassID{t.a, t.b} {
			if t.rule == nil && starts[c].count() > 1 {
				return p.tryEachStart(c, ties, starts, steps)
			}
		}
	}
	return true
}

func (p *prover) tryEachStart(c problem.ClassID, ties []tie, starts firsts, steps *budget) bool {
	for day, word := range starts[c] {
		for at := range positions(word) {
			chosen := maps.Clone(starts)
			chosen[c] = p.only(p.Days[day].First + problem.PeriodID(at))
			if p.orderable(ties, chosen, steps) {
				return true
			}
		}
	}
	return false
}
