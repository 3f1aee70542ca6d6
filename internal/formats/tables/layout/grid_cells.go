package layout

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// width counts the columns that together hold one meeting, each with a meaning of its own.
func (g *gridReader) width(columns []mapping.Column) int {
	if columns[0].Heads == "" || !isRead(columns[0]) {
		return 1
	}
	n := 1
	for ; n < len(columns) && columns[n].Heads != "" && columns[n].Means != ""; n++ {
		means := columns[n].Means
		first := slices.IndexFunc(columns[:n], func(c mapping.Column) bool { return c.Means == means })
		if first == 0 || first > 0 && means != mapping.Ignore && means != col.Lecturers {
			break
		}
	}
	return n
}

// at is a row with all that the axes, the headings and a column's header say.
func (g *gridReader) at(c mapping.Column) *table.Row {
	row, from := g.line.Clone(), g.origin(c)
	row.Under, row.Typed, row.Column = g.under, nil, c.Number
	g.about.fill(row)
	if c.Number > len(g.heads) {
		return row
	}
	heads := g.heads[c.Number-1]
	if isRead(c) && len(heads) > 1 {
		heads = heads[:len(heads)-1]
	}
	for _, text := range heads {
		means := c.Heads
		switch {
		case cell.IsHours(text) || cell.IsClock(text):
			means = col.Time
		case len(cell.DaysWithin(text)) == 1 && len(text) > 2:
			means = col.Day
		case means == col.Time, means == col.Day && len(heads) > 1:
			continue
		}
		row.Put(table.Cell{Means: means, Text: text, From: from})
	}
	return row
}

func (g *gridReader) readColumns(base *table.Row, columns []mapping.Column, line *sheet.Row) {
	row := base.Clone()
	for _, c := range columns {
		if text := line.At(c.Number - 1).Text; isRead(c) && !cell.IsBlank(cell.Tidy(text)) {
			fill(row, []Piece{{Means: c.Means, Text: text}}, g.origin(c))
			g.filled[c.Number] = true
		}
	}
	if row.Filled(col.Course, col.Name, col.CourseSection) {
		g.rows = append(g.rows, row)
	}
}

func (g *gridReader) readCell(base *table.Row, c mapping.Column, typed sheet.Cell) {
	text, from := cell.Tidy(typed.Text), g.origin(c)
	if cell.IsBlank(text) || cell.IsNobody(text) {
		return
	}
	at := from.Place
	at.Row, g.filled[c.Number] = base.Number, true
	reveal(g.log, typed, &table.Cell{}, at)
	track, slot := c.Number, g.lines
	if c.Heads == col.Time || c.Heads == col.Period {
		track, slot = -g.lines, c.Number
	}
	above := g.above[track]
	var details []Piece
	if above.rows != nil && above.slot == slot-1 && !typed.Copied &&
		above.rows[0].Text(col.Day) == base.Text(col.Day) {
		details = Details(text, above.pieces, base.Filled(col.Room))
	}
	if details != nil {
		for _, row := range above.rows {
			fill(row, details, from)
		}
		g.above[track] = g.add(base, slices.Concat(above.pieces, details), above.rows, slot, from)
		g.markTail(g.tails[above.rows[0]])
		return
	}
	meetings := Meetings(text, g.Lines, base.Filled(col.Room))
	for _, pieces := range meetings {
		if len(pieces) == 1 && pieces[0].Means == col.Name && base.Filled(col.Room) &&
			!base.Filled(col.Groups, col.Section, col.Semester) && isBooking(pieces[0].Text) {
			pieces = append(pieces, Piece{col.Groups, pieces[0].Text})
			g.log.Note(base.Place(), "a cell that names only a group is read as that group's class, named after it")
		}
		switch {
		case has(pieces, col.Course), has(pieces, col.Name), has(pieces, col.CourseSection), base.Filled(col.Name):
			g.above[track] = g.add(base, pieces, nil, slot, from)
			g.markTail(tailOf(text, pieces))
			g.warnOfRemarks(base, pieces)
		case len(meetings) == 1:
			g.log.Warn(base.Place(), "a cell names no course, and is left out: %q", text).HidesClashes()
		default:
			for _, p := range pieces {
				g.warnOfLine(base, p.Text).HidesClashes()
			}
		}
	}
}

// warnOfRemarks passes over years of intake, and lines that the mapping ignores, unless they hold a time.
func (g *gridReader) warnOfRemarks(row *table.Row, pieces []Piece) {
	for _, p := range pieces {
		meant := slices.Contains(g.Lines, mapping.Ignore) || intakes().MatchString(p.Text)
		if p.Means == mapping.Ignore && (!meant || anyClock().MatchString(p.Text)) {
			g.warnOfLine(row, p.Text).HidesClashesIf(anyClock().MatchString(p.Text))
		}
	}
}

var anyClock = pattern.Lazy(`\b\d\d?[.:][0-5]\d\b`)

func (g *gridReader) warnOfLine(row *table.Row, line string) *table.Said {
	if anyClock().MatchString(line) {
		return g.log.Warn(row.Place(), "the line %q is not read, so the class keeps the hours of its cell; "+
			"if it meets at another time, move the cell", line)
	}
	return g.log.Warn(row.Place(), "the line %q is not understood, and is not read", line)
}

func (g *gridReader) add(base *table.Row, pieces []Piece, earlier []*table.Row, slot int, from *table.Origin) placed {
	row := base.Clone()
	if has(pieces, col.Lecturers) {
		row.Drop(col.Lecturers)
	}
	fill(row, pieces, from)
	g.rows = append(g.rows, row)
	return placed{pieces, append(earlier, row), slot}
}

func fill(row *table.Row, pieces []Piece, from *table.Origin) {
	for _, p := range pieces {
		if p.Means != col.Lecturers && p.Means != col.Groups {
			row.Drop(p.Means)
		}
		row.Cells = append(row.Cells, table.Cell{Means: p.Means, Text: p.Text, From: from})
	}
}

var yearFirst = pattern.Lazy(`^\d ?\p{Lu}?[ -]\p{Lu}{2,4}(?:[ -]\p{Lu})?$`)

// isBooking reports whether a room's cell names a group: TI-3A, 2A-TI or 1 TI A.
func isBooking(text string) bool {
	return yearFirst().MatchString(text) || cohortCode().MatchString(text) && !courseCode().MatchString(text)
}
