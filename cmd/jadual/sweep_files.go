package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/sweep"
)

// sweepWriter picks a format by the file's extension, or gives nil.
func sweepWriter(path string) func(*sweep.Results, io.Writer) error {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".csv":
		return (*sweep.Results).WriteCSV
	case ".html", ".htm":
		return (*sweep.Results).WriteHTML
	case ".png":
		return (*sweep.Results).WritePNG
	case ".json":
		return func(r *sweep.Results, w io.Writer) error { return json.NewEncoder(w).Encode(r.Summary()) }
	}
	return nil
}

func checkSweepFormats(paths []string) error {
	var faults []error
	for _, path := range paths {
		if sweepWriter(path) == nil {
			faults = append(faults, fmt.Errorf("cannot write %s: a sweep writes .csv, .html, .png or .json", path))
		}
	}
	return errors.Join(faults...)
}

// claimOutputs reports, before any work is done, each output that cannot be
// written or would harm the input, and locks the files of runs.
func claimOutputs(con *console, outputs []string, input string, inputFiles ...string) (unlock func(), err error) {
	var faults []error
	for _, path := range outputs {
		faults = append(faults, cmp.Or(atomicfile.CheckWritable(path, inputFiles...), tables.CheckNoTable(path, input)))
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	return lockRuns(con, outputs)
}

func writeSweep(paths []string, results *sweep.Results) error {
	var faults []error
	for _, path := range paths {
		faults = append(faults, atomicfile.Write(path, func(w io.Writer) error { return sweepWriter(path)(results, w) }))
	}
	return errors.Join(faults...)
}

func firstCSV(paths []string) string {
	for _, path := range paths {
		if strings.EqualFold(filepath.Ext(path), ".csv") {
			return path
		}
	}
	return ""
}

func readRuns(path string) (*sweep.Results, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	results, err := sweep.ReadCSV(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return results, nil
}

// runsJournal keeps the file of runs up to date, so that a sweep that is killed
// loses only the runs in progress. It leaves the file alone until one finishes.
type runsJournal struct {
	path string // empty for none
	file *os.File
	err  error // of the first write that failed
}

func (j *runsJournal) add(progress sweep.Progress) error {
	if j.path == "" {
		return nil
	}
	if j.file != nil {
		return progress.AppendCSV(j.file)
	}
	err := atomicfile.Write(j.path, progress.Results.WriteCSV)
	if err == nil {
		j.file, err = os.OpenFile(j.path, os.O_WRONLY|os.O_APPEND, 0)
	}
	return err
}

// close must come before the file is replaced, which Windows refuses while it is open.
func (j *runsJournal) close() {
	if j.file != nil {
		j.file.Close()
	}
}
