package rules

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// gapRules are about the free periods in and before someone's day.
func gapRules() []Definition {
	return []Definition{noIsolated(), maxGaps(), maxWeeklyGaps(), maxWait(), maxSpan(), lateStart()}
}

func noIsolated() Definition {
	return Definition{
		Kind: problem.NoIsolated, Traits: Minimum,
		Help: "an occupied period with no occupied neighbour",
		Day:  func(d Day) int { return bits.OnesCount64(d.Busy &^ (d.Busy & d.Links << 1) &^ (d.Busy >> 1 & d.Links)) },
		Says: func(b Breach) string { return b.count("isolated period") },
		Linear: linear.EachDay(func(m *linear.Model, r *index.Rule, day linear.Day) {
			for i, busy := range day.Busy {
				m.Charge(r, busy.Minus(m.JustBefore(day.Week, day.First+i)).Minus(m.JustAfter(day.Week, day.First+i)))
			}
		}),
	}
}

func maxGaps() Definition {
	return Definition{
		Kind: problem.MaxGaps,
		Help: "an idle period beyond `value` in a day", When: "the idle periods that count",
		Day:  func(d Day) int { return d.within(idle(d.Busy)) - d.Value },
		Says: func(b Breach) string { return b.over("idle period", " between meetings") },
		Linear: linear.EachDay(func(m *linear.Model, r *index.Rule, day linear.Day) {
			m.Charge(r, milp.Sum(day.Within(linearIdle(m, day))...).Plus(-r.Value))
		}),
	}
}

func maxWeeklyGaps() Definition {
	return Definition{
		Kind: problem.MaxWeeklyGaps,
		Help: "an idle period beyond `value` in the week", When: "the idle periods that count",
		Day: maxGaps().Day,
		Week: func(r *index.Rule, week []uint64) (gaps int) {
			for d, busy := range week {
				gaps += bits.OnesCount64(idle(busy) & r.When[d])
			}
			return gaps - r.Value
		},
		Says: func(b Breach) string { return "has " + b.over("idle period", " between meetings in the week") },
		Linear: linear.SumOfDays(func(m *linear.Model, day linear.Day) milp.Expr {
			return milp.Sum(day.Within(linearIdle(m, day))...)
		}),
	}
}

// maxWait runs on across a break, which does not shorten a wait.
func maxWait() Definition {
	return Definition{
		Kind: problem.MaxWait,
		Help: "an idle period beyond `value` in one wait: a run of idle periods with no meeting between them",
		Day:  func(d Day) int { return beyondRun(idle(d.Busy), ^uint64(0), d.Value) },
		Says: func(b Breach) string {
			return b.count("idle period") + " beyond the longest wait of " + b.value("period")
		},
		Linear: linear.EachDay(func(m *linear.Model, r *index.Rule, day linear.Day) {
			for idle := linearIdle(m, day); len(idle) > r.Value; idle = idle[1:] {
				m.Charge(r, milp.Sum(idle[:r.Value+1]...).Plus(-r.Value))
			}
		}),
	}
}

func maxSpan() Definition {
	return Definition{
		Kind: problem.MaxSpan, Traits: Monotone,
		Help: "a period beyond `value` from a day's first occupied period to its last",
		Day:  func(d Day) int { return bits.OnesCount64(d.Busy|idle(d.Busy)) - d.Value },
		Says: func(b Breach) string { return b.over("period", " from first to last") },
		Linear: linear.EachDay(func(m *linear.Model, r *index.Rule, day linear.Day) {
			m.Charge(r, milp.Sum(slices.Concat(day.Busy, linearIdle(m, day))...).Plus(-r.Value))
		}),
	}
}

// idle is the free periods between a day's first and last busy one.
func idle(busy uint64) uint64 { return (1<<bits.Len64(busy) - 1) & (busy | -busy) &^ busy }

// linearIdle is at least 1 in each idle period.
func linearIdle(m *linear.Model, day linear.Day) []milp.Expr {
	// since is at least 1 from the first busy period on, in the order given.
	since := func(periods iter.Seq2[int, milp.Expr]) []milp.Expr {
		seen := make([]milp.Expr, len(day.Busy))
		var last milp.Expr
		for i, busy := range periods {
			last = m.Excess(last, busy)
			seen[i] = last
		}
		return seen
	}
	begun, toCome := since(slices.All(day.Busy)), since(slices.Backward(day.Busy))
	idle := make([]milp.Expr, len(day.Busy))
	for i := 1; i < len(idle)-1; i++ {
		idle[i] = m.Excess(milp.Sum(begun[i-1], toCome[i+1]).Minus(day.Busy[i]).Plus(-1))
	}
	return idle
}

func lateStart() Definition {
	lateBy := func(busy, when uint64) int { return oneIf(busy != 0) * bits.OnesCount64((busy&-busy-1)&when) }
	return Definition{
		Kind: problem.LateStart,
		Help: "a free period before a day's first meeting; one is forgiven on each of up to `value` days",
		When: "the free periods that count",
		Day:  func(d Day) int { return lateBy(d.Busy, d.When) },
		Week: func(r *index.Rule, week []uint64) int {
			periods, days := 0, 0
			for d, busy := range week {
				late := lateBy(busy, r.When[d])
				periods, days = periods+late, days+oneIf(late > 0)
			}
			return periods - min(days, r.Value)
		},
		Says: func(b Breach) string { return "starts the week's days " + b.count("period") + " too late in all" },
		Linear: linear.EachWeek(func(m *linear.Model, r *index.Rule, week []linear.Day) {
			var late, forgiven milp.Expr
			for _, day := range week {
				missed, teaches := make([]milp.Expr, len(day.Busy)), m.Excess(day.Busy...)
				for i := range missed {
					missed[i] = m.Excess(teaches.Minus(milp.Sum(day.Busy[:i+1]...)))
				}
				periods, pardon := milp.Sum(day.Within(missed)...), m.New(1)
				m.AtMost(pardon, periods)
				late.Add(1, periods)
				forgiven.Add(1, pardon)
			}
			m.AtMost(forgiven, milp.Const(r.Value))
			m.Charge(r, late.Minus(forgiven))
		}),
	}
}
