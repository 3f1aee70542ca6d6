package advice

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/base/near"
	"github.com/jadual-go/jadual/internal/base/reserve"
	"github.com/jadual-go/jadual/internal/search/chain"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

const (
	defaultSuggestions = 10      // a screenful
	suggestProbes      = 300_000 // for all the meetings of one call: the 50 ms of BenchmarkSuggest
	plansPerBatch      = 64      // ranked together by the full scorer; about a week of starts
)

// SuggestOptions tunes Suggest.
type SuggestOptions struct {
	Limit int // the most suggestions; 0 means 10
}

// Suggest ranks the places that a class's meetings could go, best first: one for
// each meeting and each start that the hard rules allow it, in its best room.
// Where others are in the way, up to three of them move to make room.
//
// The timetable may have clashes and unplaced meetings. A key that is not
// exactly a class selects all sections of its course, or all parts of its
// section. The order is repeatable, and a higher limit only adds to the end.
// Pressed by the context's deadline, it ranks the places of the meetings that it
// had time for.
func Suggest(
	ctx context.Context, p *problem.Problem, timetable problem.Timetable, class problem.ClassKey, options SuggestOptions,
) ([]Suggestion, error) {
	if options.Limit < 0 {
		return nil, fmt.Errorf("a limit of %d suggestions is negative", options.Limit)
	} else if options.Limit == 0 {
		options.Limit = defaultSuggestions
	}
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	if _, err := fitness.Check(p, timetable); err != nil {
		return nil, err
	}
	d := newDraft(ix, timetable)
	meetings, err := d.selected(class)
	if err != nil {
		return nil, err
	}
	planning, cancel := reserve.Share(ctx, 0.5)
	defer cancel()
	var plans []chain.Plan
	for _, m := range meetings {
		if len(plans) > 0 && planning.Err() != nil || reserve.Cancelled(ctx) {
			break
		}
		plans = append(plans, d.plans(m, suggestProbes/len(meetings), func(index.Place) bool { return true })...)
	}
	slices.SortStableFunc(plans, chain.Compare)
	return d.suggestions(ctx, plans, options.Limit)
}

// suggestions words the first plans, in the full scorer's order within each batch.
func (d *draft) suggestions(ctx context.Context, plans []chain.Plan, limit int) ([]Suggestion, error) {
	suggestions := []Suggestion{}
	for batch := range slices.Chunk(plans, plansPerBatch) {
		if len(suggestions) == limit || len(suggestions) > 0 && ctx.Err() != nil {
			break
		}
		a, err := d.planScorer(batch)
		if err == nil {
			err = a.rank(batch)
		}
		if err != nil {
			return nil, err
		}
		for _, plan := range batch[:min(len(batch), limit-len(suggestions))] {
			s, err := a.suggestion(plan)
			if err != nil {
				return nil, err
			}
			suggestions = append(suggestions, s)
		}
	}
	if reserve.Cancelled(ctx) {
		return nil, ctx.Err()
	}
	return suggestions, nil
}

// selected lists the meetings of the classes that a key selects. Of unplaced
// meetings that are alike, one stands for all.
func (d *draft) selected(key problem.ClassKey) ([]problem.MeetingID, error) {
	_, exact := d.ix.ClassID(key)
	var meetings []problem.MeetingID
	for c, class := range d.ix.Classes {
		if class.Key() != key &&
			(exact || key.Part != "" || class.Course != key.Course || key.Section != "" && class.Section != key.Section) {
			continue
		}
		for _, m := range d.ix.MeetingsOf(problem.ClassID(c)) {
			alike := func(other problem.MeetingID) bool {
				return d.ix.Meetings[other] == d.ix.Meetings[m] && d.rowOf[other] == d.rowOf[m]
			}
			if !slices.ContainsFunc(meetings, alike) {
				meetings = append(meetings, m)
			}
		}
	}
	if meetings == nil {
		names := make([]string, len(d.ix.Classes))
		for c, class := range d.ix.Classes {
			names[c] = class.Key().String()
		}
		return nil, fmt.Errorf("the problem has no class %q%s", key, near.Hint(key.String(), slices.Values(names)))
	}
	return meetings, nil
}
