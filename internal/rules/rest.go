package rules

import (
	"fmt"
	"math/bits"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// A tiring day counts once under these rules, however tiring it is.

func longDays() Definition {
	return Definition{
		Kind: problem.LongDays, Traits: Monotone | Weekly,
		Help: "a day with more than `value` occupied periods",
		Day:  func(d Day) int { return oneIf(bits.OnesCount64(d.Busy) > d.Value) },
		Says: func(b Breach) string { return "more than " + b.value("period") },
		Linear: linear.EachDay(func(m *linear.Model, r *index.Rule, day linear.Day) {
			m.Charge(r, m.Any(m.Excess(milp.Sum(day.Busy...).Plus(-r.Value)), len(day.Busy)))
		}),
	}
}

func fullDays() Definition {
	d := longDays()
	d.Kind, d.Help = problem.FullDays, "a day in which they occupy more than `value` periods"
	return d
}

func longRuns() Definition {
	return Definition{
		Kind: problem.LongRuns, Traits: Weekly,
		Help: "a run of more than `value` occupied neighbours",
		Day:  func(d Day) int { return beyondRun(d.Busy, d.Links, d.Value) - beyondRun(d.Busy, d.Links, d.Value+1) },
		Says: func(b Breach) string { return fmt.Sprintf("%s of more than %s", b.count("run"), b.value("period")) },
		// A stretch that is one period too long is charged where it starts its run.
		Linear: linear.EachDay(func(m *linear.Model, r *index.Rule, day linear.Day) {
			for i := range day.Busy {
				if p := day.First + i; m.Periods[p].Run > r.Value {
					m.Charge(r, milp.Sum(day.Busy[i:][:r.Value+1]...).Minus(m.JustBefore(day.Week, p)).Plus(-r.Value))
				}
			}
		}),
	}
}

func longStretches() Definition {
	d := longRuns()
	d.Kind, d.Help = problem.LongStretches, "a run of more than `value` neighbours that they occupy"
	return d
}

func minRest() Definition {
	return Definition{
		Kind: problem.MinRest, Traits: Monotone,
		Help: "a night with fewer than `value` free periods from one day's last meeting to the next day's first",
		When: "the days whose nights count; the week's next day then follows each, and its first day the last",
		List: func(v *View, r *index.Rule, list []Held) (count int) {
			week := v.Busy(list)
			for d, evening := range week {
				if next, counts := morrow(v.Index, r, d); counts && evening != 0 && week[next] != 0 {
					count += oneIf(v.Days[d].Count-bits.Len64(evening)+bits.TrailingZeros64(week[next]) < r.Value)
				}
			}
			return count
		},
		Says: func(b Breach) string {
			return fmt.Sprintf("has %s with less than %s of rest", b.count("night"), b.value("period"))
		},
		Linear: linear.EachWeek(func(m *linear.Model, r *index.Rule, week []linear.Day) {
			for d, day := range week {
				next, counts := morrow(m.Index, r, d)
				var tooNear []milp.Expr
				for i, late := range day.Busy {
					for j, early := range week[next].Busy {
						if counts && len(day.Busy)-1-i+j < r.Value {
							tooNear = append(tooNear, milp.Sum(late, early).Plus(-1))
						}
					}
				}
				m.Charge(r, tooNear...)
			}
		}),
	}
}

// morrow is the day after a night. With no times, a night counts only between
// days that are one apart.
func morrow(ix *index.Index, r *index.Rule, day int) (next int, counts bool) {
	next = (day + 1) % len(ix.Days)
	if len(r.Source.When) > 0 {
		return next, r.When[day] != 0
	}
	return next, ix.Days[next].Offset == ix.Days[day].Offset+1
}
