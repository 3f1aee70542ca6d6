package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"reflect"
	"time"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/sweep"
)

func init() {
	register("sweep", "Compare operators and their rates over many seeds.", &sweepCmd{})
}

type sweepCmd struct {
	Input []string `arg:"" help:"The problem; or with --merge, the CSV files of runs."`

	Method      string    `group:"Grid" placeholder:"NAME" help:"evolve (the default) or classic."`
	Crossover   []float64 `group:"Grid" placeholder:"R" help:"Crossover rates; 0,0.4,0.8 by default."`
	Mutation    []float64 `group:"Grid" placeholder:"R" help:"Mutation rates; 0.05,0.2,0.5 by default."`
	Population  []int     `group:"Grid" placeholder:"N" help:"Population sizes; 40 by default."`
	Seeds       *int      `group:"Grid" placeholder:"N" help:"Run each setting on seeds 1 to N; 20 by default."`
	Generations *int      `group:"Grid" placeholder:"N" help:"The limit of each run; 100 by default."`
	Work        *int      `group:"Grid" placeholder:"N" help:"Limit each run to N children instead, whatever its population."`

	CrossoverOperator []string `group:"Grid" placeholder:"NAME" help:"Of regions, point, day, uniform, class and partition."`
	MutationOperator  []string `group:"Grid" placeholder:"NAME" help:"Of swap, move, room, days and scramble."`
	Selection         []string `group:"Grid" placeholder:"NAME" help:"Of roulette, tournament, rank and everyone."`

	Output  []string    `short:"o" sep:"none" placeholder:"FILE" help:"Write .csv (a row a run), .html, .png or .json. Repeatable."`
	JSON    bool        `help:"Print the summary as one JSON object."`
	Workers int         `placeholder:"N" help:"Runs at a time; one for each core by default."`
	Resume  bool        `help:"Keep the runs already in the .csv output, and do the rest."`
	Shard   sweep.Shard `placeholder:"2/8" help:"Do one share of the runs."`
	Merge   bool        `help:"Join files of runs. Exit status 1 says that a run is missing or repeated."`

	inputFlags `embed:""`
}

func (c *sweepCmd) Run(ctx context.Context, con *console) error {
	if err := errors.Join(c.checkFlags(), checkSweepFormats(c.Output)); err != nil {
		return err
	}
	if c.Merge {
		return c.merge(con)
	}
	in, err := c.load(ctx, con, c.Input[0])
	if err != nil {
		return err
	}
	unlock, err := claimOutputs(con, c.Output, c.Input[0], in.Files...)
	if err != nil {
		return err
	}
	defer unlock()
	runs := &runsJournal{path: firstCSV(c.Output)}
	options, err := c.options(con, runs)
	if err != nil {
		return err
	}
	results, err := sweep.Run(ctx, in.Problem, c.plan(), options)
	runs.close()
	switch {
	case runs.err != nil:
		con.rescue("the runs", results.WriteCSV)
		return runs.err
	case errors.Is(err, context.Canceled) && len(results.Runs) > 0:
		return c.interrupted(con, results)
	case err != nil:
		return err
	}
	return c.report(con, results)
}

func (c *sweepCmd) checkFlags() error {
	var faults []error
	refuse := func(wrong bool, message string) {
		if wrong {
			faults = append(faults, errors.New(message))
		}
	}
	hasGrid := !reflect.ValueOf(c.plan()).IsZero()
	refuse(c.Merge && (hasGrid || c.Resume || c.Shard != sweep.Shard{}),
		"--merge takes only files of runs, which carry their own settings; leave out the other flags")
	refuse(!c.Merge && len(c.Input) > 1, "a sweep takes one INPUT; to join files of runs, add --merge")
	refuse(c.Resume && firstCSV(c.Output) == "", "--resume needs the file of runs, as in -o runs.csv")
	refuse(c.Seeds != nil && *c.Seeds < 1, "--seeds must be 1 or more")
	refuse(c.Generations != nil && *c.Generations < 1, "--generations must be 1 or more")
	refuse(c.Work != nil && *c.Work < 1, "--work must be 1 or more")
	return errors.Join(faults...)
}

func (c *sweepCmd) plan() sweep.Plan {
	plan := sweep.Plan{
		Method: ga.Method(c.Method), Crossover: c.Crossover, Mutation: c.Mutation, Population: c.Population,
		CrossoverOperators: c.CrossoverOperator, MutationOperators: c.MutationOperator, Selections: c.Selection,
	}
	if c.Work != nil {
		plan.Work = *c.Work
	}
	if c.Seeds != nil {
		plan.Seeds = *c.Seeds
	}
	if c.Generations != nil {
		plan.Generations = *c.Generations
	}
	return plan
}

func (c *sweepCmd) options(con *console, runs *runsJournal) (sweep.Options, error) {
	show := sweepProgress(con)
	options := sweep.Options{Workers: c.Workers, Shard: c.Shard, Finished: func(progress sweep.Progress) error {
		show(progress)
		runs.err = cmp.Or(runs.err, runs.add(progress))
		return runs.err
	}}
	if !c.Resume {
		return options, nil
	}
	earlier, err := readRuns(runs.path)
	if errors.Is(err, fs.ErrNotExist) {
		return options, nil
	} else if err != nil {
		return options, err
	}
	con.notef("%s holds %d finished runs", runs.path, len(earlier.Runs))
	options.Resume = earlier
	return options, nil
}

// sweepProgress keeps a status line on a terminal, and elsewhere logs each tenth.
func sweepProgress(con *console) func(sweep.Progress) {
	began, finished := time.Now(), 0
	return func(p sweep.Progress) {
		finished++
		left := time.Since(began) / time.Duration(finished) * time.Duration(p.Total-p.Done)
		line := fmt.Sprintf("%d of %d runs, about %v left", p.Done, p.Total, left.Round(time.Second))
		if con.terminal != nil {
			con.status(line)
		} else if 10*p.Done/p.Total > 10*(p.Done-1)/p.Total {
			con.notef("%s", line)
		}
	}
}

func (c *sweepCmd) interrupted(con *console, results *sweep.Results) error {
	if err := c.report(con, results); err != nil {
		return err
	}
	if path := firstCSV(c.Output); path != "" {
		con.notef("interrupted; %s keeps the %d finished runs. Add --resume to continue.", path, len(results.Runs))
	} else {
		con.notef("interrupted; with -o runs.csv a sweep can be resumed.")
	}
	return errHard
}

func (c *sweepCmd) report(con *console, results *sweep.Results) error {
	con.status("")
	errFiles := writeSweep(c.Output, results)
	var errPrinted error
	if c.JSON {
		errPrinted = con.printJSON(results.Summary())
	} else {
		errPrinted = results.Summary().WriteText(con.stdout)
	}
	if !c.Merge && (errFiles != nil || errPrinted != nil && firstCSV(c.Output) == "") {
		con.rescue("the runs", results.WriteCSV)
	}
	return errors.Join(errFiles, errPrinted)
}
