package tables

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/problem"
)

// changeover is the longest gap, in minutes, that a meeting may run across.
const changeover = 15

// isBreak reports whether a cell marks the whole row as a break. A remark with
// times of its own, beside the row's, does not.
func isBreak(rec record) bool {
	return slices.ContainsFunc(rec.row.Cells, func(c sheet.Cell) bool {
		own := c == rec.cell(colTime) || c == rec.cell(colStart) || c == rec.cell(colDay)
		return cell.IsBreak(c.Text) && (own || !rec.hasEvidence() || !hasTimes(c.Text))
	})
}

func hasTimes(text string) bool {
	_, rest := cell.CutDays(cell.Tidy(text))
	_, _, err := cell.Span(rest)
	return err == nil
}

// checkBreaks makes sure that skipping a break's row leaves a break in the week.
func (r *reader) checkBreaks(breaks []record, byDay map[problem.DayName][]*hours) {
	quiet := &reader{log: newLog()} // a break needs no times
	for _, rec := range breaks {
		start, end, ok := quiet.span(rec)
		if !ok {
			continue
		}
		if end-start <= changeover {
			r.warnRow(rec.where(""), "a break of 15 minutes or less is a changeover, and a meeting may run across it")
		}
		days, err := cell.Days(rec.text(colDay))
		for _, day := range days {
			if row := overlapping(byDay[day], start, end); err == nil && row != nil {
				r.fail(rec.where(rec.startColumn()), "the break %s-%s lies inside the hours of row %d; split that row around it", start, end, row.rec.row.Number)
			}
		}
	}
}
