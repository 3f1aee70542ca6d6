package apply

import (
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// A default fills only what a row leaves open. Those of the columns that a step of the
// reading derives therefore wait for that step.

// placeColumns is the columns that say where a class meets.
func placeColumns() []mapping.Meaning { return []mapping.Meaning{col.RoomType, col.Rooms, col.NoRoom} }

// fillEarly gives the defaults of the columns that no later step derives.
func (a *applier) fillEarly() {
	late := append(placeColumns(), col.Section, col.Groups, col.Part)
	a.fill(slices.DeleteFunc(slices.Sorted(maps.Keys(a.mapping.Defaults)),
		func(means mapping.Meaning) bool { return slices.Contains(late, means) })...)
}

// filling is fill as a step.
func (a *applier) filling(meanings ...mapping.Meaning) func() { return func() { a.fill(meanings...) } }

func (a *applier) fill(meanings ...mapping.Meaning) {
	meanings = slices.DeleteFunc(meanings, func(means mapping.Meaning) bool { return a.mapping.Defaults[means] == "" })
	if len(meanings) == 0 {
		return
	}
	says := a.saysOtherwise()
	for _, row := range a.courses().Rows {
		for _, means := range slices.DeleteFunc(slices.Clone(meanings),
			func(means mapping.Meaning) bool { return row.Filled(means) || says(row, means) }) {
			row.Set(means, a.mapping.Defaults[means])
		}
	}
}

// saysOtherwise gives a test of whether a blank cell follows from other cells, rows or headings.
func (a *applier) saysOtherwise() func(*table.Row, mapping.Meaning) bool {
	stated, headings := statedLengths(a.courses().Rows), map[string]bool{}
	for _, row := range a.courses().Rows {
		headings[row.Under.Semester] = true
	}
	return func(row *table.Row, means mapping.Meaning) bool {
		switch means {
		case col.RoomType, col.Rooms, col.NoRoom:
			return row.Filled(placeColumns()...) || isPracticum(row)
		case col.Lecturers, col.LecturerChoices:
			return row.Filled(col.Lecturers, col.LecturerChoices)
		case col.Semester:
			return row.Under.Semester != "" && len(headings) > 1
		case col.Programme:
			return row.Under.Programme != ""
		case col.Elective:
			return row.Under.Elective
		}
		other := stated[row.Text(col.Course)]
		return slices.Contains(col.Lengths(), means) && (row.Filled(col.Lengths()...) ||
			other != nil && !a.fromTimetable() && row.IsEmpty(other.First(col.Lengths()...)))
	}
}
