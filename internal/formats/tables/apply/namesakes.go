package apply

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// joinRepeats settles the rows of one class that differ in their lecturers alone.
func (a *applier) joinRepeats(rows []*table.Row) []*table.Row {
	same := append(col.Lengths(), col.Course, col.Name, col.Section, col.Part, col.Groups, col.Semester,
		col.Programme, col.Activity, col.Weeks)
	sets := map[string][]*table.Row{}
	return slices.DeleteFunc(rows, func(row *table.Row) bool {
		if row.Repeats != mapping.Team && row.Repeats != mapping.Parallel || !row.Filled(col.Course) {
			return false
		}
		key := identity(row, same...) + row.Under.Semester + "\x00" + row.Under.Programme
		if sets[key] = append(sets[key], row); len(sets[key]) == 1 {
			return false
		}
		first := sets[key][0]
		if row.Repeats == mapping.Team {
			first.Set(col.Lecturers, strings.Join(union(first.Entries(col.Lecturers), row.Entries(col.Lecturers)),
				"; "))
			a.log.Warn(row.Place(),
				"the class is listed again, and is read as one class that all its rows' lecturers teach together")
			return true
		}
		if !row.Filled(col.Section) {
			first.Set(col.Section, sectionLetter(0))
			row.Set(col.Section, sectionLetter(len(sets[key])-1))
		}
		a.log.Warn(row.Place(), "the course is listed again, and each of its rows is read as a parallel class")
		return false
	})
}

// tellApart names the rows that have one course, section and part by what differs among them.
func (a *applier) tellApart() {
	prefix := func(row *table.Row, text string) {
		row.Set(col.Section, table.Entry(strings.TrimSpace(text+" "+row.FreeText(col.Section))))
	}
	part := func(row *table.Row, text string) {
		row.Set(col.Part, table.Entry(strings.TrimSpace(row.FreeText(col.Part)+" "+text)))
	}
	text := func(means mapping.Meaning) func(*table.Row) string {
		return func(row *table.Row) string { return strings.Join(row.Entries(means), "+") }
	}
	for _, way := range []struct {
		by     string
		of     func(*table.Row) string
		rename func(*table.Row, string)
	}{
		{"programme", programmeOf, prefix},
		{"semester", func(row *table.Row) string { return semesterOf(row, true) }, prefix},
		{"groups", text(col.Groups), prefix},
		{"activity", text(col.Activity), part},
		{"weeks", text(col.Weeks), part},
	} {
		for _, rows := range a.namesakes() {
			if slices.ContainsFunc(rows,
				func(row *table.Row) bool { return !strings.EqualFold(way.of(row), way.of(rows[0])) }) {
				for _, row := range rows {
					way.rename(row, way.of(row))
					a.log.Note(row.Place(),
						"the course and section are another row's too, so the %s tells them apart", way.by)
				}
			}
		}
	}
	for _, rows := range a.namesakes() {
		for i, row := range rows[1:] {
			part(row, strconv.Itoa(i+2))
			a.log.Note(row.Place(), "the course and section are another row's too, so it gets a numbered part")
		}
	}
}

// namesakes lists the sets of rows with one key, but for those whose repeats are refused.
func (a *applier) namesakes() [][]*table.Row {
	var sets [][]*table.Row
	index := map[string]int{}
	for _, row := range a.courses().Rows {
		if row.Repeats == mapping.Refused || row.Clean && row.Table == mapping.Courses && row.Repeats == "" ||
			!row.Filled(col.Course) {
			continue
		}
		key := identity(row, col.Course, col.Section, col.Part)
		if _, seen := index[key]; !seen {
			index[key], sets = len(sets), append(sets, nil)
		}
		sets[index[key]] = append(sets[index[key]], row)
	}
	return slices.DeleteFunc(sets, func(rows []*table.Row) bool { return len(rows) < 2 })
}
