package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"slices"
	"sync"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/report"
)

// outputFlags say where and how solve and check write a timetable.
type outputFlags struct {
	Output   []string `group:"Writing" short:"o" placeholder:"FILE" sep:"none" help:"Write to a .csv, .xlsx, .html, .ics, .json, .txt, .sol, .fet or .lp file. Repeatable."`
	JSON     bool     `group:"Writing" help:"Print one JSON object in place of text."`
	For      string   `group:"Writing" placeholder:"WHO" help:"Only the meetings of lecturer:NAME, group:NAME or room:NAME."`
	Lang     string   `group:"Writing" placeholder:"en" help:"Language of the outputs meant for people: en, id or ms."`
	Term     string   `group:"Writing" placeholder:"FROM..TO" help:"Dates of a calendar, such as 2027-02-01..2027-05-21."`
	Timezone string   `group:"Writing" placeholder:"ZONE" help:"Time zone of a calendar, such as Asia/Jakarta."`
}

func (f *outputFlags) saveOptions(in *jadual.Input) jadual.SaveOptions {
	return jadual.SaveOptions{Language: f.Lang, For: f.For, Term: f.Term, Timezone: f.Timezone, Source: in}
}

// preflight reports whatever would stop the outputs from being written.
func (f *outputFlags) preflight(in *jadual.Input) error {
	// These are checked once here, and not again for each file.
	if err := (report.Options{Language: f.Lang, For: f.For, Term: f.Term, Timezone: f.Timezone}).Validate(in.Problem); err != nil {
		return err
	}
	var faults []error
	for _, path := range f.Output {
		faults = append(faults, jadual.CheckSave(path, in.Problem, f.saveOptions(in)))
	}
	if f.Term+f.Timezone != "" && !slices.ContainsFunc(f.Output, has(jadual.ICS)) {
		faults = append(faults, errors.New("--term and --timezone are for a calendar; add -o FILE.ics"))
	}
	return errors.Join(faults...)
}

// printed is the format of stdout. Week grids are shown only when no file has them.
func (f *outputFlags) printed(grids bool) jadual.Format {
	switch {
	case f.JSON:
		return jadual.JSON
	case grids && len(f.Output) == 0:
		return jadual.Text
	}
	return jadual.Summary
}

// deliver writes the files, then prints the result, and gives the exit status.
// Files come first: a closed pipe on stdout ends the process.
func (f *outputFlags) deliver(con *console, in *jadual.Input, result *jadual.Result, printed jadual.Format) error {
	options := f.saveOptions(in)
	faults := make([]error, len(f.Output))
	var saves sync.WaitGroup
	for i, path := range f.Output {
		saves.Go(func() { faults[i] = jadual.Save(path, result, options) })
	}
	saves.Wait()
	for i, path := range f.Output {
		if faults[i] == nil {
			con.notef("wrote %s", path)
		}
	}
	con.status("")
	options.Width = columns(os.Stdout)
	faults = append(faults, buffered(con.stdout, func(w io.Writer) error { return jadual.Write(w, printed, result, options) }))
	if err := errors.Join(faults...); err != nil || result.Hard == 0 {
		return err
	}
	return errHard
}

func buffered(w io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(w, 64<<10)
	if err := write(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

func formatsOf(paths []string) []jadual.Format {
	formats := make([]jadual.Format, len(paths))
	for i, path := range paths {
		formats[i] = jadual.FormatOf(path)
	}
	return formats
}

func has(format jadual.Format) func(path string) bool {
	return func(path string) bool { return jadual.FormatOf(path) == format }
}

// checkOutputs reports, before any work is done, each output that cannot be
// written or would overwrite one of the inputs. For a problem, those are its
// Input.Files.
func checkOutputs(outputs []string, inputs ...string) error {
	var faults []error
	for _, output := range outputs {
		faults = append(faults, atomicfile.CheckWritable(output, inputs...))
	}
	return errors.Join(faults...)
}
