package main

import (
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/report"
)

// outputFlags say where and how solve and check write a timetable.
type outputFlags struct {
	Output     []string `group:"Writing" short:"o" placeholder:"FILE" sep:"none" help:"Write to a .csv, .xlsx, .html, .ics, .json, .txt, .sol, .fet or .lp file. Repeatable."`
	JSON       bool     `group:"Writing" help:"Print one JSON object in place of text."`
	For        string   `group:"Writing" placeholder:"WHO" help:"Only the meetings of lecturer:NAME, group:NAME, student:NAME or room:NAME."`
	Lang       string   `group:"Writing" placeholder:"en" help:"Language of the outputs meant for people: en, id or ms."`
	Term       string   `group:"Writing" placeholder:"FROM..TO" help:"Dates of a calendar, such as 2027-02-01..2027-05-21."`
	Timezone   string   `group:"Writing" placeholder:"ZONE" help:"Time zone of a calendar, such as Asia/Jakarta."`
	CalendarID string   `group:"Writing" placeholder:"NAME" help:"Sets a calendar's events apart from other faculties' and terms'."`
	Holidays   []string `group:"Writing" placeholder:"DATES" sep:"none" help:"Left out of a calendar, such as 2027-03-10 or 2027-04-05..2027-04-09. Repeatable."`
	Edition    string   `group:"Writing" placeholder:"TEXT" help:"Printed beside the title of a web page or a workbook, such as its date."`
	Public     bool     `group:"Writing" help:"Timetables only: no wishes, violations, warnings or students' names."`
}

func (f *outputFlags) saveOptions(in *jadual.Input) jadual.SaveOptions {
	return jadual.SaveOptions{
		Language: f.Lang, For: f.For, Term: f.Term, Timezone: f.Timezone, CalendarID: f.CalendarID, Source: in,
		Holidays: strings.Join(f.Holidays, ";"), Public: f.Public, Edition: f.Edition,
	}
}

// preflight reports whatever would stop the outputs from being written.
func (f *outputFlags) preflight(in *jadual.Input) error {
	// These are checked once here, and not again for each file.
	if err := (report.Options{Language: f.Lang, For: f.For, Term: f.Term, Timezone: f.Timezone}).Validate(in.Problem); err != nil {
		return err
	}
	var faults []error
	for _, path := range f.Output {
		faults = append(faults, jadual.CheckSave(path, in.Problem, f.saveOptions(in)))
	}
	if f.Term+f.Timezone+f.CalendarID != "" && !slices.ContainsFunc(f.Output, has(jadual.ICS)) {
		faults = append(faults, errors.New("--calendar-id, --term and --timezone are for a calendar; add -o FILE.ics"))
	}
	if len(f.Holidays) > 0 && !slices.ContainsFunc(f.Output, has(jadual.ICS)) {
		faults = append(faults, errors.New("--holidays is for a calendar; add -o FILE.ics"))
	}
	if f.Edition != "" && !slices.ContainsFunc(f.Output, has(jadual.HTML)) &&
		!slices.ContainsFunc(f.Output, has(jadual.XLSX)) {
		faults = append(faults, errors.New("--edition is for a web page or a workbook; add -o FILE.html"))
	}
	return errors.Join(faults...)
}

// printed is the format of stdout. Week grids are shown only when no file has them.
func (f *outputFlags) printed(grids bool) jadual.Format {
	switch {
	case f.JSON:
		return jadual.JSON
	case grids && len(f.Output) == 0:
		return jadual.Text
	}
	return jadual.Summary
}

func formatsOf(paths []string) []jadual.Format {
	formats := make([]jadual.Format, len(paths))
	for i, path := range paths {
		formats[i] = jadual.FormatOf(path)
	}
	return formats
}

func has(format jadual.Format) func(path string) bool {
	return func(path string) bool { return jadual.FormatOf(path) == format }
}

// readsBack is true of the outputs that check and --from can read.
func readsBack(path string) bool {
	readable := []jadual.Format{jadual.CSV, jadual.XLSX, jadual.JSON, jadual.SOL, jadual.FET}
	return slices.Contains(readable, jadual.FormatOf(path))
}

// isStream is true of a pipe or a device.
func isStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular()
}
