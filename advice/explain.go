package advice

import (
	"context"
	"slices"
	"time"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/reserve"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Verdict says what is known of whether a timetable exists.
type Verdict string

// The verdicts.
const (
	Possible   Verdict = "possible"   // one was found that breaks no hard rule
	Impossible Verdict = "impossible" // proved
	Unsolved   Verdict = "not found"  // the search failed, which is no proof
)

// SearchOptions bounds the searches behind Explain and Rooms. With the zero
// value the budgets are counts, so that the answer is repeatable.
type SearchOptions struct {
	Time    time.Duration // for the whole call; 0 is no limit
	Seed    uint64
	Workers int // 0 is one for each CPU
}

func (o SearchOptions) forSearch() ga.Options {
	return ga.Options{Time: o.Time, Seed: o.Seed, Workers: o.Workers}
}

// context also ends when the time is up, and early enough to finish an answer by then.
func (o SearchOptions) context(ctx context.Context, p *problem.Problem) (context.Context, context.CancelFunc) {
	ctx, cancelTime := reserve.Within(ctx, o.Time)
	ctx, cancel := reserve.Before(ctx, reserve.Scoring(p))
	return ctx, func() { cancel(); cancelTime() }
}

// Explanation says whether a problem has a timetable, and what stands in the way.
type Explanation struct {
	Verdict  Verdict  `json:"verdict"`
	Reasons  []Reason `json:"reasons"`  // empty when Possible
	Tightest []Load   `json:"tightest"` // empty when Impossible
}

// Explain looks harder than [Prove] for proofs. With none it searches under the
// hard rules alone, and if that fails it narrows the problem to a few classes and
// rules that still fail. It plans to answer by the context's deadline.
func Explain(ctx context.Context, p *problem.Problem, options SearchOptions) (*Explanation, error) {
	search := options.forSearch()
	if err := search.Validate(); err != nil {
		return nil, err
	}
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	limited, cancel := options.context(ctx, p)
	defer cancel()
	e := &Explanation{Verdict: Impossible, Tightest: []Load{}}
	if e.Reasons, err = proveWithin(ctx, limited, ix); err != nil {
		return nil, err
	} else if len(e.Reasons) > 0 {
		return e, nil
	}
	e.Reasons, err = searchAndNarrow(limited, p, search)
	switch {
	case reserve.Cancelled(ctx):
		return nil, ctx.Err()
	case err != nil:
		return nil, err
	case len(e.Reasons) == 0:
		e.Verdict = Possible
	case e.Reasons[0].Proved:
		return e, nil
	default:
		e.Verdict = Unsolved
	}
	e.Tightest = tightest(ctx, ix)
	return e, nil
}

// proveWithin leaves most of the time to the search. If that cuts the deep proofs
// short with none found, the quick ones are tried, whatever time is left.
func proveWithin(ctx, limited context.Context, ix *index.Index) ([]Reason, error) {
	deep, cancel := reserve.Share(limited, 0.3)
	defer cancel()
	reasons, err := prove(deep, ix, proof.Deep)
	if err != nil || len(reasons) > 0 || deep.Err() == nil {
		return reasons, err
	}
	return prove(ctx, ix, proof.Quick)
}

// hardOnly leaves out all costs, so that a search ends at its first timetable.
func hardOnly(source *problem.Problem) *problem.Problem {
	p := clone(source)
	for i := range p.Rules {
		if p.Rules[i].Weight != problem.Hard {
			p.Rules[i].Weight = problem.Off // it may still replace a default
		}
	}
	for i := range p.Lecturers {
		p.Lecturers[i].Preferred = nil
	}
	for i := range p.Groups {
		p.Groups[i].Preferred = nil
	}
	return p
}

// clone copies the tables, but not the lists inside their rows.
func clone(source *problem.Problem) *problem.Problem {
	p := *source
	p.Rooms, p.Classes, p.Rules = slices.Clone(p.Rooms), slices.Clone(p.Classes), slices.Clone(p.Rules)
	p.Lecturers, p.Groups = slices.Clone(p.Lecturers), slices.Clone(p.Groups)
	return &p
}
