// Measure runs "jadual solve" on instances over several seeds, verifies each
// timetable with "jadual check", and prints the figures as a Markdown table.
//
//	go run ./benchmarks/measure --time 30s --seeds 3 --best reference.tsv FOLDER
//
// Each run is a process of its own, so its time and memory are those that a
// user would see.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"sync"
	"syscall"
	"time"

	"github.com/alecthomas/kong"
	"golang.org/x/sync/errgroup"
)

type settings struct {
	Instances   []string      `arg:"" help:"Problems, or folders of problems."`
	Seeds       uint          `default:"3" help:"Run seeds 1 to N."`
	Time        time.Duration `default:"10s" help:"Limit for each run; 0 for none."`
	Workers     uint          `help:"Workers in each run; all cores by default."`
	Jobs        uint          `default:"1" help:"Runs at once."`
	Formulation string        `help:"For .ctt and .ectt files."`
	Flags       string        `help:"Further flags for jadual solve, as in --flags='--crossover 0'."`
	Baseline    string        `help:"A command to run beside each run, with {file}, {time}, {seconds} and {seed} filled in. It writes a .sol file to {out}, or else prints its cost first on its last line."`
	Best        string        `type:"existingfile" help:"TSV with an instance and its best known cost on each line."`
	Jadual      string        `help:"The binary to measure; by default it is built from this checkout."`

	scratch string
}

func main() {
	var s settings
	parsed := kong.Parse(&s, kong.Description("Measure jadual solve on many instances and seeds."))
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := s.measure(ctx, os.Stdout)
	stop()
	parsed.FatalIfErrorf(err)
}

func (s *settings) measure(ctx context.Context, out io.Writer) error {
	instances, err := findInstances(s.Instances, s.Best)
	if err != nil {
		return err
	}
	if s.scratch, err = os.MkdirTemp("", "jadual-measure-"); err != nil {
		return err
	}
	defer os.RemoveAll(s.scratch) //nolint:errcheck // only temporary files
	if err := s.build(ctx); err != nil {
		return err
	}
	t := table{out: out, hasBaseline: s.Baseline != ""}
	t.header()
	err = s.runAll(ctx, instances, t.add)
	t.summary(instances)
	return err
}

func (s *settings) build(ctx context.Context) error {
	if s.Jadual != "" {
		return nil
	}
	s.Jadual = filepath.Join(s.scratch, "jadual.exe") // Windows needs the extension, and others ignore it
	if output, err := exec.CommandContext(ctx, "go", "build", "-o", s.Jadual,
		"github.com/jadual-go/jadual/cmd/jadual").CombinedOutput(); err != nil {
		return fmt.Errorf("building jadual: %w\n%s", err, output)
	}
	return nil
}

// runAll calls finished for each trial as it ends, one call at a time.
func (s *settings) runAll(ctx context.Context, instances []instance, finished func(trial)) error {
	var mutex sync.Mutex
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(int(max(s.Jobs, 1)))
	for _, in := range instances {
		for seed := range s.Seeds {
			group.Go(func() error {
				t, err := s.run(ctx, in, seed+1)
				if err != nil {
					return fmt.Errorf("%s, seed %d: %w", in.path, seed+1, err)
				}
				mutex.Lock()
				defer mutex.Unlock()
				finished(t)
				return nil
			})
		}
	}
	return group.Wait()
}
