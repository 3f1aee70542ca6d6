package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/base/reserve"
	"github.com/jadual-go/jadual/internal/methods/exact"
	"github.com/jadual-go/jadual/problem"
)

func init() {
	register("solve", "Make a timetable.", &solveCmd{})
}

type solveCmd struct {
	Input string `arg:"" help:"A folder of CSV tables, or an .xlsx, .ctt, .ectt or .fet file."`

	searchFlags `embed:""`
	inputFlags  `embed:""`
	outputFlags `embed:""`
}

// searchFlags are pointers where 0 differs from not given.
type searchFlags struct {
	Method      string         `group:"Searching" placeholder:"evolve" help:"evolve, classic, sequential or exact."`
	Time        *time.Duration `group:"Searching" placeholder:"30s" help:"Limit on the whole command, such as 30s or 5m."`
	Generations *int           `group:"Searching" placeholder:"N" help:"Limit in generations. With neither limit, one is chosen from the problem's size."`
	Population  *int           `group:"Searching" placeholder:"N" help:"Individuals in each generation."`
	Crossover   *float64       `group:"Searching" placeholder:"RATE" help:"Crossover rate, from 0 to 1."`
	Mutation    *float64       `group:"Searching" placeholder:"RATE" help:"Mutation rate, from 0 to 1."`
	Seed        uint64         `group:"Searching" placeholder:"0" help:"Another seed gives another timetable."`
	Workers     int            `group:"Searching" placeholder:"N" help:"Cores to use; all by default."`
	From        string         `group:"Searching" placeholder:"TIMETABLE" help:"Replan this timetable with the fewest changes."`
	Keep        string         `group:"Searching" placeholder:"TIMETABLE" help:"Pin its rows. Those of other classes close their rooms and occupy their lecturers."`
	ChangeCost  *int           `group:"Searching" placeholder:"N" help:"With --from: the cost of moving a meeting. 0 simply continues."`
	Individuals bool           `group:"Searching" help:"Report each individual's KFK and KFO by generation, on standard error."`

	CrossoverOperator string `group:"Searching" placeholder:"NAME" help:"regions, point, day, uniform, class or partition."`
	MutationOperator  string `group:"Searching" placeholder:"NAME" help:"swap, move, room, days or scramble."`
	Selection         string `group:"Searching" placeholder:"NAME" help:"roulette, tournament, rank or everyone."`
	Checkpoint        string `group:"Searching" placeholder:"FILE" help:"Keep the state of the run in this file."`
	Resume            bool   `group:"Searching" help:"Go on from the --checkpoint file, if it exists."`
}

func (c *solveCmd) Run(ctx context.Context, con *console) error {
	options, err := c.options()
	if err != nil {
		return err
	}
	in, err := c.prepare(ctx, con, &options)
	if err != nil {
		return err
	}
	if done, err := c.writeModels(ctx, con, in.Problem); done || err != nil {
		return err
	}
	result, err := c.search(ctx, con, in, options)
	if err != nil {
		return err
	}
	if result.Stop == ga.StopCancelled {
		con.notef("interrupted; keeping the best timetable so far")
	}
	return c.deliver(con, in, result, c.printed(true))
}

// options refuses bad flags before any file is read.
func (f *searchFlags) options() (jadual.Options, error) {
	var faults []error
	options := jadual.Options{
		Method: jadual.Method(f.Method), Time: positive("--time", f.Time, &faults),
		Generations:   positive("--generations", f.Generations, &faults),
		Population:    positive("--population", f.Population, &faults),
		CrossoverRate: f.Crossover, MutationRate: f.Mutation, Seed: f.Seed, Workers: f.Workers, ChangeCost: f.ChangeCost,
	}
	if f.From != "" {
		options.From = problem.Timetable{}
	}
	if f.Individuals && !f.breeds() {
		faults = append(faults, fmt.Errorf("the %s method has no individuals to report", f.Method))
	}
	if f.Checkpoint != "" && !f.breeds() {
		faults = append(faults, fmt.Errorf("the %s method has no use for a checkpoint", f.Method))
	}
	if f.Resume && f.Checkpoint == "" {
		faults = append(faults, errors.New("--resume needs the run's file, as in --checkpoint run.state"))
	}
	parts := ga.Options{Method: ga.Method(f.Method), CrossoverRate: f.Crossover}
	faults = append(faults, ga.Operators{}.Choose(&parts, f.CrossoverOperator, f.MutationOperator, f.Selection))
	options.Crossover, options.Mutation, options.Selection = parts.Crossover, parts.Mutation, parts.Selection
	options.CrossoverRate = parts.CrossoverRate
	return options, errors.Join(append(faults, options.Validate())...)
}

// positive gives 0 for a flag that is not given.
func positive[T int | time.Duration](flag string, value *T, faults *[]error) T {
	if value == nil {
		return 0
	}
	if *value <= 0 {
		*faults = append(*faults, fmt.Errorf("%s must be more than 0, not %v", flag, *value))
	}
	return max(*value, 0)
}

func (f *searchFlags) breeds() bool {
	return f.Method != string(jadual.Sequential) && f.Method != string(jadual.Exact)
}

// prepare reads the inputs and checks the outputs.
func (c *solveCmd) prepare(ctx context.Context, con *console, options *jadual.Options) (*jadual.Input, error) {
	in, err := c.load(ctx, con, c.Input)
	if err != nil {
		return nil, err
	}
	if c.Keep != "" {
		keep := func(ctx context.Context, path string) (problem.Timetable, error) { return nil, in.Keep(ctx, path) }
		if _, err := con.loadTimetable(ctx, in, c.Keep, keep); err != nil {
			return nil, err
		}
	}
	if c.From != "" {
		options.From, err = con.loadTimetable(ctx, in, c.From, in.LoadEarlier)
	}
	if c.Checkpoint != "" && err == nil {
		options.Resume, err = c.claimCheckpoint(con, in)
	}
	// Resuming in place is allowed, unless it would keep only a part.
	if c.For != "" {
		in.Files = append(in.Files, c.From)
	}
	return in, errors.Join(err, c.preflight(in))
}

// writeModels writes the .lp outputs, which need no search, and takes them off
// the list. The command is done if it asks for nothing else.
func (c *solveCmd) writeModels(ctx context.Context, con *console, p *problem.Problem) (done bool, err error) {
	models := slices.DeleteFunc(slices.Clone(c.Output), func(path string) bool {
		return jadual.FormatOf(path) != jadual.LP
	})
	c.Output = slices.DeleteFunc(c.Output, has(jadual.LP))
	onlyModels := c.searchFlags == searchFlags{} || c.searchFlags == searchFlags{Method: string(jadual.Exact)}
	done = len(models) > 0 && len(c.Output) == 0 && !c.JSON && onlyModels
	if len(models) > 0 && !done && c.Method == string(jadual.Exact) {
		if _, err := milp.FindCBC(); err != nil {
			return false, err
		}
	}
	for _, path := range models {
		if err := atomicfile.Write(path, func(w io.Writer) error { return exact.WriteLP(ctx, w, p) }); err != nil {
			return false, err
		}
		con.notef("wrote %s", path)
	}
	return done, nil
}

func (c *solveCmd) search(
	ctx context.Context, con *console, in *jadual.Input, options jadual.Options,
) (*jadual.Result, error) {
	before := time.Since(con.started)
	watch := startWatch(con, options.Time, c.Individuals)
	defer watch.stop()
	saver := startAutosaver(ctx, c.Output, c.saveOptions(in), watch.notef)
	defer saver.stop()
	options.Proved = watch.proved
	if c.breeds() {
		keeper := &checkpointer{path: c.Checkpoint, notef: watch.notef}
		options.Observer = func(p ga.Progress) {
			watch.observe(p)
			saver.observe(p)
			keeper.observe(p)
		}
	}
	if options.Time > 0 {
		writing := reserve.Writing(in.Problem, formatsOf(c.Output)...) + reserve.Writing(in.Problem, c.printed(true))
		options.Time = max(options.Time-before-writing, time.Millisecond)
	}
	result, err := jadual.Solve(ctx, in.Problem, options)
	if err != nil {
		return nil, err
	}
	if result.Elapsed += before; result.FirstValid > 0 {
		result.FirstValid += before
	}
	return result, nil
}
