package jadual

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// Format is a kind of file, named by its extension without the dot.
type Format string

// The formats.
const (
	CSV  Format = "csv"  // a timetable, one row a meeting
	JSON Format = "json" // a timetable with all that is known of it
	Text Format = "txt"  // week grids and the Summary; written only
	XLSX Format = "xlsx" // a workbook: a problem, or a timetable with its grids
	HTML Format = "html" // a self-contained report; written only
	ICS  Format = "ics"  // a calendar; written only
	CTT  Format = "ctt"  // an ITC-2007 problem; read only
	ECTT Format = "ectt" // an extended ITC-2007 problem; read only
	SOL  Format = "sol"  // an ITC-2007 timetable
	FET  Format = "fet"  // FET's problem, with or without a locked timetable
	XML  Format = "xml"  // FET's timetable, activities.xml; read only
	LP   Format = "lp"   // the problem as an integer program; written only

	// Summary is the violations, the advice and the score, as plain text. No
	// extension stands for it.
	Summary Format = "summary"
)

// FormatOf is the format that a path's extension names.
func FormatOf(path string) Format {
	format := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if format == "htm" {
		return HTML
	}
	return format
}

// among refuses a format that is not one of those known for a purpose.
func (f Format) among(purpose string, known ...Format) error {
	if slices.Contains(known, f) {
		return nil
	}
	names := make([]string, len(known))
	for i, format := range known {
		names[i] = "." + string(format)
	}
	fault := fmt.Sprintf("%q is not a format", "."+f)
	if f == "" {
		fault = "the name has no extension to pick a format"
	}
	return fmt.Errorf("%s for %s; use one of %s", fault, purpose, strings.Join(names, " "))
}
