package fitness

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

func (w *walker) checkBetween(rule *index.Rule) {
	switch {
	case rule.Source.Count != nil:
		held := w.ofAll(rule.Classes)
		if count := rule.Source.Count(w.rows(held)); w.charge(rule, count) {
			w.note(rule, count, w.among(held), fmt.Sprintf("The rule %q is broken %s", rule.Kind, plural(count, "time")))
		}
	case len(rule.Classes) == 0:
	case rule.Kind == problem.Apart:
		w.apart(rule)
	case rule.Kind == problem.Together:
		w.together(rule)
	case rule.Kind == problem.Before || rule.Kind == problem.Consecutive:
		w.inOrder(rule)
	default:
		w.checkSet(rule)
	}
}

func (w *walker) apart(rule *index.Rule) {
	clear(w.week)
	clashes := 0
	for _, c := range rule.Classes {
		for _, e := range w.of(c) {
			clashes += w.occupy(w.week, e)
		}
	}
	if w.charge(rule, clashes) {
		for _, spot := range w.overlaps(w.ofAll(rule.Classes)) {
			w.note(rule, spot.Count, spot, "Classes to be kept apart have "+atOnce(spot))
		}
	}
}

func (w *walker) together(rule *index.Rule) {
	leads := w.of(rule.Classes[0])
	for _, c := range rule.Classes[1:] {
		held := w.of(c)
		for i := range min(len(leads), len(held)) {
			if w.charge(rule, oneIf(held[i].start != leads[i].start)) {
				w.notePair(rule, held[i], "does not start with", leads[i])
			}
		}
	}
}

// inOrder compares each class's first meeting with that of the one listed ahead.
func (w *walker) inOrder(rule *index.Rule) {
	for i, c := range rule.Classes[1:] {
		ahead, held := w.of(rule.Classes[i]), w.of(c)
		if len(ahead) == 0 || len(held) == 0 {
			continue
		}
		broken, fault := held[0].start < ahead[0].end(), "starts before the end of"
		if rule.Kind == problem.Consecutive {
			broken, fault = !w.resumes(rule, ahead[0].end(), held[0].start), "does not directly follow"
		}
		if w.charge(rule, oneIf(broken)) {
			w.notePair(rule, held[0], fault, ahead[0])
		}
	}
}

// follows reports whether later starts in the neighbour of earlier's last period.
func (w *walker) follows(earlier, later entry) bool {
	return later.start == earlier.end() && w.ix.Periods[later.start-1].Run > 1
}

// resumes reports whether a start lies at or after an end, with no break and
// none of the rule's periods between them.
func (w *walker) resumes(rule *index.Rule, end, start problem.PeriodID) bool {
	return start >= end && w.ix.Periods[end-1].Run > int(start-end)+1 &&
		!slices.ContainsFunc(w.ix.Periods[end:start], rule.When.Has)
}

func (w *walker) notePair(rule *index.Rule, e entry, fault string, other entry) {
	spot := w.among([]entry{e, other})
	spot.Time = w.at(e).Time
	w.note(rule, 1, spot, w.text(e)+" "+fault+" "+w.text(other))
}
