package workbench

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// painted replaces all the times that the sheets give a lecturer, group or room.
type painted struct {
	Kind        problem.TargetKind `json:"kind"`
	Name        string             `json:"name"`
	Unavailable problem.Times      `json:"unavailable,omitempty"`
	Preferred   problem.Times      `json:"preferred,omitempty"`
}

// limits points at someone's three lists of times.
type limits struct{ available, unavailable, preferred *problem.Times }

// limitsOf gives a lecturer or group a row in p if it has none, and false for an unknown name.
func limitsOf(p *problem.Problem, kind problem.TargetKind, name string) (limits, bool) {
	named := func(in func(problem.Class) []string) bool {
		return slices.ContainsFunc(p.Classes, func(c problem.Class) bool { return slices.Contains(in(c), name) })
	}
	switch kind {
	case problem.ForRoom:
		if i := slices.IndexFunc(p.Rooms, func(r problem.Room) bool { return r.Name == name }); i >= 0 {
			return limits{&p.Rooms[i].Available, &p.Rooms[i].Unavailable, new(problem.Times)}, true
		}
	case problem.ForLecturer:
		i := slices.IndexFunc(p.Lecturers, func(l problem.Lecturer) bool { return l.Name == name })
		if i < 0 && named(func(c problem.Class) []string { return slices.Concat(c.Lecturers, c.LecturerChoices) }) {
			i, p.Lecturers = len(p.Lecturers), append(slices.Clip(p.Lecturers), problem.Lecturer{Name: name})
		}
		if i >= 0 {
			return limits{&p.Lecturers[i].Available, &p.Lecturers[i].Unavailable, &p.Lecturers[i].Preferred}, true
		}
	case problem.ForGroup:
		i := slices.IndexFunc(p.Groups, func(g problem.Group) bool { return g.Name == name })
		isWhole := slices.ContainsFunc(p.Groups, func(g problem.Group) bool { return slices.Contains(g.PartOf, name) })
		if i < 0 && (isWhole || named(func(c problem.Class) []string { return c.Groups })) {
			i, p.Groups = len(p.Groups), append(slices.Clip(p.Groups), problem.Group{Name: name})
		}
		if i >= 0 {
			return limits{&p.Groups[i].Available, &p.Groups[i].Unavailable, &p.Groups[i].Preferred}, true
		}
	}
	return limits{}, false
}

func (r *reading) addTimes() {
	onDays := func(times problem.Times) problem.Times {
		return slices.DeleteFunc(slices.Clone(times), func(s problem.Span) bool {
			return !slices.ContainsFunc(r.Problem.Week, func(d problem.Day) bool { return d.Name == s.Day })
		})
	}
	for _, own := range r.additions.Times {
		l, known := limitsOf(r.Problem, own.Kind, own.Name)
		if !known {
			r.warn(fmt.Sprintf("times are painted for the %s %q, whom the sheets no longer name", own.Kind, own.Name))
			continue
		}
		if len(*l.available)+len(*l.unavailable)+len(*l.preferred) > 0 {
			text := fmt.Sprintf("the times painted for the %s %q replace those in the sheets", own.Kind, own.Name)
			r.Messages = append(r.Messages, mapping.Message{Level: mapping.Note, Text: text})
		}
		*l.available, *l.unavailable, *l.preferred = nil, onDays(own.Unavailable), onDays(own.Preferred)
	}
}

// timesOf joins the chosen periods into as few spans as there can be.
func (r *reading) timesOf(chosen func(problem.PeriodID) bool) (times problem.Times) {
	for i, period := range r.ix.Periods {
		switch p := problem.PeriodID(i); {
		case !chosen(p):
		case period.Position > 0 && chosen(p-1):
			times[len(times)-1].End = period.End
		default:
			times = append(times, problem.Span{Day: r.ix.Days[period.Day].Name, Start: period.Start, End: period.End})
		}
	}
	return times
}

// mark is what a period is to someone.
type mark string

const (
	free      mark = "free"
	ratherNot mark = "soft"
	never     mark = "hard"
)

type marks struct {
	Kind    problem.TargetKind `json:"kind"`
	Name    string             `json:"name"`
	Marks   []mark             `json:"marks"` // by period; nil goes back to the sheets' times
	Painted bool               `json:"painted"`
}

func (t *term) times(ctx context.Context, q query) (marks, error) {
	r, err := t.ready(ctx)
	if err != nil {
		return marks{}, err
	}
	m, p := marks{Kind: problem.TargetKind(q.Get("kind")), Name: q.Get("name")}, *r.Problem
	l, known := limitsOf(&p, m.Kind, m.Name)
	if !known {
		return m, fmt.Errorf("there is no %s %q", m.Kind, m.Name)
	}
	m.Painted = slices.ContainsFunc(r.additions.Times, m.about)
	for _, period := range r.ix.Periods {
		day, own := r.ix.Days[period.Day].Name, free
		outside := func(times problem.Times) bool { return len(times) > 0 && !times.Contains(day, period.Period) }
		if outside(*l.available) || l.unavailable.Overlaps(day, period.Period) {
			own = never
		} else if outside(*l.preferred) {
			own = ratherNot
		}
		m.Marks = append(m.Marks, own)
	}
	return m, nil
}

func (m marks) about(p painted) bool { return p.Kind == m.Kind && p.Name == m.Name }

func (t *term) paint(ctx context.Context, m marks) error {
	r, err := t.ready(ctx)
	if err != nil {
		return err
	}
	added := r.additions
	added.Times = slices.DeleteFunc(slices.Clone(added.Times), m.about)
	if m.Marks != nil {
		if len(m.Marks) != len(r.ix.Periods) {
			return fmt.Errorf("%d marks are given for %d periods", len(m.Marks), len(r.ix.Periods))
		}
		own := painted{Kind: m.Kind, Name: m.Name}
		own.Unavailable = r.timesOf(func(p problem.PeriodID) bool { return m.Marks[p] == never })
		if slices.Contains(m.Marks, ratherNot) {
			own.Preferred = r.timesOf(func(p problem.PeriodID) bool { return m.Marks[p] != ratherNot })
		}
		added.Times = append(added.Times, own)
	}
	return t.store.Commit("times", store.Changes{additionsFile: asJSON(added)})
}
