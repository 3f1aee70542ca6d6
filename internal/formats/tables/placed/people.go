package placed

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// byPeople narrows a course's classes to those with the row's lecturers and groups, if any has them.
func byPeople(row *table.Row, classes []*problem.Class) []*problem.Class {
	found := slices.DeleteFunc(slices.Clone(classes), func(c *problem.Class) bool {
		chosen := chosenLecturer(row, c)
		return chosen != "" && !slices.Contains(c.LecturerChoices, chosen) ||
			differ(row, col.Lecturers, taughtIn(row, c)) || differ(row, col.Groups, c.Groups)
	})
	if len(found) == 0 {
		return classes
	}
	return found
}

// differ reports whether a row's cell is filled, and is not the list, however it is parted and ordered.
func differ(row *table.Row, means mapping.Meaning, names []string) bool {
	words := func(list []string) []string {
		return slices.Sorted(slices.Values(cell.Words(strings.Join(list, " "))))
	}
	typed := slices.DeleteFunc(row.Entries(means), cell.IsNobody)
	return len(typed) > 0 && !slices.Equal(typed, names) && !slices.Equal(words(typed), words(names)) &&
		!slices.Equal(words([]string{row.Cell(means).Text}), words(names))
}

// warnIfEdited speaks of cells that differ from the problem's, since a timetable cannot change them.
func (r *meetingReader) warnIfEdited(row *table.Row, key problem.ClassKey) {
	for _, class := range r.bySection[problem.ClassKey{Course: key.Course, Section: key.Section}] {
		if class.Part != key.Part || r.options.Lenient && !row.Clean {
			continue
		}
		for _, own := range []struct {
			means mapping.Meaning
			names []string
		}{{col.Lecturers, taughtIn(row, class)}, {col.Groups, class.Groups}, {col.Name, []string{class.Name}}} {
			if differ(row, own.means, own.names) && own.means != courseColumn(row) {
				said := r.log.Warn(row.Where(own.means), "%q is not read: the problem has %q for %s; change it there",
					row.Text(own.means), strings.Join(own.names, "; "), key)
				said.HidesClashesIf(own.means != col.Name)
			}
		}
	}
}
