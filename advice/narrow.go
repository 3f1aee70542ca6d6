package advice

import (
	"context"
	"slices"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/reserve"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/proof/excerpt"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

const (
	probeGenerations = 20      // the shortest run that still cools; a second round has four times as many
	probeBudget      = 150_000 // classes × generations, over the probes of the first round: some seconds
	convincing       = 12      // classes, so few that a failed search of them is hardly bad luck
	smallestProbe    = 30      // classes; a search of fewer costs as much
)

// narrower shrinks a problem that the search fails on, by short searches called probes.
type narrower struct {
	ix          *index.Index
	source      *excerpt.Source
	options     ga.Options
	generations int // of a probe
	budget      int
}

// searchAndNarrow gives no reason when it finds a timetable. A short search comes
// first, and its failure stands only if it narrows to very few classes.
func searchAndNarrow(ctx context.Context, whole *problem.Problem, options ga.Options) ([]Reason, error) {
	ix, err := index.New(hardOnly(whole))
	if err != nil {
		return nil, err
	}
	n := &narrower{ix: ix, source: excerpt.New(ix), options: ga.Options{Seed: options.Seed, Workers: options.Workers}}
	short := options
	short.Impossible = true
	// Shares of the time left. Finding a timetable settles the question, so it comes first.
	searching, narrowing := []float64{0.1, 0.6}, []float64{0.25, 1}
	var reasons []Reason
	for round, search := range []ga.Options{short, options} {
		result, err := searchFor(ctx, searching[round], ix.Problem, search, nil)
		if err != nil || result.Hard == 0 {
			return []Reason{}, err
		}
		n.generations, n.budget = probeGenerations<<(2*round), probeBudget<<(2*round)
		if narrowed := n.explain(ctx, narrowing[round], result); narrowed != nil {
			reasons = narrowed
		}
		if ctx.Err() != nil {
			break
		}
		if reasons != nil && (reasons[0].Proved || len(reasons[0].Classes) <= convincing) {
			return reasons, nil
		}
	}
	if reasons == nil {
		reasons = []Reason{notFound(ix.Problem, nil, len(ix.Classes))}
	}
	return reasons, nil
}

// explain narrows a failure. A probe that fails only for being short misleads, so
// a full search checks the outcome, and there is no reason if it succeeds.
func (n *narrower) explain(ctx context.Context, share float64, failure *ga.Result) []Reason {
	ctx, cancel := reserve.Share(ctx, share)
	defer cancel()
	probing, cancel := reserve.Share(ctx, 0.75)
	defer cancel()
	core, causes := n.narrow(probing, n.violatorsFirst(failure))
	if core == nil {
		return nil
	}
	if reasons, err := explainCore(ctx, core); err == nil && len(reasons) > 0 {
		return reasons
	}
	if check, err := ga.Run(ctx, core, n.options); err != nil || check.Hard == 0 {
		return nil
	}
	return []Reason{notFound(core, causes, len(n.ix.Classes))}
}

// explainCore's proofs hold for the whole problem, since the core relaxes it.
func explainCore(ctx context.Context, core *problem.Problem) ([]Reason, error) {
	ix, err := index.New(core)
	if err != nil {
		return nil, err
	}
	return prove(ctx, ix, proof.Deep)
}

// violatorsFirst orders the classes: those in a violation, their neighbours, the rest.
func (n *narrower) violatorsFirst(result *ga.Result) []problem.ClassID {
	var classes []problem.ClassID
	for _, v := range result.Violations {
		for _, key := range v.Classes {
			c, _ := n.ix.ClassID(key)
			classes = append(classes, c)
		}
	}
	for range 2 {
		classes = distinct(append(classes, n.source.Around(classes)...))
	}
	for c := range n.ix.Classes {
		classes = append(classes, problem.ClassID(c))
	}
	return distinct(classes)
}

// narrow gives no problem if it ran out of work or time with every class still in it.
func (n *narrower) narrow(ctx context.Context, classes []problem.ClassID) (*problem.Problem, []proof.Cause) {
	spent := func() bool { return n.budget <= 0 || ctx.Err() != nil }
	fails := func(classes []problem.ClassID) bool {
		return len(classes) > 0 && n.fails(ctx, n.source.Relaxation(classes).Problem)
	}
	for size := 1; size < len(classes) && !spent(); size *= 2 {
		if fails(classes[:size]) {
			classes = classes[:size]
		}
	}
	if classes = reduce(classes, fails, spent); len(classes) == len(n.ix.Classes) && spent() {
		return nil, nil
	}
	core := n.source.Relaxation(classes).Problem
	all := causesOf(core)
	kept := reduce(all, func(kept []proof.Cause) bool { return n.fails(ctx, keepOnly(core, all, kept)) }, spent)
	return keepOnly(core, all, kept), kept
}

// causesOf lists the rules and pins of a problem that has only hard rules.
func causesOf(p *problem.Problem) []proof.Cause {
	ix, err := index.New(p)
	if err != nil {
		return nil
	}
	var causes []proof.Cause
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; i == 0 || rule.Source != ix.Rules[i-1].Source {
			causes = append(causes, proof.RuleCause(rule))
		}
	}
	for c := range p.Classes {
		for i, pin := range p.Classes[c].Fixed {
			if pin != (problem.Pin{}) {
				causes = append(causes, proof.PinCause(&p.Classes[c], i))
			}
		}
	}
	return causes
}

// keepOnly takes kept in the order of all.
func keepOnly(source *problem.Problem, all, kept []proof.Cause) *problem.Problem {
	p := clone(source)
	for _, cause := range all {
		if len(kept) > 0 && kept[0] == cause {
			kept = kept[1:]
		} else {
			cause.Lift(p, func(row int) (int, bool) { return row, true })
		}
	}
	return p
}

// fails is false when the probe is cut short.
func (n *narrower) fails(ctx context.Context, p *problem.Problem) bool {
	options := n.options
	options.Generations, options.Population = n.generations, 1
	result, err := ga.Run(ctx, p, options)
	if err != nil {
		return false
	}
	n.budget -= max(len(p.Classes), smallestProbe) * result.Generations
	return result.Hard > 0 && ctx.Err() == nil
}

// reduce is delta debugging: it drops ever smaller runs of items, the last first, while the rest still fail.
func reduce[T any](items []T, fails func([]T) bool, spent func() bool) []T {
	for size := len(items); size > 0; size /= 2 {
		for end := len(items); end > 0 && !spent(); end -= size {
			if rest := slices.Concat(items[:max(0, end-size)], items[end:]); fails(rest) {
				items = rest
			}
		}
	}
	return items
}
