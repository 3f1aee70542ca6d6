package apply

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

func identity(row *table.Row, meanings ...mapping.Meaning) string {
	var key strings.Builder
	for _, means := range meanings {
		entries := row.Entries(means)
		slices.Sort(entries)
		key.WriteString(cell.Fold(strings.Join(entries, ";")) + "\x00")
	}
	return key.String()
}

// joinShared makes one meeting of the rows that have a course at one time in one room,
// with the same students (a team) or the same lecturers (a joint class).
func (a *applier) joinShared(held []sitting) []sitting {
	type place struct {
		problem.Span
		room, what string
	}
	for _, same := range [][]mapping.Meaning{{col.Course, col.Section, col.Groups, col.Weeks},
		{col.Lecturers, col.Weeks}} {
		first, kept := map[place]int{}, held[:0]
		for _, s := range held {
			key := place{s.Span, s.room, identity(s.row, same...) +
				cell.Key(s.row.Text(s.row.First(col.Name, col.Course)))}
			i, seen := first[key]
			if isJoint := same[0] == col.Lecturers; !seen || isJoint && s.room == "" && !s.row.Filled(col.Lecturers) {
				first[key], kept = len(kept), append(kept, s)
				continue
			} else if isJoint {
				a.log.Warn(s.row.Place(),
					"the course, lecturers, time and room are another row's, so the two are one joint class")
			}
			kept[i].row = joined(kept[i].row, s.row, same[0] == col.Lecturers)
		}
		held = kept
	}
	return held
}

func joined(row, other *table.Row, addStudents bool) *table.Row {
	row = row.Clone()
	for _, means := range []mapping.Meaning{col.Lecturers, col.Groups} {
		row.Set(means, strings.Join(union(row.Entries(means), other.Entries(means)), "; "))
	}
	if addStudents {
		row.Set(col.Section, strings.Join(union(cell.List(row.Text(col.Section), "+"),
			cell.List(other.Text(col.Section), "+")), "+"))
		some, _ := cell.Number(row.Stored(col.Students))
		if more, _ := cell.Number(other.Stored(col.Students)); more > some {
			row.Set(col.Students, strconv.Itoa(more)) // each row may give the whole class's count
		}
	}
	return row
}

func union(list, more []string) []string {
	for _, entry := range more {
		if !slices.ContainsFunc(list, func(own string) bool { return strings.EqualFold(own, entry) }) {
			list = append(list, entry)
		}
	}
	return list
}
