package workbench

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"path"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/mapping"
)

// isOldWorkbook is true of those that can be read but not written, also under a new one's name.
func isOldWorkbook(name string, content []byte) bool {
	isZip := bytes.HasPrefix(content, []byte("PK"))
	return slices.Contains([]jadual.Format{"xls", "ods"}, jadual.FormatOf(name)) || source.IsWorkbook(name) && !isZip
}

// upgrade gives an .xlsx workbook that reads the same as an old one, and points the mapping at it.
func (t *term) upgrade(
	ctx context.Context, file string, old []byte, said *mapping.Mapping,
) (renamed string, content []byte, err error) {
	renamed = source.Stem(file) + ".xlsx"
	for renamed != file && len(t.filesUnder(path.Join(inputFolder, renamed))) > 0 {
		renamed = source.Stem(renamed) + "+.xlsx"
	}
	sheets, err := sheet.OpenWorkbook(file, old)
	if err == nil {
		content, err = written(func(w io.Writer) error { return copySheets(ctx, w, sheets) })
	}
	if err != nil {
		return "", nil, errReadOnly
	}
	for i := range said.Sheets {
		entry := &said.Sheets[i]
		if entry.File == file {
			entry.File, entry.Name = renamed, bookName(entry.Name)
		}
		for _, column := range entry.Columns {
			if column.Join != nil && column.Join.File == file {
				column.Join.File, column.Join.Sheet = renamed, bookName(column.Join.Sheet)
			}
		}
	}
	return renamed, content, nil
}

// bookName names the sheet of a web page, which has none.
func bookName(name string) string { return cmp.Or(name, "Sheet1") }

// copySheets keeps all that reading looks at: text, merges, and what is hidden or struck through.
func copySheets(ctx context.Context, w io.Writer, sheets []sheet.Source) error {
	book := excelize.NewFile()
	defer book.Close() //nolint:errcheck // it only removes temporary files
	struck, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}})
	for i, s := range sheets {
		grid, errRead := s.Read(ctx)
		if err = errors.Join(err, errRead); err != nil {
			return err
		}
		if i == 0 {
			err = book.SetSheetName(book.GetSheetName(0), bookName(s.Sheet))
		} else {
			_, err = book.NewSheet(bookName(s.Sheet))
		}
		err = errors.Join(err, copyGrid(book, bookName(s.Sheet), grid, struck))
	}
	for i, s := range sheets {
		if !s.Hidden {
			book.SetActiveSheet(i) // which cannot be hidden
		}
	}
	for _, s := range sheets {
		err = errors.Join(err, book.SetSheetVisible(bookName(s.Sheet), !s.Hidden))
	}
	if err == nil && book.SheetCount != len(sheets) {
		err = errReadOnly // two names differ only in case
	}
	return errors.Join(err, book.Write(w))
}

func copyGrid(book *excelize.File, name string, grid *sheet.Grid, struck int) (err error) {
	var merges [][2]string // last, since each cell that is set looks through those so far
	for _, row := range grid.Rows {
		for i, c := range row.Cells {
			if c.Text == "" || c.Copied {
				continue
			}
			at := address(i+1, row.Number)
			if number, isText := strconv.ParseFloat(c.Number, 64); isText == nil && c.Number == c.Text {
				err = errors.Join(err, book.SetCellFloat(name, at, number, -1, 64))
			} else {
				err = errors.Join(err, book.SetCellStr(name, at, c.Text))
			}
			if c.Struck {
				err = errors.Join(err, book.SetCellStyle(name, at, at, struck))
			}
			if c.Extra > 0 || c.Down > 0 {
				merges = append(merges, [2]string{at, address(i+1+int(c.Extra), row.Number+int(c.Down))})
			}
		}
		if err = errors.Join(err, book.SetRowVisible(name, row.Number, !row.Hidden)); err != nil {
			return err
		}
	}
	for _, ends := range merges {
		err = errors.Join(err, book.MergeCell(name, ends[0], ends[1]))
	}
	for _, ends := range grid.HiddenColumns {
		from, _ := excelize.ColumnNumberToName(ends[0])
		to, _ := excelize.ColumnNumberToName(min(ends[1], excelize.MaxColumns))
		err = errors.Join(err, book.SetColVisible(name, from+":"+to, false))
	}
	return err
}
