package apply

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/problem"
)

// An old timetable's meetings are rounded to the week's periods. The functions here choose
// periods on which that does little harm, and warn of the rest.

// rounding puts a meeting on the periods that start nearest to it.
func (a *applier) rounding(m sitting) problem.Span {
	periods, n, span := a.periodsOn(m.Day), a.length(m), m.Span
	for j, best := 0, problem.At(24, 0); j+n <= len(periods); j++ {
		if d := distance(periods[j].Start, m.Start); d < best {
			best, span.Start, span.End = d, periods[j].Start, periods[j+n-1].End
		}
	}
	return span
}

func distance(a, b problem.Clock) problem.Clock { return max(a-b, b-a) }

// differs reports whether a meeting moves, or changes its length, by more than a changeover.
func differs(was, is problem.Span) bool {
	return max(distance(was.Start, is.Start), distance(was.End, is.End),
		distance(was.End-was.Start, is.End-is.Start)) > changeover
}

// isChanged also holds for a start that moves at all.
func isChanged(was, is problem.Span) bool { return was.Start != is.Start || differs(was, is) }

// fitWeek sets the usual week, or a finer one that keeps the meetings' lengths and starts.
func (a *applier) fitWeek(week []string, held []sitting, spans problem.Times) []string {
	const few, small = 2, 20 // a small timetable is not worth fine periods for a few minutes
	if harm := a.harm(held, differs); harm(week) > max(few, len(held)/20) {
		week = a.coarsest(week, harm, len(held)/50,
			func(minutes problem.Clock) []string { return alignedWeek(spans, minutes) }, periodLength(spans))
	}
	a.setWeek(week)
	a.measureWeek()
	if len(held) >= small && slices.ContainsFunc(held, func(m sitting) bool { return a.rounding(m).Start != m.Start }) {
		week = a.coarsest(week, a.harm(held, isChanged), len(held)/50,
			func(minutes problem.Clock) []string { return trimmedWeek(spans, minutes) }, periodLength(spans))
		a.setWeek(week)
	}
	return week
}

// coarsest is the first of a week and ever finer ones that does nearly as little harm
// as any, since long periods are easier to read and quicker to search.
func (a *applier) coarsest(first []string, harmOf func([]string) int, slack int,
	weekOf func(minutes problem.Clock) []string, longest problem.Clock) []string {
	weeks, harms := [][]string{first}, []int{harmOf(first)}
	for _, minutes := range []problem.Clock{longest, 30, 25, 20, 15, 10} {
		if week := weekOf(minutes); week != nil && a.ctx.Err() == nil {
			weeks, harms = append(weeks, week), append(harms, harmOf(week))
		}
	}
	least := slices.Min(harms)
	return weeks[slices.IndexFunc(harms, func(harm int) bool { return harm <= least+slack })]
}

// harm gives a way to set a week, and count the meetings that it changes and the clashes that it makes.
func (a *applier) harm(held []sitting, changed func(was, is problem.Span) bool) func(week []string) int {
	counts, pairs := map[problem.Span]int{}, successive(held)
	for _, s := range held {
		counts[s.Span]++
	}
	return func(week []string) (harm int) {
		a.setWeek(week)
		a.measureWeek()
		rounded := map[problem.Span]problem.Span{}
		for span, n := range counts {
			rounded[span] = a.rounding(sitting{Span: span, pieces: problem.Times{span}})
			if changed(span, rounded[span]) {
				harm += n
			}
		}
		for pair, n := range pairs {
			if overlap(rounded[pair[0]], rounded[pair[1]]) {
				harm += n
			}
		}
		return harm
	}
}

// successive counts the times of each meeting with those of the next that its room, lecturer or group has.
func successive(held []sitting) map[[2]problem.Span]int {
	type diary struct {
		day        problem.DayName
		kind, name string
	}
	diaries := map[diary]problem.Times{}
	for _, s := range held {
		for kind, names := range map[string][]string{
			"room": {s.room}, "lecturer": s.row.Entries(col.Lecturers), "group": s.row.Entries(col.Groups),
		} {
			for _, name := range names {
				if key := (diary{s.Day, kind, name}); name != "" {
					diaries[key] = append(diaries[key], s.Span)
				}
			}
		}
	}
	pairs := map[[2]problem.Span]int{}
	for _, spans := range diaries {
		spans = sortSpans(spans)
		for _, span := range spans {
			if next, _ := slices.BinarySearchFunc(spans, span.End,
				func(s problem.Span, end problem.Clock) int { return cmp.Compare(s.Start, end) }); next < len(spans) {
				pairs[[2]problem.Span{span, spans[next]}]++
			}
		}
	}
	return pairs
}

func (a *applier) warnOfRounding() {
	var changed []sitting
	for _, row := range a.courses().Rows {
		for _, m := range a.held[row] {
			if !a.mapping.ExactTimes && isChanged(m.Span, a.rounding(m)) {
				changed = append(changed, m)
			}
		}
	}
	if len(changed) == 0 {
		return
	}
	moved := func(m sitting) problem.Clock { return distance(m.Start, a.rounding(m).Start) }
	was := slices.MaxFunc(changed, func(a, b sitting) int {
		return cmp.Or(cmp.Compare(moved(a), moved(b)), b.row.Number-a.row.Number)
	})
	is := a.rounding(was)
	for _, m := range changed {
		a.log.Warn(m.row.Place(), "the week's periods move or resize %d of the meetings: "+
			"%s %s-%s becomes %s-%s; to keep their times, give a week that fits them",
			len(changed), was.Day, was.Start, was.End, is.Start, is.End)
	}
}
