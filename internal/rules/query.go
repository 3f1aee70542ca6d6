package rules

import "github.com/jadual-go/jadual/internal/search/index"

// OnceADay marks the classes whose meetings a hard rule keeps on different days, whatever their rooms.
func OnceADay(ix *index.Index) []bool {
	kept := make([]bool, len(ix.Classes))
	for i := range ix.Rules {
		if r := &ix.Rules[i]; r.Hard && len(r.Except) == 0 && Of(r.Kind).Is(OncePerDay) {
			for _, c := range r.Classes {
				kept[c] = true
			}
		}
	}
	return kept
}

// OpenPeriods is the periods that a meeting may occupy and keep the rule, or nil
// where the rule is not PerPeriod.
func OpenPeriods(ix *index.Index, r *index.Rule) index.PeriodSet {
	d := Of(r.Kind)
	if !d.Is(PerPeriod) {
		return nil
	}
	open := make(index.PeriodSet, len(ix.Days))
	for _, p := range ix.Periods {
		open[p.Day] |= uint64(oneIf(d.Start(r, p, 1) == 0)) << p.Position
	}
	return open
}
