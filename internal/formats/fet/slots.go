package fet

import (
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// slots is a set of FET's time slots: a mask of hours for each day.
type slots []uint64

func (w *week) none() slots { return make(slots, len(w.dayNames)) }

// daily is the hours from one up to, but without, another, on every day.
func (w *week) daily(from, to int) slots {
	return slices.Repeat(slots{(1<<to - 1) &^ (1<<from - 1)}, len(w.dayNames))
}

func (w *week) all() slots { return w.daily(0, len(w.periods)) }

func (s slots) add(other slots) {
	for day := range other {
		s[day] |= other[day]
	}
}

func (s slots) without(other slots) slots {
	rest := slices.Clone(s)
	for day := range other {
		rest[day] &^= other[day]
	}
	return rest
}

// starts is where an activity of some duration can start and stay inside.
func (s slots) starts(duration int) slots {
	starts := slices.Clone(s)
	for day := range s {
		for i := range duration {
			starts[day] &= s[day] >> i
		}
	}
	return starts
}

// times is empty for an empty set, which a rule would take for "no limit".
func (w *week) times(s slots) problem.Times {
	if slices.Min(s) == slices.Max(s) {
		return w.spans("", s[0])
	}
	var times problem.Times
	for day, mask := range s {
		if bits.OnesCount64(mask) == len(w.periods) {
			times = append(times, problem.Span{Day: w.dayNames[day]})
		} else {
			times = append(times, w.spans(w.dayNames[day], mask)...)
		}
	}
	return times
}

func (w *week) spans(day problem.DayName, mask uint64) problem.Times {
	var spans problem.Times
	for mask != 0 {
		from := bits.TrailingZeros64(mask)
		to := from + bits.TrailingZeros64(^(mask >> from))
		spans = append(spans, problem.Span{Day: day, Start: w.periods[from].Start, End: w.periods[to-1].End})
		mask &^= 1<<to - 1
	}
	return spans
}

// timesOutside is empty both when nothing is closed and when everything is.
func (w *week) timesOutside(closed slots) problem.Times {
	if slices.Max(closed) == 0 {
		return nil
	}
	return w.times(w.all().without(closed))
}
