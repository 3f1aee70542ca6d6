package sheet

import (
	"cmp"
	"context"
	"io/fs"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/pattern"
)

func (w *workbook) read(ctx context.Context, name string) (grid *Grid, err error) {
	defer survive(&err)
	part, err := w.archive.Open(w.parts[name])
	if err != nil {
		return nil, damaged(err)
	}
	defer func() { _ = part.Close() }()
	s := &survey{isStruck: w.struckStyles()}
	if err := s.run(ctx, part); err != nil {
		return nil, err
	}
	if err := w.show(ctx, name, s.grid.Rows); err != nil {
		return nil, err
	}
	w.calculate(ctx, name, s)
	s.grid.Rows = slices.DeleteFunc(s.grid.Rows, func(row Row) bool {
		return !slices.ContainsFunc(row.Cells, func(c Cell) bool { return strings.TrimSpace(c.Text) != "" })
	})
	return &s.grid, s.fillMerged()
}

func (w *workbook) struckStyles() func(string) bool {
	known := map[string]bool{"": false}
	return func(id string) bool {
		if _, ok := known[id]; !ok {
			n, _ := strconv.Atoi(id)
			style, err := w.file.GetStyle(n)
			known[id] = err == nil && style.Font != nil && style.Font.Strike
		}
		return known[id]
	}
}

// show gives each cell its text under its number format, so 3.10 stays 3.10.
func (w *workbook) show(ctx context.Context, name string, rows []Row) error {
	if len(rows) == 0 {
		return nil
	}
	shown, err := w.file.Rows(name)
	if err != nil {
		return damaged(err)
	}
	for number := 1; len(rows) > 0 && ctx.Err() == nil && shown.Next(); number++ {
		texts, err := shown.Columns()
		if err != nil {
			return damaged(err)
		}
		if rows[0].Number == number {
			for i := range min(len(texts), len(rows[0].Cells)) {
				rows[0].Cells[i].Text = texts[i]
			}
			rows = rows[1:]
		}
	}
	return cmp.Or(ctx.Err(), shown.Close())
}

// simpleFormula is arithmetic on nearby cells of the same sheet, which is cheap to work out.
var simpleFormula = pattern.Lazy(`^=?(?:(?:SUM|TIME|ROW)\(|\$?[A-Z]\$?\d{1,3}\b|[\d.]+(?:$|[ +*/(),-])|[ +*/(),-]|:\$?[A-Z]\$?\d{1,3}\b|"[\d:]*")*$`)

// calculate works out the formulas that a program saved with no result, if the
// sheet has only simple ones. Otherwise it marks them.
func (w *workbook) calculate(ctx context.Context, name string, s *survey) {
	const mostFormulas, mostBytes = 2000, 8 << 20 // to calculate, excelize holds the whole sheet as a tree
	part, err := fs.Stat(w.archive, w.parts[name])
	simple := err == nil && part.Size() <= mostBytes && len(s.formulas) <= mostFormulas &&
		!slices.ContainsFunc(s.formulas, func(f formula) bool { return !simpleFormula().MatchString(f.text) })
	for _, f := range s.formulas {
		if f.saved {
			continue
		}
		row := &s.grid.Rows[f.row]
		c := &row.Cells[f.column]
		c.Text, c.Unsaved = "="+strings.TrimPrefix(f.text, "="), true
		if !simple || ctx.Err() != nil {
			continue
		}
		address, _ := excelize.CoordinatesToCellName(f.column+1, row.Number)
		if text, err := w.file.CalcCellValue(name, address); err == nil {
			c.Text, c.Unsaved = text, false
		}
	}
}

// fillMerged repeats each merged cell down its first column, in the rows that
// hold something of their own.
func (s *survey) fillMerged() error {
	rows := s.grid.Rows
	for _, merge := range s.merges {
		from, to, _ := strings.Cut(merge, ":")
		left, top, fromErr := excelize.CellNameToCoordinates(from)
		right, bottom, toErr := excelize.CellNameToCoordinates(to)
		first, found := slices.BinarySearchFunc(rows, top, func(row Row, number int) int { return row.Number - number })
		if fromErr != nil || toErr != nil || !found {
			continue
		}
		c := rows[first].At(left - 1)
		c.Extra = uint8(min(max(right-left, 0), math.MaxUint8))
		for i := first; i < len(rows) && rows[i].Number <= bottom; i++ {
			c.Copied = i > first
			s.set(&rows[i], left-1, c)
			if s.cells++; s.cells > limit.SheetCells {
				return tooManyCells()
			}
		}
	}
	return nil
}
