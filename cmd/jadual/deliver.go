package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"slices"
	"sync"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/report"
)

// deliver writes the files, then prints the result, and gives the exit status.
// Files come first: a closed pipe on stdout ends the process.
func (f *outputFlags) deliver(con *console, in *jadual.Input, result *jadual.Result, printed jadual.Format) error {
	options := f.saveOptions(in)
	written, errFiles := f.saveAll(con, result, options)
	// A timetable that was only checked is on the disk already.
	atRisk := result.Method != "" && !slices.ContainsFunc(written, readsBack)
	rescue := func() {
		con.rescue("the timetable", func(w io.Writer) error {
			return jadual.Write(w, jadual.CSV, result, jadual.SaveOptions{})
		})
	}
	if atRisk && errFiles != nil {
		rescue()
		if len(written) == 0 && printed == jadual.Summary {
			printed = jadual.Text
		}
	}
	con.status("")
	options.Width = columns(os.Stdout)
	errPrinted := buffered(con.stdout, func(w io.Writer) error { return jadual.Write(w, printed, result, options) })
	if atRisk && errFiles == nil && errPrinted != nil {
		rescue()
	}
	con.repeatWarnings(in)
	if err := errors.Join(errFiles, errPrinted); err != nil || result.Hard == 0 {
		return err
	}
	return errHard
}

func (f *outputFlags) saveAll(con *console, result *jadual.Result, options jadual.SaveOptions) ([]string, error) {
	var written []string
	faults := make([]error, len(f.Output))
	var saves sync.WaitGroup
	for i, path := range f.Output {
		saves.Go(func() { faults[i] = jadual.Save(path, result, options) })
	}
	saves.Wait()
	for i, path := range f.Output {
		if faults[i] == nil {
			written = append(written, path)
			con.notef("wrote %s", path)
		} else if errors.Is(faults[i], report.ErrNothingPlaced) {
			con.notef("%v", faults[i])
			faults[i] = nil
		}
	}
	return written, errors.Join(faults...)
}

// rescue keeps the outcome of a search, which its outputs could not take, in the
// system's temporary folder.
func (c *console) rescue(what string, writeCSV func(io.Writer) error) {
	file, err := os.CreateTemp("", "jadual-*.csv")
	if err != nil {
		return
	}
	if err := errors.Join(buffered(file, writeCSV), file.Close()); err != nil {
		_ = os.Remove(file.Name())
		return
	}
	c.notef("kept %s in %s instead", what, file.Name())
}

func buffered(w io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(w, 64<<10)
	if err := write(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}
