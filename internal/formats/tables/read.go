// Package tables reads and writes a problem as tables, and reads timetables. Reading
// takes files as faculties type them, in steps that are each a package below this one:
//
//	source → guess → mapping → layout, apply → clean tables → strict → problem
//
// Package schema describes the tables, and package table holds their rows and the log.
package tables

import (
	"context"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/listing"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/apply"
	"github.com/jadual-go/jadual/internal/formats/tables/guess"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/strict"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// Options settle what the tables leave open.
type Options struct {
	// Mapping is how to read the input. What it leaves out is guessed.
	Mapping mapping.Mapping
	// Columns maps a header to one of our columns, or to "ignore". A key such as
	// "courses:Jenis" is for one table only.
	Columns map[string]string
	// Lenient makes ReadTimetable keep, with a note, the rows whose class, room
	// or day the problem does not have.
	Lenient bool
}

// Remarks is what a reading has to say.
type Remarks struct {
	Messages []mapping.Message // with the faults
	Notes    []string          // how the tables were read
	Warnings []string          // what may be a mistake in them
}

func remarksOf(log *table.Log) (r Remarks, err error) {
	r.Messages, err = log.Messages()
	for _, m := range r.Messages {
		switch m.Level {
		case mapping.Note:
			r.Notes = append(r.Notes, m.Error())
		case mapping.Warning:
			r.Warnings = append(r.Warnings, m.Error())
		}
	}
	return r, err
}

// Input is a problem, and how it was read.
type Input struct {
	Remarks
	Problem   *problem.Problem
	Mapping   *mapping.Mapping
	Timetable problem.Timetable // where the input is an old timetable
	Files     []string          // those that were read as tables
	Listings  Listings
}

// Listings holds the classes that have one.
type Listings map[problem.ClassKey]listing.Class

// Read reads a workbook, a CSV file, or a folder of them. Faults in the tables come as
// mapping.Errors, together with an Input that holds the mapping, the notes and as much
// of the problem as could be read.
func Read(ctx context.Context, name string, options Options) (*Input, error) {
	if info, err := os.Stat(name); err == nil && info.IsDir() {
		return readFS(ctx, os.DirFS(name), ".", name, options)
	}
	return readFS(ctx, os.DirFS(filepath.Dir(name)), filepath.Base(name), name, options)
}

// ReadFS is Read for a file or a folder in a file system.
func ReadFS(ctx context.Context, fsys fs.FS, name string, options Options) (*Input, error) {
	return readFS(ctx, fsys, name, name, options)
}

// ReadFrom is Read for a file's content. The name's extension gives the format.
func ReadFrom(ctx context.Context, content io.Reader, name string, options Options) (*Input, error) {
	sheets, err := source.FileFrom(content, name).Sheets()
	if err != nil {
		return unopened(name, err)
	}
	return read(ctx, mapping.Place{File: name}, sheets, options)
}

func readFS(ctx context.Context, fsys fs.FS, name, shown string, options Options) (*Input, error) {
	sheets, err := source.Open(fsys, name)
	if err != nil {
		return unopened(shown, err)
	}
	in, err := read(ctx, mapping.Place{File: shown}, sheets, options)
	if info, statErr := fs.Stat(fsys, name); statErr != nil || !info.IsDir() {
		in.Files = []string{shown}
		return in, err
	}
	for _, entry := range in.Mapping.Sheets {
		if entry.Table != mapping.Unused {
			in.Files = append(in.Files, filepath.Join(shown, entry.File))
		}
	}
	in.Files = slices.Compact(in.Files)
	return in, err
}

func read(ctx context.Context, input mapping.Place, sheets []*source.Sheet, options Options) (in *Input, err error) {
	log := &table.Log{}
	in = &Input{Mapping: guess.Problem(ctx, log, input, sheets,
		guess.Given{Mapping: options.Mapping, Columns: options.Columns})}
	clean := apply.Problem(ctx, log, input, sheets, in.Mapping)
	in.Problem = strict.Read(ctx, log, clean.Tables)
	if ctx.Err() != nil {
		return in, ctx.Err()
	}
	log.Offer(func(at mapping.Place) []mapping.Fix { return guess.WithoutColumn(in.Mapping, at) })
	if in.Remarks, err = remarksOf(log); err != nil {
		return in, err
	}
	in.Listings = Listings{}
	for i, class := range in.Problem.Classes {
		if listed := apply.ListingOf(clean.Tables.Of(mapping.Courses).Rows[i]); listed != (listing.Class{}) {
			in.Listings[class.Key()] = listed
		}
	}
	for _, held := range clean.Held {
		in.Timetable = append(in.Timetable, problem.Meeting{
			ClassKey: in.Problem.Classes[held.Class].Key(), Day: held.Day, Start: held.Start, End: held.End,
			Room: held.Room,
		})
	}
	return in, nil
}

// RawSheet is a sheet as it was typed.
type RawSheet struct {
	File, Name string
	Hidden     bool
	Rows       []sheet.Row // none where it cannot be read
}

// Sheets lists what a file, or the files of a folder, hold.
func Sheets(ctx context.Context, fsys fs.FS, name string) ([]RawSheet, error) {
	sheets, err := source.Open(fsys, name)
	if err != nil {
		return nil, cannotOpen(name, err)
	}
	raw := make([]RawSheet, len(sheets))
	for i, s := range sheets {
		raw[i] = RawSheet{File: s.File, Name: s.Sheet, Hidden: s.Hidden}
		if grid, err := s.Grid(ctx); err == nil {
			raw[i].Rows = grid.Rows
		}
	}
	return raw, ctx.Err()
}

// Meanings lists what a column of a sheet may mean, were the sheet this table. The
// Header of each is the meaning.
func Meanings(name mapping.Table) []sheet.Column {
	var columns []sheet.Column
	if t := schema.OfSheet(name); t != nil {
		for _, c := range t.Columns {
			if c.Help != "" {
				columns = append(columns, c.Column)
			}
		}
	}
	return columns
}

// openError is mapping.Errors that also unwraps to its cause, such as fs.ErrNotExist.
type openError struct {
	located mapping.Errors
	cause   error
}

func cannotOpen(name string, cause error) *openError {
	return &openError{mapping.Errors{{Place: mapping.Place{File: name}, Level: mapping.Fault, Text: cause.Error()}},
		cause}
}

func unopened(name string, cause error) (*Input, error) {
	err := cannotOpen(name, cause)
	return &Input{Remarks: Remarks{Messages: err.located}, Problem: &problem.Problem{}, Mapping: &mapping.Mapping{}},
		err
}

func (e *openError) Error() string { return e.located.Error() }

func (e *openError) Unwrap() []error { return []error{e.located, e.cause} }
