// Package schema describes the tables: their columns, the lexicon's topics that
// head each, and the help that the template and the workbench show.
//
// A new column is a constant in package col, a line in tables.go, its words in
// the lexicon, a line in package strict to read it, and one in Format to write it.
package schema

import (
	"slices"
	"strings"
	"sync"

	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/mapping"
)

// Table describes one table.
type Table struct {
	Name     mapping.Table
	Columns  []Column
	Needs    [][]mapping.Meaning // one column of each list; the first list names a row
	Evidence []mapping.Meaning   // a number or a day in one of these marks a row as data
}

// Column describes one meaning within a table.
type Column struct {
	sheet.Column
	Means mapping.Meaning
	Clean bool     // the clean table has it; otherwise it leads to columns that are
	Sure  []string // topics whose words mean this column
	Maybe []string // topics whose words mean it unless another column does
}

// clean describes a column of a clean table. Its topics are "sure, sure | maybe, maybe".
func clean(means mapping.Meaning, topics, help string, choices ...string) Column {
	sure, maybe, _ := strings.Cut(topics, "|")
	list := func(text string) []string {
		return slices.DeleteFunc(strings.Split(strings.TrimSpace(text), ", "), func(s string) bool { return s == "" })
	}
	return Column{sheet.Column{Header: string(means), Help: help, Choices: choices}, means, true, list(sure),
		list(maybe)}
}

// typed describes a column that only faculties' own sheets have.
func typed(means mapping.Meaning, topics, help string) Column {
	c := clean(means, topics, help)
	c.Clean = false
	return c
}

func (c Column) required() Column {
	c.Required = true
	return c
}

func (c Column) pickedFrom(t mapping.Table) Column {
	c.From = string(t)
	return c
}

var all = sync.OnceValue(func() []*Table {
	return []*Table{week(), rooms(), courses(), lecturers(), groups(), rules(), enrolments(), timetable()}
})

// All lists the tables of a problem, and last the timetable.
func All() []*Table { return all() }

// Problem lists the tables of a problem.
func Problem() []*Table { return all()[:len(all())-1] }

var lookup = sync.OnceValue(func() *Table {
	t := &Table{Name: mapping.Lookup, Needs: [][]mapping.Meaning{nil}}
	for _, other := range []mapping.Table{mapping.Timetable, mapping.Lecturers, mapping.Groups} {
		for _, c := range Of(other).Columns {
			if !t.Takes(c.Means) {
				t.Columns = append(t.Columns, c)
			}
		}
	}
	return t
})

// Of is a table's description, or nil for Unused and for names that are no table's.
func Of(name mapping.Table) *Table {
	for _, t := range all() {
		if t.Name == name {
			return t
		}
	}
	return nil
}

// OfSheet is Of with Lookup, which takes whatever another sheet may draw from it.
func OfSheet(name mapping.Table) *Table {
	if name == mapping.Lookup {
		return lookup()
	}
	return Of(name)
}

// Takes reports whether the table has a column with this meaning.
func (t *Table) Takes(means mapping.Meaning) bool {
	for i := range t.Columns {
		if t.Columns[i].Means == means {
			return true
		}
	}
	return false
}

// CleanColumns lists the columns of the clean table.
func (t *Table) CleanColumns() []Column {
	return slices.DeleteFunc(slices.Clone(t.Columns), func(c Column) bool { return !c.Clean })
}
