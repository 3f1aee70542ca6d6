package sheet

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/base/limit"
)

// sparse gathers a sheet from cells in any order, for the formats that excelize does not read.
type sparse struct {
	survey
	rows map[int]*Row // by number
}

// put counts rows and columns from 0.
func (s *sparse) put(row, column int, c Cell) {
	if strings.TrimSpace(c.Text) == "" || s.cells > limit.SheetCells || column >= excelize.MaxColumns {
		return
	}
	s.set(s.at(row), column, c)
}

func (s *sparse) at(row int) *Row {
	if s.rows == nil {
		s.rows = map[int]*Row{}
	}
	if s.rows[row+1] == nil {
		s.rows[row+1] = &Row{Number: row + 1}
	}
	return s.rows[row+1]
}

func (s *sparse) merge(row, column, rows, columns int) {
	from, _ := excelize.CoordinatesToCellName(column+1, row+1)
	to, _ := excelize.CoordinatesToCellName(column+columns, row+rows)
	if from != to {
		s.merges = append(s.merges, from+":"+to)
	}
}

func (s *sparse) finish(ctx context.Context) (*Grid, error) {
	if s.cells > limit.SheetCells {
		return nil, tooManyCells()
	}
	for _, number := range slices.Sorted(maps.Keys(s.rows)) {
		if row := s.rows[number]; len(row.Cells) > 0 {
			s.grid.Rows = append(s.grid.Rows, *row)
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return &s.grid, s.fillMerged()
}
