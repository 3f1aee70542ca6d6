package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/problem"
)

func init() {
	register("suggest", "Rank the places that a class's meetings could go.", &suggestCmd{})
}

type suggestCmd struct {
	Input     string   `arg:"" help:"A folder of CSV tables, or an .xlsx, .ctt, .ectt or .fet file."`
	Timetable string   `arg:"" help:"A timetable of it, which may have clashes and unplaced meetings."`
	Class     string   `arg:"" help:"COURSE, COURSE/SECTION or COURSE/SECTION/PART."`
	Limit     int      `default:"10" placeholder:"10" help:"How many suggestions to list."`
	Apply     *int     `placeholder:"N" help:"Take suggestion N, and write the timetable to -o."`
	Output    []string `short:"o" placeholder:"FILE" sep:"none" help:"Where --apply writes. Repeatable."`
	JSON      bool     `help:"Print one JSON object in place of text."`

	inputFlags `embed:""`
}

// suggested is what suggest prints.
type suggested struct {
	fitness.Score // of the timetable as given

	Suggestions []advice.Suggestion `json:"suggestions"`
	Applied     int                 `json:"applied,omitempty"`
	After       *fitness.Score      `json:"after,omitempty"`
}

func (c *suggestCmd) Validate() error {
	switch {
	case c.Limit < 1:
		return fmt.Errorf("--limit %d must be at least 1", c.Limit)
	case (c.Apply != nil) != (len(c.Output) > 0):
		return errors.New("--apply N and -o FILE go together")
	case c.Apply != nil && *c.Apply < 1:
		return fmt.Errorf("--apply %d: suggestions are numbered from 1", *c.Apply)
	}
	return nil
}

func (c *suggestCmd) Run(ctx context.Context, con *console) error {
	in, err := c.load(ctx, con, c.Input)
	if err != nil {
		return err
	}
	in.Files = append(in.Files, c.Timetable)
	timetable, err := con.loadTimetable(ctx, in, c.Timetable, in.LoadTimetable)
	if err := errors.Join(err, (&outputFlags{Output: c.Output}).preflight(in)); err != nil {
		return err
	}
	report, err := fitness.Check(in.Problem, timetable)
	if err != nil {
		return err
	}
	out, options := suggested{Score: report.Score}, advice.SuggestOptions{Limit: c.Limit}
	if c.Apply != nil {
		out.Applied, options.Limit = *c.Apply, max(c.Limit, *c.Apply)
	}
	if out.Suggestions, err = advice.Suggest(ctx, in.Problem, timetable, classNamed(in.Problem, c.Class),
		options); err != nil {
		return err
	}
	if out.Applied > len(out.Suggestions) {
		return fmt.Errorf("--apply %d: %q has %s", out.Applied, c.Class, phrase.Count(len(out.Suggestions), "suggestion"))
	} else if out.Applied > 0 {
		if out.After, err = c.save(ctx, con, in, out.Suggestions[out.Applied-1].Apply(timetable)); err != nil {
			return err
		}
	}
	return c.print(con, out)
}

func (c *suggestCmd) save(
	ctx context.Context, con *console, in *jadual.Input, timetable problem.Timetable,
) (*fitness.Score, error) {
	result, err := jadual.Check(ctx, in.Problem, timetable)
	if err != nil {
		return nil, err
	}
	for _, path := range c.Output {
		if err := jadual.Save(path, result, jadual.SaveOptions{Source: in}); err != nil {
			return nil, err
		}
		con.notef("wrote %s", path)
	}
	return &result.Score, nil
}

// classNamed compares whole names, since a course may itself hold a slash. Letter
// case counts only where it tells two classes apart.
func classNamed(p *problem.Problem, name string) problem.ClassKey {
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		for _, class := range p.Classes {
			for _, key := range []problem.ClassKey{{Course: class.Course}, {Course: class.Course, Section: class.Section}, class.Key()} {
				if same(key.String(), strings.TrimSpace(name)) {
					return key
				}
			}
		}
	}
	return problem.ClassKey{Course: name}
}
