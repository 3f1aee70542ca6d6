package jadual

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/fet"
	"github.com/jadual-go/jadual/internal/formats/itc"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// LoadOptions says how to read a problem.
type LoadOptions struct {
	Formulation     string            // .ctt and .ectt: UD1 to UD5; empty is UD2
	Columns         map[string]string // tables and timetables: the column that a header stands for
	SkipUnsupported bool              // .fet: warn of unsupported constraints, and go on

	// Week replaces the tables' week, and the Mapping's. Each entry is days, hours and a
	// period's minutes, such as "Mon-Fri 07:30-17:30/50".
	Week []string
	// Mapping says how to read tables, as Input.Mapping does. What it leaves out is guessed.
	Mapping *mapping.Mapping
}

func (o LoadOptions) tables() tables.Options {
	options := tables.Options{Columns: o.Columns}
	if o.Mapping != nil {
		options.Mapping = *o.Mapping
	}
	if len(o.Week) > 0 {
		options.Mapping.Week = o.Week
	}
	return options
}

// Input is a problem with what was learnt in reading it. To read timetables for
// a problem built in Go, set Problem alone.
type Input struct {
	Problem  *problem.Problem
	Notes    []string // how it was read
	Warnings []string // what may be wrong, or was skipped
	Files    []string // that it was read from

	// Mapping is how tables were read, also beside an error. It is nil for other formats.
	Mapping *mapping.Mapping
	// Messages is the notes, warnings and errors of tables as data, with their cells and fixes.
	Messages []mapping.Message
	// Timetable is where the classes met, if the input is an old timetable, on the nearest
	// periods of the Problem's week. Nothing in the Problem is pinned to it.
	Timetable problem.Timetable

	oldFiles   []string // that Timetable is from
	listings   tables.Listings
	columns    map[string]string
	fet        *fet.File
	folder     string // of tables, if that is what was read
	formulated bool   // read from a file that has formulations
}

// Load reads a problem from a workbook, a CSV file or a folder of them, or from a
// .ctt, .ectt or .fet file. Its error lists every fault, with the place of each; for
// tables, errors.As finds them as mapping.Errors. The Input is
// never nil: beside an error it has no Problem, but its notes may show the cause.
func Load(ctx context.Context, path string, options LoadOptions) (*Input, error) {
	in := &Input{}
	info, err := os.Stat(path)
	switch format := FormatOf(path); {
	case err != nil:
		return in, unreadable(path, err)
	case info.IsDir():
		in.folder = path
		fallthrough
	case !isWholeProblem(format):
		err = in.takeTables(tables.Read(ctx, path, options.tables()))
	default:
		in.Files = []string{path}
		err = readFile(path, func(r io.Reader) error { return in.read(ctx, r, format, options) })
	}
	if err == nil && in.Problem.Name == "" {
		in.Problem.Name = titleOf(path, info)
	}
	return in.finish(options), err
}

// LoadFS is Load for the tables at the top of a file system, such as an
// embedded one.
func LoadFS(ctx context.Context, fsys fs.FS, options LoadOptions) (*Input, error) {
	in := &Input{}
	err := in.takeTables(tables.ReadFS(ctx, fsys, ".", options.tables()))
	in.Files, in.oldFiles = nil, nil // they are no paths on the disk
	return in.finish(options), err
}

// Read is Load for the content of a CSV, XLSX, CTT, ECTT or FET file.
func Read(ctx context.Context, r io.Reader, format Format, options LoadOptions) (*Input, error) {
	in := &Input{}
	err := format.among("a problem", CSV, XLSX, CTT, ECTT, FET)
	if err == nil {
		err = in.read(ctx, r, format, options)
	}
	return in.finish(options), err
}

// isWholeProblem is true of the formats that are not tables.
func isWholeProblem(format Format) bool { return format == CTT || format == ECTT || format == FET }

func (in *Input) read(ctx context.Context, r io.Reader, format Format, options LoadOptions) (err error) {
	if err := ctx.Err(); err != nil {
		return err
	}
	switch format {
	case XLSX:
		err = in.takeTables(tables.ReadFrom(ctx, r, "workbook.xlsx", options.tables()))
	case CSV:
		err = in.takeTables(tables.ReadFrom(ctx, r, "table.csv", options.tables()))
	case FET:
		if in.fet, err = fet.Read(r, fet.Options{SkipUnsupported: options.SkipUnsupported}); err == nil {
			in.Problem, in.Notes, in.Warnings = in.fet.Problem, in.fet.Notes, in.fet.Warnings
		}
	default:
		in.Problem, err = itc.Read(r, options.Formulation)
		in.formulated = true
	}
	return err
}

func (in *Input) takeTables(read *tables.Input, err error) error {
	if read != nil {
		in.Notes, in.Warnings, in.Files = read.Notes, read.Warnings, read.Files
		in.Mapping, in.Messages = read.Mapping, read.Messages
	}
	if err == nil {
		in.Problem, in.Timetable, in.oldFiles, in.listings = read.Problem, read.Timetable, read.Files, read.Listings
	}
	return err
}

func (in *Input) finish(options LoadOptions) *Input {
	in.columns = options.Columns
	if options.Formulation != "" && !in.formulated {
		in.Notes = append(in.Notes, fmt.Sprintf("the formulation %s has no effect: it is for .ctt and .ectt files",
			options.Formulation))
	}
	given := options.tables().Mapping
	if in.Mapping == nil && len(given.Week)+len(given.Sheets)+len(given.Defaults)+len(given.Only)+len(given.Names) > 0 {
		in.Warnings = append(in.Warnings, "a week or a mapping that is given has no effect: they are for tables")
	}
	return in
}

func titleOf(path string, info fs.FileInfo) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute // "." has a name too
	}
	if info.IsDir() {
		return filepath.Base(path)
	}
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}

// readFile puts the file's name in front of its faults.
func readFile(path string, read func(io.Reader) error) error {
	file, err := os.Open(path)
	if err != nil {
		return unreadable(path, err)
	}
	defer file.Close()
	if err := read(file); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}

func unreadable(path string, err error) error {
	return fmt.Errorf("cannot read %s: %w", path, errors.Unwrap(err))
}
