// Package grid lays meetings out on a week, for every format that draws one.
// Each placed meeting lands in exactly one cell, whatever is wrong with it.
package grid

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// Grid has a row for each band of time and a column for each day.
type Grid struct {
	Bands   []Band
	Columns []Column
}

// Column is one day. Its cells cover every band once, in order.
type Column struct {
	Day   problem.DayName
	Cells []Cell
}

// Cell covers the bands from First up to, but not including, End.
type Cell struct {
	First, End int
	Meetings   []int // positions in the list laid out, by time; several overlap one another
	Closed     bool  // the day has no period here, or Label says why it stays empty
	Label      string
}

// Closure is a period that a rule keeps empty.
type Closure struct {
	Day problem.DayName
	problem.Period
	Label string
}

// New lays out the placed meetings. A day that is not in the week gets a column
// after the others.
func New(week problem.Week, meetings []problem.Meeting) Grid {
	days := slices.Clone(week)
	byDay := map[problem.DayName][]int{}
	for i, m := range meetings {
		if !m.Placed() {
			continue
		}
		if !slices.ContainsFunc(days, func(d problem.Day) bool { return d.Name == m.Day }) {
			days = append(days, problem.Day{Name: m.Day})
		}
		byDay[m.Day] = append(byDay[m.Day], i)
	}
	g := Grid{Bands: bands(week, meetings)}
	for _, day := range days {
		held := byDay[day.Name]
		slices.SortStableFunc(held, func(a, b int) int { return cmp.Compare(meetings[a].Start, meetings[b].Start) })
		g.Columns = append(g.Columns, Column{day.Name, g.fill(day, g.occupy(meetings, held))})
	}
	return g
}

// occupy gives a cell to each run of overlapping meetings.
func (g Grid) occupy(meetings []problem.Meeting, held []int) []Cell {
	var cells []Cell
	for _, i := range held {
		first, end := g.bandFrom(meetings[i].Start), g.bandFrom(endOf(meetings[i]))
		if len(cells) == 0 || cells[len(cells)-1].End <= first {
			cells = append(cells, Cell{First: first})
		}
		last := &cells[len(cells)-1]
		last.End, last.Meetings = max(last.End, end), append(last.Meetings, i)
	}
	return cells
}

// fill adds a cell for each free period and each closed stretch.
func (g Grid) fill(day problem.Day, occupied []Cell) []Cell {
	var cells []Cell
	previous := 0
	for b := 0; b < len(g.Bands); b = cells[len(cells)-1].End {
		if len(occupied) > 0 && occupied[0].First == b {
			cells, occupied = append(cells, occupied[0]), occupied[1:]
			continue
		}
		period := periodAround(day, g.Bands[b].Start)
		if n := len(cells); n > 0 && cells[n-1].Meetings == nil && period == previous {
			cells[n-1].End++
			continue
		}
		cells, previous = append(cells, Cell{First: b, End: b + 1, Closed: period < 0}), period
	}
	return cells
}

// Close labels the free cells of the closures, and joins neighbours with one label.
func (g Grid) Close(closures []Closure) {
	if len(closures) == 0 {
		return
	}
	for c, column := range g.Columns {
		own := slices.DeleteFunc(slices.Clone(closures), func(shut Closure) bool { return shut.Day != column.Day })
		var cells []Cell
		for _, cell := range column.Cells {
			at := g.Bands[cell.First].Start
			i := slices.IndexFunc(own, func(shut Closure) bool { return shut.Start <= at && at < shut.End })
			if i >= 0 && cell.Meetings == nil {
				cell.Closed, cell.Label = true, own[i].Label
			}
			if n := len(cells); n > 0 && cell.Label != "" && cells[n-1].Label == cell.Label {
				cells[n-1].End = cell.End
			} else {
				cells = append(cells, cell)
			}
		}
		g.Columns[c].Cells = cells
	}
}

// bandFrom finds the first band that starts at or after a time.
func (g Grid) bandFrom(at problem.Clock) int {
	b, _ := slices.BinarySearchFunc(g.Bands, at, func(b Band, at problem.Clock) int { return cmp.Compare(b.Start, at) })
	return b
}

// Heights gives each band the least height, from its floor up, that leaves every
// occupied cell the height it needs.
func (g Grid) Heights(floor func(Band) float64, need func(Cell) float64) []float64 {
	heights := make([]float64, len(g.Bands))
	for b, band := range g.Bands {
		heights[b] = floor(band)
	}
	var cells []Cell
	for _, column := range g.Columns {
		cells = append(cells, column.Cells...)
	}
	cells = slices.DeleteFunc(cells, func(c Cell) bool { return c.Meetings == nil })
	// Short cells go first, since the height that they add may be enough for the long.
	slices.SortStableFunc(cells, func(a, b Cell) int { return cmp.Compare(a.End-a.First, b.End-b.First) })
	for _, cell := range cells {
		rows := heights[cell.First:cell.End]
		if short := need(cell) - Sum(rows); short > 0 {
			for i := range rows {
				rows[i] += short / float64(len(rows))
			}
		}
	}
	return heights
}

// Sum adds heights up.
func Sum(heights []float64) float64 {
	total := 0.0
	for _, height := range heights {
		total += height
	}
	return total
}
