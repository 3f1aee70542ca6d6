package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/base/entry"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// inputFlags say how to read INPUT. Every command that takes one embeds them.
type inputFlags struct {
	Formulation     string   `group:"Reading" placeholder:"UD2" help:"Rules for a .ctt or .ectt file: UD1 to UD5."`
	Column          []string `group:"Reading" placeholder:"HEADER=COLUMN" sep:"none" help:"Say what a header means, such as Kelas=section. Repeatable."`
	Week            []string `group:"Reading" placeholder:"\"Mon-Fri 07:30-17:30/50\"" sep:"none" help:"Days, hours and a period's minutes, in place of a week table. Repeatable."`
	Sheet           []string `group:"Reading" placeholder:"NAME=TABLE" sep:"none" help:"Say what a sheet or file is, such as Rekap=unused. Repeatable."`
	Default         []string `group:"Reading" placeholder:"COLUMN=VALUE" sep:"none" help:"Fill a column of courses where it is blank, such as credits=2."`
	Only            []string `group:"Reading" placeholder:"HEADER=VALUE" sep:"none" help:"Keep only the classes with this value, such as Periode=Genap."`
	Name            []string `group:"Reading" placeholder:"SPELLING=NAME" sep:"none" help:"Read one spelling of a name as another. Repeatable."`
	Mapping         string   `group:"Reading" placeholder:"FILE.json" help:"Read the sheets as this saved mapping says."`
	SaveMapping     string   `group:"Reading" placeholder:"FILE.json" help:"Save how the sheets were read, to correct and give back."`
	SkipUnsupported bool     `group:"Reading" help:"Go on without a .fet file's unsupported constraints."`
}

func (f *inputFlags) loadOptions() (jadual.LoadOptions, error) {
	options := jadual.LoadOptions{
		Formulation: f.Formulation, SkipUnsupported: f.SkipUnsupported, Week: f.Week,
		Columns: map[string]string{}, Mapping: &mapping.Mapping{},
	}
	m := options.Mapping
	err := errors.Join(
		f.readMapping(m),
		eachSetting("--column", "HEADER=COLUMN, such as Kelas=section", f.Column, func(header, means string) {
			options.Columns[header] = means
		}),
		eachSetting("--sheet", "NAME=TABLE, such as Rekap=unused", f.Sheet, func(name, table string) {
			m.Sheets = append(m.Sheets, mapping.Sheet{Name: name, Table: mapping.Table(table)})
		}),
		eachSetting("--only", "HEADER=VALUE, such as Periode=Genap", f.Only, func(header, value string) {
			entry.Set(&m.Only, header, value)
		}),
		eachSetting("--name", "SPELLING=NAME, such as Lab1=Lab 1", f.Name, func(spelling, name string) {
			entry.Set(&m.Names, spelling, name)
		}),
		eachSetting("--default", "COLUMN=VALUE, such as credits=2", f.Default, func(means, value string) {
			entry.Set(&m.Defaults, mapping.Meaning(means), value)
		}))
	return options, err
}

func eachSetting(flag, form string, settings []string, set func(name, value string)) error {
	for _, setting := range settings {
		i := strings.LastIndex(setting, "=")
		if i < 1 {
			return fmt.Errorf("%s %q needs the form %s", flag, setting, form)
		}
		set(strings.TrimSpace(setting[:i]), strings.TrimSpace(setting[i+1:]))
	}
	return nil
}

// load reads a problem, and prints its notes and warnings on stderr.
func (f *inputFlags) load(ctx context.Context, con *console, path string) (*jadual.Input, error) {
	options, err := f.loadOptions()
	if err != nil {
		return nil, err
	}
	in, err := jadual.Load(ctx, path, options)
	con.remarks(in.Notes, in.Warnings, in.Messages)
	return in, errors.Join(withFlags(err), f.saveMapping(con, in))
}

// loadTimetable calls in.LoadTimetable or in.LoadEarlier, and prints the notes
// and warnings that it adds.
func (c *console) loadTimetable(ctx context.Context, in *jadual.Input, path string,
	load func(context.Context, string) (problem.Timetable, error),
) (problem.Timetable, error) {
	notes, warnings, messages := len(in.Notes), len(in.Warnings), len(in.Messages)
	timetable, err := load(ctx, path)
	c.remarks(in.Notes[notes:], in.Warnings[warnings:], in.Messages[messages:])
	return timetable, withFlags(err)
}

// remarks prints the notes and warnings, with the flags that would settle each.
func (c *console) remarks(notes, warnings []string, messages []mapping.Message) {
	worded := map[string]string{}
	for _, m := range messages {
		worded[m.Error()] = m.Worded(asFlag)
	}
	for _, note := range notes {
		c.notef("note: %s", note)
	}
	for _, warning := range warnings {
		c.notef("warning: %s", cmp.Or(worded[warning], warning))
	}
}

// repeatWarnings follows a score with the warnings under which it may not mean "no clashes".
func (c *console) repeatWarnings(in *jadual.Input) {
	for _, m := range in.Messages {
		if m.HidesClashes && m.Level == mapping.Warning {
			c.notef("the score may miss clashes: %s", m.Worded(asFlag))
		}
	}
}
