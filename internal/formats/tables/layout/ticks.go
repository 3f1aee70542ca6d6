package layout

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// unfold reads the columns whose headers are values. Ticks under times become a list
// of times. Under a course or a section, each filled cell becomes a row.
func (s *scanner) unfold(rows []*table.Row) []*table.Row {
	if !slices.ContainsFunc(s.read, func(c mapping.Column) bool { return c.Heads != "" }) {
		return rows
	}
	var unfolded []*table.Row
	for _, row := range rows {
		cells := row.Cells
		row.Cells = nil
		for i, c := range s.read {
			if c.Heads == "" {
				row.Cells = append(row.Cells, cells[i])
			}
		}
		before := len(unfolded)
		for i, c := range s.read {
			switch c.Heads {
			case "":
			case col.Time, col.Day:
				s.addTimes(row, c, cells[i])
			default:
				unfolded = append(unfolded, s.rowUnder(row, c, cells[i])...)
			}
		}
		if len(unfolded) == before && s.Table != mapping.Enrolments {
			unfolded = append(unfolded, row)
		}
	}
	return unfolded
}

// rowUnder is the row that a cell makes under a lecturer, or if it is filled, under a course or a section.
func (s *scanner) rowUnder(row *table.Row, c mapping.Column, own table.Cell) []*table.Row {
	yes, isTick := cell.Tick(cell.Tidy(own.Text))
	if c.Heads == col.Lecturer { // the tick answers for the row's slot, and a no counts too
		row = row.Clone()
		row.Cells = append(row.Cells, own, table.Cell{Means: c.Heads, Text: c.Header, From: own.From})
		return []*table.Row{row}
	}
	if isTick && !yes {
		return nil
	}
	row, value := row.Clone(), c.Header
	if words := strings.Fields(value); c.Heads == col.Section && len(words) > 0 {
		value = words[len(words)-1] // Kelas A
	}
	if !isTick || c.Means == col.Section && cell.Tidy(own.Text) == "1" {
		row.Put(own)
	}
	row.Put(table.Cell{Means: c.Heads, Text: value, From: own.From})
	return []*table.Row{row}
}

// addTimes adds a header's times to the row where the cell ticks them, or gives the
// days for its hours, or the hours for its day.
func (s *scanner) addTimes(row *table.Row, c mapping.Column, own table.Cell) {
	text := cell.Tidy(own.Text)
	yes, isTick := cell.Tick(text)
	if c.Means == col.Unavailable && cell.Is(text, "unavailable") {
		yes = true
	}
	var entries []string
	if !isTick || yes {
		typed := c.Header
		if !isTick {
			typed += " " + text
		}
		entries = timesWithin(typed)
		if !isTick && slices.Equal(entries, timesWithin(c.Header)) && len(cell.DaysWithin(text)) == 0 {
			at := own.From.Place
			at.Row = row.Number
			s.log.Fail(at, "%q is neither a tick nor a time; write x or yes, hours such as 08:00-12:00, or nothing",
				text)
		}
	}
	if row.Filled(c.Means) {
		own.From, entries = row.Cell(c.Means).From, append([]string{row.Text(c.Means)}, entries...)
	}
	row.Put(table.Cell{Means: c.Means, Text: strings.Join(entries, "; "), From: own.From})
}

func timesWithin(text string) []string {
	var entries []string
	for _, slot := range cell.Slots(text) {
		entries = append(entries, strings.TrimSpace(string(slot.Day)+" "+slot.Start.String()+"-"+slot.End.String()))
	}
	if entries != nil {
		return entries
	}
	var hours []string
	for _, part := range [][2]string{{"morning", " 00:00-12:00"}, {"afternoon", " 12:00-18:00"},
		{"evening", " 18:00-24:00"}} {
		if cell.Mentions(text, part[0]) {
			hours = append(hours, part[1])
		}
	}
	if hours == nil {
		hours = []string{""}
	}
	for _, day := range cell.DaysWithin(text) {
		for _, span := range hours {
			entries = append(entries, string(day)+span)
		}
	}
	return entries
}
