package report

import (
	"strings"

	"github.com/jadual-go/jadual/internal/report/grid"
)

// A printed grid, in points. These follow print.css, with some to spare.
const (
	printWidth    = 730.0
	printHeight   = 465.0
	largestPrint  = 11.0
	smallestPrint = 3.5
	runOnPrint    = 7.0
)

// The same grid's parts, in em.
const (
	printLine      = 1.3
	printCharacter = 0.56
	printCardEdges = 1.3
	printTimes     = 8.0
	printDayNames  = 2.5
)

// printSize estimates the largest type, in points, at which a timetable fits one
// page. If none does, it runs on in type that can be read.
func printSize(g grid.Grid, cards []card, week weekPage) float64 {
	for size := largestPrint; size >= smallestPrint; size -= 0.5 {
		width := printWidth / size
		characters := ((width-printTimes)/float64(len(g.Columns)) - printCardEdges) / printCharacter
		heights := g.Heights(func(band grid.Band) float64 {
			return max(bandHeight(band), float64(linesIn(band.Label, printTimes/printCharacter))*printLine)
		}, func(cell grid.Cell) float64 {
			return grid.Sum(each(cell.Meetings, func(i int) float64 {
				return float64(linesIn(cards[i].printed(), characters))*printLine + printCardEdges
			}))
		})
		footnote := float64(2*linesIn(week.LeftOut, width/printCharacter)) * printLine
		if (printDayNames+grid.Sum(heights)+footnote)*size <= printHeight {
			return size
		}
	}
	return runOnPrint
}

// printed is the card's text, line by line. Soft violations are not printed.
func (c *card) printed() string {
	lines := []string{
		c.Title, c.Code, c.Weeks, c.Hours + " · " + join(each(c.Rooms, func(l link) string { return l.Text })),
	}
	for _, people := range c.People {
		lines = append(lines, join(each(people.Links, func(l link) string { return l.Text }))+people.More)
	}
	for _, f := range c.Flags {
		if f.Hard {
			lines = append(lines, "! "+f.Rule)
		}
	}
	return strings.Join(where(lines, func(line string) bool { return line != "" }), "\n")
}
