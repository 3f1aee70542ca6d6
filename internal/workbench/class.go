package workbench

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/problem"
)

// classView is what can be chosen for a meeting's class besides its times and rooms.
type classView struct {
	Section   string           `json:"section"`
	Sections  []report.Section `json:"sections"`
	Lecturer  string           `json:"lecturer"`
	Lecturers []candidate      `json:"lecturers"`
	Overlaps  bool             `json:"overlaps"` // another class of its group
	Elective  bool             `json:"elective"` // by the page's word
}

type candidate struct {
	Name string `json:"name"`
	Load int    `json:"load"` // in periods, as the timetable stands
	Most int    `json:"most"` // 0 is no limit
}

func (p *plan) row(m int) (problem.Meeting, error) {
	if m < 0 || m >= len(p.rows) {
		return problem.Meeting{}, fmt.Errorf("there is no meeting number %d", m)
	}
	return p.rows[m], nil
}

func (p *plan) classOf(m int) *problem.Class { return p.ix.Classes[p.ix.Meetings[m].Class].Class }

func (t *term) class(ctx context.Context, q query) (classView, error) {
	p, board, err := t.board(ctx, q)
	if err != nil {
		return classView{}, err
	}
	row, err := p.row(q.number("meeting"))
	if err != nil {
		return classView{}, err
	}
	candidates := each(p.classOf(q.number("meeting")).LecturerChoices, p.candidate)
	return classView{
		row.Section, board.Sections(row.Course), row.Lecturer, candidates,
		p.overlapping(row.ClassKey) != nil, slices.Contains(p.additions.Electives, row.ClassKey),
	}, nil
}

func (p *plan) candidate(name string) candidate {
	c := candidate{Name: name}
	for m, row := range p.rows {
		if row.Lecturer == name || slices.Contains(p.classOf(m).Lecturers, name) {
			c.Load += p.ix.Meetings[m].Length
		}
	}
	if i := slices.IndexFunc(p.Problem.Lecturers, func(l problem.Lecturer) bool { return l.Name == name }); i >= 0 {
		c.Most = max(p.Problem.Lecturers[i].MaxLoad, 0)
	}
	return c
}

type classChoice struct {
	Meeting  int
	Lecturer string
	Student  string
	Section  string
}

// appoint gives all of a class's meetings to one of its lecturer choices.
func (t *term) appoint(ctx context.Context, choice classChoice) error {
	p, err := t.planned(ctx)
	if err != nil {
		return err
	}
	own, err := p.row(choice.Meeting)
	if err != nil {
		return err
	} else if !slices.Contains(p.classOf(choice.Meeting).LecturerChoices, choice.Lecturer) {
		return fmt.Errorf("%q is not among the lecturer choices of %s", choice.Lecturer, own.ClassKey)
	}
	rows := slices.Clone(p.rows)
	for m, row := range rows {
		if row.ClassKey == own.ClassKey && row.Placed() {
			rows[m].Lecturer = choice.Lecturer
		}
	}
	return t.saveRows("choice", p, rows)
}

// seat moves a student to another section of a meeting's course.
func (t *term) seat(ctx context.Context, choice classChoice) error {
	p, err := t.planned(ctx)
	if err != nil {
		return err
	}
	own, err := p.row(choice.Meeting)
	if err != nil {
		return err
	}
	if !slices.Contains(p.Problem.Enrolments, problem.Enrolment{Student: choice.Student, Course: own.Course}) {
		return errEnrolled
	} else if !slices.ContainsFunc(p.rows, func(m problem.Meeting) bool {
		return m.Course == own.Course &&
			m.Section == choice.Section
	}) {
		return fmt.Errorf("%s has no section %q", own.Course, choice.Section)
	}
	seats := slices.DeleteFunc(p.rows.Seats(), func(e problem.Enrolment) bool {
		return e.Student == choice.Student && e.Course == own.Course
	})
	seats = append(seats, problem.Enrolment{Student: choice.Student, Course: own.Course, Section: choice.Section})
	return t.saveRows("choice", p, p.rows.WithSeats(seats))
}
