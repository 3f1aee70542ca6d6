package tables

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/near"
	"github.com/jadual-go/jadual/internal/formats/sheet"
)

// match gives each table its sheet: by name, else by a word of the name, else by
// its columns. A hidden sheet counts only where no visible one does.
func (r *reader) match(input Place, sources []*source) {
	tests := []func(*table, *source) bool{
		func(t *table, s *source) bool { return !s.Hidden && t.isTitle(s.title(), false) },
		func(t *table, s *source) bool { return !s.Hidden && t.isTitle(s.title(), true) && r.fits(t, s, 1) },
		func(t *table, s *source) bool {
			_, misspelt := near.Closest(s.title(), slices.Values([]string{t.name}))
			return !s.Hidden && (t.required || misspelt) && r.resemblesTable(t, s)
		},
		func(t *table, s *source) bool { return t.isTitle(s.title(), false) },
	}
	missing := slices.Clone(r.tables)
	for _, test := range tests {
		missing = slices.DeleteFunc(missing, func(t *table) bool {
			found := slices.DeleteFunc(slices.Clone(sources), func(s *source) bool { return s.taken || !test(t, s) })
			r.take(t, found)
			return len(found) > 0
		})
	}
	for _, t := range missing {
		if t.required {
			t.broken = true
			r.fail(input, "there is no %s table; add %s.csv, or a sheet named %q, with the columns %s", t.name, t.name, t.name, t.neededColumns())
		}
	}
	r.leaveOut(sources)
}

func (t *table) neededColumns() string {
	var names []string
	for _, fields := range t.needs {
		names = append(names, string(fields[0]))
	}
	return strings.Join(names, ", ")
}

// take reads a table from its one sheet, or from a sheet for each semester.
func (r *reader) take(t *table, found []*source) {
	if len(found) > 1 {
		if fitting := slices.DeleteFunc(slices.Clone(found), func(s *source) bool { return !r.fits(t, s, 1) }); len(fitting) > 0 {
			found = fitting
		}
	}
	var titles []string
	bySemester := t.name == coursesTable
	for _, s := range found {
		var h headings
		s.taken, titles = true, append(titles, s.place().String())
		bySemester = bySemester && h.read(s.title())
	}
	if len(found) > 1 && !bySemester {
		t.broken = true
		r.fail(found[0].place(), "%s could each be the %s table; join them into one, or name only the right one %q", some(titles), t.name, t.name)
		return
	}
	for _, s := range found {
		if !t.isTitle(s.title(), false) {
			r.note(s.place(), "taken as the %s table", t.name)
		}
		r.load(t, s)
	}
}

// headerOf is a sheet's header as a table would read it, if it has all that it needs.
func (r *reader) headerOf(v *vocabulary, s *source) (*layout, bool) {
	grid, err := s.read(r.ctx)
	if err != nil {
		return nil, false
	}
	l, _ := v.findHeader(grid.Rows)
	return l, l != nil && l.complete()
}

// fits reports whether the sheet has the table's columns and is not a timetable,
// which has those of the week and the rooms too.
func (r *reader) fits(t *table, s *source, columns int) bool {
	l, ok := r.headerOf(t.vocabulary, s)
	if !ok || l.known() < columns {
		return false
	}
	_, isTimetable := r.headerOf(newVocabulary(timetableSchema(), nil), s)
	return !isTimetable || t.name == coursesTable
}

// resemblesTable is fits for a sheet whose name says nothing.
func (r *reader) resemblesTable(t *table, s *source) bool {
	if !r.fits(t, s, 2) {
		return false
	}
	l, _ := r.headerOf(t.vocabulary, s)
	_, isCourses := r.headerOf(r.table(coursesTable).vocabulary, s)
	switch t.name {
	case coursesTable:
		return true
	case weekTable:
		return !slices.ContainsFunc(l.unused(), r.isHeader)
	case roomsTable:
		return !isCourses && l.has(colCapacity)
	}
	return !isCourses && l.has(t.evidence...)
}

// leaveOut names the sheets that no table took, and warns of those that look like one.
func (r *reader) leaveOut(sources []*source) {
	for _, s := range sources {
		if s.taken || s.Sheet == helpSheet || s.Sheet == sheet.ChoicesSheet {
			continue
		}
		r.ignored = append(r.ignored, s.place().String())
		if s.Hidden {
			continue
		}
		for _, t := range r.tables {
			if r.resemblesTable(t, s) {
				r.warn(s.place(), "ignored, though it looks like a %s table; to have it read, put its rows in the one named %q", t.name, t.name)
				break
			}
		}
	}
}

// helpSheet is the template's page of instructions.
const helpSheet = "help"
