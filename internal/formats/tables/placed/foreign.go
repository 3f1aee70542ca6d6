package placed

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/problem"
)

// isForeign is true of a class that the problem lacks, such as another department's.
func (r *meetingReader) isForeign(key problem.ClassKey) bool {
	return !slices.ContainsFunc(r.byCourse[key.Course], func(c *problem.Class) bool { return c.Key() == key })
}

// sharedLecturers lists those of a foreign row's lecturers whom the problem has, as it
// spells them. Another department may write other titles, so a bare name will do.
func (r *meetingReader) sharedLecturers(row *table.Row) string {
	bare := func(name string) string { return table.NameKey(cell.BareName(name)) }
	if r.byBareName == nil {
		r.byBareName = map[string][]string{}
		for _, class := range r.problem.Classes {
			for _, name := range slices.Concat(class.Lecturers, class.LecturerChoices) {
				if key := bare(name); !slices.Contains(r.byBareName[key], name) {
					r.byBareName[key] = append(r.byBareName[key], name)
				}
			}
		}
	}
	var shared []string
	for _, typed := range row.Entries(col.Lecturers) {
		names := r.byBareName[bare(typed)]
		if i := slices.IndexFunc(names,
			func(name string) bool { return table.NameKey(name) == table.NameKey(typed) }); i >= 0 {
			names = names[i : i+1]
		}
		shared = append(shared, names...)
	}
	return strings.Join(shared, "; ")
}

// roomsLike finds DK1 for DK 1, as another department may write it.
func (r *meetingReader) roomsLike(text string) []string {
	if r.byRoomKey == nil {
		r.byRoomKey = map[string][]string{}
		for _, room := range r.problem.Rooms {
			if key := table.NameKey(room.Name); key != "" {
				r.byRoomKey[key] = append(r.byRoomKey[key], room.Name)
			}
		}
	}
	return r.byRoomKey[table.NameKey(text)]
}
