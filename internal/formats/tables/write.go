package tables

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// Write saves a problem as clean tables: a workbook when the name ends in .xlsx,
// and otherwise a folder of CSV files. It refuses by name whatever tables cannot
// hold, and never replaces one of the inputs.
func Write(name string, p *problem.Problem, inputs ...string) error {
	if err := checkDestination(name); err != nil {
		return err
	}
	tables, err := Format(p)
	if err != nil {
		return err
	}
	if source.Extension(name) != ".xlsx" {
		return writeFolder(name, withoutBlanks(name, tables), inputs)
	}
	if err := atomicfile.CheckWritable(name, inputs...); err != nil {
		return err
	}
	return atomicfile.Write(name, func(w io.Writer) error { return writeWorkbook(w, tables) })
}

// WriteWorkbook is Write for a workbook's content.
func WriteWorkbook(w io.Writer, p *problem.Problem) error {
	tables, err := Format(p)
	if err != nil {
		return err
	}
	return writeWorkbook(w, tables)
}

func writeWorkbook(w io.Writer, tables []sheet.Table) error {
	return sheet.WriteWorkbook(w, append(tables, helpTable(tables)))
}

// checkDestination refuses a name that asks for another format, where a folder would surprise.
func checkDestination(name string) error {
	formats := []string{".csv", ".tsv", ".txt", ".xls", ".xlsm", ".ods", ".json", ".html", ".ics", ".pdf", ".ctt",
		".ectt", ".fet", ".sol", ".lp"}
	if name == "" || slices.Contains(formats, source.Extension(name)) {
		return fmt.Errorf("cannot write tables to %q: name an .xlsx workbook, or a folder for the CSV files", name)
	}
	return nil
}

func csvPath(folder string, t sheet.Table) string { return filepath.Join(folder, t.Name+".csv") }

// withoutBlanks drops the optional columns and tables that hold nothing. An empty
// table stays where the folder has an older one, which would otherwise still count.
func withoutBlanks(folder string, tables []sheet.Table) []sheet.Table {
	var kept []sheet.Table
	for _, t := range tables {
		if _, err := os.Stat(csvPath(folder, t)); err != nil && len(t.Rows) == 0 && t.Name != string(mapping.Rooms) {
			continue
		}
		for i := len(t.Columns) - 1; i >= 0; i-- {
			if !t.Columns[i].Required &&
				!slices.ContainsFunc(t.Rows, func(row []string) bool { return row[i] != "" }) {
				t.Columns = slices.Delete(t.Columns, i, i+1)
				for r := range t.Rows {
					t.Rows[r] = slices.Delete(t.Rows[r], i, i+1)
				}
			}
		}
		kept = append(kept, t)
	}
	return kept
}

// tablesIn lists a folder's files that bear any name of a table.
func tablesIn(folder string) []string {
	entries, _ := os.ReadDir(folder) // a folder that is not there has none
	var found []string
	for _, e := range entries {
		if source.IsText(e.Name()) && namesTable(e.Name()) {
			found = append(found, filepath.Join(folder, e.Name()))
		}
	}
	return found
}

func writeFolder(folder string, tables []sheet.Table, inputs []string) error {
	if slices.ContainsFunc(inputs, func(input string) bool {
		return source.IsText(input) && atomicfile.SameFile(folder, filepath.Dir(input))
	}) {
		return fmt.Errorf("cannot write %s: it holds the input's tables; choose another folder", folder)
	}
	for _, old := range tablesIn(folder) {
		if !slices.ContainsFunc(tables,
			func(t sheet.Table) bool { return atomicfile.SameFile(old, csvPath(folder, t)) }) {
			return fmt.Errorf("cannot write %s: %s would be read along with the new tables; choose another folder",
				folder, old)
		}
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return fmt.Errorf("cannot write %s: %w", folder, source.WithoutPath(err))
	}
	var errs []error
	for _, t := range tables {
		errs = append(errs, atomicfile.CheckWritable(csvPath(folder, t), inputs...))
	}
	if err := errors.Join(errs...); err != nil {
		return err
	}
	for _, t := range tables {
		if err := atomicfile.Write(csvPath(folder, t),
			func(w io.Writer) error { return sheet.WriteCSV(w, t) }); err != nil {
			return err
		}
	}
	return nil
}
