package placed

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// chosenLecturer is whoever a row lists beside its class's own lecturers, as the
// class's choices spell them. Anyone else, or more than one, is for the checker to refuse.
func chosenLecturer(row *table.Row, class *problem.Class) string {
	if len(class.LecturerChoices) == 0 {
		return ""
	}
	text := strings.TrimSpace(row.Cell(col.Lecturers).Text + row.Cell(col.LecturerChoices).Text)
	for _, choice := range class.LecturerChoices { // as written, even where a name holds a separator
		if text == choice || text == strings.Join(append(slices.Clip(class.Lecturers), choice), "; ") {
			return choice
		}
	}
	var chosen, others []string
	for _, entry := range slices.Concat(row.Entries(col.Lecturers), row.Entries(col.LecturerChoices)) {
		people := []string{entry}
		if spelled(entry, slices.Concat(class.LecturerChoices, class.Lecturers)) == "" &&
			len(cell.Alternatives(entry)) == 1 {
			people = cell.People(entry, ",/&+")
		}
		for _, typed := range people {
			if name := spelled(typed, class.LecturerChoices); name != "" && !slices.Contains(chosen, name) {
				chosen = append(chosen, name)
			} else if name == "" && spelled(typed, class.Lecturers) == "" && !cell.IsNobody(typed) {
				others = append(others, typed)
			}
		}
	}
	if chosen == nil {
		chosen = others
	}
	return strings.Join(chosen, "; ")
}

// spelled finds a name in a list, whatever its punctuation, or else its titles.
func spelled(typed string, names []string) string {
	typed, _ = cell.Literal(typed)
	bare := func(name string) string { return table.NameKey(cell.BareName(name)) }
	for _, key := range []func(string) string{strings.TrimSpace, table.NameKey, bare} {
		found := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return key(name) != key(typed) })
		if len(found) == 1 && key(typed) != "" {
			return found[0]
		}
	}
	return ""
}

// taughtIn lists a class's lecturers, with the one of its choices that a row names.
func taughtIn(row *table.Row, class *problem.Class) []string {
	if chosen := chosenLecturer(row, class); chosen != "" {
		return append(slices.Clip(class.Lecturers), strings.Split(chosen, "; ")...)
	}
	return class.Lecturers
}

// rooms reads a cell that may list several. Other separators than the semicolon
// count only between rooms that the problem has.
func (r *meetingReader) rooms(at mapping.Place, text string) string {
	unknown := func(name string) bool { return r.roomNames.find(name) == nil }
	if !strings.ContainsAny(text, ";,+&/\n") || !unknown(text) {
		return r.room(at, text)
	}
	names := cell.List(text, ";,+&/\n")
	if slices.ContainsFunc(names, unknown) {
		names = cell.List(text, ";")
	}
	for i, name := range names {
		names[i] = r.room(at, name)
	}
	return strings.Join(slices.DeleteFunc(names, func(name string) bool { return name == "" }), problem.RoomSeparator)
}

// jsonNames is a list of names, or one text that lists them.
type jsonNames string

// UnmarshalJSON takes any other value for no names.
func (n *jsonNames) UnmarshalJSON(data []byte) error {
	var names []string
	if json.Unmarshal(data, &names) == nil {
		*n = jsonNames(strings.Join(names, "; "))
	} else if json.Unmarshal(data, (*string)(n)) != nil {
		*n = ""
	}
	return nil
}
