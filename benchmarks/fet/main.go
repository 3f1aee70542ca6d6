// Fet runs FET and jadual side by side on .fet files, has each verify the
// other's timetables, and prints the figures as a Markdown table.
//
//	go run ./benchmarks/fet --time 10s --jobs 2 FOLDER
//
// It needs fet-cl on PATH, and fails when either program rejects a timetable
// that the other calls valid.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"syscall"
	"time"

	"github.com/alecthomas/kong"
	"golang.org/x/sync/errgroup"
)

type settings struct {
	Paths   []string      `arg:"" help:"Files, or folders to search for .fet files."`
	Match   string        `help:"Only the paths that match this regular expression."`
	Time    time.Duration `default:"3s" help:"Limit for each run; FET rounds it up to whole seconds."`
	Seeds   uint          `default:"1" help:"Run seeds 1 to N."`
	Jobs    uint          `default:"1" help:"Files at once."`
	Workers uint          `default:"1" help:"Our workers in each run; FET has one."`
}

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
	paths, err := s.files()
	if err != nil {
		return err
	}
	matches := make([]match, len(paths))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(int(max(s.Jobs, 1)))
	for i, path := range paths {
		group.Go(func() (err error) {
			if matches[i], err = s.play(ctx, path); err != nil {
				return fmt.Errorf("%s: %w", path, err)
			}
			fmt.Fprintln(progress, matches[i].row())
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	printTable(out, matches)
	var disputes []error
	for _, m := range matches {
		disputes = append(disputes, m.disputes...)
	}
	return errors.Join(disputes...)
}

func (s *settings) files() ([]string, error) {
	wanted, err := regexp.Compile(s.Match)
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, root := range s.Paths {
		err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if filepath.Ext(path) == ".fet" && wanted.MatchString(path) {
				paths = append(paths, path)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	if len(paths) == 0 {
		return nil, errors.New("no .fet file was found")
	}
	return paths, nil
}
