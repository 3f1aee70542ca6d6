// Package source opens an input, which is a file or a folder, as sheets.
package source

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
)

// Sheet is a CSV file or a workbook's sheet, which is read at most once.
type Sheet struct {
	sheet.Source
	Spare bool // an unopened file beside a full set of tables
	alone bool // the only sheet of a workbook in a folder, so its file may name it
	grid  *sheet.Grid
	err   error
}

// Grid is the sheet's rows.
func (s *Sheet) Grid(ctx context.Context) (*sheet.Grid, error) {
	if s.grid == nil && s.err == nil {
		s.grid, s.err = s.Read(ctx)
	}
	return s.grid, s.err
}

// Refuse makes the sheet unreadable for a reason, and returns that.
func (s *Sheet) Refuse(reason error) error {
	s.grid, s.err = nil, reason
	return reason
}

// Place is the whole sheet.
func (s *Sheet) Place() mapping.Place { return mapping.Place{File: s.File, Sheet: s.Sheet} }

// Title is what the sheet is called: its own name, or its file's where that says more.
func (s *Sheet) Title() string {
	if s.Sheet != "" && (!s.alone || TableNamed(s.Sheet) != "" && TableNamed(Stem(s.File)) == "") {
		return s.Sheet
	}
	return Stem(s.File)
}

// Names reports whether a title is a name for the table.
func Names(title string, t mapping.Table) bool {
	return cell.Key(title) == string(t) || cell.Is(title, string(t)+" sheet")
}

// Mentions reports whether a title has a name for the table among its words.
func Mentions(title string, t mapping.Table) bool {
	return slices.Contains(cell.Words(title), string(t)) || cell.Mentions(title, string(t)+" sheet")
}

// TableNamed is the table that a title is a name for, if any.
func TableNamed(title string) mapping.Table {
	for _, t := range schema.All() {
		if Names(title, t.Name) {
			return t.Name
		}
	}
	return ""
}

// Stem is a file's name without its extension.
func Stem(file string) string { return strings.TrimSuffix(file, path.Ext(file)) }

// Extension is in lower case, with its dot.
func Extension(file string) string { return strings.ToLower(path.Ext(file)) }

// IsWorkbook reports whether a file is named as a workbook.
func IsWorkbook(file string) bool {
	return slices.Contains([]string{".xlsx", ".xlsm", ".xls", ".ods"}, Extension(file))
}

// IsText reports whether a file is named as delimited text.
func IsText(file string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".txt"}, Extension(file))
}

// File is a name, and a way to get what it holds.
type File struct {
	Name    string
	Content func() ([]byte, error)
}

// FileIn is a file of a file system.
func FileIn(fsys fs.FS, name string) File {
	return File{path.Base(name), func() ([]byte, error) {
		content, err := fsys.Open(name)
		if err != nil {
			return nil, WithoutPath(err)
		}
		defer func() { _ = content.Close() }()
		return FileFrom(content, name).Content()
	}}
}

// FileFrom is a file that a reader holds.
func FileFrom(r io.Reader, name string) File {
	return File{name, func() ([]byte, error) {
		data, err := sheet.ReadAll(r)
		return data, WithoutPath(err)
	}}
}

// Sheets lists a workbook's sheets, or a text file as one.
func (f File) Sheets() ([]*Sheet, error) {
	if !IsWorkbook(f.Name) {
		return []*Sheet{{Source: sheet.Source{File: f.Name, Read: f.parseText}}}, nil
	}
	data, err := f.Content()
	if err != nil {
		return nil, err
	}
	found, err := sheet.OpenWorkbook(f.Name, data)
	sheets := make([]*Sheet, len(found))
	for i, s := range found {
		sheets[i] = &Sheet{Source: s}
	}
	return sheets, err
}

func (f File) parseText(ctx context.Context) (*sheet.Grid, error) {
	data, err := f.Content()
	if err != nil {
		return nil, err
	}
	return sheet.ParseCSV(ctx, data, func(text string) bool {
		return !strings.ContainsAny(text, ",;\t|") && schema.IsHeader(text)
	})
}

// Open lists the sheets of a file, or of the files in a folder.
func Open(fsys fs.FS, name string) ([]*Sheet, error) {
	info, err := fs.Stat(fsys, name)
	switch {
	case err != nil:
		return nil, WithoutPath(err)
	case info.IsDir():
		return openFolder(fsys, name)
	case IsWorkbook(name) || IsText(name):
		return FileIn(fsys, name).Sheets()
	}
	return nil, errors.New("a " + path.Ext(name) + " file cannot be read as tables; save it as an .xlsx workbook")
}

func openFolder(fsys fs.FS, folder string) ([]*Sheet, error) {
	entries, err := fs.ReadDir(fsys, folder)
	if err != nil {
		return nil, WithoutPath(err)
	}
	var files []string
	inCSV := map[mapping.Table]bool{}
	for _, e := range entries {
		file := e.Name()
		if !e.IsDir() && !strings.ContainsAny(file[:1], ".~") && (IsText(file) || IsWorkbook(file)) {
			files = append(files, file)
			inCSV[TableNamed(Stem(file))] = inCSV[TableNamed(Stem(file))] || Extension(file) == ".csv"
		}
	}
	// Beside a full set of CSV tables, a workbook is an output, or what they were made from.
	full := inCSV[mapping.Week] && inCSV[mapping.Rooms] && inCSV[mapping.Courses]
	var sheets []*Sheet
	for _, file := range files {
		named := TableNamed(Stem(file))
		unnamed := named == "" || named == mapping.Timetable
		spare := unnamed && (full || Extension(file) == ".txt") || !unnamed && inCSV[named]
		sheets = append(sheets, openInFolder(FileIn(fsys, path.Join(folder, file)), spare &&
			Extension(file) != ".csv")...)
	}
	return sheets, nil
}

// openInFolder gives a file that cannot be opened as one sheet that cannot be read.
func openInFolder(f File, spare bool) []*Sheet {
	if spare {
		return []*Sheet{{Source: sheet.Source{File: f.Name}, Spare: true, grid: &sheet.Grid{}}}
	}
	found, err := f.Sheets()
	if err != nil {
		return []*Sheet{{Source: sheet.Source{File: f.Name}, err: err}}
	}
	for _, s := range found {
		s.alone = len(found) == 1 || strings.HasPrefix(cell.Key(s.Sheet), "sheet") && s == found[0]
	}
	return found
}

// WithoutPath is an error's cause, where the message gives the path already.
func WithoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
