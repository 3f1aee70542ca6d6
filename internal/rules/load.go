package rules

import (
	"fmt"
	"math/bits"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// loadRules are about how much teaching a day or a week holds.
func loadRules() []Definition {
	return []Definition{
		minPerDay(), maxPerDay(), maxInARow(), maxDays(), minTeachingDays(), longDays(), longRuns(), minRest(),
		maxPeriods(), minPeriods(), dailyMeetings(), dailyPeriods(), maxStretch(), fullDays(), longStretches(),
	}
}

const occupiedPeriods = "the occupied periods that count"

func minPerDay() Definition {
	return Definition{
		Kind: problem.MinPerDay, Traits: Minimum,
		Help: "a period short of `value`, on a day that has any", When: occupiedPeriods,
		Day:  func(d Day) int { return oneIf(d.Busy&d.When != 0) * (d.Value - d.within(d.Busy)) },
		Says: func(b Breach) string { return b.short("period", b.within()) },
		Linear: linear.EachDay(func(m *linear.Model, r *index.Rule, day linear.Day) {
			busy := day.Within(day.Busy)
			m.Charge(r, m.Excess(busy...).Times(r.Value).Minus(milp.Sum(busy...)))
		}),
	}
}

func maxPerDay() Definition {
	return Definition{
		Kind: problem.MaxPerDay, Traits: Monotone | Weekly,
		Help: "a period beyond `value` in a day", When: occupiedPeriods,
		Day:  func(d Day) int { return d.within(d.Busy) - d.Value },
		Says: func(b Breach) string { return b.over("period", b.within()) },
		Linear: linear.EachDay(func(m *linear.Model, r *index.Rule, day linear.Day) {
			m.Charge(r, milp.Sum(day.Within(day.Busy)...).Plus(-r.Value))
		}),
	}
}

func dailyPeriods() Definition {
	d := maxPerDay()
	d.Kind, d.Help, d.When = problem.DailyPeriods, "a period beyond `value` in a day that any of them occupies", ""
	return d
}

func maxInARow() Definition {
	return Definition{
		Kind: problem.MaxInARow, Traits: Monotone | Weekly,
		Help: "a period beyond `value` in a run of neighbours",
		Day:  func(d Day) int { return beyondRun(d.Busy, d.Links, d.Value) },
		Says: func(b Breach) string {
			return fmt.Sprintf("%s beyond the limit of %d in a row", b.count("period"), b.Rule.Value)
		},
		// Each unbroken stretch that is one period too long is charged.
		Linear: linear.EachDay(func(m *linear.Model, r *index.Rule, day linear.Day) {
			for i := range day.Busy {
				if m.Periods[day.First+i].Run > r.Value {
					m.Charge(r, milp.Sum(day.Busy[i:][:r.Value+1]...).Plus(-r.Value))
				}
			}
		}),
	}
}

func maxStretch() Definition {
	d := maxInARow()
	d.Kind, d.Help = problem.MaxStretch, "a period beyond `value` in a run of neighbours that they occupy"
	return d
}

// beyondRun counts the periods past the longest allowed in each run of linked ones.
func beyondRun(periods, links uint64, longest int) int {
	for range min(longest, 64) {
		periods &= periods & links << 1 // drops the first period of each run
	}
	return bits.OnesCount64(periods)
}

func maxDays() Definition {
	return Definition{
		Kind: problem.MaxDays, Traits: Monotone,
		Help: "a day with teaching beyond `value`", When: occupiedPeriods,
		Week: func(r *index.Rule, week []uint64) int { return busyDays(r, week) - r.Value },
		Says: func(b Breach) string { return "has teaching" + b.within() + " on " + b.over("day", "") },
		Linear: linear.SumOfDays(func(m *linear.Model, day linear.Day) milp.Expr {
			return m.Excess(day.Within(day.Busy)...)
		}),
	}
}

func minTeachingDays() Definition {
	return Definition{
		Kind: problem.MinTeachingDays, Traits: Minimum,
		Help: "a day short of `value` days with teaching",
		Week: func(r *index.Rule, week []uint64) int { return r.Value - busyDays(r, week) },
		Says: func(b Breach) string { return "has teaching on " + b.short("day", "") },
		Linear: linear.EachWeek(func(m *linear.Model, r *index.Rule, week []linear.Day) {
			short := milp.Const(r.Value)
			for _, day := range week {
				short.Add(-1, m.Any(milp.Sum(day.Busy...), len(day.Busy)))
			}
			m.Charge(r, short)
		}),
	}
}

func busyDays(r *index.Rule, week []uint64) (days int) {
	for d, busy := range week {
		days += oneIf(busy&r.When[d] != 0)
	}
	return days
}

func maxPeriods() Definition {
	return Definition{
		Kind: problem.MaxPeriods, Traits: Monotone | Weekly,
		Help: "a period of `when` beyond `value` that any of them occupies in the week",
		Week: func(r *index.Rule, week []uint64) int { return periodsWithin(r, week) - r.Value },
		Says: func(b Breach) string { return b.over("period", b.within()) },
		Linear: linear.SumOfDays(func(_ *linear.Model, day linear.Day) milp.Expr {
			return milp.Sum(day.Within(day.Busy)...)
		}),
	}
}

func minPeriods() Definition {
	return Definition{
		Kind: problem.MinPeriods, Traits: Minimum | Weekly,
		Help: "a period short of `value` periods of `when` that any of them occupies in the week",
		Week: func(r *index.Rule, week []uint64) int { return r.Value - periodsWithin(r, week) },
		Says: func(b Breach) string { return b.short("period", b.within()) },
		Linear: linear.EachWeek(func(m *linear.Model, r *index.Rule, week []linear.Day) {
			short := milp.Const(r.Value)
			for _, day := range week {
				short.Add(-1, milp.Sum(day.Within(day.Busy)...))
			}
			m.Charge(r, short)
		}),
	}
}

func periodsWithin(r *index.Rule, week []uint64) (periods int) {
	for d, busy := range week {
		periods += bits.OnesCount64(busy & r.When[d])
	}
	return periods
}

func dailyMeetings() Definition {
	return Definition{
		Kind: problem.DailyMeetings, Traits: Daily | Monotone | Weekly,
		Help: "a meeting beyond `value` in a day",
		List: func(_ *View, r *index.Rule, list []Held) int { return len(list) - r.Value },
		Says: func(b Breach) string { return b.over("meeting", "") },
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			m.ChargeEach(r, m.Daily(s.Choices), r.Value)
		}),
	}
}
