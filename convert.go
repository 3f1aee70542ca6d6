package jadual

import (
	"errors"
	"io"

	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/problem"
)

// SaveTables writes the input's problem as clean tables that Load reads back:
// a workbook when the path ends in .xlsx, and otherwise a folder of CSV files.
// It refuses by name whatever tables cannot hold, such as a rule with Count, and
// never replaces a file that the input was read from. For a problem built in Go,
// use (&Input{Problem: p}).SaveTables(path).
func (in *Input) SaveTables(path string) error {
	if in == nil {
		return errors.New("there is no input to save")
	}
	return tables.Write(path, in.Problem, in.Files...)
}

// WriteWorkbook is Input.SaveTables for an .xlsx workbook's content.
func WriteWorkbook(w io.Writer, p *problem.Problem) error { return tables.WriteWorkbook(w, p) }
