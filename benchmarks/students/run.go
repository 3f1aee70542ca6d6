package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/jadual-go/jadual/benchmarks/internal/peak"
)

const command = "github.com/jadual-go/jadual/cmd/jadual"

// published is the figure that each instance is set beside. For post-enrolment it
// is the best of ten runs by the competition's winner, Cambazard and others. For
// Toronto it is the lowest of five methods in a comparison by Leite and others.
func published() map[string]float64 {
	return map[string]float64{
		"comp-2007-2-1": 571, "comp-2007-2-3": 164, "comp-2007-2-5": 5, "comp-2007-2-7": 6,
		"comp-2007-2-9": 1560, "comp-2007-2-11": 178, "comp-2007-2-13": 0, "comp-2007-2-15": 0,
		"car-s-91": 4.37, "ear-f-83": 32.48, "hec-s-92": 10.03, "lse-f-91": 9.78, "pur-s-93": 4.10,
		"sta-f-83": 157.03, "uta-s-92": 3.01,
	}
}

type runCommand struct {
	Data   []string      `arg:"" help:".tim or .stu files, or folders that hold some."`
	Jadual string        `help:"The binary to measure; by default it is built from this checkout."`
	Time   time.Duration `default:"30s" help:"For each run."`
	Seeds  []uint        `default:"1,2,3"`
	Flags  string        `help:"More flags for solve."`
}

// outcome is one instance over all seeds.
type outcome struct {
	costs  []string
	mean   float64
	valid  int
	memory float64 // the highest peak, in MiB
}

func (c *runCommand) Run() error {
	var paths []string
	for _, root := range c.Data {
		found, err := findInstances(root)
		if err != nil {
			return err
		}
		paths = append(paths, found...)
	}
	scratch, err := os.MkdirTemp("", "students")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch) //nolint:errcheck // only temporary files
	if c.Jadual == "" {
		c.Jadual = filepath.Join(scratch, "jadual.exe") // Windows needs the extension, and others ignore it
		build := exec.CommandContext(context.Background(), "go", "build", "-o", c.Jadual, command)
		if output, err := build.CombinedOutput(); err != nil {
			return fmt.Errorf("%w\n%s", err, output)
		}
	}
	return c.tabulate(paths, scratch)
}

func (c *runCommand) tabulate(paths []string, scratch string) error {
	fmt.Println("| instance | valid | cost by seed | mean | published | peak MiB |\n|---|--:|---|--:|--:|--:|")
	var total, reference float64
	var gaps []float64
	for _, path := range paths {
		o, err := c.measure(path, filepath.Join(scratch, nameOf(path)))
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		figure, known := published()[nameOf(path)]
		beside := "–"
		if known {
			beside = fmt.Sprint(figure)
		}
		fmt.Printf("| %s | %d of %d | %s | %.2f | %s | %.0f |\n",
			nameOf(path), o.valid, len(c.Seeds), strings.Join(o.costs, ", "), o.mean, beside, o.memory)
		if known && filepath.Ext(path) == ".tim" {
			total, reference = total+o.mean, reference+figure
		} else if known {
			gaps = append(gaps, 100*(o.mean/figure-1))
		}
	}
	summarise(total, reference, gaps)
	return nil
}

func summarise(total, reference float64, gaps []float64) {
	if total+reference > 0 {
		fmt.Printf("\nPost-enrolment: a total of %.0f, beside %.0f.\n", total, reference)
	}
	var mean float64
	for _, gap := range gaps {
		mean += gap / float64(len(gaps))
	}
	if len(gaps) > 0 {
		fmt.Printf("\nToronto: %+.1f%% on average, and %+.1f%% at most.\n", mean, slices.Max(gaps))
	}
}

func (c *runCommand) measure(path, folder string) (o outcome, err error) {
	in, err := readInstance(path)
	if err != nil {
		return o, err
	}
	if err := writeTables(filepath.Join(folder, "tables"), in.tables(false)); err != nil {
		return o, err
	}
	for _, seed := range c.Seeds {
		s, memory, err := c.solve(in, folder, seed)
		if err != nil {
			return o, err
		}
		o.costs = append(o.costs, strings.TrimSuffix(fmt.Sprintf("%.2f", s.published), ".00"))
		o.mean, o.valid = o.mean+s.published/float64(len(c.Seeds)), o.valid+ofOne(s.hard == 0)
		o.memory = max(o.memory, memory)
	}
	return o, nil
}

// solve gives the benchmark's own score, and fails if jadual claims another.
func (c *runCommand) solve(in instance, folder string, seed uint) (s score, memory float64, err error) {
	file := filepath.Join(folder, "timetable.csv")
	args := []string{"solve", filepath.Join(folder, "tables"), "-o", file, "--json"}
	args = append(args, "--time", c.Time.String(), "--seed", fmt.Sprint(seed))
	cmd := exec.CommandContext(context.Background(), c.Jadual, append(args, strings.Fields(c.Flags)...)...)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil && cmd.ProcessState.ExitCode() != 1 { // 1 is an answer that breaks a hard rule
		return s, 0, fmt.Errorf("%w\n%s", err, &stderr)
	}
	var claimed struct {
		Hard int
		Soft []int
	}
	if err := json.Unmarshal(output, &claimed); err != nil {
		return s, 0, err
	}
	timetable, err := readTimetable(file)
	if err != nil {
		return s, 0, err
	}
	if s = in.score(timetable); (s.hard == 0) != (claimed.Hard == 0) || s.hard == 0 && s.soft != claimed.Soft[0] {
		return s, 0, fmt.Errorf("jadual claims %v, but the benchmark's rules give %v", claimed, s)
	}
	return s, peak.MiB(cmd.ProcessState), nil
}
