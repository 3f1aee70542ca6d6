package mapping

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Place is where in the input something stands. Its unknown parts are zero.
type Place struct {
	File   string `json:"file,omitempty"`
	Sheet  string `json:"sheet,omitempty"`
	Row    int    `json:"row,omitempty"`    // from 1, as a spreadsheet shows it
	Column int    `json:"column,omitempty"` // from 1
	Header string `json:"header,omitempty"` // the column's, as typed
}

func (p Place) String() string { return p.withRows(nil) }

func (p Place) withRows(rows []int) string {
	const mostRows = 12
	text := p.File
	if p.Sheet != "" {
		text += fmt.Sprintf(" sheet %q", p.Sheet)
	}
	if len(rows) > 1 {
		text += " rows " + strings.ReplaceAll(strings.Trim(fmt.Sprint(rows[:min(len(rows), mostRows)]), "[]"), " ",
			", ")
		if len(rows) > mostRows {
			text += fmt.Sprintf(" and %d more", len(rows)-mostRows)
		}
	} else if p.Row > 0 {
		text += fmt.Sprintf(" row %d", p.Row)
	}
	if p.Header != "" {
		text += ", " + p.Header
	}
	return text
}

// Level is how much a Message matters.
type Level string

// The levels.
const (
	Note    Level = "note"    // how something was read
	Warning Level = "warning" // it was read, but may not be what was meant
	Fault   Level = "error"   // it cannot be read
)

// Message is one thing that reading has to say. One cause has one message.
type Message struct {
	Place
	Rows  []int  `json:"rows,omitempty"` // all that it holds for, where there are several
	Level Level  `json:"level"`
	Text  string `json:"text"`
	Fixes []Fix  `json:"fixes,omitempty"` // any one of them settles it
	// HidesClashes marks a warning that belongs beside the score: something that
	// could clash may not have been read.
	HidesClashes bool `json:"hides_clashes,omitempty"`
}

// Fix is a change to the mapping: a week, a sheet's table, a column's meaning, a
// default, the rows to keep, or how names are read.
type Fix struct {
	Week    []string `json:"week,omitempty"`
	Sheet   string   `json:"sheet,omitempty"` // its name, or its file's, to be read as Table
	Table   Table    `json:"table,omitempty"`
	Header  string   `json:"header,omitempty"` // of a column in Table, to be read as Means
	Means   Meaning  `json:"means,omitempty"`
	Default string   `json:"default,omitempty"` // for the blank cells of Means
	Only    string   `json:"only,omitempty"`    // the value under Header whose rows are kept

	Names map[string]string `json:"names,omitempty"` // to add to the Mapping's
}

func (f Fix) String() string {
	switch {
	case f.Week != nil:
		return fmt.Sprintf("the week %q", strings.Join(f.Week, "; "))
	case f.Names != nil:
		var readings []string
		for _, name := range slices.Sorted(maps.Keys(f.Names)) {
			readings = append(readings, fmt.Sprintf("%q as %q", name, f.Names[name]))
		}
		return strings.Join(readings, " and ")
	case f.Only != "":
		return fmt.Sprintf("only the rows whose %q is %q", f.Header, f.Only)
	case f.Default != "":
		return fmt.Sprintf("the default %q for %s", f.Default, f.Means)
	case f.Sheet != "":
		return fmt.Sprintf("%q as %s", f.Sheet, f.Table)
	}
	return fmt.Sprintf("%q as %s", f.Header, f.Means)
}

func (m Message) Error() string { return m.Worded(Fix.String) }

// Worded is the place, the text and the fixes, with each fix in a program's own
// terms, such as its flags.
func (m Message) Worded(word func(Fix) string) string {
	text, lead := m.Text, "; try "
	if place := m.withRows(m.Rows); place != "" {
		text = place + ": " + text
	}
	for _, fix := range m.Fixes {
		text, lead = text+lead+word(fix), " or "
	}
	return text
}

// Errors is every fault found, by sheet and row. errors.As finds it, or its
// first Message, in an error of jadual.Load.
type Errors []Message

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

func (es Errors) Unwrap() []error {
	errs := make([]error, len(es))
	for i, e := range es {
		errs[i] = e
	}
	return errs
}
