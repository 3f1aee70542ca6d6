package workbench

import (
	"context"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/problem"
)

// news is what has changed since publishing or, with nothing, what that publishing
// changed. People are often told afterwards.
func (t *term) news(ctx context.Context, p *plan) (changes []advice.Change, issued bool, err error) {
	for _, name := range []string{publishedFile, previousFile} {
		earlier, err := t.rowsIn(ctx, p.reading, name)
		if err != nil || earlier == nil {
			return nil, issued, err
		}
		people, err := t.peopleIn(ctx, name)
		if err != nil {
			return nil, false, err
		}
		if changes = p.withPeople(advice.Changes(p.Problem, earlier, p.rows), people); len(changes) > 0 {
			break
		}
		issued = true
	}
	return changes, issued, nil
}

// people are a class's, as the cells of a timetable list them.
type people struct{ lecturers, groups string }

// peopleIn reads what a timetable's rows do not hold, since they leave it to the data.
func (t *term) peopleIn(ctx context.Context, name string) (map[problem.ClassKey]people, error) {
	content, err := t.store.Read(name)
	if err != nil {
		return nil, err
	}
	grid, err := sheet.ParseCSV(ctx, content, func(string) bool { return false })
	if err != nil || len(grid.Rows) == 0 {
		return nil, err
	}
	headers, found := textsOf(grid.Rows[0]), map[problem.ClassKey]people{}
	for _, row := range grid.Rows[1:] {
		under := func(header string) string {
			if i := slices.Index(headers, header); i >= 0 {
				return row.At(i).Text
			}
			return ""
		}
		key := problem.ClassKey{Course: under("course"), Section: under("section"), Part: under("part")}
		found[key] = people{under("lecturers"), under("groups")}
	}
	return found, nil
}

// withPeople adds the changes of lecturers and groups, and those who had a class before.
func (p *plan) withPeople(changes []advice.Change, before map[problem.ClassKey]people) []advice.Change {
	moved := map[problem.Meeting]bool{}
	for _, change := range changes {
		moved[change.To] = true
	}
	differing := map[problem.ClassKey]people{}
	for m, row := range p.rows {
		class := p.classOf(m)
		was, listed := before[row.ClassKey]
		now := people{strings.Join(class.Lecturers, "; "), strings.Join(class.Groups, "; ")}
		if len(class.LecturerChoices) > 0 {
			now.lecturers = was.lecturers // its rows hold the choice
		}
		if row.Students = ""; listed && was != now && row.Placed() {
			if differing[row.ClassKey] = now; !moved[row] {
				changes = append(changes, advice.Change{
					Kind: advice.Restaffed, From: row, To: row, Lecturers: class.Lecturers, Groups: class.Groups,
				})
			}
		}
	}
	for i := range changes {
		c := &changes[i]
		was := before[c.To.ClassKey]
		c.Lecturers, c.Groups = withNames(c.Lecturers, was.lecturers), withNames(c.Groups, was.groups)
		if now, differs := differing[c.To.ClassKey]; differs {
			c.From.Lecturer, c.To.Lecturer = was.unlike(now), now.unlike(was)
		}
	}
	return changes
}

// unlike lists those that differ from another's.
func (p people) unlike(other people) string {
	switch {
	case p.groups == other.groups:
		return p.lecturers
	case p.lecturers == other.lecturers:
		return p.groups
	}
	return p.lecturers + "; " + p.groups
}

func withNames(names []string, cell string) []string {
	for name := range strings.SplitSeq(cell, "; ") {
		if name != "" && !slices.Contains(names, name) {
			names = append(slices.Clip(names), name)
		}
	}
	return names
}
