package rules

import (
	"cmp"
	"fmt"
	"math/bits"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// timeRules are about when one meeting is held.
func timeRules() []Definition { return []Definition{avoid(), only(), starts(), early()} }

func avoid() Definition {
	return Definition{
		Kind: problem.Avoid, Title: "time to avoid", Traits: PerPeriod,
		Help:  "an occupied period that overlaps `when`",
		Start: periodsInside,
		Says:  func(b Breach) string { return cmp.Or(b.columnFault(), "falls in a time to avoid: "+b.times()) },
	}
}

func only() Definition {
	return Definition{
		Kind: problem.Only, Title: "outside requested times", Traits: PerPeriod,
		Help: "an occupied period that is not wholly inside one entry of `when`",
		Start: func(r *index.Rule, first index.Period, length int) int {
			return length - periodsInside(r, first, length)
		},
		Says: func(b Breach) string { return cmp.Or(b.columnFault(), "is not within "+b.times()) },
	}
}

func periodsInside(r *index.Rule, first index.Period, length int) int {
	return bits.OnesCount64(r.When[first.Day] >> first.Position << (64 - length))
}

// columnFault words a rule that a column of rooms, lecturers or groups implies.
func (b Breach) columnFault() string {
	if b.Rule.Column == "" {
		return ""
	}
	owner := b.Rule.Source.For[0]
	who := string(owner.Kind) + " " + owner.Name
	if owner.Kind == problem.ForLecturer {
		who = owner.Name
	}
	switch b.Rule.Column {
	case "unavailable":
		return fmt.Sprintf("falls when %s is unavailable: %s", who, b.times())
	case "available":
		return fmt.Sprintf("is outside the times when %s is available: %s", who, b.times())
	}
	return fmt.Sprintf("is outside the times that %s prefers: %s", who, b.times())
}

func starts() Definition {
	return Definition{
		Kind:  problem.Starts,
		Help:  "a meeting that does not start inside `when`",
		Start: func(r *index.Rule, first index.Period, _ int) int { return oneIf(!r.When.Has(first)) },
		Says:  func(b Breach) string { return "does not start within " + b.times() },
	}
}

func early() Definition {
	return Definition{
		Kind: problem.Early, Traits: PerPeriod,
		Help: "for each occupied period, each period before it in its day",
		Start: func(_ *index.Rule, first index.Period, length int) int {
			return length*first.Position + length*(length-1)/2
		},
		Most: func(class *index.Class, length int) int { return len(class.Meetings) + length*limit.PeriodsPerDay },
		Says: func(b Breach) string {
			if position := b.Periods[b.Meetings[0].Start].Position; position > 0 {
				return "starts " + phrase.Count(position, "period") + " into the day"
			}
			return "runs past the day's first period"
		},
	}
}

// Closing is the hard rule that keeps all meetings from a room or a person at some times.
func Closing(target problem.Target, when problem.Span, label string) problem.Rule {
	return problem.Rule{
		Kind: problem.Avoid, For: []problem.Target{target}, When: problem.Times{when}, Weight: problem.Hard, Label: label,
	}
}
