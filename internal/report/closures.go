package report

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/report/grid"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// closingRules gives the hard rules that keep periods empty, by whom they name. Those for
// all classes are under the zero Target, and only they are public: one's own limits are not.
func (e *edition) closingRules() map[problem.Target][]*index.Rule {
	closing := map[problem.Target][]*index.Rule{}
	for i := range e.ix.Rules {
		rule := &e.ix.Rules[i]
		if !rule.Hard || rule.Source == nil || !rules.Of(rule.Kind).Is(rules.PerPeriod) {
			continue
		}
		if len(rule.Source.For) == 0 {
			closing[problem.Target{}] = append(closing[problem.Target{}], rule)
		}
		for _, target := range rule.Source.For {
			if !e.Public {
				closing[target] = append(closing[target], rule)
			}
		}
	}
	return closing
}

// closures lists the periods that are closed in a view, each with its rule's label.
func (e *edition) closures(v view) (closed []grid.Closure) {
	closing := e.closing()
	own := closing[problem.Target{}]
	if v.Kind != "" {
		own = slices.Concat(own, closing[problem.Target{Kind: v.Kind, Name: "*"}], closing[v.Target])
	}
	open := each(own, func(rule *index.Rule) index.PeriodSet { return rules.OpenPeriods(e.ix, rule) })
	for _, period := range e.ix.Periods {
		label, shut := "", false
		for i, rule := range own {
			if !open[i].Has(period) {
				label, shut = cmp.Or(label, rule.Source.Label), true
			}
		}
		if shut {
			closed = append(closed, grid.Closure{Day: e.ix.Days[period.Day].Name, Period: period.Period,
				Label: cmp.Or(label, e.Say("Unavailable"))})
		}
	}
	return closed
}
