package layout

import (
	"context"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// gridReader reads a timetable that has a meeting in each cell. Its axes are the columns
// with a meaning and no Heads. It gives a row for each meeting, and one for each time.
type gridReader struct {
	Block
	log   *table.Log
	head  *table.Head
	under table.Headings
	about labels
	heads [][]string // of each column, as the nearest header above has them

	across, down ruler // the hours, where their columns or rows share their time

	line  *table.Row   // the axes of the line being read, which may take several rows
	cells []sheet.Cell // its cells, with their rows joined
	lines int          // how many have been read
	rows  []*table.Row
	above map[int]placed     // by column
	timed map[[2]string]bool // the days and hours that have their row

	filled map[int]bool          // the columns that hold more than their headers
	tails  map[*table.Row]string // what follows a title, and is taken for its lecturers so far
}

// placed is the latest meeting of a column, or of a line where the hours run across.
type placed struct {
	pieces []Piece
	rows   []*table.Row // one for each slot so far
	slot   int
}

func (g *gridReader) run(ctx context.Context) []*table.Row {
	g.heads, g.timed, g.above = Spanning(g.Head), map[[2]string]bool{}, map[int]placed{}
	g.about = g.labels()
	g.filled, g.tails = map[int]bool{}, map[*table.Row]string{}
	g.down = g.shareDown()
	g.across = g.shareAcross()
	for i := 0; i < len(g.Body) && ctx.Err() == nil; i++ {
		row := &g.Body[i]
		switch at := g.place(row.Number); {
		case slices.Contains(g.Skip, row.Number):
			g.log.Note(at, "left out, as the mapping says")
		case g.isHeader(row):
			g.flush()
			n := 1
			for n < min(len(g.Head), len(g.Body)-i) && !g.isTimed(&g.Body[i+n]) {
				n++
			}
			g.heads, g.line, i = Spanning(g.Body[i:i+n]), nil, i+n-1
			if g.across != nil {
				g.across, _ = g.hoursAcross()
			}
		case !g.take(row):
			g.log.Note(at, "skipped as a heading or a footnote")
		}
	}
	g.flush()
	for _, c := range g.Columns {
		if g.filled[c.Number] {
			g.warnIfHidden(g.log, c)
		}
	}
	g.settleTails()
	return g.rows
}

// isHeader knows a header further down by the axes' headers, or by days or hours across it.
func (g *gridReader) isHeader(row *sheet.Row) bool {
	if len(g.Head) == 0 {
		return false
	}
	same, timed := 0, 0
	for _, c := range g.Columns {
		typed, first := row.At(c.Number-1), g.Head[0].At(c.Number-1)
		text := cell.Tidy(typed.Text)
		_, isDay := cell.Weekday(text)
		switch {
		case text == "" || typed.Copied:
		case c.Heads == "" && isRead(c) && sameText(typed, first) && len(cell.DaysWithin(text)) == 0:
			return true
		case isDay && c.Heads != "", c.Heads == col.Time && len(text) < len("08:00 AM - 09:00 AM .") &&
			cell.IsHours(text):
			timed++
		case sameText(typed, first):
			same++
		}
	}
	return timed > 1 || same > 1
}

// isTimed reports whether a row has a day or hours of its own on an axis.
func (g *gridReader) isTimed(row *sheet.Row) bool {
	return slices.ContainsFunc(g.Columns, func(c mapping.Column) bool {
		typed := row.At(c.Number - 1)
		_, isDay := cell.Weekday(typed.Text)
		return c.Heads == "" && isRead(c) && !typed.Copied && (isDay || cell.IsHours(typed.Text) ||
			cell.IsClock(typed.Text))
	})
}

// take starts a line at a row that has an axis of its own, and otherwise adds the row to the line.
func (g *gridReader) take(row *sheet.Row) bool {
	line, opens, inner := g.axes(row)
	text := SoleText(row)
	wide := slices.ContainsFunc(row.Cells, func(c sheet.Cell) bool { return c.Extra > 1 })
	apart := g.line == nil || row.Number > g.line.Typed.Number+1
	if under := g.under; text != "" && (opens || apart || wide) && !cell.IsHours(text) && !cell.IsClock(text) {
		isDay := opens && line.Filled(col.Day) && len(cell.DaysWithin(text)) > 0
		if _, _, labelled := cutLabel(text); !isDay && (under.Read(text) || labelled && (opens || apart)) {
			g.flush()
			g.under, g.line = under, nil
			g.about.read(text)
			return false
		}
	}
	switch {
	case opens:
		g.flush()
		g.line, g.cells = line, slices.Clone(row.Cells)
	case g.line == nil || apart && !inner && row.Number > g.line.Typed.Number+2:
		g.flush()
		g.line = nil
		return false
	default:
		g.extend(row)
	}
	return true
}

// axes reads a row's axes. Those left of the first that is filled hold on from the line above.
func (g *gridReader) axes(row *sheet.Row) (line *table.Row, opens, merged bool) {
	line = &table.Row{Head: g.head, Number: row.Number, Typed: row}
	for _, c := range g.Columns {
		if !isRead(c) || c.Heads != "" {
			continue
		}
		typed := row.At(c.Number - 1)
		line.Cells = append(line.Cells, table.Cell{Means: c.Means, Text: typed.Text, Stored: typed.Number,
			From: g.origin(c)})
		if line.Filled(c.Means) {
			opens, merged = opens || !typed.Copied, merged || typed.Copied
		} else if g.line != nil && (!opens || c.Means == col.Day) {
			line.Inherit(g.line, c.Means)
		}
	}
	return line, opens, merged
}

func (g *gridReader) extend(row *sheet.Row) {
	joined := sheet.Row{Cells: g.cells}
	for i, c := range row.Cells {
		if above := joined.At(i); !c.Copied && strings.TrimSpace(c.Text) != "" {
			c.Text, c.Extra = above.Text+"\n"+c.Text, max(c.Extra, above.Extra)
			joined.Set(i, c)
		}
	}
	g.cells, g.line.Typed = joined.Cells, row
}

// flush makes the line's rows.
func (g *gridReader) flush() {
	if g.cells == nil {
		return
	}
	line, columns := sheet.Row{Cells: g.cells}, g.Columns
	g.cells, g.lines = nil, g.lines+1
	isBreak := false
	var spanning sheet.Cell
	for spanEnd := 0; len(columns) > 0; {
		c, n := columns[0], g.width(columns)
		typed := line.At(c.Number - 1)
		if c.Number <= spanEnd && (c.Heads == col.Time || c.Heads == col.Groups) {
			typed = spanning
		} else {
			spanning, spanEnd = typed, c.Number+int(typed.Extra)
		}
		text := cell.Tidy(typed.Text)
		isBreak = isBreak && c.Heads != col.Time && c.Heads != col.Day || cell.IsBreak(text)
		if c.Heads != "" && c.Means != mapping.Ignore && !cell.IsBreak(text) {
			base := g.at(c)
			if isRead(c) {
				g.readColumns(base, columns[:n], &line)
			} else {
				g.readShare(base, c, typed, c.Number+int(typed.Extra) == spanEnd)
			}
			if key := [2]string{base.Text(col.Day) + base.Under.Day,
				base.Text(col.Time) + base.Text(col.Start)}; !isBreak && !g.timed[key] {
				base.Drop(col.Lecturers, col.Section)
				g.rows, g.timed[key] = append(g.rows, base), true
			}
		}
		columns = columns[n:]
	}
}
