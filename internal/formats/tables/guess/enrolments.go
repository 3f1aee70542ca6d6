package guess

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// settleStudent prefers a student's number to a name, which two students may share.
func (g *guesser) settleStudent(d *draft) {
	name := d.open(col.Student)
	if name < 0 || !cell.Mentions(d.headers[name].Text, "name") && d.mostly(name, hasDigit) {
		return
	}
	for _, i := range d.free() {
		header := d.headers[i].Text
		isOwn := cell.Is(header, "student id") && !cell.Mentions(header, "name")
		if !isOwn && cell.Key(header) != "id" || !d.isFilled(i) {
			continue
		}
		ids := len(d.values(i))
		if !isOwn && ids == len(d.body) && ids > len(d.values(name)) && !d.hasRowPerStudent() {
			g.log.Warn(d.headerPlace(), "%q differs in every row, so it is taken to number the rows, "+
				"and rows with one %q are one student", d.title(i), d.title(name)).
				Try(d.fix(i, col.Student), d.fix(i, mapping.Ignore))
			continue
		}
		d.columns[name].Means, d.columns[i].Means = "", col.Student
		return
	}
}

func hasDigit(text string) bool {
	return slices.ContainsFunc([]byte(text), func(b byte) bool { return '0' <= b && b <= '9' })
}

// hasRowPerStudent reports whether a row has room for all of a student's courses.
func (d *draft) hasRowPerStudent() bool {
	first := d.at(col.Course)
	if d.Shape == mapping.Ticks || first < 0 {
		return true
	}
	return d.columns[first].Separator != "" || cell.Key(d.headers[first].Text) == "courses" ||
		slices.ContainsFunc(d.columns[first+1:], func(c bound) bool { return c.Means == col.Course }) ||
		slices.ContainsFunc(d.sample(first), func(text string) bool { return len(cell.List(text, ";,")) > 1 })
}

// settleTicks takes in each column that a course heads, and tells sections from ticks.
// A 1 is a section where the sheet also has a 2.
func (g *guesser) settleTicks(d *draft) {
	if d.Shape != mapping.Ticks {
		return
	}
	courses := table.NewNames()
	g.each(func(listing *draft) {
		rows := g.read(listing)
		courses.AddColumn(rows, col.Course).AddColumn(rows, col.Name)
	}, mapping.Courses, mapping.Timetable)
	for _, i := range d.free() {
		if header := d.headers[i].Text; header != "" && courses.Knows(header) {
			d.columns[i].Means, d.columns[i].Heads = col.Course, col.Course
		}
	}
	values, numbered := map[int][]string{}, false
	for i, c := range d.columns {
		if c.Heads == col.Course && !c.fixed {
			values[i] = d.values(i)
			numbered = numbered || slices.Contains(values[i], "2")
		}
	}
	for i, texts := range values {
		if slices.ContainsFunc(texts, func(text string) bool { return !isTick(text) || numbered && text == "1" }) {
			d.columns[i].Means = col.Section
		}
	}
}
