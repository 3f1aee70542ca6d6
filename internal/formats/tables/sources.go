package tables

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/sheet"
)

// source is a sheet.Source that is read at most once.
type source struct {
	sheet.Source
	alone bool // the only sheet of a workbook in a folder, so its file names it
	taken bool
	grid  *sheet.Grid
	err   error
}

func (s *source) read(ctx context.Context) (*sheet.Grid, error) {
	if s.grid == nil && s.err == nil {
		s.grid, s.err = s.Read(ctx)
	}
	return s.grid, s.err
}

func (s *source) place() Place { return Place{File: s.File, Sheet: s.Sheet} }

func (s *source) title() string {
	if s.Sheet != "" && !s.alone {
		return s.Sheet
	}
	return stem(s.File)
}

func stem(file string) string { return strings.TrimSuffix(file, path.Ext(file)) }

func extension(file string) string { return strings.ToLower(path.Ext(file)) }

func isWorkbook(file string) bool { return extension(file) == ".xlsx" || extension(file) == ".xlsm" }

func isText(file string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".txt"}, extension(file))
}

// file is a name, and a way to get what it holds.
type file struct {
	name    string
	content func() ([]byte, error)
}

func fileIn(fsys fs.FS, name string) file {
	return file{path.Base(name), func() ([]byte, error) {
		content, err := fsys.Open(name)
		if err != nil {
			return nil, withoutPath(err)
		}
		defer func() { _ = content.Close() }()
		return fileFrom(content, name).content()
	}}
}

func fileFrom(r io.Reader, name string) file {
	return file{name, func() ([]byte, error) {
		data, err := sheet.ReadAll(r)
		return data, withoutPath(err)
	}}
}

// openFile lists the sheets of a workbook, or a text file as one sheet.
func (r *reader) openFile(f file) ([]*source, error) {
	if isWorkbook(f.name) {
		return openWorkbook(f)
	}
	return []*source{{Source: sheet.Source{File: f.name, Read: func(ctx context.Context) (*sheet.Grid, error) {
		data, err := f.content()
		if err != nil {
			return nil, err
		}
		return sheet.ParseCSV(ctx, data, r.isHeader)
	}}}}, nil
}

func openWorkbook(f file) ([]*source, error) {
	data, err := f.content()
	if err != nil {
		return nil, err
	}
	sheets, err := sheet.OpenWorkbook(f.name, data)
	sources := make([]*source, len(sheets))
	for i, s := range sheets {
		sources[i] = &source{Source: s}
	}
	return sources, err
}

// openFolder lists the CSV files, and the other text files and workbooks that
// are named for a table which no CSV file is.
func (r *reader) openFolder(fsys fs.FS, folder string) ([]*source, error) {
	entries, err := fs.ReadDir(fsys, folder)
	if err != nil {
		return nil, withoutPath(err)
	}
	entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return e.IsDir() || strings.ContainsAny(e.Name()[:1], ".~") })
	wanted := func(file string) bool {
		return slices.ContainsFunc(r.tables, func(t *table) bool {
			return t.isTitle(stem(file), false) && !slices.ContainsFunc(entries, func(e fs.DirEntry) bool {
				return extension(e.Name()) == ".csv" && t.isTitle(stem(e.Name()), false)
			})
		})
	}
	var sources []*source
	for _, entry := range entries {
		file := entry.Name()
		if extension(file) != ".csv" && !wanted(file) {
			continue
		} else if !isText(file) && !isWorkbook(file) {
			r.warn(Place{File: file}, "ignored; to have it read, save it as .csv or .xlsx")
			continue
		}
		found, err := r.openFile(fileIn(fsys, path.Join(folder, file)))
		if err != nil {
			r.fail(Place{File: file}, "%v", err)
		} else if len(found) > 0 {
			found[0].alone = len(found) == 1
		}
		sources = append(sources, found...)
	}
	return sources, nil
}

func (r *reader) isHeader(text string) bool {
	return !strings.ContainsAny(text, ",;\t|") && slices.ContainsFunc(r.tables, func(t *table) bool {
		_, ok := t.lookup(text)
		return ok
	})
}

func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
