// Package tables reads and writes a problem as tables, in a folder of CSV files
// or in one workbook, and reads timetables. It takes tables as faculties type
// them, says how it read them, and reports every fault with its place.
package tables

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/problem"
)

// Options settle what the tables leave open.
type Options struct {
	// Columns maps a header to one of our columns, or to "ignore". A key such as
	// "courses:Jenis" is for one table only.
	Columns map[string]string
	// Lenient makes ReadTimetable keep, with a note, the rows whose class, room
	// or day the problem does not have.
	Lenient bool
}

// Input is a problem, and how it was read.
type Input struct {
	Problem  *problem.Problem
	Notes    []string // how the tables were read
	Warnings []string // what may be a mistake in them
	Files    []string // those that were read as tables
}

// Read reads a folder of CSV files, or an .xlsx workbook. Faults in the tables
// come as Errors, together with an Input that holds the notes and as much of the
// problem as could be read.
func Read(ctx context.Context, name string, options Options) (*Input, error) {
	fsys, base := locate(name)
	return read(ctx, fsys, base, name, options)
}

// ReadFS is Read for a folder or a workbook in a file system.
func ReadFS(ctx context.Context, fsys fs.FS, name string, options Options) (*Input, error) {
	return read(ctx, fsys, name, name, options)
}

// ReadWorkbook is Read for a workbook's content, which messages call name.
func ReadWorkbook(ctx context.Context, content io.Reader, name string, options Options) (*Input, error) {
	r := newReader(ctx, options, problemSchemas()...)
	sources, err := openWorkbook(fileFrom(content, name))
	if err != nil {
		return &Input{Problem: r.problem}, cannotOpen(name, err)
	}
	return r.readProblem(Place{File: name}, sources)
}

func locate(name string) (fs.FS, string) {
	if info, err := os.Stat(name); err == nil && info.IsDir() {
		return os.DirFS(name), "."
	}
	return os.DirFS(filepath.Dir(name)), filepath.Base(name)
}

// reader is the state of one reading.
type reader struct {
	*log
	ctx     context.Context // a reader lives for one call
	options Options
	tables  []*table
	ignored []string

	problem *problem.Problem
	origins map[string][]record // for each table, the row behind each entry of the problem
	known   knownNames

	hasPracticum bool
}

func newReader(ctx context.Context, options Options, schemas ...*schema) *reader {
	r := &reader{log: newLog(), ctx: ctx, options: options, problem: &problem.Problem{}, origins: map[string][]record{}}
	for _, s := range schemas {
		r.tables = append(r.tables, &table{vocabulary: newVocabulary(s, options.Columns)})
	}
	return r
}

func (r *reader) table(name string) *table {
	return r.tables[slices.IndexFunc(r.tables, func(t *table) bool { return t.name == name })]
}

func read(ctx context.Context, fsys fs.FS, name, shown string, options Options) (*Input, error) {
	r := newReader(ctx, options, problemSchemas()...)
	sources, err := r.open(fsys, name)
	if err != nil {
		return &Input{Problem: r.problem}, cannotOpen(shown, err)
	}
	in, err := r.readProblem(Place{File: shown}, sources)
	in.Files = filesRead(fsys, name, shown, sources)
	return in, err
}

func (r *reader) readProblem(input Place, sources []*source) (*Input, error) {
	r.match(input, sources)
	steps := []func(){
		r.readWeek, r.readRooms, r.prepareCourses, r.collectNames, r.readCourses,
		r.readLecturers, r.readGroups, r.readRules, r.validate, r.advise,
	}
	for _, step := range steps {
		if err := r.ctx.Err(); err != nil {
			return &Input{Problem: r.problem}, err
		}
		step()
	}
	err := r.conclude(input)
	return &Input{Problem: r.problem, Notes: r.notes, Warnings: r.warnings}, err
}

func filesRead(fsys fs.FS, name, shown string, sources []*source) []string {
	if info, err := fs.Stat(fsys, name); err != nil || !info.IsDir() {
		return []string{shown}
	}
	var files []string
	for _, s := range sources {
		if s.taken {
			files = append(files, filepath.Join(shown, s.File))
		}
	}
	return slices.Compact(files)
}

func (r *reader) open(fsys fs.FS, name string) ([]*source, error) {
	info, err := fs.Stat(fsys, name)
	switch {
	case err != nil:
		return nil, withoutPath(err)
	case info.IsDir():
		return r.openFolder(fsys, name)
	case isWorkbook(name):
		return openWorkbook(fileIn(fsys, name))
	case isText(name):
		return nil, errors.New("one file holds only one table; give the folder that holds week.csv, rooms.csv and courses.csv")
	}
	return nil, errors.New("a " + path.Ext(name) + " file cannot be read as tables; save it as an .xlsx workbook")
}

// conclude says how the columns were read, and returns the errors.
func (r *reader) conclude(input Place) error {
	later, sheets := r.notes, r.ignored
	r.notes, r.ignored = nil, nil
	for _, t := range r.tables {
		for _, l := range t.layouts {
			r.describe(l)
		}
	}
	if ignored := slices.Concat(r.ignored, sheets); len(ignored) > 0 {
		r.notes = append(r.notes, "ignored: "+strings.Join(ignored, "; "))
	}
	r.notes = append(r.notes, later...)
	r.checkChoices(input, r.tables)
	return r.finish()
}

// openError is Errors that also unwraps to its cause, such as fs.ErrNotExist.
type openError struct {
	located Errors
	cause   error
}

func cannotOpen(name string, cause error) error {
	return &openError{Errors{{Place{File: name}, cause.Error()}}, cause}
}

func (e *openError) Error() string { return e.located.Error() }

func (e *openError) Unwrap() []error { return []error{e.located, e.cause} }
