package grid

import (
	"maps"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// changeover is the longest gap, in minutes, that is not worth a row.
const changeover = 15

// Band is one row: a stretch of time in which no period or meeting starts or
// ends. Where all days have the same periods, the bands are those periods.
type Band struct {
	problem.Period
	Break bool // between periods on every day
}

func bands(week problem.Week, meetings []problem.Meeting) []Band {
	starts, ends := map[problem.Clock]bool{}, map[problem.Clock]bool{}
	labels := map[problem.Clock]string{}
	for _, day := range slices.Backward(week) {
		for _, p := range day.Periods {
			starts[p.Start], ends[p.End], labels[p.Start] = true, true, p.Label
		}
	}
	for _, m := range meetings {
		if m.Placed() {
			starts[m.Start], ends[endOf(m)] = true, true
		}
	}
	cuts := slices.AppendSeq(slices.Collect(maps.Keys(starts)), maps.Keys(ends))
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)

	var bands []Band
	for i := 1; i < len(cuts); i++ {
		start, end := cuts[i-1], cuts[i]
		taught := slices.ContainsFunc(week, func(day problem.Day) bool { return periodAround(day, start) >= 0 })
		gap := !taught && !starts[start] && !ends[end]
		if gap && labels[cuts[0]] != "" {
			labels[start] = "–" // its times are as nominal as the periods'
		}
		if !gap || end-start > changeover {
			bands = append(bands, Band{problem.Period{Start: start, End: end, Label: labels[start]}, gap})
		}
	}
	return bands
}

// periodAround finds the period that holds a time, or gives -1.
func periodAround(day problem.Day, at problem.Clock) int {
	return slices.IndexFunc(day.Periods, func(p problem.Period) bool { return p.Start <= at && at < p.End })
}

// endOf gives a minute to a meeting that ends before it starts, so that it shows.
func endOf(m problem.Meeting) problem.Clock { return max(m.End, m.Start+1) }
