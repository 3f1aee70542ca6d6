package advice

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/excerpt"
	"github.com/jadual-go/jadual/internal/index"
	"github.com/jadual-go/jadual/internal/phrase"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/problem"
)

const (
	probeGenerations = 20
	probeBudget      = 150_000 // classes × generations, over the probes of one attempt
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

// searchAndNarrow gives no reason when it finds a timetable.
func searchAndNarrow(ctx context.Context, whole *problem.Problem, options ga.Options) ([]Reason, error) {
	p := hardOnly(whole)
	options.Time /= 2 // the rest is for narrowing
	result, err := ga.Run(ctx, p, options)
	if err != nil || result.Hard == 0 {
		return []Reason{}, err
	}
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	options.Time = 0
	n := &narrower{ix: ix, source: excerpt.New(ix), options: options}
	suspects := n.bySuspicion(result)
	// A probe that fails only for being short misleads, so a full search checks
	// the outcome, and longer probes follow if it succeeds.
	for _, n.generations = range []int{probeGenerations, 10 * probeGenerations} {
		n.budget = probeBudget * n.generations / probeGenerations
		core, causes := n.narrow(ctx, suspects)
		if len(core.Classes) == len(p.Classes) && n.budget <= 0 {
			break
		}
		if reasons, err := explainCore(ctx, core); err == nil && len(reasons) > 0 {
			return reasons, nil
		}
		if check, err := ga.Run(ctx, core, options); err == nil && check.Hard > 0 {
			return []Reason{notFound(core, causes, len(p.Classes))}, nil
		}
	}
	return []Reason{notFound(p, nil, len(p.Classes))}, nil
}

// explainCore's proofs hold for the whole problem, since the core relaxes it.
func explainCore(ctx context.Context, core *problem.Problem) ([]Reason, error) {
	ix, err := index.New(core)
	if err != nil {
		return nil, err
	}
	return prove(ctx, ix, proof.Deep)
}

// bySuspicion orders the classes: those in a violation, their neighbours, the rest.
func (n *narrower) bySuspicion(result *ga.Result) []problem.ClassID {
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

func (n *narrower) narrow(ctx context.Context, classes []problem.ClassID) (*problem.Problem, []proof.Cause) {
	fails := func(classes []problem.ClassID) bool { return len(classes) > 0 && n.fails(ctx, n.relaxation(classes)) }
	for size := 1; size < len(classes); size *= 2 {
		if fails(classes[:size]) {
			classes = classes[:size]
		}
	}
	core := n.relaxation(reduce(classes, fails))
	all := demandsOf(core)
	kept := reduce(all, func(kept []*demand) bool { return n.fails(ctx, keepOnly(core, all, kept)) })
	causes := make([]proof.Cause, len(kept))
	for i, d := range kept {
		causes[i] = d.Cause
	}
	return keepOnly(core, all, kept), causes
}

// fails is false when the probe is cut short or cannot be afforded.
func (n *narrower) fails(ctx context.Context, p *problem.Problem) bool {
	if n.budget <= 0 || ctx.Err() != nil {
		return false
	}
	options := n.options
	options.Generations, options.Population = n.generations, 2
	result, err := ga.Run(ctx, p, options)
	if err != nil {
		return false
	}
	n.budget -= max(len(p.Classes), smallestProbe) * result.Generations
	return result.Hard > 0 && ctx.Err() == nil
}

// reduce drops ever smaller runs of items, the last first, while the rest still fail.
func reduce[T any](items []T, fails func([]T) bool) []T {
	for size := len(items); size > 0; size /= 2 {
		for end := len(items); end > 0; end -= size {
			if rest := slices.Concat(items[:max(0, end-size)], items[end:]); fails(rest) {
				items = rest
			}
		}
	}
	return items
}

func notFound(core *problem.Problem, causes []proof.Cause, outOf int) Reason {
	r := Reason{Kind: NotFound}
	uses := map[problem.Target]int{}
	for _, class := range core.Classes {
		r.Classes = append(r.Classes, class.Key())
		for _, t := range attendees(&class) {
			if uses[t]++; uses[t] == 2 {
				r.name(t.Kind, t.Name)
			}
		}
	}
	r.restOn(causes, []string{"Search for longer, in case a timetable exists", "Leave out one of these classes, or change its lecturers, groups or meetings"})
	r.Message = "This is not a proof: the search found no timetable, and could not narrow the problem to fewer classes"
	if len(core.Classes) < outOf || len(causes) > 0 {
		r.Message = fmt.Sprintf("This is not a proof: the search finds no timetable even for %s alone: %s",
			phrase.Count(len(r.Classes), "class"), phrase.List(r.Classes))
	}
	return r
}

func attendees(class *problem.Class) []problem.Target {
	var targets []problem.Target
	for _, name := range class.Lecturers {
		targets = append(targets, problem.Target{Kind: problem.ForLecturer, Name: name})
	}
	for _, name := range class.Groups {
		targets = append(targets, problem.Target{Kind: problem.ForGroup, Name: name})
	}
	return distinct(targets)
}
