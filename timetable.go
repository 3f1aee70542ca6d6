package jadual

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/formats/itc"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/problem"
)

// LoadTimetable reads a timetable of the input's problem from a .csv, .xlsx,
// .json or .sol file or, for a FET problem, a locked .fet file or activities.xml.
// It adds to the input's Notes and Warnings, also when it fails.
func (in *Input) LoadTimetable(ctx context.Context, path string) (problem.Timetable, error) {
	return in.loadTimetable(ctx, path, false)
}

// LoadEarlier is LoadTimetable for [Options.From]: the timetable may name
// classes, rooms and times that the problem has since lost.
func (in *Input) LoadEarlier(ctx context.Context, path string) (problem.Timetable, error) {
	timetable, err := in.loadTimetable(ctx, path, true)
	if err == nil && timetable == nil {
		timetable = problem.Timetable{} // a nil From is no replanning
	}
	return timetable, err
}

// ReadTimetable is LoadTimetable for a file's content.
func (in *Input) ReadTimetable(ctx context.Context, r io.Reader, format Format) (problem.Timetable, error) {
	if err := in.checkTimetable(ctx, format); err != nil {
		return nil, err
	}
	return in.readTimetable(ctx, r, format, false)
}

func (in *Input) loadTimetable(
	ctx context.Context, path string, lenient bool,
) (timetable problem.Timetable, err error) {
	format := FormatOf(path)
	if in.Timetable != nil &&
		slices.ContainsFunc(in.oldFiles, func(file string) bool { return atomicfile.SameFile(file, path) }) {
		return slices.Clone(in.Timetable), nil
	}
	if err := in.checkTimetable(ctx, format); err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	if format == CSV || format == XLSX || format == JSON {
		return in.readTable(func(p *problem.Problem) (*tables.TimetableInput, error) {
			return tables.ReadTimetable(ctx, path, p, tables.Options{Columns: in.columns, Lenient: lenient})
		})
	}
	err = readFile(path, func(r io.Reader) error {
		timetable, err = in.readTimetable(ctx, r, format, lenient)
		return err
	})
	return timetable, err
}

func (in *Input) checkTimetable(ctx context.Context, format Format) error {
	if (format == FET || format == XML) && in.fet == nil {
		return errors.New("FET's timetables go only with a problem that was read from a .fet file")
	}
	return errors.Join(ctx.Err(), in.Problem.Validate(), format.among("a timetable", CSV, XLSX, JSON, SOL, FET, XML))
}

func (in *Input) readTimetable(
	ctx context.Context, r io.Reader, format Format, lenient bool,
) (problem.Timetable, error) {
	switch format {
	case SOL:
		return itc.ReadSolution(r, in.Problem, lenient)
	case FET, XML:
		if lenient {
			return in.fet.ReadEarlier(r)
		}
		return in.fet.ReadTimetable(r)
	}
	options := tables.Options{Columns: in.columns, Lenient: lenient}
	var seen bytes.Buffer // for a second reading
	return in.readTable(func(p *problem.Problem) (*tables.TimetableInput, error) {
		content := io.MultiReader(bytes.NewReader(seen.Bytes()), io.TeeReader(r, &seen))
		return tables.ReadTimetableFrom(ctx, content, "timetable."+string(format), p, options)
	})
}

// readTable lets a FET file's timetable give the week in any of the terms that it has had.
func (in *Input) readTable(read func(*problem.Problem) (*tables.TimetableInput, error)) (problem.Timetable, error) {
	if in.fet == nil || in.Problem != in.fet.Problem {
		return in.takeTimetable(read(in.Problem))
	}
	var readings []*tables.TimetableInput
	rows, recast, err := in.fet.ReadTable(func(week problem.Week) (problem.Timetable, error) {
		p := *in.Problem
		p.Week = week
		reading, err := read(&p)
		if readings = append(readings, reading); err != nil {
			return nil, err
		}
		return reading.Timetable, nil
	})
	if !recast {
		return in.takeTimetable(readings[0], err)
	}
	last := readings[len(readings)-1]
	last.Timetable = rows
	last.Notes = append(last.Notes,
		"the timetable has other days' names or times than the FET file, and is read by their positions")
	return in.takeTimetable(last, nil)
}

func (in *Input) takeTimetable(read *tables.TimetableInput, err error) (problem.Timetable, error) {
	if read != nil {
		in.Notes, in.Warnings = append(in.Notes, read.Notes...), append(in.Warnings, read.Warnings...)
		in.Messages = append(in.Messages, read.Messages...)
	}
	if err != nil {
		return nil, err
	}
	return read.Timetable, nil
}
