package layout

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// Tail is the meaning of what follows a title, as in "Logic (EN)" or "Logic - Evening", and is no lecturer.
const Tail mapping.Meaning = "after the title"

// tailOf is the piece in brackets or after a dash on a title's line that only its place makes a lecturer.
func tailOf(text string, pieces []Piece) string {
	line, _, _ := strings.Cut(strings.ReplaceAll(text, "–", "-"), "\n")
	i := slices.IndexFunc(pieces, func(p Piece) bool { return p.Means == col.Lecturers })
	if i < 1 || pieces[i-1].Means != col.Name || cell.IsPerson(pieces[i].Text) || cell.IsNobody(pieces[i].Text) {
		return ""
	}
	if tail := pieces[i].Text; strings.Contains(line, " - "+tail) || strings.Contains(line, "("+tail+")") {
		return tail
	}
	return ""
}

// markTail gives the latest row its title's tail.
func (g *gridReader) markTail(tail string) {
	if tail != "" {
		g.tails[g.rows[len(g.rows)-1]] = tail
	}
}

// details is the cells from the semester or credits that follow a row's title.
func details(row *table.Row) []table.Cell {
	titled := false
	for i, c := range row.Cells {
		if titled = titled || c.Means == col.Name; titled && (c.Means == col.Semester || c.Means == col.Credits) {
			return row.Cells[i:]
		}
	}
	return nil
}

// settleTails takes lecturers only from the details, where a meeting's or most of the grid's
// name them. A tail stays a lecturer if details anywhere name it as one.
func (g *gridReader) settleTails() {
	if len(g.tails) == 0 {
		return
	}
	titled, taught, known := 0, map[*table.Row]bool{}, map[string]bool{}
	for _, row := range g.rows {
		if row.Has(col.Name) {
			titled++
		}
		for _, c := range details(row) {
			if c.Means == col.Lecturers {
				taught[row] = true
				for _, name := range cell.People(c.Text, joiners) {
					known[name] = true
				}
			}
		}
	}
	for row, tail := range g.tails {
		if (taught[row] || 2*len(taught) > titled && details(row) != nil) &&
			!slices.ContainsFunc(cell.People(tail, joiners), func(name string) bool { return known[name] }) {
			i := slices.IndexFunc(row.Cells, func(c table.Cell) bool { return c.Means == col.Lecturers })
			row.Cells[i].Means = Tail
		}
	}
}
