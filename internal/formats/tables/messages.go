package tables

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/base/near"
)

// Place is where in the input something stands. Its unknown parts are zero.
type Place struct {
	File   string
	Sheet  string
	Row    int    // from 1, as a spreadsheet shows it
	Column string // its header, as typed
}

func (p Place) String() string {
	text := p.File
	if p.Sheet != "" {
		text += fmt.Sprintf(" sheet %q", p.Sheet)
	}
	if p.Row > 0 {
		text += fmt.Sprintf(" row %d", p.Row)
	}
	if p.Column != "" {
		text += ", " + p.Column
	}
	return text
}

// Error is one fault in the input.
type Error struct {
	Place
	Reason string // quotes the value and offers the remedy
}

func (e Error) Error() string { return e.String() + ": " + e.Reason }

// Errors is every fault found, by table and row.
type Errors []Error

func (es Errors) Error() string {
	const mostShown = 1000
	var lines []string
	for _, e := range es[:min(len(es), mostShown)] {
		lines = append(lines, e.Error())
	}
	if len(es) > mostShown {
		lines = append(lines, fmt.Sprintf("and %d more errors", len(es)-mostShown))
	}
	return strings.Join(lines, "\n")
}

// log collects what a reading has to say.
type log struct {
	notes, warnings []string
	errors          Errors
	failed          map[Place]bool
	hints           int

	// Remarks that hold for many rows are said once, with the rows.
	remarks []remark
	rows    map[remark][]int
}

type remark struct {
	at      Place // a sheet
	text    string
	warning bool
}

func newLog() *log { return &log{failed: map[Place]bool{}, rows: map[remark][]int{}} }

// fail keeps only a cell's first fault, as the others follow from it.
func (l *log) fail(at Place, format string, args ...any) {
	if at.Column == "" || !l.failed[at] {
		l.errors = append(l.errors, Error{at, fmt.Sprintf(format, args...)})
	}
	l.failed[at] = true
}

func (l *log) note(at Place, format string, args ...any) {
	l.notes = append(l.notes, at.String()+": "+fmt.Sprintf(format, args...))
}

func (l *log) warn(at Place, format string, args ...any) {
	l.warnings = append(l.warnings, at.String()+": "+fmt.Sprintf(format, args...))
}

func (l *log) noteRow(at Place, text string) { l.remark(at, text, false) }

func (l *log) warnRow(at Place, text string) { l.remark(at, text, true) }

func (l *log) remark(at Place, text string, warning bool) {
	key := remark{Place{File: at.File, Sheet: at.Sheet}, text, warning}
	rows := l.rows[key]
	if len(rows) == 0 {
		l.remarks = append(l.remarks, key)
	}
	if len(rows) == 0 || rows[len(rows)-1] != at.Row {
		l.rows[key] = append(rows, at.Row)
	}
}

// hint is near.Hint for the first faults only, since each hint reads every name.
func (l *log) hint(word string, names iter.Seq[string]) string {
	const mostHints = 100
	if l.hints++; l.hints > mostHints {
		return ""
	}
	return near.Hint(word, names)
}

// finish words the remarks, and returns the errors in order, or nil.
func (l *log) finish() error {
	for _, r := range l.remarks {
		var rows []string
		for _, row := range l.rows[r] {
			rows = append(rows, strconv.Itoa(row))
		}
		word, list := "row", &l.notes
		if len(rows) > 1 {
			word = "rows"
		}
		if r.warning {
			list = &l.warnings
		}
		*list = append(*list, fmt.Sprintf("%s %s %s: %s", r.at, word, some(rows), r.text))
	}
	if len(l.errors) == 0 {
		return nil
	}
	slices.SortStableFunc(l.errors, func(a, b Error) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Sheet, b.Sheet), cmp.Compare(a.Row, b.Row))
	})
	return l.errors
}

// some joins the first few items and counts the rest.
func some(items []string) string {
	const most = 12
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
	}
	return strings.Join(items, ", ")
}

func someQuoted(items []string) string {
	quoted := make([]string, len(items))
	for i, item := range items {
		quoted[i] = strconv.Quote(item)
	}
	return some(quoted)
}
