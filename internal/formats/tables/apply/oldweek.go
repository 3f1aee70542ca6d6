package apply

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/problem"
)

// The functions here work out a week from the times at which classes met. They give it
// as the user would, so that it can be shown, changed and given back.

func sortSpans(spans problem.Times) problem.Times {
	return slices.Compact(slices.SortedFunc(slices.Values(spans), func(a, b problem.Span) int {
		return cmp.Or(cmp.Compare(a.Day, b.Day), cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End))
	}))
}

// overlapping counts the distinct spans that start inside another.
func overlapping(spans problem.Times) int {
	n, last := 0, problem.Span{}
	for _, span := range sortSpans(spans) {
		if span.Day == last.Day && span.Start < last.End {
			n, span.End = n+1, max(span.End, last.End)
		}
		last = span
	}
	return n
}

func daysOf(spans problem.Times) []problem.DayName {
	days := problem.Days(problem.Mon, problem.Sun)
	days = slices.DeleteFunc(days, func(day problem.DayName) bool {
		return !slices.ContainsFunc(spans, func(s problem.Span) bool { return s.Day == day })
	})
	if len(days) == 0 { // they are dates
		for _, span := range sortSpans(spans) {
			days = append(days, span.Day)
		}
		return slices.Compact(days)
	}
	if n := len(days); n > 1 && days[n-1] == problem.Sun && days[n-2] != problem.Sat {
		days = append(days[n-1:], days[:n-1]...)
	}
	return days
}

func onAnyDay(spans problem.Times) problem.Times {
	hours := slices.Clone(spans)
	for i := range hours {
		hours[i].Day = ""
	}
	return sortSpans(hours)
}

// oldWeek takes the timetable's own slots for the periods where they are alike and never
// overlap. Otherwise it cuts the hours that were in use into equal periods.
func oldWeek(spans problem.Times, fromGrid bool) []string {
	var lengths []int
	for _, span := range spans {
		lengths = append(lengths, int(span.End-span.Start))
	}
	usual := commonest(lengths)
	unlike := len(slices.DeleteFunc(lengths, func(n int) bool { return 4*max(n-usual, usual-n) <= usual }))
	if overlapping(spans) > 0 || unlike > 0 && !fromGrid || 5*unlike > len(spans) || !fromGrid && len(spans) < 20 {
		return regularWeek(spans)
	}
	distinct, shared := sortSpans(spans), onAnyDay(spans)
	if overlapping(shared) == 0 && !fromGrid {
		return everyDay(spans, shared)
	}
	return writeWeek(daysOf(spans), func(day problem.DayName) problem.Times {
		return slices.DeleteFunc(slices.Clone(distinct), func(s problem.Span) bool { return s.Day != day })
	})
}

// periodLength is the usual length of which the most meetings are a multiple.
func periodLength(spans problem.Times) problem.Clock {
	best, most := problem.Clock(0), 0
	for _, minutes := range []problem.Clock{60, 50, 45, 40, 55, 75, 80, 35, 30} {
		n := 0
		for _, span := range spans {
			length := span.End - span.Start
			if periods := (length + 10) / minutes; length%minutes == 0 {
				n += 4
			} else if periods > 0 && minutes == 60 && (length+10)%minutes < 10 {
				n += 3 // 08:00-09:50 is two hours, less the changeover
			}
		}
		if 5*n > 6*most || best == 0 { // a later length must do clearly better
			best, most = minutes, n
		}
	}
	return best
}

func regularWeek(spans problem.Times) []string {
	minutes := periodLength(spans)
	return everyDay(spans, cut(blocksOf(spans, minutes), minutes))
}

// alignedWeek has the same periods on every day. It is nil if they are too many.
func alignedWeek(spans problem.Times, minutes problem.Clock) []string {
	day := alignedDay(spans, minutes)
	if len(day) == 0 || len(day) > limit.PeriodsPerDay {
		return nil
	}
	return everyDay(spans, day)
}

// trimmedWeek is alignedWeek, with days that are too long cut down to what they used.
func trimmedWeek(spans problem.Times, minutes problem.Clock) []string {
	day, distinct, fits := alignedDay(spans, minutes), sortSpans(spans), true
	week := writeWeek(daysOf(spans), func(name problem.DayName) problem.Times {
		periods := trimmed(keepingFriday(name, day, spans), func(p problem.Span) bool {
			p.Day = name
			return slices.ContainsFunc(distinct, func(s problem.Span) bool { return overlap(s, p) })
		})
		fits = fits && len(periods) > 0 && len(periods) <= limit.PeriodsPerDay
		return periods
	})
	if !fits {
		return nil
	}
	return week
}

// trimmed brings a day within the limit if it can, by leaving out stretches that nobody
// used: those at its ends, and then the longest that make a break.
func trimmed(day problem.Times, isUsed func(problem.Span) bool) problem.Times {
	if len(day) <= limit.PeriodsPerDay {
		return day
	}
	day = slices.Clone(day[max(0, slices.IndexFunc(day, isUsed)):])
	for len(day) > 0 && !isUsed(day[len(day)-1]) {
		day = day[:len(day)-1]
	}
	for len(day) > limit.PeriodsPerDay {
		from, to, run := 0, 0, 0
		for i, p := range day {
			if run++; isUsed(p) {
				run = 0
			} else if run > to-from {
				from, to = i+1-run, i+1
			}
		}
		if to == 0 || day[to-1].End-day[from].Start <= changeover {
			break
		}
		day = slices.Delete(day, from, to)
	}
	return day
}

// alignedDay lays each block's periods so that the most meetings start with one.
func alignedDay(spans problem.Times, minutes problem.Clock) problem.Times {
	blocks := blocksOf(spans, minutes)
	for i, block := range blocks {
		var offsets []int
		for _, span := range spans {
			if block.Start <= span.Start && span.Start < block.End {
				offsets = append(offsets, int((span.Start-block.Start)%minutes))
			}
		}
		if offset := problem.Clock(commonest(offsets)); offset > 0 {
			blocks[i].Start += offset - minutes
		}
	}
	return cut(blocks, minutes)
}

// blocksOf is the hours in use on any day, parted at the pauses.
func blocksOf(spans problem.Times, minutes problem.Clock) (blocks problem.Times) {
	for _, span := range onAnyDay(spans) {
		if n := len(blocks); n > 0 && !isPause(blocks[n-1], span.Start, minutes) {
			blocks[n-1].End = max(blocks[n-1].End, span.End)
		} else {
			blocks = append(blocks, span)
		}
	}
	return blocks
}

func cut(blocks problem.Times, minutes problem.Clock) (day problem.Times) {
	var free problem.Clock
	for _, block := range blocks {
		for start := block.Start; start == block.Start || start+minutes/3 < block.End; start += minutes {
			if free <= start && start+minutes <= problem.At(24, 0) {
				day, free = append(day, problem.Span{Start: start, End: start + minutes}), start+minutes
			}
		}
	}
	return day
}

func everyDay(spans, day problem.Times) []string {
	return writeWeek(daysOf(spans),
		func(name problem.DayName) problem.Times { return keepingFriday(name, day, spans) })
}

// isPause reports whether a gap in which nobody ever taught is a break, and not chance:
// it is at a mealtime, or is no whole number of periods.
func isPause(block problem.Span, next, minutes problem.Clock) bool {
	length := block.End - block.Start
	end := block.Start + max(1, (length+minutes-minutes/3-1)/minutes)*minutes
	touches := func(from, to problem.Clock) bool { return end < to && from < next }
	meal := touches(problem.At(12, 0), problem.At(14, 0)) || touches(problem.At(18, 0), problem.At(19, 0))
	return next >= end && next > block.End && (meal || (next-block.Start)%minutes != 0)
}

// keepingFriday leaves out the periods around Friday's noon that a full timetable kept free.
func keepingFriday(day problem.DayName, periods, held problem.Times) problem.Times {
	const full = 20
	if day != problem.Fri || len(held) < full {
		return periods
	}
	return slices.DeleteFunc(slices.Clone(periods), func(p problem.Span) bool {
		p.Day = day
		third := (p.End - p.Start) / 3
		middle := problem.Span{Day: day, Start: p.Start + third, End: p.End - third}
		return overlap(middle, problem.Span{Day: day, Start: problem.At(11, 45), End: problem.At(14, 15)}) &&
			!slices.ContainsFunc(held, func(s problem.Span) bool { return overlap(s, middle) })
	})
}

// exactWeek cuts each day at every start and end, or as finely as a day's periods allow.
func exactWeek(spans problem.Times) []string {
	return writeWeek(daysOf(spans), func(day problem.DayName) problem.Times {
		var cuts []problem.Clock
		for step := problem.Clock(1); cuts == nil || len(cuts) > limit.PeriodsPerDay; step = step/5*5 + 5 {
			cuts = nil
			for _, s := range spans {
				if s.Day == day {
					cuts = append(cuts, s.Start/step*step, max(s.End/step, s.Start/step+1)*step)
				}
			}
			cuts = slices.Compact(slices.Sorted(slices.Values(cuts)))
		}
		var periods problem.Times
		for i, end := range cuts[1:] {
			periods = append(periods, problem.Span{Start: cuts[i], End: end})
		}
		return periods
	})
}

// writeWeek gives successive days with the same periods one entry.
func writeWeek(days []problem.DayName, periodsOf func(problem.DayName) problem.Times) []string {
	var entries []string
	for len(days) > 0 {
		runs, n := writeDay(periodsOf(days[0])), 1
		for n < len(days) && len(problem.Days(days[n-1], days[n])) == 2 &&
			slices.Equal(writeDay(periodsOf(days[n])), runs) {
			n++
		}
		name := string(days[0])
		if n > 1 {
			name += "-" + string(days[n-1])
		}
		for _, run := range runs {
			entries = append(entries, name+" "+run)
		}
		days = days[n:]
	}
	return entries
}

// writeDay gives "08:00-12:00,13:00-15:00/60" for each stretch of equal periods.
func writeDay(periods problem.Times) []string {
	var runs []string
	for len(periods) > 0 {
		length := periods[0].End - periods[0].Start
		var hours []string
		for len(periods) > 0 && periods[0].End-periods[0].Start == length {
			n := 1
			for n < len(periods) && periods[n].Start == periods[n-1].End && periods[n].End-periods[n].Start == length {
				n++
			}
			hours, periods = append(hours, periods[0].Start.String()+"-"+periods[n-1].End.String()), periods[n:]
		}
		runs = append(runs, fmt.Sprintf("%s/%d", strings.Join(hours, ","), length))
	}
	return runs
}
