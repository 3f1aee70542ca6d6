package report

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/report/grid"
	"github.com/jadual-go/jadual/problem"
)

// Widths of a day's text, in columns; its border and margins take three more.
const (
	narrowestDay = 10
	widestDay    = 30
	widestTime   = 16
	frame        = 3
)

// weeks draws the first kind of view that there is, and lists what it leaves out.
func (t *textWriter) weeks() {
	drawn := map[*entry]bool{}
	for _, kind := range []problem.TargetKind{problem.ForRoom, problem.ForGroup, problem.ForLecturer, problem.ForStudent} {
		views := where(t.views(kind), func(v view) bool { return v.Name != "" || kind == problem.ForStudent })
		for _, v := range views {
			t.week(v)
			for _, m := range v.entries {
				drawn[m] = true
			}
		}
		if len(views) > 0 {
			break
		}
	}
	t.table(table{
		t.Say("No room"),
		[]column{{Name: t.Say("Class")}, {Name: t.Say("Time")}, {Name: t.Say("Lecturers")}, {Name: t.Say("Groups")}},
		each(where(t.entries, func(m *entry) bool { return m.Placed() && !drawn[m] }), func(m *entry) []string {
			return []string{
				m.fullName(), strings.TrimSpace(t.place(m.Meeting) + " " + m.weeks), join(m.class.Lecturers), join(m.class.Groups),
			}
		}),
	})
}

// week draws a view's grid, in several panels when its days do not fit side by side.
func (t *textWriter) week(v view) {
	g := t.layOut(v)
	times := grid.Column{}
	timeWidth := 0
	for b, band := range g.Bands {
		times.Cells = append(times.Cells, grid.Cell{First: b, End: b + 1})
		timeWidth = min(widestTime, max(timeWidth, textWidth(Harmless(bandName(band)))))
	}
	room := t.width - timeWidth - frame - 1
	panels := (len(g.Columns)-1)/max(1, room/(narrowestDay+frame)) + 1
	perPanel := (len(g.Columns)-1)/panels + 1
	dayWidth := min(widestDay, room/perPanel-frame)

	t.line(t.viewTitle(v))
	for days := range slices.Chunk(g.Columns, perPanel) {
		panel := grid.Grid{Bands: g.Bands, Columns: days}
		text := func(cell grid.Cell) []string { return t.cellLines(v, panel, cell, dayWidth) }
		heights := lineCounts(panel, text)
		strips := [][]string{strip(times, "", timeWidth, heights, func(cell grid.Cell) []string {
			return []string{clip(bandName(g.Bands[cell.First]), timeWidth)}
		})}
		for _, day := range days {
			strips = append(strips, strip(day, t.Day(day.Day), dayWidth, heights, text))
		}
		t.sideBySide(strips)
	}
	t.line("")
}

func bandName(band grid.Band) string {
	return cmp.Or(band.Label, band.Start.String()+"–"+band.End.String())
}

// cellLines wraps what must be read whole, such as a class's code, and clips the rest.
// A "!" marks each meeting of a clash.
func (t *textWriter) cellLines(v view, g grid.Grid, cell grid.Cell, width int) []string {
	var lines []string
	for _, m := range v.in(cell) {
		name := className(m.ClassKey)
		if t.collides(v, m, v.in(cell)) {
			name = "! " + name
		}
		lines = append(lines, wrap(name, width)...)
		if !fills(g, cell, m) {
			lines = append(lines, wrap(t.hours(spanOf(m.Meeting)), width)...)
		}
		for _, line := range v.details(m) {
			if line == m.weeks || len(m.rooms) > 1 && strings.Contains(line, problem.RoomSeparator) {
				lines = append(lines, wrap(line, width)...)
			} else {
				lines = append(lines, clip(line, width))
			}
		}
	}
	return lines
}

// lineCounts gives each band's lines, the rule under it included.
func lineCounts(g grid.Grid, text func(grid.Cell) []string) []int {
	heights := g.Heights(func(grid.Band) float64 { return 2 }, func(cell grid.Cell) float64 {
		return float64(len(text(cell)) + 1)
	})
	return each(heights, func(height float64) int { return int(math.Ceil(height)) })
}

// strip draws one column from top to bottom, without its sides.
func strip(day grid.Column, heading string, width int, heights []int, text func(grid.Cell) []string) []string {
	rule := strings.Repeat("─", width+2)
	padded := func(line string) string { return " " + line + padding(line, width) + " " }
	lines := []string{rule, padded(clip(heading, width)), rule}
	for _, cell := range day.Cells {
		end := len(lines) - 1
		for _, height := range heights[cell.First:cell.End] {
			end += height
		}
		lines = append(lines, each(text(cell), padded)...)
		filler := padded("")
		if cell.Closed {
			filler = strings.Repeat("░", width+2)
		}
		lines = append(append(lines, slices.Repeat([]string{filler}, end-len(lines))...), rule)
	}
	return lines
}

func (t *textWriter) sideBySide(strips [][]string) {
	for y := range strips[0] {
		joints := []rune("│├┤┼")
		switch y {
		case 0:
			joints = []rune("│┌┐┬")
		case len(strips[0]) - 1:
			joints = []rune("│└┘┴")
		}
		var line strings.Builder
		for x := range len(strips) + 1 {
			joint := 0
			if x < len(strips) && strings.HasPrefix(strips[x][y], "─") {
				joint++
			}
			if x > 0 && strings.HasPrefix(strips[x-1][y], "─") {
				joint += 2
			}
			line.WriteRune(joints[joint])
			if x < len(strips) {
				line.WriteString(strips[x][y])
			}
		}
		t.line(line.String())
	}
}
