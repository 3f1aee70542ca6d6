// Fet runs FET and jadual side by side on .fet files, and has each verify the
// other's timetables. It writes a row of CSV for each run, and prints the totals.
//
//	go run ./benchmarks/fet --time 10s --jobs 2 --match official --out benchmarks/fet/examples.csv FOLDER
//
// FOLDER is FET's examples, which Debian's fet-data puts in /usr/share/doc/fet-data/examples.
// It needs fet-cl on PATH. It fails when either program rejects a timetable that
// the other calls valid, or counts its broken soft constraints differently.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"slices"
	"syscall"
	"time"

	"github.com/alecthomas/kong"
	"golang.org/x/sync/errgroup"
)

type settings struct {
	Paths      []string      `arg:"" help:"Files, or folders to search for .fet files."`
	Match      string        `help:"Only the paths that match this regular expression."`
	Time       time.Duration `default:"3s" help:"Limit for each run; FET rounds it up to whole seconds."`
	Seeds      uint          `default:"1" help:"Run seeds 1 to N."`
	Jobs       uint          `default:"1" help:"Files at once."`
	Workers    uint          `default:"1" help:"Our workers in each run; FET has one."`
	OursOnly   bool          `help:"FET verifies our timetables, and makes none."`
	UntilValid bool          `help:"Stop each of our runs at its first valid timetable."`
	Out        string        `help:"The CSV file to write, in place of standard output."`
}

// input is a file, and its path within the folder that was given.
type input struct{ path, name string }

func main() {
	var s settings
	parsed := kong.Parse(&s, kong.Description("Compare jadual with FET on .fet files."))
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := s.compare(ctx, os.Stdout, os.Stderr)
	stop()
	parsed.FatalIfErrorf(err)
}

func (s *settings) compare(ctx context.Context, out, progress io.Writer) error {
	if s.Time <= 0 || s.Seeds == 0 {
		return errors.New("--time and --seeds must be above 0")
	}
	inputs, err := s.files()
	if err != nil {
		return err
	}
	byFile := make([][]match, len(inputs))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(int(max(s.Jobs, 1)))
	for i, in := range inputs {
		group.Go(func() (err error) {
			if byFile[i], err = s.play(ctx, in); err != nil {
				return fmt.Errorf("%s: %w", in.path, err)
			}
			return writeRows(progress, byFile[i], false)
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	matches := slices.Concat(byFile...)
	faults := []error{s.save(out, matches)}
	printTotals(progress, matches, s.OursOnly)
	for _, m := range matches {
		faults = append(faults, m.disputes...)
	}
	return errors.Join(faults...)
}

func (s *settings) save(out io.Writer, matches []match) error {
	if s.Out == "" {
		return writeRows(out, matches, true)
	}
	var rows bytes.Buffer
	if err := writeRows(&rows, matches, true); err != nil {
		return err
	}
	return os.WriteFile(s.Out, rows.Bytes(), 0o666)
}

func (s *settings) files() ([]input, error) {
	wanted, err := regexp.Compile(s.Match)
	if err != nil {
		return nil, err
	}
	var inputs []input
	for _, root := range s.Paths {
		err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || filepath.Ext(path) != ".fet" || !wanted.MatchString(path) {
				return err
			}
			name, err := filepath.Rel(root, path)
			if name == "." {
				name = filepath.Base(path)
			}
			inputs = append(inputs, input{path, filepath.ToSlash(name)})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	if len(inputs) == 0 {
		return nil, errors.New("no .fet file was found")
	}
	return inputs, nil
}
