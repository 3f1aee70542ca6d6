package workbench

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cellguard"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
)

// cellEdit counts rows and columns from 1.
type cellEdit struct {
	Row, Column int
	Text        string
}

type cellsRequest struct {
	Sheet int
	Cells []cellEdit
}

// editCells changes the term's copy of a file, which keeps its shape and so its mapping.
func (t *term) editCells(ctx context.Context, request cellsRequest) error {
	_, raw, err := t.rawSheet(ctx, request.Sheet)
	if err != nil {
		return err
	}
	for _, c := range request.Cells {
		if c.Row < 1 || c.Column < 1 || c.Row > excelize.TotalRows || c.Column > limit.SheetCells/c.Row {
			return fmt.Errorf("there is no cell in row %d, column %d", c.Row, c.Column)
		}
	}
	name := path.Join(inputFolder, raw.File)
	content, err := t.store.Read(name)
	if err != nil {
		return err
	}
	changes := store.Changes{}
	if isOldWorkbook(name, content) {
		if changes, name, err = t.upgrade(ctx, raw.File, content); err != nil {
			return err
		}
		content = changes[name]
	}
	changes[name], err = written(func(w io.Writer) error {
		if source.IsWorkbook(name) {
			return editWorkbook(w, content, bookName(raw.Name), request.Cells)
		}
		return editText(w, raw.Rows, request.Cells)
	})
	if err != nil {
		return fmt.Errorf("cannot edit %s: %w", raw.File, err)
	}
	return t.store.Commit("cells", changes)
}

func editWorkbook(w io.Writer, content []byte, name string, edits []cellEdit) error {
	book, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{UnzipSizeLimit: limit.UnpackedBytes})
	if err != nil {
		return err
	}
	defer book.Close() //nolint:errcheck // it only removes temporary files
	for _, c := range edits {
		at, err := excelize.CoordinatesToCellName(c.Column, c.Row)
		if err == nil {
			err = book.SetCellStr(name, at, c.Text)
		}
		if err != nil {
			return err
		}
	}
	return book.Write(w)
}

// editText writes UTF-8 with commas, whatever the file had. Blank rows stay, so
// that the others keep their numbers.
func editText(w io.Writer, rows []sheet.Row, edits []cellEdit) error {
	var lines [][]string
	width := 1
	set := func(c cellEdit) {
		lines = append(lines, make([][]string, max(0, c.Row-len(lines)))...)
		line := &lines[c.Row-1]
		*line = append(*line, make([]string, max(0, c.Column-len(*line)))...)
		(*line)[c.Column-1], width = cellguard.Guard(c.Text), max(width, c.Column)
	}
	for _, row := range rows {
		for i, c := range row.Cells {
			set(cellEdit{row.Number, i + 1, c.Text})
		}
	}
	for _, c := range edits {
		set(c)
	}
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	return csv.NewWriter(w).WriteAll(each(lines, func(line []string) []string {
		return append(line, make([]string, width-len(line))...)
	}))
}

// addTable starts an empty table, with its clean columns, beside the user's sheets.
func (t *term) addTable(ctx context.Context, request struct{ Table mapping.Table }) error {
	p, err := tables.Starter(ctx)
	if err != nil {
		return err
	}
	clean, err := tables.Format(p)
	if err != nil {
		return err
	} else if !slices.Contains(cleanTableNames(), request.Table) || t.wholeProblem() != "" {
		return fmt.Errorf("a table %q cannot be added", request.Table)
	}
	empty := sheet.Table{Columns: tables.Meanings(request.Table)}
	if i := slices.IndexFunc(clean, func(c sheet.Table) bool { return c.Name == string(request.Table) }); i >= 0 {
		empty.Columns = clean[i].Columns
	}
	content, err := written(func(w io.Writer) error { return sheet.WriteCSV(w, empty) })
	if err != nil {
		return err
	}
	name := path.Join(inputFolder, string(request.Table)+".csv")
	for n := 2; len(t.filesUnder(name)) > 0; n++ {
		name = path.Join(inputFolder, string(request.Table)+" "+strconv.Itoa(n)+".csv")
	}
	return t.store.Commit("files", store.Changes{name: content})
}

// tidy replaces the input, with all that was corrected and added, by the clean tables.
func (t *term) tidy(ctx context.Context, _ nothing) error {
	r, err := t.ready(ctx)
	if err != nil {
		return err
	}
	if len(r.ruleFaults) > 0 {
		return errors.New("an added rule is not applied, and would be lost; remove it first")
	}
	changes, err := cleanTables(r.Problem)
	if err != nil {
		return err
	}
	changes = t.inPlaceOfInput(changes)
	changes[mappingFile], changes[additionsFile], changes[othersFile] = nil, nil, nil
	return t.store.Commit("tidy", changes)
}
