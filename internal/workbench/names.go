package workbench

import (
	"context"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/jadual-go/jadual/problem"
)

// namesOf lists those of a kind once each, in the order of the tables.
func (r *reading) namesOf(kind problem.TargetKind) []string {
	var names []string
	seen := map[string]bool{}
	add := func(of problem.TargetKind, found ...string) {
		for _, name := range found {
			if of == kind && !seen[name] {
				names, seen[name] = append(names, name), true
			}
		}
	}
	for _, room := range r.Problem.Rooms {
		add(problem.ForRoom, room.Name)
	}
	for _, holder := range r.ix.Holders {
		add(holder.Kind, holder.Name)
	}
	for _, group := range r.Problem.Groups {
		add(problem.ForCohort, group.PartOf...)
	}
	for _, class := range r.ix.Classes {
		add(problem.ForCourse, class.Course)
		add(problem.ForTag, class.Tags...)
	}
	for _, enrolment := range r.Problem.Enrolments {
		add(problem.ForStudent, enrolment.Student)
	}
	return names
}

// choice is something that a rule, or a download, can be for.
type choice struct {
	Target problem.Target `json:"target"`
	About  string         `json:"about"` // a course's title, or a room's types
	Seats  int            `json:"seats"`
}

type choices struct {
	Choices []choice `json:"choices"`
	Total   int      `json:"total"`
}

// names finds those of some kinds by any part of their names.
func (t *term) names(ctx context.Context, q query) (choices, error) {
	r, err := t.ready(ctx)
	if err != nil {
		return choices{}, err
	}
	kinds, found := strings.Split(q.Get("kinds"), ","), choices{Choices: []choice{}}
	for _, kind := range kinds {
		matches := slices.DeleteFunc(r.choicesOf(problem.TargetKind(kind)), func(c choice) bool {
			return !holds(c.Target.String()[len(kind)+1:]+" "+c.About, q.Get("find"))
		})
		order := collate.New(language.Und, collate.Numeric)
		slices.SortStableFunc(matches, func(a, b choice) int { return order.CompareString(a.Target.Name, b.Target.Name) })
		found.Choices, found.Total = append(found.Choices, first(matches, mostListed/len(kinds))...), found.Total+len(matches)
	}
	return found, nil
}

// choicesOf follows each course that has several classes with those.
func (r *reading) choicesOf(kind problem.TargetKind) []choice {
	if kind == problem.ForRoom {
		return each(r.Problem.Rooms, func(room problem.Room) choice {
			return choice{problem.Target{Kind: kind, Name: room.Name}, strings.Join(room.Types, "; "), room.Capacity}
		})
	} else if kind != problem.ForCourse {
		return each(r.namesOf(kind), func(name string) choice {
			return choice{Target: problem.Target{Kind: kind, Name: name}}
		})
	}
	classes := map[string][]choice{}
	for _, c := range r.ix.Classes {
		target := problem.Target{Kind: kind, Name: c.Course, Section: c.Section, Part: c.Part}
		classes[c.Course] = append(classes[c.Course], choice{Target: target, About: c.Name})
	}
	var all []choice
	for _, name := range r.namesOf(kind) {
		course := problem.Target{Kind: kind, Name: name}
		if all = append(all, choice{Target: course, About: classes[name][0].About}); len(classes[name]) > 1 {
			all = append(all, slices.DeleteFunc(classes[name], func(c choice) bool { return c.Target == course })...)
		}
	}
	return all
}
