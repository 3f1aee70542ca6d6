package sheet

import (
	"context"
	"io/fs"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/formats/pattern"
)

// simpleFormula is arithmetic on nearby cells of the same sheet, which is cheap to work out.
var simpleFormula = pattern.Lazy(`^=?(?:(?:SUM|TIME|ROW)\(|\$?[A-Z]\$?\d{1,3}\b|[\d.]+(?:$|[ +*/(),-])|[ +*/(),-]|:\$?[A-Z]\$?\d{1,3}\b|"[\d:]*")*$`)

// calculate works out the formulas that a program saved with no result, if the
// sheet has only simple ones. Otherwise it marks them.
func (w *workbook) calculate(ctx context.Context, name string, s *survey) {
	const mostFormulas, mostBytes = 2000, 8 << 20 // to calculate, excelize holds the whole sheet as a tree
	part, err := fs.Stat(w.archive, w.parts[name])
	simple := err == nil && part.Size() <= mostBytes && len(s.formulas) <= mostFormulas &&
		!slices.ContainsFunc(s.formulas, func(f formula) bool { return !simpleFormula().MatchString(f.text) })
	circular := func(formula) bool { return false }
	if simple {
		circular = s.circles()
	}
	for _, f := range s.formulas {
		if f.saved {
			continue
		}
		row := &s.grid.Rows[f.row]
		c := &row.Cells[f.column]
		c.Text, c.Number, c.Unsaved = "="+strings.TrimPrefix(f.text, "="), "", true
		if !simple || circular(f) || ctx.Err() != nil {
			continue
		}
		address, _ := excelize.CoordinatesToCellName(f.column+1, row.Number)
		if text, err := w.file.CalcCellValue(name, address); err == nil {
			c.Text, c.Unsaved = text, false
		}
	}
}

var reference = pattern.Lazy(`([A-Z]\d+)(?::([A-Z]\d+))?`)

// circles gives a test for the formulas that lead back to themselves, or to such a one.
func (s *survey) circles() func(formula) bool {
	endless := map[formula]bool{} // true too while a formula is being followed
	var follow func(f formula) bool
	follow = func(f formula) bool {
		if result, seen := endless[f]; seen {
			return result
		}
		endless[f] = true
		for _, ref := range reference().FindAllStringSubmatch(strings.ReplaceAll(f.text, "$", ""), -1) {
			left, top, _ := excelize.CellNameToCoordinates(ref[1])
			right, bottom, err := excelize.CellNameToCoordinates(ref[2])
			if err != nil {
				right, bottom = left, top
			}
			if slices.ContainsFunc(s.formulas, func(other formula) bool {
				row, column := s.grid.Rows[other.row].Number, other.column+1
				return top <= row && row <= bottom && left <= column && column <= right && follow(other)
			}) {
				return true
			}
		}
		endless[f] = false
		return false
	}
	return follow
}
