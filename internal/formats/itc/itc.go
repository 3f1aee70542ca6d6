// Package itc translates the curriculum-based timetabling files of ITC-2007
// (.ctt, .ectt and their .sol solutions) to and from ordinary problems.
package itc

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/problem"
)

// Read reads a .ctt or .ectt instance under a formulation from UD1 to UD5. An
// empty one is UD2, the competition's. A course with no lectures is left out.
func Read(r io.Reader, formulation string) (*problem.Problem, error) {
	costs, err := weightsOf(formulation)
	if err != nil {
		return nil, err
	}
	w, err := readWords(r)
	if err != nil {
		return nil, err
	}
	in, err := parse(w)
	if err != nil {
		return nil, err
	}
	if costs.needExtended() && !in.extended {
		return nil, fmt.Errorf("%s needs the daily limits, buildings and unsuitable rooms of an .ectt file; use UD1 or UD2",
			formulation)
	}
	if costs.suitableRoom != 0 && len(in.courses)*len(in.rooms) > limit.Cells {
		return nil, fmt.Errorf("%d courses × %d rooms are over the limit of %d", len(in.courses), len(in.rooms), limit.Cells)
	}
	p := in.problem(costs)
	if err := p.Validate(); err != nil {
		return nil, err
	}
	return p, nil
}

func (in *instance) problem(costs weights) *problem.Problem {
	in.courses = slices.DeleteFunc(in.courses, func(c course) bool { return c.lectures == 0 })
	p := &problem.Problem{Name: in.name, Week: in.week()}
	for _, r := range in.rooms {
		p.Rooms = append(p.Rooms, problem.Room{Name: r.name, Capacity: cmp.Or(r.seats, problem.Zero), Building: r.building})
	}
	for _, c := range in.courses {
		class := problem.Class{
			Course: c.name, Lecturers: []string{c.teacher}, Groups: c.curricula,
			Students: cmp.Or(c.students, problem.Zero), Meetings: slices.Repeat([]int{1}, c.lectures),
		}
		if costs.suitableRoom != 0 && len(c.unsuitable) > 0 {
			if class.Rooms = in.roomsBut(c.unsuitable); len(class.Rooms) == 0 {
				class.RoomTypes = []string{"suitable for " + c.name} // no room has it, where an empty list allows all
			}
		}
		p.Classes = append(p.Classes, class)
	}
	p.Rules = append(in.weightedRules(costs), in.forbiddenRules(p.Week)...)
	return p
}

func (in *instance) roomsBut(unsuitable []int) []string {
	rooms := make([]string, len(in.rooms))
	for i, r := range in.rooms {
		rooms[i] = r.name
	}
	for _, i := range unsuitable {
		rooms[i] = ""
	}
	return slices.DeleteFunc(rooms, func(name string) bool { return name == "" })
}

// week gives the periods nominal times: from 08:00, an hour each, or less where
// they would run past midnight.
func (in *instance) week() problem.Week {
	start, minutes := problem.At(8, 0), 60
	for start+problem.Clock(minutes*in.periods) > problem.At(24, 0) {
		minutes /= 2
	}
	days := problem.Days(problem.Mon, problem.Sun)
	if in.days > len(days) {
		days = nil
		for d := range in.days {
			days = append(days, problem.DayName(fmt.Sprint("Day ", d+1)))
		}
	}
	end := start + problem.Clock(minutes*in.periods)
	return problem.NewWeek(problem.Hours{Days: days[:in.days], Start: start, End: end, Minutes: minutes})
}
