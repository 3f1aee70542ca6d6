package jadual

import (
	"context"
	"errors"
	"os"

	"github.com/jadual-go/jadual/internal/itc"
	"github.com/jadual-go/jadual/problem"
)

// LoadOptions says how to read a problem.
type LoadOptions struct {
	Formulation     string            // .ctt and .ectt: UD1 to UD5; empty is UD2
	Columns         map[string]string // tables: the column that a header stands for
	SkipUnsupported bool              // .fet: warn of unsupported constraints, and go on
}

// Input is a problem with what was learnt in reading it.
type Input struct {
	Problem  *problem.Problem
	Notes    []string // how it was read
	Warnings []string // what may be wrong or was skipped
	Files    []string // that it was read from
}

// Load reads a problem.
func Load(ctx context.Context, path string, options LoadOptions) (*Input, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	p, err := itc.Read(file, options.Formulation)
	return &Input{Problem: p, Files: []string{path}}, errors.Join(err, ctx.Err())
}

// LoadTimetable reads a timetable of the input's problem.
func (in *Input) LoadTimetable(ctx context.Context, path string) (problem.Timetable, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	timetable, err := itc.ReadSolution(file, in.Problem, false)
	return timetable, errors.Join(err, ctx.Err())
}

// LoadEarlier is LoadTimetable for Options.From.
func (in *Input) LoadEarlier(ctx context.Context, path string) (problem.Timetable, error) {
	return in.LoadTimetable(ctx, path)
}
