package main

import (
	"context"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/examples"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/problem"
)

func init() { register("init", "Write a template to fill in, or an example faculty.", &initCmd{}) }

type initCmd struct {
	Output  string `arg:"" optional:"" default:"term.xlsx" help:"An .xlsx workbook, or a folder for CSV files (default ${default}). Nothing is overwritten."`
	Example string `placeholder:"NAME" help:"In place of the template: exams, or a paper's faculty: iium, ipb, maranatha, uin or upm." xor:"content"`
	Exams   bool   `help:"The template for an exam period." xor:"content"`
}

func (c *initCmd) Run(ctx context.Context, con *console) error {
	p, err := c.problem(ctx)
	if err != nil {
		return err
	}
	if err := tables.Create(c.Output, p); err != nil {
		return err
	}
	con.notef("wrote %s\nTo make its timetable: jadual solve %s -o timetable.html", c.Output, asArgument(c.Output))
	return nil
}

func (c *initCmd) problem(ctx context.Context) (*problem.Problem, error) {
	if c.Exams {
		return tables.ExamStarter(ctx)
	}
	if c.Example == "" {
		return tables.Starter(ctx)
	}
	names, err := fs.Glob(examples.FS, "*")
	if err != nil {
		return nil, err
	}
	name := strings.ToLower(c.Example)
	if !slices.Contains(names, name) {
		return nil, fmt.Errorf("no example %q; choose one of %s", c.Example, strings.Join(names, ", "))
	}
	in, err := tables.ReadFS(ctx, examples.FS, path.Join(name, "tables"), tables.Options{})
	return in.Problem, err
}

// asArgument gives a path as it can be pasted into any shell, or a stand-in for it.
func asArgument(name string) string {
	switch {
	case strings.ContainsAny(name, "\"$`!%\n") || strings.HasPrefix(name, "-"):
		return "PATH"
	case strings.ContainsAny(name, " \t'&|;<>()[]{}*?#~^\\"):
		return `"` + name + `"`
	}
	return name
}
