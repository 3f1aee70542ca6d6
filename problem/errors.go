package problem

import (
	"fmt"
	"strings"
)

// Error is one fault in a Problem, located in the terms of its tables.
type Error struct {
	Table  string // week, rooms, courses, lecturers, groups, enrolments or rules
	Index  int    // position in the Problem's slice (a day, for the week), or -1 for the whole table
	Column string
	Reason string // quotes the value and offers the remedy
}

func (e Error) Error() string {
	if e.Index < 0 {
		return e.Table + ": " + e.Reason
	}
	return fmt.Sprintf("%s entry %d, %s: %s", e.Table, e.Index+1, e.Column, e.Reason)
}

// Errors is every fault that Validate found.
type Errors []Error

func (es Errors) Error() string {
	lines := make([]string, len(es))
	for i, e := range es {
		lines[i] = e.Error()
	}
	return strings.Join(lines, "\n")
}
