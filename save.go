package jadual

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/formats/itc"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/methods/exact"
	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/problem"
)

// SaveOptions says how to write a result. Its zero value writes the whole
// timetable in English.
type SaveOptions struct {
	Language string // of the formats meant for people: en, id or ms
	For      string // only the meetings of lecturer:NAME, group:NAME, student:NAME or room:NAME
	Term     string // a calendar of weekdays needs it: 2027-02-01..2027-05-21
	Timezone string // of a calendar, such as Asia/Jakarta; empty is the reader's own
	Width    int    // of Text, in columns; 0 is 100
	Holidays string // a calendar has no events then: 2027-03-10; 2027-04-05..2027-04-09
	Public   bool   // timetables only: no wishes, violations, warnings or students' names
	Edition  string // tells one issue of a web page or a workbook from another, such as its date

	// CalendarID sets a calendar's events apart from those of other faculties and
	// terms. Empty keeps that of an earlier issue that Save replaces, and is
	// otherwise the problem's name with the month in which the term starts.
	CalendarID string

	// Source is where the problem came from. Its warnings are then repeated in
	// an output for everyone, a workbook lists its credits and semesters, and its
	// files are never overwritten. FET needs it.
	Source *Input
}

// Save writes a result in the format of the path's extension, whole or not at
// all. It takes no context, so that a cancelled run can still be saved. It is an
// error to replace a file with the result of a search that placed no meeting.
func Save(path string, r *Result, options SaveOptions) error {
	if r == nil {
		return errNoResult
	}
	if err := CheckSave(path, r.Problem, options); err != nil {
		return err
	}
	format, doc := FormatOf(path), options.document(r)
	if old, err := os.Stat(path); err == nil && old.Mode().IsRegular() && old.Size() > 0 {
		if r.foundNothing() && format != LP {
			return fmt.Errorf("%w, so %s is left as it was", report.ErrNothingPlaced, path)
		}
		if format == ICS {
			doc.Replaces, _ = os.ReadFile(path) // a file that cannot be read is no earlier issue
		}
	}
	return atomicfile.Write(path, func(w io.Writer) error { return options.write(w, format, doc) })
}

func (r *Result) foundNothing() bool {
	return r.Method != "" && !slices.ContainsFunc(r.Timetable, problem.Meeting.Placed)
}

// Write is Save for any writer.
func Write(w io.Writer, format Format, r *Result, options SaveOptions) error {
	if r == nil {
		return errNoResult
	}
	if err := options.check(format, r.Problem); err != nil {
		return err
	}
	return options.write(w, format, options.document(r))
}

// CheckSave reports why Save would refuse a timetable of the problem, so that no
// search is wasted. It changes no file.
func CheckSave(path string, p *problem.Problem, options SaveOptions) error {
	err := FormatOf(path).among("an output", outputFormats()...)
	if err == nil {
		err = options.check(FormatOf(path), p)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	in := cmp.Or(options.Source, &Input{})
	return cmp.Or(atomicfile.CheckWritable(path, in.Files...), tables.CheckNoTable(path, in.folder))
}

var errNoResult = errors.New("there is no result to write")

func outputFormats() []Format { return []Format{CSV, XLSX, HTML, ICS, JSON, Text, SOL, FET, LP} }

func (o SaveOptions) check(format Format, p *problem.Problem) error {
	if err := p.Validate(); err != nil {
		return err
	}
	if o.For != "" && (format == SOL || format == FET || format == LP) {
		return fmt.Errorf("a .%s file holds everything, and cannot be narrowed to %s", format, o.For)
	}
	if o.Public && (format == FET || format == LP) {
		return fmt.Errorf("a .%s file holds everyone's limits and wishes, and cannot be made public", format)
	}
	switch format {
	case CSV, XLSX, HTML, JSON, Text, Summary:
		return o.report().Validate(p)
	case ICS:
		return o.report().ValidateCalendar(p)
	case SOL:
		return itc.CheckFits(p)
	case LP:
		return exact.Check(p)
	case FET:
		if o.Source == nil || o.Source.fet == nil {
			return errors.New("only a problem that was read from a .fet file can be written as one")
		}
		return nil
	}
	return format.among("an output", outputFormats()...)
}

func (o SaveOptions) write(w io.Writer, format Format, doc *report.Document) error {
	switch format {
	case SOL:
		return itc.WriteSolution(w, doc.Problem, doc.Timetable)
	case FET:
		return o.Source.fet.WriteLocked(w, doc.Timetable)
	case LP:
		return exact.WriteLP(context.Background(), w, doc.Problem)
	}
	writers := map[Format]func(io.Writer, *report.Document) error{
		CSV: report.CSV, XLSX: report.XLSX, HTML: report.HTML, ICS: report.ICS,
		JSON: report.JSON, Text: report.Text, Summary: report.Summary,
	}
	return writers[format](w, doc)
}

func (o SaveOptions) report() report.Options {
	return report.Options{
		Language: o.Language, For: o.For, Width: o.Width, Term: o.Term, Timezone: o.Timezone, CalendarID: o.CalendarID,
		Holidays: o.Holidays, Public: o.Public, Edition: o.Edition,
	}
}

func (o SaveOptions) document(r *Result) *report.Document {
	doc := &report.Document{
		Problem: r.Problem, Timetable: r.Timetable, Report: r.Report, Options: o.report(),
		Reasons: r.Reasons, Negotiations: r.Negotiations, Changes: r.Changes, Transfers: r.Transfers,
	}
	if o.Source != nil {
		doc.Warnings, doc.Listings = o.Source.Warnings, o.Source.listings
	}
	if r.Method != "" {
		doc.Run = report.RunOf(string(r.Method), &r.Result)
		doc.Run.Bound = r.Bound
		for _, free := range r.Free {
			doc.Run.Free = append(doc.Run.Free, report.FreeSlots(free))
		}
	}
	return doc
}
