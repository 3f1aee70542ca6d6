package main

import (
	"context"
	"errors"
	"slices"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

func init() {
	register("check", "Score a timetable, or show how a problem is read.", &checkCmd{})
}

type checkCmd struct {
	Input     string `arg:"" help:"A workbook, a CSV file or a folder of them, or a .ctt, .ectt or .fet file."`
	Timetable string `arg:"" optional:"" help:"A .csv, .xlsx, .json, .sol, .fet or .xml timetable. Without it, only the input is checked."`

	inputFlags  `embed:""`
	outputFlags `embed:""`
}

func (c *checkCmd) Run(ctx context.Context, con *console) error {
	if c.Timetable == "" && (len(c.Output)+len(c.Holidays) > 0 || c.For+c.Lang+c.Term+c.Timezone+c.CalendarID != "") {
		return errors.New("-o, --for, --lang, --holidays, --calendar-id, --term and --timezone need a timetable: " +
			"jadual check INPUT TIMETABLE")
	}
	in, err := c.load(ctx, con, c.Input)
	if err != nil {
		return err
	}
	if c.Timetable == "" {
		return c.describe(ctx, con, in)
	}
	if in.Timetable != nil && atomicfile.SameFile(c.Input, c.Timetable) {
		exact, result, err := c.checkOld(ctx, in)
		if err := errors.Join(err, c.preflight(in)); err != nil {
			return err
		}
		return c.deliver(con, exact, result, c.printed(c.For != ""))
	}
	in.Files = append(in.Files, c.Timetable)
	timetable, err := con.loadTimetable(ctx, in, c.Timetable, in.LoadTimetable)
	if err := errors.Join(err, c.preflight(in)); err != nil {
		return err
	}
	result, err := jadual.Check(ctx, in.Problem, timetable)
	if err != nil {
		return err
	}
	return c.deliver(con, in, result, c.printed(c.For != ""))
}

// checkOld scores an input that is itself a timetable, at its own times to the minute.
func (c *checkCmd) checkOld(ctx context.Context, in *jadual.Input) (*jadual.Input, *jadual.Result, error) {
	m := *in.Mapping
	m.ExactTimes = true
	exact, err := jadual.Load(ctx, c.Input, jadual.LoadOptions{Mapping: &m})
	if err != nil {
		return nil, nil, withFlags(err)
	}
	result, err := jadual.Check(ctx, exact.Problem, exact.Timetable)
	return exact, result, err
}

type census struct {
	Days       int      `json:"days"`
	Periods    int      `json:"periods"`
	Rooms      int      `json:"rooms"`
	Classes    int      `json:"classes"`
	Meetings   int      `json:"meetings"`
	Teaching   int      `json:"periods_taught"`
	Lecturers  int      `json:"lecturers"`
	Groups     int      `json:"groups"`
	Students   int      `json:"students,omitempty"`
	Enrolments int      `json:"enrolments,omitempty"`
	Open       int      `json:"sections_to_choose,omitempty"`
	Rules      int      `json:"rules"`
	Notes      []string `json:"notes"`
	Warnings   []string `json:"warnings"`
	Hard       *int     `json:"hard,omitempty"` // of an input that is itself a timetable
}

func (c *checkCmd) describe(ctx context.Context, con *console, in *jadual.Input) error {
	ix, err := index.New(in.Problem)
	if err != nil {
		return err
	}
	n := census{
		Days: len(ix.Days), Periods: len(ix.Periods), Rooms: len(in.Problem.Rooms), Classes: len(ix.Classes),
		Meetings: len(ix.Meetings), Rules: len(in.Problem.Rules),
		Notes: append([]string{}, in.Notes...), Warnings: append([]string{}, in.Warnings...),
	}
	for _, meeting := range ix.Meetings {
		n.Teaching += meeting.Length
	}
	n.Groups = len(slices.DeleteFunc(slices.Clone(ix.Holders), func(h index.Holder) bool {
		return h.Kind != problem.ForGroup
	}))
	n.Lecturers = len(ix.Holders) - n.Groups
	for _, profile := range ix.Profiles {
		n.Students += len(profile.Names)
	}
	n.Enrolments, n.Open = len(in.Problem.Enrolments), len(ix.Requests)
	var exact *jadual.Input
	var old *jadual.Result
	if in.Timetable != nil {
		if exact, old, err = c.checkOld(ctx, in); err != nil {
			return err
		}
		n.Hard = &old.Hard
	}
	if c.JSON {
		if err := con.printJSON(n); err != nil || old == nil || old.Hard == 0 {
			return err
		}
		return errHard
	}
	if old == nil {
		con.printf("%s has no errors.\n", c.Input)
	} else {
		con.printf("%s is a timetable. A new one would have:\n", c.Input)
	}
	for _, line := range []struct {
		name  string
		count int
	}{
		{"days", n.Days}, {"periods", n.Periods}, {"rooms", n.Rooms}, {"classes", n.Classes}, {"meetings", n.Meetings},
		{"periods taught", n.Teaching}, {"lecturers", n.Lecturers}, {"groups", n.Groups}, {"rules", n.Rules},
	} {
		con.printf("  %-15s %6d", line.name, line.count)
	}
	if n.Students > 0 {
		con.printf("  %-15s %6d\n  %-15s %6d, %d with a section to choose",
			"students", n.Students, "enrolments", n.Enrolments, n.Open)
	}
	if old == nil {
		return nil
	}
	con.printf("\nAs it stands:\n")
	return c.deliver(con, exact, old, jadual.Summary)
}
