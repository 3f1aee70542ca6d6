package main

import (
	"context"
	"time"

	"github.com/jadual-go/jadual/advice"
)

func init() {
	register("explain", "Say why a problem has no timetable, or where it is tightest.", &explainCmd{})
}

// studyFlags bound the searches of explain and rooms.
type studyFlags struct {
	Time    time.Duration `placeholder:"30s" help:"Limit for the whole command. Without it the answer is repeatable."`
	Seed    uint64        `placeholder:"N" help:"Seed of the searches."`
	Workers int           `placeholder:"N" help:"Goroutines to search with; the default is one for each CPU."`
	JSON    bool          `help:"Print one JSON object in place of text."`
}

// searchOptions counts the reading of the input against the time.
func (f *studyFlags) searchOptions(con *console) advice.SearchOptions {
	options := advice.SearchOptions{Time: f.Time, Seed: f.Seed, Workers: f.Workers}
	if f.Time > 0 {
		options.Time = max(f.Time-time.Since(con.started), time.Millisecond)
	}
	return options
}

type explainCmd struct {
	Input string `arg:"" help:"A folder of CSV tables, or an .xlsx, .ctt, .ectt or .fet file."`

	studyFlags `embed:""`
	inputFlags `embed:""`
}

func (c *explainCmd) Run(ctx context.Context, con *console) error {
	in, err := c.load(ctx, con, c.Input)
	if err != nil {
		return err
	}
	con.status("looking for proofs, then for a timetable")
	e, err := advice.Explain(ctx, in.Problem, c.searchOptions(con))
	if err != nil {
		return err
	}
	if c.JSON {
		err = con.printJSON(e)
	} else {
		printExplanation(con, e)
	}
	if err == nil && e.Verdict == advice.Impossible {
		return errHard
	}
	return err
}

func printExplanation(con *console, e *advice.Explanation) {
	switch e.Verdict {
	case advice.Possible:
		con.printf("Possible: a timetable was found that breaks no hard rule.")
	case advice.Impossible:
		con.printf("Impossible: no timetable can keep every hard rule. Each reason is a proof.")
	case advice.Unsolved:
		con.printf("Not found: the search found no timetable, but one may exist.")
	}
	printReasons(con, e.Reasons)
	if len(e.Tightest) > 0 {
		con.printf("\nTightest:")
	}
	for _, load := range e.Tightest {
		con.printf("  %s", load.Message)
	}
}

func printReasons(con *console, reasons []advice.Reason) {
	const mostRules = 12
	for i, reason := range reasons {
		con.printf("\n%d. %s", i+1, reason.Message)
		for _, rule := range reason.Rules[:min(len(reason.Rules), mostRules)] {
			con.printf("   given:  %s", rule)
		}
		if more := len(reason.Rules) - mostRules; more > 0 {
			con.printf("   given:  %d more, which --json lists", more)
		}
		for _, remedy := range reason.Remedies {
			con.printf("   remedy: %s", remedy)
		}
	}
}
