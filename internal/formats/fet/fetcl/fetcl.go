// Package fetcl runs FET's command line program, for tests and benchmarks.
package fetcl

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"time"
)

// Program is the command's name.
const Program = "fet-cl"

// grace is how long FET may overrun its own limit, which it does not always heed.
const grace = 3 * time.Second

// Result is what FET made of a file.
type Result struct {
	Solved     bool
	TimedOut   bool          // when neither is set, FET refused the file or gave up
	Output     string        // what it printed
	Elapsed    time.Duration // the whole process
	Broken     int           // soft constraints, as it counts them
	Activities []byte        // its activities.xml
}

// Run has FET solve a file. For a locked file, that verifies the timetable.
func Run(ctx context.Context, data []byte, limit time.Duration, seed uint64) (result Result, err error) {
	dir, err := os.MkdirTemp("", "jadual-fet-")
	if err != nil {
		return result, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if err := os.WriteFile(filepath.Join(dir, "in.fet"), data, 0o600); err != nil {
		return result, err
	}
	bounded, cancel := context.WithTimeout(ctx, limit+grace)
	defer cancel()
	command := exec.CommandContext(bounded, Program, arguments(limit, seed)...)
	command.Dir = dir
	start := time.Now()
	output, err := command.CombinedOutput()
	if command.ProcessState == nil || ctx.Err() != nil {
		return result, errors.Join(err, ctx.Err())
	}
	result = Result{
		Output: string(output), Elapsed: time.Since(start), Solved: bytes.Contains(output, []byte("successful")),
		TimedOut: bounded.Err() != nil || bytes.Contains(output, []byte("Time exceeded")),
	}
	if result.Solved {
		err = result.read(filepath.Join(dir, "timetables", "in"))
		return result, err
	}
	return result, nil
}

func arguments(limit time.Duration, seed uint64) []string {
	list := []string{
		"--inputfile=in.fet", "--outputdir=.", fmt.Sprint("--timelimitseconds=", max(1, int(math.Ceil(limit.Seconds())))),
	}
	for _, page := range []string{"statistics", "dayshorizontal", "daysvertical", "timehorizontal", "timevertical"} {
		list = append(list, "--writetimetables"+page+"=false")
	}
	for _, part := range []string{"10", "11", "12", "20", "21", "22"} {
		list = append(list, fmt.Sprintf("--randomseeds%s=%d", part, seed))
	}
	return list
}

func (r *Result) read(dir string) error {
	conflicts, err := os.ReadFile(filepath.Join(dir, "in_soft_conflicts.txt"))
	if err != nil {
		return err
	}
	count := regexp.MustCompile(`broken soft constraints: (\d+)`).FindSubmatch(conflicts)
	if count == nil {
		return errors.New("FET's list of conflicts gives no count")
	}
	if r.Broken, err = strconv.Atoi(string(count[1])); err != nil {
		return err
	}
	r.Activities, err = os.ReadFile(filepath.Join(dir, "in_activities.xml"))
	return err
}
