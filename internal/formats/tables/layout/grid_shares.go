package layout

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// hour is a heading with a time, and the columns or rows that it stands for.
type hour struct {
	problem.Span
	first, last int
}

// ruler is a grid's hours, in order.
type ruler []hour

// add starts an hour at a column or row, with some more after it, if the text is a time.
func (r *ruler) add(text string, at, more int) {
	if cell.IsHours(text) {
		*r = append(*r, hour{cell.Slots(text)[0], at, at + more})
	} else if start, err := cell.Clock(text); err == nil && cell.IsClock(text) {
		if start < problem.At(6, 0) {
			start += problem.At(12, 0)
		}
		*r = append(*r, hour{problem.Span{Start: start}, at, at + more})
	}
}

// widen gives the latest hour one more column.
func (r ruler) widen(at int) {
	if n := len(r); n > 0 && r[n-1].last == at-1 {
		r[n-1].last = at
	}
}

// ended ends each bare start at the next, or after the usual distance between starts.
func (r ruler) ended() ruler {
	var gaps []problem.Clock
	for i := 1; i < len(r); i++ {
		if gap := r[i].Start - r[i-1].Start; gap > 0 {
			gaps = append(gaps, gap)
		}
	}
	if slices.Sort(gaps); gaps == nil {
		return nil
	}
	for i, h := range r {
		if h.End != 0 {
			continue
		}
		r[i].End = min(h.Start+gaps[(len(gaps)-1)/2], problem.At(24, 0))
		if i+1 < len(r) && r[i+1].Start > h.Start {
			r[i].End = min(r[i].End, r[i+1].Start)
		}
	}
	return r
}

func (r ruler) at(position int) (hour, bool) {
	i, _ := slices.BinarySearchFunc(r, position, func(h hour, position int) int { return h.last - position })
	if i == len(r) || r[i].first > position {
		return hour{}, false
	}
	return r[i], true
}

// straddles reports whether a cell lies in several hours and fills only a part of one.
// Classes side by side in one hour never do.
func (r ruler) straddles(first, last int) bool {
	from, starts := r.at(first)
	to, ends := r.at(last)
	return starts && ends && from != to && (first > from.first || last < to.last)
}

// share is the time of a cell, where each hour is shared evenly among its columns or rows.
func (r ruler) share(first, last int) (string, bool) {
	edge := func(h hour, position int) problem.Clock {
		return h.Start + (h.End-h.Start)*problem.Clock(position-h.first)/problem.Clock(h.last+1-h.first)
	}
	from, starts := r.at(first)
	for ; starts && last >= first; last-- {
		if to, ok := r.at(last); ok && edge(to, last+1) > edge(from, first) {
			return strings.TrimSpace(string(from.Day) + " " + edge(from, first).String() + "-" +
				edge(to, last+1).String()), true
		}
	}
	return "", false
}

var minuteMark = pattern.Lazy(`^[:.]?(?:[0-6]?[05]|(?:[0-5]?[05]) ?[-–] ?[0-6]?[05])'?$`)

// hoursAcross also reports whether the header marks the minutes of each hour's columns.
func (g *gridReader) hoursAcross() (r ruler, marked bool) {
	var before []string
	marks, columns := 0, 0
	for _, c := range g.Columns {
		if c.Heads != col.Time || c.Means != "" || c.Number > len(g.heads) {
			continue
		}
		heads := slices.DeleteFunc(slices.Clone(g.heads[c.Number-1]), minuteMark().MatchString)
		if columns++; len(heads) < len(g.heads[c.Number-1]) {
			marks++
		}
		if slices.Equal(heads, before) {
			r.widen(c.Number)
		} else if i := slices.IndexFunc(heads, isTime); i >= 0 {
			r.add(heads[i], c.Number, 0)
		}
		before = heads
	}
	if len(r) == columns {
		return nil, false
	}
	if n := len(r) - 1; n > 0 && r[n].End == 0 { // with no merge, nothing shows where the last one ends
		r[n].last = max(r[n].last, r[n].first+r[n-1].last-r[n-1].first)
	}
	return r.ended(), marks == columns
}

func isTime(text string) bool { return cell.IsHours(text) || cell.IsClock(text) }

func holdsClass(c sheet.Cell) bool {
	text := cell.Tidy(c.Text)
	return !cell.IsBlank(text) && !cell.IsBreak(text) && !isTime(text)
}

// shareAcross gives the hours across the header if their columns are parts of their time, and otherwise nil.
func (g *gridReader) shareAcross() ruler {
	r, shared := g.hoursAcross()
	var partway []mapping.Place
	for i := 0; i < len(g.Body) && r != nil && !shared; i++ {
		row := &g.Body[i]
		if _, opens, merged := g.axes(row); !opens && !merged || g.isHeader(row) {
			continue
		}
		for j, c := range row.Cells {
			first, last := j+1, j+1+int(c.Extra)
			if h, ok := r.at(first); ok && holdsClass(c) {
				shared = shared || r.straddles(first, last)
				if first > h.first || c.Extra > 0 && last < h.last {
					partway = append(partway, g.place(row.Number))
				}
			}
		}
	}
	if g.report(shared, partway); !shared {
		return nil
	}
	return r
}

// shareDown is shareAcross for times that are merged down, and makes each of their rows a line. Such rows
// are more often one class's details, so a merged cell must also start partway through an hour, below a blank.
func (g *gridReader) shareDown() ruler {
	axis := slices.IndexFunc(g.Columns, func(c mapping.Column) bool {
		return c.Heads == "" && (c.Means == col.Time || c.Means == col.Start)
	})
	if axis < 0 {
		return nil
	}
	axis = g.Columns[axis].Number - 1
	var r ruler
	for _, row := range g.Body {
		if c := row.At(axis); !c.Copied {
			r.add(cell.Tidy(c.Text), row.Number, int(c.Down))
		}
	}
	r = r.ended()
	shared, partway := g.straddlingDown(r)
	if g.report(shared, partway); !shared {
		return nil
	}
	g.Body = slices.Clone(g.Body)
	for i, row := range g.Body {
		if c := row.At(axis); c.Copied {
			c.Copied, g.Body[i].Cells = false, slices.Clone(row.Cells)
			g.Body[i].Set(axis, c)
		}
	}
	return r
}

func (g *gridReader) straddlingDown(r ruler) (belowBlank bool, rows []mapping.Place) {
	filledTo := map[int]int{} // the last row so far, by column
	for _, row := range g.Body {
		for _, c := range g.Columns {
			typed, first := row.At(c.Number-1), row.Number
			if c.Heads == "" || c.Means != "" || typed.Copied || typed.Text == "" {
				continue
			}
			if h, _ := r.at(first); r.straddles(first, first+int(typed.Down)) && holdsClass(typed) {
				belowBlank = belowBlank || first > h.first && filledTo[c.Number] < first-1
				rows = append(rows, g.place(first))
			}
			filledTo[c.Number] = first + int(typed.Down)
		}
	}
	return belowBlank, rows
}

// readShare reads a merged cell once, at its own time, where the headings' times are shared.
func (g *gridReader) readShare(base *table.Row, c mapping.Column, typed sheet.Cell, isFirst bool) {
	span, ok := g.across.share(c.Number, c.Number+int(typed.Extra))
	if !ok {
		span, ok = g.down.share(base.Number, base.Number+int(typed.Down))
		isFirst = !typed.Copied
	}
	if !ok {
		g.readCell(base, c, typed)
	} else if isFirst {
		own := base.Clone()
		own.Derive(col.Time, span, own.First(col.Time, col.Start))
		own.Drop(col.Start, col.End)
		g.readCell(own, c, typed)
	}
}

func (g *gridReader) place(row int) mapping.Place {
	return mapping.Place{File: g.File, Sheet: g.Name, Row: row}
}

func (g *gridReader) report(shared bool, partway []mapping.Place) {
	if shared {
		g.log.Note(g.place(0), "each heading's time is shared evenly among its columns or rows, "+
			"so a class starts and ends where its cell does")
		return
	}
	for _, at := range slices.Compact(partway) {
		g.log.Warn(at, "a cell fills only a part of a heading's time, and is read as all of it; "+
			"if the class is shorter, give each column or row a time of its own").HidesClashes()
	}
}
