package milp

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"time"
)

// ErrNoCBC says how to get the solver.
var ErrNoCBC = errors.New(`the exact method needs the program "cbc" on PATH: install it with ` +
	`"apt install coinor-cbc" or "brew install cbc", or from https://github.com/coin-or/Cbc/releases; ` +
	`or write the model for another solver with -o model.lp`)

// CBC looks at its clock only now and then, so it is told to stop early,
// interrupted at the deadline, and killed if it does not then answer.
const (
	mostHeadStart = 3 * time.Second
	deadlineGrace = 150 * time.Millisecond
	cancelGrace   = time.Second
)

// CBC runs the COIN-OR branch-and-cut solver as a separate process.
type CBC struct {
	Path    string
	Threads int
	Seed    uint64

	unprocessed bool
}

// FindCBC looks for the solver on PATH.
func FindCBC() (CBC, error) {
	path, err := exec.LookPath("cbc")
	if err != nil {
		return CBC{}, ErrNoCBC
	}
	return CBC{Path: path}, nil
}

// Minimise searches until it has a proof or the context ends; the latter is not
// an error. It leaves no process or file behind.
func (c CBC) Minimise(ctx context.Context, p *Program, objective Expr) (Solution, error) {
	dir, err := os.MkdirTemp("", "jadual-cbc-")
	if err != nil {
		return Solution{}, fmt.Errorf("making a folder for CBC: %w", err)
	}
	defer os.RemoveAll(dir) //nolint:errcheck // nothing more can be done about it

	err = writeModel(ctx, filepath.Join(dir, "model.lp"), p, objective)
	if ctx.Err() != nil {
		return Solution{}, nil //nolint:nilerr // out of time, with nothing known
	} else if err != nil {
		return Solution{}, fmt.Errorf("writing the model for CBC: %w", err)
	}
	allowed, began := timeAllowed(ctx), time.Now()
	log, err := c.run(ctx, dir, allowed)
	if err != nil && ctx.Err() != nil {
		return Solution{Bound: readBound(log, objective)}, nil //nolint:nilerr // killed for overrunning
	} else if err != nil {
		return Solution{}, fmt.Errorf("CBC failed: %w: %s", err, lastLine(log))
	}
	answer, err := os.ReadFile(filepath.Join(dir, "answer.txt"))
	if err != nil {
		return Solution{}, fmt.Errorf("CBC gave no answer: %s", lastLine(log))
	}
	cutShort := ctx.Err() != nil || time.Since(began) >= allowed
	solution, err := p.readSolution(answer, log, objective, cutShort)
	if errors.Is(err, errBrokenValues) && !c.unprocessed { // CBC 2.10 now and then fails to undo its preprocessing
		c.unprocessed = true
		return c.Minimise(ctx, p, objective)
	}
	return solution, err
}

func timeAllowed(ctx context.Context) time.Duration {
	deadline, ok := ctx.Deadline()
	if !ok {
		return math.MaxInt64
	}
	left := time.Until(deadline)
	return max(0, left-min(left/10, mostHeadStart))
}

func (c CBC) arguments(allowed time.Duration) []string {
	// To CBC a seed of 0 means the time of day.
	seed := strconv.FormatUint(1+c.Seed%(math.MaxInt32-1), 10)
	arguments := []string{
		"model.lp", "-timeMode", "elapsed", "-seconds", strconv.FormatFloat(allowed.Seconds(), 'f', 3, 64),
		"-randomSeed", seed, "-randomCbcSeed", seed,
	}
	if c.Threads > 1 {
		const mostThreads = 99 // the hundreds select a mode
		arguments = append(arguments, "-threads", strconv.Itoa(min(c.Threads, mostThreads)))
	}
	if c.unprocessed {
		arguments = append(arguments, "-preprocess", "off")
	}
	return append(arguments, "-solve", "-solution", "answer.txt")
}

func (c CBC) run(ctx context.Context, dir string, allowed time.Duration) ([]byte, error) {
	// Linux ties the child's life to the thread that started it.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()

	var log bytes.Buffer
	cmd := exec.CommandContext(ctx, c.Path, c.arguments(allowed)...)
	cmd.Dir, cmd.Stdout, cmd.Stderr, cmd.SysProcAttr = dir, &log, &log, childAttributes()
	cmd.WaitDelay = cancelGrace
	cmd.Cancel = func() error {
		if cmd.Process.Signal(os.Interrupt) != nil {
			return cmd.Process.Kill()
		}
		if errors.Is(ctx.Err(), context.DeadlineExceeded) {
			time.AfterFunc(deadlineGrace, func() { _ = cmd.Process.Kill() })
		}
		return nil
	}
	err := cmd.Run()
	if cmd.ProcessState != nil && cmd.ProcessState.Success() {
		err = nil // interrupted, but it answered
	}
	return log.Bytes(), err
}

func writeModel(ctx context.Context, path string, p *Program, objective Expr) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(p.WriteLP(writerUntil{ctx, file}, objective), file.Close())
}

// writerUntil fails once its context has ended.
type writerUntil struct {
	ctx context.Context
	io.Writer
}

func (w writerUntil) Write(data []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.Writer.Write(data)
}
