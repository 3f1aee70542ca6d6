package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/problem"
)

// inputFlags say how to read INPUT. Every command that takes one embeds them.
type inputFlags struct {
	Formulation     string   `group:"Reading" placeholder:"UD2" help:"Rules for a .ctt or .ectt file: UD1 to UD5."`
	Column          []string `group:"Reading" placeholder:"HEADER=COLUMN" sep:"none" help:"Say what a header means, such as Kelas=section. Repeatable."`
	SkipUnsupported bool     `group:"Reading" help:"Go on without a .fet file's unsupported constraints."`
}

func (f *inputFlags) loadOptions() (jadual.LoadOptions, error) {
	options := jadual.LoadOptions{Formulation: f.Formulation, SkipUnsupported: f.SkipUnsupported, Columns: map[string]string{}}
	for _, setting := range f.Column {
		i := strings.LastIndex(setting, "=")
		if i < 1 {
			return options, fmt.Errorf("--column %q needs the form HEADER=COLUMN, such as Kelas=section", setting)
		}
		options.Columns[strings.TrimSpace(setting[:i])] = strings.TrimSpace(setting[i+1:])
	}
	return options, nil
}

// load reads a problem, and prints its notes and warnings on stderr.
func (f *inputFlags) load(ctx context.Context, con *console, path string) (*jadual.Input, error) {
	options, err := f.loadOptions()
	if err != nil {
		return nil, err
	}
	in, err := jadual.Load(ctx, path, options)
	con.remarks(in.Notes, in.Warnings)
	return in, err
}

// loadTimetable calls in.LoadTimetable or in.LoadEarlier, and prints the notes
// and warnings that it adds.
func (c *console) loadTimetable(ctx context.Context, in *jadual.Input, path string,
	load func(context.Context, string) (problem.Timetable, error),
) (problem.Timetable, error) {
	notes, warnings := len(in.Notes), len(in.Warnings)
	timetable, err := load(ctx, path)
	c.remarks(in.Notes[notes:], in.Warnings[warnings:])
	return timetable, err
}

func (c *console) remarks(notes, warnings []string) {
	for _, note := range notes {
		c.notef("note: %s", note)
	}
	for _, warning := range warnings {
		c.notef("warning: %s", warning)
	}
}
