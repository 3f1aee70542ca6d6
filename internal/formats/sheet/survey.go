package sheet

import (
	"context"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/base/limit"
)

// survey is what excelize's row reader does not tell of a sheet: its stored
// numbers, formulas and merged cells, its size, and whether its XML is whole.
type survey struct {
	grid     Grid
	found    []foundCell
	merges   []string
	formulas []formula
	cells    int
	styled   func(style string) Cell
	stale    bool // the workbook asks to be calculated when it is opened

	row, column int // from 1
	width       int
	hidden      bool // the current row
	current     storedCell
}

type storedCell struct {
	kind, style, value, formula string
	hasValue, hasFormula        bool
}

type foundCell struct {
	Cell
	row, column int32 // positions in the grid
}

type formula struct {
	text        string
	row, column int // positions in the grid
	saved       bool
}

func (s *survey) run(ctx context.Context, r io.Reader) error {
	decoder, inside := xml.NewDecoder(r), ""
	for s.cells <= limit.SheetCells {
		token, err := decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			if inside = token.Name.Local; inside == "row" && ctx.Err() != nil {
				return ctx.Err()
			}
			err = s.open(token)
		case xml.CharData:
			switch inside {
			case "v":
				s.current.value = string(token)
			case "f":
				s.current.formula = string(token)
			}
		case xml.EndElement:
			if inside = ""; token.Name.Local == "c" {
				s.keep(s.current)
			}
		}
		if errors.Is(err, io.EOF) {
			s.spread()
			return nil
		} else if err != nil {
			return damaged(err)
		}
	}
	return tooManyCells()
}

func (s *survey) open(element xml.StartElement) (err error) {
	switch element.Name.Local {
	case "row":
		number, _ := strconv.Atoi(attribute(element, "r"))
		if number != 0 && number <= s.row || number > excelize.TotalRows {
			return errors.New("its rows are out of order")
		}
		s.row, s.column = max(number, s.row+1), 0
		s.hidden, _ = strconv.ParseBool(attribute(element, "hidden"))
	case "c":
		if s.row == 0 {
			return errors.New("it has a cell outside the rows")
		}
		s.current = storedCell{kind: attribute(element, "t"), style: attribute(element, "s")}
		s.column++
		if name := attribute(element, "r"); name != "" {
			s.column, _, err = excelize.CellNameToCoordinates(name)
		}
	case "col":
		first, _ := strconv.Atoi(attribute(element, "min"))
		last, _ := strconv.Atoi(attribute(element, "max"))
		if hidden, _ := strconv.ParseBool(attribute(element, "hidden")); hidden {
			s.grid.HiddenColumns = append(s.grid.HiddenColumns, [2]int{first, last})
		}
	case "v", "is":
		s.current.hasValue = true
	case "f":
		s.current.hasFormula = true
	case "mergeCell":
		s.merges = append(s.merges, attribute(element, "ref"))
	}
	return err
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (s *survey) keep(stored storedCell) {
	if !stored.hasValue && !stored.hasFormula {
		return
	}
	if n := len(s.grid.Rows); n == 0 || s.grid.Rows[n-1].Number != s.row {
		s.grid.Rows, s.width = append(s.grid.Rows, Row{Number: s.row, Hidden: s.hidden}), 0
	}
	s.cells, s.width = s.cells+max(1, s.column-s.width), max(s.width, s.column)
	last := len(s.grid.Rows) - 1
	c := s.styled(stored.style)
	if stored.kind == "" || stored.kind == "n" {
		c.Number = stored.value
	}
	c.Date = c.Date && c.Number != "" || stored.kind == "d"
	if stored.hasFormula {
		saved := stored.value != "" || stored.hasValue && stored.kind == "str"
		saved = saved && (!s.stale || stored.value != "0") // a program's placeholder
		s.formulas = append(s.formulas, formula{stored.formula, last, s.column - 1, saved})
	}
	s.found = append(s.found, foundCell{c, int32(last), int32(s.column - 1)})
}

// spread puts the cells in their rows, once their number is known to be within the limit.
func (s *survey) spread() {
	for _, f := range slices.Backward(s.found) { // the last cell sizes its row
		s.grid.Rows[f.row].Set(int(f.column), f.Cell)
	}
	s.found = nil
}

func (s *survey) set(row *Row, column int, c Cell) {
	s.cells += max(0, column+1-len(row.Cells))
	row.Set(column, c)
}
