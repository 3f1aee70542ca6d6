package guess

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/mapping"
)

// key is a column whose values each name one row.
type key struct {
	of     *draft
	column int
	values map[string]bool
	isID   bool // it has no meaning of its own
}

func (d *draft) isJoined() bool {
	return slices.ContainsFunc(d.columns, func(c bound) bool { return c.Join != nil })
}

// findJoins finds the columns that point at the rows of other sheets: by an id, or by a
// course that a catalogue says more of.
func (g *guesser) findJoins() {
	const mostSheets = 40 // more are views of one timetable, and no database
	var pointing []*draft
	for _, d := range g.of(mapping.Courses, mapping.Timetable, mapping.Enrolments, mapping.Lookup) {
		if d.store(); d.block.Sheet != nil && d.Shape == mapping.List && !layout.IsClean(d.Sheet) {
			pointing = append(pointing, d)
		}
	}
	if len(pointing) == 0 || len(g.drafts) > mostSheets {
		return
	}
	keys := g.keys()
	for _, d := range pointing {
		for i := range d.columns {
			if join := d.columns[i].Join; join != nil &&
				!slices.ContainsFunc(g.drafts, func(other *draft) bool { return other.isNamed(join) }) {
				d.columns[i].Join = nil // the sheet has another name this term
			}
			d.hasCatalogue = d.hasCatalogue || d.columns[i].Join != nil && d.columns[i].Means == col.Course
			for _, k := range keys {
				if c := d.columns[i]; c.Join == nil && c.Means != mapping.Ignore && k.of.source != d.source &&
					d.pointsAt(i, k) {
					g.join(d, i, k)
				}
			}
		}
	}
}

func (d *draft) isNamed(join *mapping.Join) bool { return d.File == join.File && d.Name == join.Sheet }

func (g *guesser) keys() []key {
	var keys []key
	for _, d := range g.drafts {
		if d.block.Sheet == nil || d.Shape != mapping.List || d.given.Table == mapping.Unused ||
			d.Table == mapping.Timetable {
			continue
		}
		for i, h := range d.headers {
			means := d.columns[i].Means
			isID := cell.Mentions(strings.Join(h.Words(), " "), "id", "code", "lecturer code") && (i == 0 ||
				means == "") ||
				d.Table == mapping.Week && i == 0 && means == ""
			if !isID && (d.Table != mapping.Courses || means != col.Course && means != col.Name) {
				continue
			}
			k := key{d, i, map[string]bool{}, isID && (means == "" || d.mostly(i, isNumber))}
			for _, text := range d.values(i) {
				k.values[cell.Key(text)] = true
			}
			if 10*len(k.values) >= 9*len(d.body) {
				keys = append(keys, k)
			}
		}
	}
	return keys
}

// pointsAt holds where the column's values are the key's, and its header speaks of that
// sheet: small numbers are keys of every table.
func (d *draft) pointsAt(i int, k key) bool {
	means, words, target := d.columns[i].Means, strings.Join(d.headers[i].Words(), " "), k.of
	switch target.looks {
	case mapping.Courses:
		gain := slices.ContainsFunc([][]mapping.Meaning{col.Lengths(), {col.Semester}, {col.Programme},
			{col.Lecturers}},
			func(list []mapping.Meaning) bool { return target.has(list...) && !d.has(list...) })
		if titled := target.has(col.Name) && !d.has(col.Name); !d.drawsOn(target) || !gain && !titled && !k.isID ||
			d.hasCatalogue {
			return false
		}
	case mapping.Lecturers, mapping.Rooms:
		if target.columns[k.column].Means != "" && !target.columns[k.column].isLoose() {
			return false // the table knows it by that code
		}
	case mapping.Unused:
		if len(target.headers) < 3 && share(d.sample(i),
			func(text string) bool { return slices.Contains(target.sample(1-min(k.column, 1)), text) }) > 0 &&
			!d.mostly(i, isNumber) {
			return false // the key is the name itself
		}
	case mapping.Rules, mapping.Enrolments:
		return false
	}
	alike := map[mapping.Table][]mapping.Meaning{
		mapping.Courses: {col.Course, col.Name}, mapping.Lecturers: {col.Lecturers},
		mapping.Rooms:  {col.Room, col.Rooms},
		mapping.Groups: {col.Groups, col.Section}, mapping.Week: {col.Period, col.Time},
	}
	stem := strings.TrimSuffix(cell.Key(target.source.Title()), "s")
	spoken := slices.Contains(alike[target.looks], means) ||
		len(stem) > 2 && strings.Contains(cell.Key(words), stem) ||
		len(d.headers[i].Words()) > 1 && cell.Key(words) == cell.Key(target.headers[k.column].Text) ||
		target.Table == mapping.Week && source.Mentions(words, mapping.Week) &&
			target.has(col.Day) == cell.Mentions(words, "day")
	return spoken && share(d.sample(i), func(text string) bool {
		return k.values[cell.Key(firstOf(cell.List(text, ";")))]
	}) > 0.7
}

func (c bound) isLoose() bool { return c.rank >= schema.Loose }

// drawsOn holds where the other sheet is a catalogue: it has lengths, semesters or titles
// that this one lacks, and this one has the lecturers, the sections or the times.
func (d *draft) drawsOn(other *draft) bool {
	if other.given.Table == mapping.Courses || layout.IsClean(other.Sheet) {
		return false
	}
	gains := func(a, b *draft, lists ...[]mapping.Meaning) bool {
		return slices.ContainsFunc(lists, func(list []mapping.Meaning) bool {
			return a.has(list...) &&
				!b.has(list...)
		})
	}
	staff, sections := []mapping.Meaning{col.Lecturers}, []mapping.Meaning{col.Section, col.Groups, col.CourseSection}
	if d.Table == mapping.Timetable && other.has(col.Lecturers) {
		return !d.has(col.Lecturers) || d.mostly(d.at(col.Lecturers), isNumber) && !d.has(col.Course, col.Name)
	}
	return d.Table != mapping.Enrolments &&
		gains(d, other, staff, sections, []mapping.Meaning{col.Start, col.Time, col.Period}) &&
		!gains(other, d, staff)
}

func (g *guesser) join(d *draft, i int, k key) {
	target := k.of
	d.columns[i].Join = &mapping.Join{File: target.File, Sheet: target.Name, Key: target.title(k.column)}
	d.hasCatalogue = d.hasCatalogue || target.looks == mapping.Courses
	if k.isID && !target.columns[k.column].fixed {
		target.columns[k.column].Means = ""
	}
	switch {
	case target.given.Table != "":
	case target.Table == mapping.Unused:
		target.Table, target.binding = mapping.Lookup, g.bindWithValues(target, schema.OfSheet(mapping.Lookup))
		target.columns[k.column].Means = ""
		target.settleStudents()
		target.move(col.Kind, "")
	case target.Table == mapping.Courses, target.Table == mapping.Lecturers && !target.has(target.schema.Evidence...):
		target.Table = mapping.Lookup
	}
	if c := &d.columns[i]; c.Means == "" && target.has(col.Course, col.Name) && target.namesCourse() {
		c.Means = col.Course
	} else if c.Means == "" && target.Table == mapping.Week && d.Table == mapping.Timetable {
		c.Means = col.Period
	}
}
