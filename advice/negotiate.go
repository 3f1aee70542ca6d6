package advice

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/base/reserve"
	"github.com/jadual-go/jadual/internal/search/chain"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

const (
	mostAlternatives = 3       // as many as one offers a colleague
	mostSearches     = 100     // requests that get alternatives; nobody negotiates more
	negotiateProbes  = 400_000 // for all of them, so that a check takes about as long as one Suggest more
)

// Negotiate lists the lecturers whose wishes a timetable breaks, the costliest
// first. A wish is a preferred time, or a soft rule that names the lecturer or
// applies to each lecturer's days.
//
// To stay quick at any size it looks for alternatives for the first 100 requests
// only, and until the context ends, which is no error: the list is always whole.
// [Suggest] finds alternatives for any class.
func Negotiate(ctx context.Context, p *problem.Problem, timetable problem.Timetable) ([]Negotiation, error) {
	ctx, cancel := reserve.Before(ctx, 0)
	defer cancel()
	scorer, err := fitness.NewScorer(p)
	if err != nil {
		return nil, err
	}
	negotiations := []Negotiation{}
	if score, err := scorer.Score(timetable); err != nil {
		return nil, err
	} else if slices.Max(score.Soft) == 0 || !hasWishes(p) {
		return negotiations, nil
	}
	report, err := scorer.Check(timetable)
	if err != nil {
		return nil, err
	}
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	d := newDraft(ix, timetable)
	broken, err := d.brokenWishes(report)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(broken, func(a, b *wishes) int {
		return cmp.Or(b.report.Compare(a.report.Score), cmp.Compare(a.name, b.name))
	})
	for _, w := range broken {
		negotiations = append(negotiations, w.negotiation())
	}
	return negotiations, d.searchAlternatives(ctx, negotiations, broken)
}

func (d *draft) searchAlternatives(ctx context.Context, negotiations []Negotiation, broken []*wishes) error {
	searches := 0
	for _, n := range negotiations {
		searches = min(searches+len(n.Requests), mostSearches)
	}
	probes := min(negotiateProbes/max(1, searches), suggestProbes/2)
	for i, n := range negotiations {
		for k := range n.Requests {
			if searches--; searches < 0 || ctx.Err() != nil {
				return nil
			}
			if err := d.addAlternatives(context.WithoutCancel(ctx), &n.Requests[k], broken[i], probes); err != nil {
				return err
			}
		}
	}
	return nil
}

// addAlternatives finds places that serve the lecturer's wishes better and break
// no more hard rules.
func (d *draft) addAlternatives(ctx context.Context, r *Request, w *wishes, probes int) error {
	c, _ := d.ix.ClassID(r.Meeting.ClassKey)
	meetings := d.ix.MeetingsOf(c)
	i := slices.IndexFunc(meetings, func(m problem.MeetingID) bool { return d.rowOf[m] == r.Meeting })
	if i < 0 {
		return nil // a row too many
	}
	m := meetings[i]
	plans := d.plans(m, probes, func(at index.Place) bool {
		return w.improvedBy([]Change{{From: r.Meeting, To: d.ix.Row(m, at)}})
	})
	plans = slices.DeleteFunc(plans, func(plan chain.Plan) bool { return plan.Blocked || !w.improvedBy(d.moves(plan)) })
	slices.SortStableFunc(plans, chain.Compare)
	found, err := d.suggestions(ctx, plans[:min(len(plans), mostAlternatives)], mostAlternatives)
	if err != nil {
		return err
	}
	r.Alternatives = slices.DeleteFunc(found, func(s Suggestion) bool { return s.Delta.Hard > 0 })
	if len(r.Alternatives) == 0 {
		r.Message += "; no alternative was found"
	} else {
		best := r.Alternatives[0]
		r.Message += fmt.Sprintf("; the best alternative is %s (%s)", where(best.Moves[0].To), best.costs())
		if others := len(best.Moves) - 1; others > 0 {
			r.Message += ", moving " + phrase.Count(others, "other meeting")
		}
	}
	return nil
}
