package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/report/book"
	"github.com/jadual-go/jadual/internal/report/grid"
)

const (
	gridsPerSheet = 1000 // Excel allows 1,026 page breaks in a sheet
	timeColumn    = 14.0
	leastDay      = 22.0
	mostDay       = 120.0
	periodHeight  = 30.0
	headerHeight  = 20.0
	// pageShape is the points of height on a landscape page for each character
	// of its width, A4 or Letter, with some to spare.
	pageShape = 3.7
)

// gridSheets stacks the grids of each kind on one sheet, a page each, and lists
// them with links on another. A sheet for each would mean hundreds of tabs.
func (e *edition) gridSheets() (sheets []book.Sheet, contents book.Sheet) {
	contents = book.Sheet{Name: e.Say("Contents"), Widths: []float64{22, 60}, List: true}
	contents.Add(headerHeight, book.Cell{Text: e.Say("Contents"), Look: book.Header}, book.Cell{
		Text: e.Say("Timetable"), Look: book.Header,
	})
	marks := e.marks()
	for _, kind := range subjectKinds() {
		one, many := e.kindNames(kind)
		for i, views := range slices.Collect(slices.Chunk(e.views(kind), gridsPerSheet)) {
			s := weekSheet{edition: e, marked: marks, Sheet: book.Sheet{Name: many}}
			if i > 0 {
				s.Name += " " + strconv.Itoa(i+1)
			}
			grids := each(views, e.layOut)
			s.chooseWidths(views, grids)
			for j, v := range views {
				link := book.Link{Sheet: s.Name, Row: len(s.Rows)}
				addWrapped(&contents, book.Cell{Text: one}, book.Cell{Text: e.viewName(v), Look: book.Linked, Link: link})
				s.addWeek(v, grids[j])
			}
			sheets = append(sheets, s.Sheet)
		}
	}
	return sheets, contents
}

type weekSheet struct {
	*edition
	book.Sheet
	marked marks
}

// chooseWidths widens the days until the tallest grid has a page's shape. The
// sheet prints one page wide, so each grid then fits its page.
func (s *weekSheet) chooseWidths(views []view, grids []grid.Grid) {
	days := slices.Max(each(grids, func(g grid.Grid) int { return len(g.Columns) }))
	widen := func(day float64) { s.Widths = append([]float64{timeColumn}, slices.Repeat([]float64{day}, days)...) }
	widen(leastDay)
	for i, v := range views {
		for s.Widths[1] < mostDay && s.height(v, grids[i]) > pageShape*grid.Sum(s.Widths) {
			widen(s.Widths[1] + 2)
		}
	}
}

func (s *weekSheet) height(v view, g grid.Grid) float64 {
	footnote := float64(linesIn(s.leftOut(v), grid.Sum(s.Widths))) * lineHeight
	return titleHeight + 2*headerHeight + grid.Sum(s.bandHeights(v, g)) + footnote + rowMargin
}

func (s *weekSheet) bandHeights(v view, g grid.Grid) []float64 {
	return g.Heights(func(band grid.Band) float64 {
		least := float64(linesIn(bandName(band), timeColumn))*lineHeight + rowMargin
		if band.Break || band.End-band.Start < 30 {
			return least
		}
		return max(least, periodHeight)
	}, func(cell grid.Cell) float64 {
		return float64(linesIn(s.cell(v, g, cell).Text, s.Widths[1]))*lineHeight + rowMargin
	})
}

func (s *weekSheet) addWeek(v view, g grid.Grid) {
	across := len(g.Columns) + 1
	s.NewPage()
	s.Add(titleHeight, book.Cell{Text: oneLine(s.viewTitle(v)), Look: book.Title, Across: across})
	header := []book.Cell{{Text: s.Say("Time"), Look: book.DayHeader}}
	for _, column := range g.Columns {
		header = append(header, book.Cell{Text: s.Day(column.Day), Look: book.DayHeader})
	}
	s.Add(headerHeight, header...)

	top := len(s.Rows)
	heights := s.bandHeights(v, g)
	spare := min(periodHeight, max(0, pageShape*grid.Sum(s.Widths)-s.height(v, g))/float64(len(heights)))
	for b, height := range heights {
		if !g.Bands[b].Break {
			height += spare
		}
		cells := slices.Repeat([]book.Cell{{Look: book.Free}}, across)
		cells[0] = book.Cell{Text: bandName(g.Bands[b]), Look: book.Time}
		s.Add(height, cells...)
	}
	for c, column := range g.Columns {
		for _, cell := range column.Cells {
			s.Rows[top+cell.First].Cells[c+1] = s.cell(v, g, cell)
		}
	}
	if text := s.leftOut(v); text != "" {
		addWrapped(&s.Sheet, book.Cell{Text: text, Look: book.Hard, Across: across})
	}
	s.Add(headerHeight)
}

func (s *weekSheet) cell(v view, g grid.Grid, cell grid.Cell) book.Cell {
	out := book.Cell{Look: book.Free, Down: cell.End - cell.First}
	if cell.Closed {
		out.Look = book.Closed
	}
	var lines []string
	for _, m := range v.in(cell) {
		if out.Look = max(out.Look, book.Held); lines != nil {
			lines = append(lines, "")
		}
		lines = append(lines, className(m.ClassKey))
		if !fills(g, cell, m) {
			lines = append(lines, s.hours(spanOf(m.Meeting)))
		}
		lines = append(lines, v.details(m)...)
		for _, i := range s.marked.on(m, v) {
			violation, look := &s.marked.violations[i], book.Soft
			if violation.Hard {
				look = book.Hard
				lines = append(lines, "! "+s.ruleName(violation.Rule, violation.Label))
			}
			out.Look = max(out.Look, look)
		}
	}
	out.Text = cell.Label + strings.Join(lines, "\n")
	return out
}

// leftOut names a view's meetings that its grid cannot show.
func (e *edition) leftOut(v view) string {
	names := each(v.unplaced(), (*entry).fullName)
	if len(names) == 0 {
		return ""
	}
	return e.Say("Meetings left out") + ": " + join(names)
}
