package strict

import (
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

func (r *reader) readLecturers() {
	first := map[string]*table.Row{}
	for _, row := range r.tables.Of(mapping.Lecturers).Rows {
		lecturer := problem.Lecturer{
			Name:        r.known.lecturers.Name(row.Text(col.Lecturer)),
			Available:   r.times(row, col.Available),
			Unavailable: r.times(row, col.Unavailable),
			Preferred:   r.times(row, col.Preferred),
			MinLoad:     max(0, r.log.Count(row, col.MinLoad)),
			MaxLoad:     r.log.Count(row, col.MaxLoad),
		}
		r.once(first, lecturer.Name, row, col.Lecturer)
		r.problem.Lecturers = append(r.problem.Lecturers, lecturer)
	}
}

func (r *reader) readGroups() {
	first := map[string]*table.Row{}
	for _, row := range r.tables.Of(mapping.Groups).Rows {
		group := problem.Group{
			Name:        r.known.groups.Name(row.Text(col.Group)),
			Students:    r.log.Count(row, col.Students),
			PartOf:      r.known.groups.List(row.Entries(col.PartOf)),
			Available:   r.times(row, col.Available),
			Unavailable: r.times(row, col.Unavailable),
			Preferred:   r.times(row, col.Preferred),
		}
		r.once(first, group.Name, row, col.Group)
		r.problem.Groups = append(r.problem.Groups, group)
	}
}
