// Package mapping says how a faculty's own sheets stand for jadual's tables:
// which sheet is which table, and what each of its columns means. Reading
// guesses a Mapping. It is plain data, to be looked at, corrected, saved as JSON
// and given back, and whatever it leaves out is guessed again.
//
// docs/spreadsheets.md lists the tables and the meanings.
package mapping

// Mapping is how to read one input.
type Mapping struct {
	// Week replaces the sheets' week. Each entry is days, hours and a period's
	// minutes, such as "Mon-Fri 07:30-17:30/50".
	Week []string `json:"week,omitempty"`
	// ExactTimes cuts the week of an old timetable at every start and end in it.
	// That finds its clashes to the minute, but is no week for a new timetable.
	ExactTimes bool `json:"exact_times,omitempty"`
	// Defaults fills a column of courses wherever it is blank or absent, such as
	// "credits" in a teaching load that gives no lengths.
	Defaults map[Meaning]string `json:"defaults,omitempty"`
	// Only keeps the classes' rows that have this value under this header, such as one
	// term's. An empty value keeps them all.
	Only map[string]string `json:"only,omitempty"`
	// Names reads one spelling of a lecturer, group, room or course as another. A
	// name that is read as itself is kept apart from those that look like it.
	Names  map[string]string `json:"names,omitempty"`
	Sheets []Sheet           `json:"sheets"`
}

// Sheet is how to read a CSV file or a workbook's sheet. A sheet whose header
// changes further down has an entry for each header.
//
// An entry that is given back finds its sheet by File and Name, or else by its
// headers, so it still serves when next term's file has another name. With no
// File, Name is a sheet's or a file's.
type Sheet struct {
	File  string `json:"file"`
	Name  string `json:"sheet,omitempty"` // empty for a CSV file
	Table Table  `json:"table,omitempty"`
	Shape Shape  `json:"shape,omitempty"`

	Header     int      `json:"header_row,omitempty"`  // from 1, or NoHeader
	HeaderRows int      `json:"header_rows,omitempty"` // where it has more than one
	Columns    []Column `json:"columns,omitempty"`
	Skip       []int    `json:"skip_rows,omitempty"` // rows to leave out

	Groups  Grouping  `json:"groups,omitempty"`
	Repeats Repeats   `json:"repeats,omitempty"`
	Lines   []Meaning `json:"lines,omitempty"` // in a grid: what each line of a cell is
}

// NoHeader is the Header of a sheet whose first row is data.
const NoHeader = -1

// Column is how to read one column.
type Column struct {
	Number int     `json:"number"` // from 1; it finds the column only where the header does not
	Header string  `json:"header"`
	Means  Meaning `json:"means,omitempty"` // empty is unread, and is guessed again when given back
	// Heads is set where the header is itself a value that holds for the cells
	// below it: a room or a day in a grid, a section above its lecturers.
	Heads Meaning `json:"heads,omitempty"`
	// Separator holds the characters that part the entries of a list, as a semicolon
	// always does. A comma before a degree parts nobody, and & stands for "and" too.
	Separator string `json:"separator,omitempty"`
	Join      *Join  `json:"join,omitempty"`
}

// Join says that a column's values are keys to the rows of another sheet.
type Join struct {
	File  string `json:"file"`
	Sheet string `json:"sheet,omitempty"`
	Key   string `json:"key"` // the header of that sheet's column
}

// Meaning is what a column holds: a column of the clean tables, such as
// "lecturers", or one that leads to them, such as "credits" or "semester".
type Meaning string

// Ignore is the Meaning of a column that is not read.
const Ignore Meaning = "ignore"

// Table is what a sheet holds.
type Table string

// The tables.
const (
	Week       Table = "week"
	Rooms      Table = "rooms"
	Courses    Table = "courses"
	Lecturers  Table = "lecturers"
	Groups     Table = "groups"
	Rules      Table = "rules"
	Enrolments Table = "enrolments"
	Timetable  Table = "timetable" // an old one gives classes, lengths, rooms and week, and pins nothing
	Lookup     Table = "lookup"    // rows that another sheet's Join draws on
	Unused     Table = "unused"
)

// Shape is how a sheet is laid out.
type Shape string

// The shapes.
const (
	List  Shape = "list"  // a row for each thing
	Grid  Shape = "grid"  // a timetable with a meeting in each cell
	Ticks Shape = "ticks" // a column for each time, marked where it holds
)

// Grouping is how a class's student groups follow where no column lists them.
type Grouping string

// The groupings.
const (
	BySemester Grouping = "semester" // programme, semester and section together: TI 3A
	BySection  Grouping = "section"  // the section alone names the students
	NoGroups   Grouping = "none"
)

// Repeats is what rows of one class mean when only their lecturers differ.
type Repeats string

// The readings of repeated rows.
const (
	Team     Repeats = "team"     // one class, taught by all of them
	Parallel Repeats = "parallel" // a class each
	Refused  Repeats = "refused"  // an error, as in the clean tables
)
