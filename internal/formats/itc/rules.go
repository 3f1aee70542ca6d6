package itc

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/problem"
)

// weights is one formulation. A rule that it leaves out has weight 0.
type weights struct {
	minDays, noIsolated, sameRoom, gaps, dailyLoad, travel, suitableRoom, doubleLectures problem.Weight
}

func weightsOf(formulation string) (weights, error) {
	switch strings.ToUpper(formulation) {
	case "UD1":
		return weights{minDays: 5, noIsolated: 1}, nil
	case "UD2", "":
		return weights{minDays: 5, noIsolated: 2, sameRoom: 1}, nil
	case "UD3":
		return weights{gaps: 4, dailyLoad: 2, suitableRoom: 3}, nil
	case "UD4":
		return weights{minDays: 1, gaps: 1, dailyLoad: 1, suitableRoom: problem.Hard, doubleLectures: 1}, nil
	case "UD5":
		return weights{minDays: 5, noIsolated: 1, gaps: 2, dailyLoad: 2, travel: 2}, nil
	}
	return weights{}, fmt.Errorf("no formulation %q; use UD1, UD2, UD3, UD4 or UD5", formulation)
}

func (w weights) needExtended() bool { return w.dailyLoad != 0 }

func (in *instance) weightedRules(w weights) []problem.Rule {
	curricula := []problem.Target{{Kind: problem.ForGroup, Name: "*"}}
	rules := []problem.Rule{
		{Kind: problem.DifferentDays, Weight: problem.Off},
		{Kind: problem.Capacity, Weight: 1},
		{Kind: problem.SuitableRoom, Weight: w.suitableRoom},
		{Kind: problem.SameRoom, Weight: w.sameRoom},
		{Kind: problem.NoIsolated, For: curricula, Weight: w.noIsolated},
		{Kind: problem.MaxGaps, For: curricula, Weight: w.gaps},
		{Kind: problem.MinPerDay, For: curricula, Value: in.minPerDay, Weight: w.dailyLoad},
		{Kind: problem.MaxPerDay, For: curricula, Value: in.maxPerDay, Weight: w.dailyLoad},
		{Kind: problem.Travel, For: curricula, Weight: w.travel},
	}
	var doubled []problem.Target
	byMinDays := map[int][]problem.Target{}
	for _, c := range in.courses {
		if c.minDays > 0 {
			byMinDays[c.minDays] = append(byMinDays[c.minDays], c.target())
		}
		if c.double {
			doubled = append(doubled, c.target())
		}
	}
	for _, days := range slices.Sorted(maps.Keys(byMinDays)) {
		rules = append(rules, problem.Rule{Kind: problem.MinDays, For: byMinDays[days], Value: days, Weight: w.minDays})
	}
	if len(doubled) > 0 {
		rules = append(rules, problem.Rule{Kind: problem.DoubleLectures, For: doubled, Weight: w.doubleLectures})
	}
	return slices.DeleteFunc(rules, func(r problem.Rule) bool { return r.Weight == 0 })
}

// forbiddenRules gives one rule for each course that has forbidden periods.
func (in *instance) forbiddenRules(week problem.Week) []problem.Rule {
	var rules []problem.Rule
	for _, c := range in.courses {
		slices.Sort(c.forbidden)
		var when problem.Times
		for _, n := range slices.Compact(c.forbidden) {
			day := week[n/in.periods]
			period := day.Periods[n%in.periods]
			if last := len(when) - 1; last >= 0 && when[last].Day == day.Name && when[last].End == period.Start {
				when[last].End = period.End
			} else {
				when = append(when, problem.Span{Day: day.Name, Start: period.Start, End: period.End})
			}
		}
		if len(when) > 0 {
			rules = append(rules, problem.Rule{
				Kind: problem.Avoid, For: []problem.Target{c.target()}, When: when, Weight: problem.Hard,
			})
		}
	}
	return rules
}

func (c *course) target() problem.Target {
	return problem.Target{Kind: problem.ForCourse, Name: c.name}
}
