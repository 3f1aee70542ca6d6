package rules

import (
	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// spacingRules are about how near to each other a set's meetings are within a day.
func spacingRules() []Definition { return []Definition{apart(), maxAtOnce(), minGap(), backToBack()} }

func apart() Definition {
	return Definition{
		Kind: problem.Apart, Traits: NoOverlap | Monotone,
		Help: "each of their meetings beyond the first, in each period",
		List: func(_ *View, _ *index.Rule, list []Held) (count int) {
			var reach problem.PeriodID
			for _, h := range list {
				count += int(max(0, min(reach, h.End)-h.Start))
				reach = max(reach, h.End)
			}
			return count
		},
		Says: says("Classes to be kept apart have"),
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			m.ChargeEach(r, m.Occupancy(s.Choices), 1)
		}),
	}
}

func maxAtOnce() Definition {
	return Definition{
		Kind: problem.MaxAtOnce, Traits: Daily | Monotone | Weekly,
		Help: "a meeting beyond `value` in one period of `when`",
		List: func(v *View, r *index.Rule, list []Held) (count int) {
			var meetings [limit.PeriodsPerDay]int32
			for _, h := range list {
				for _, period := range v.Periods[h.Start:h.End] {
					meetings[period.Position]++
					count += oneIf(int(meetings[period.Position]) > r.Value && r.When.Has(period))
				}
			}
			return count
		},
		Says: func(b Breach) string { return "more than " + b.value("meeting") + " at once" },
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			for p, count := range m.Occupancy(s.Choices) {
				if r.When.Has(m.Periods[p]) {
					m.Charge(r, count.Plus(-r.Value))
				}
			}
		}),
	}
}

func minGap() Definition {
	return Definition{
		Kind: problem.MinGap, Traits: Daily | Monotone | Weekly,
		Help: "a meeting that starts fewer than `value` periods after the earlier ones of its day end",
		List: func(_ *View, r *index.Rule, list []Held) int {
			return countSteps(list, func(end, start int) bool { return start-end < r.Value })
		},
		Says: func(b Breach) string {
			if b.Rule.Value == 0 {
				return b.count("meeting") + " before the end of another"
			}
			return b.count("meeting") + " less than " + b.value("period") + " after the one before"
		},
		// All but one of the meetings that start at once are charged, and that one too
		// when an earlier meeting ends too close.
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			for p, starting := range m.Starts(s.Choices) {
				crowded := m.AnyThatDay(s, p, func(c linear.Choice) bool { return c.Start < p && p-c.Last() <= r.Value })
				m.Charge(r, milp.Sum(starting, crowded).Plus(-1))
			}
		}),
	}
}

func backToBack() Definition {
	return Definition{
		Kind: problem.BackToBack, Traits: Daily,
		Help: "a meeting that does not directly follow the earlier ones of its day",
		List: func(v *View, r *index.Rule, list []Held) int {
			return countSteps(list, func(end, start int) bool { return !resumes(v.Index, r, end-1, start) })
		},
		Says: func(b Breach) string { return b.count("meeting") + " not directly after the one before" },
		// A start is charged where an earlier meeting still runs, or none ends just before.
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			for p, starting := range m.Starts(s.Choices) {
				running := m.AnyThatDay(s, p, func(c linear.Choice) bool { return c.Start < p && c.Last() >= p })
				earlier := m.AnyThatDay(s, p, func(c linear.Choice) bool { return c.Start < p })
				joined := m.AnyThatDay(s, p, func(c linear.Choice) bool { return resumes(m.Index, r, c.Last(), p) })
				m.Charge(r, milp.Sum(starting, running).Plus(-1), milp.Sum(starting, earlier).Minus(joined).Plus(-1))
			}
		}),
	}
}

// countSteps tests each start in a day against the latest end before it.
func countSteps(list []Held, broken func(end, start int) bool) (count int) {
	end := list[0].End
	for _, h := range list[1:] {
		count += oneIf(broken(int(end), int(h.Start)))
		end = max(end, h.End)
	}
	return count
}
