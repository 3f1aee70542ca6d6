package jadual

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/jadual-go/jadual/internal/fet"
	"github.com/jadual-go/jadual/internal/itc"
	"github.com/jadual-go/jadual/problem"
)

// LoadOptions says how to read a problem. An option that the format has no use
// for is an error.
type LoadOptions struct {
	Formulation     string            // .ctt and .ectt: UD1 to UD5; empty is UD2
	Columns         map[string]string // tables: the column that a header stands for
	SkipUnsupported bool              // .fet: warn of unsupported constraints, and go on
}

// Input is a problem with what was learnt in reading it. To read timetables for
// a problem built in Go, set Problem alone.
type Input struct {
	Problem  *problem.Problem
	Notes    []string // how it was read
	Warnings []string // what may be wrong, or was skipped
	Files    []string // that it was read from

	columns map[string]string
	fet     *fet.File
}

// Load reads a problem from a folder of CSV tables, or from an .xlsx, .ctt, .ectt
// or .fet file. Its error lists every fault, with the place of each.
func Load(ctx context.Context, path string, options LoadOptions) (*Input, error) {
	in, err := readFile(path, func(r io.Reader) (*Input, error) { return Read(ctx, r, formatOf(path), options) })
	if err != nil {
		return nil, err
	}
	in.Files = []string{path}
	if in.Problem.Name == "" {
		in.Problem.Name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	}
	return in, nil
}

// Read is Load for one file's content.
func Read(ctx context.Context, r io.Reader, format Format, options LoadOptions) (*Input, error) {
	if err := errors.Join(ctx.Err(), format.among("a problem", XLSX, CTT, ECTT, FET)); err != nil {
		return nil, err
	}
	if format == FET {
		file, err := fet.Read(r, fet.Options{SkipUnsupported: options.SkipUnsupported})
		if err != nil {
			return nil, err
		}
		return &Input{Problem: file.Problem, Notes: file.Notes, Warnings: file.Warnings, fet: file}, nil
	}
	p, err := itc.Read(r, options.Formulation)
	if err != nil {
		return nil, err
	}
	return &Input{Problem: p}, nil
}

// readFile names the file in front of each fault.
func readFile[T any](path string, read func(io.Reader) (T, error)) (value T, err error) {
	file, err := os.Open(path)
	if err != nil {
		return value, fmt.Errorf("cannot read %s: %w", path, errors.Unwrap(err))
	}
	defer file.Close()
	if value, err = read(file); err != nil {
		return value, fmt.Errorf("%s: %w", path, err)
	}
	return value, nil
}

// LoadTimetable reads a timetable of the input's problem.
func (in *Input) LoadTimetable(ctx context.Context, path string) (problem.Timetable, error) {
	return readFile(path, func(r io.Reader) (problem.Timetable, error) { return itc.ReadSolution(r, in.Problem, false) })
}

// LoadEarlier is LoadTimetable for Options.From.
func (in *Input) LoadEarlier(ctx context.Context, path string) (problem.Timetable, error) {
	return in.LoadTimetable(ctx, path)
}
