package sheet

import (
	"cmp"
	"context"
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
	s := &survey{styled: w.styles(), stale: w.stale}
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

// styles gives a blank cell with what its style says of it.
func (w *workbook) styles() func(string) Cell {
	known := map[string]Cell{"": {}}
	return func(id string) Cell {
		if _, ok := known[id]; !ok {
			n, _ := strconv.Atoi(id)
			style, err := w.file.GetStyle(n)
			known[id] = Cell{Struck: err == nil && style.Font != nil && style.Font.Strike, Date: err == nil &&
				showsDate(style)}
		}
		return known[id]
	}
}

var (
	formatLiteral = pattern.Lazy(`"[^"]*"|\\.|\[[^\]]*\]|(?i:general)`)
	dateCode      = pattern.Lazy(`(?i)[dy]|mmm`)
)

func showsDate(style *excelize.Style) bool {
	if style.CustomNumFmt != nil {
		return dateCode().MatchString(formatLiteral().ReplaceAllString(*style.CustomNumFmt, ""))
	}
	return slices.Contains([]int{14, 15, 16, 17, 22, 30}, style.NumFmt) // the built-in date formats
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

// fillMerged repeats each merged cell down its first column, in the rows that
// hold something of their own.
func (s *survey) fillMerged() error {
	rows := s.grid.Rows
	for _, merge := range s.merges {
		from, to, _ := strings.Cut(merge, ":")
		left, top, fromErr := excelize.CellNameToCoordinates(from)
		right, bottom, toErr := excelize.CellNameToCoordinates(to)
		first, found := slices.BinarySearchFunc(rows, top,
			func(row Row, number int) int { return row.Number - number })
		if fromErr != nil || toErr != nil || !found {
			continue
		}
		c := rows[first].At(left - 1)
		c.Extra = uint8(min(max(right-left, 0), math.MaxUint8))
		c.Down = uint8(min(max(bottom-top, 0), math.MaxUint8))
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
