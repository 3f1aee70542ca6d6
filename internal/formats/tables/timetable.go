package tables

import (
	"context"
	"io"
	"os"
	"path/filepath"

	"github.com/jadual-go/jadual/internal/formats/tables/placed"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/problem"
)

// TimetableInput is a timetable, and how it was read.
type TimetableInput struct {
	Remarks
	Timetable problem.Timetable
}

// ReadTimetable reads a problem's timetable from a .csv, .xlsx or .json file.
// Faults come as mapping.Errors, together with the notes.
func ReadTimetable(ctx context.Context, name string, p *problem.Problem, options Options) (*TimetableInput, error) {
	content, err := os.Open(name)
	if err != nil {
		return &TimetableInput{}, cannotOpen(name, source.WithoutPath(err))
	}
	defer content.Close()
	return ReadTimetableFrom(ctx, content, filepath.Base(name), p, options)
}

// ReadTimetableFrom is ReadTimetable for a file's content. The name's extension gives the format.
func ReadTimetableFrom(ctx context.Context, content io.Reader, name string, p *problem.Problem,
	options Options) (*TimetableInput, error) {
	if p == nil {
		return &TimetableInput{}, p.Validate()
	}
	log := &table.Log{}
	timetable, err := placed.Read(ctx, log, source.FileFrom(content, name), p,
		placed.Options{Columns: options.Columns, Lenient: options.Lenient})
	if ctx.Err() != nil {
		return &TimetableInput{}, ctx.Err()
	} else if err != nil {
		return &TimetableInput{}, cannotOpen(name, err)
	}
	remarks, err := remarksOf(log)
	return &TimetableInput{remarks, timetable}, err
}
