package itc

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/problem"
)

// ReadSolution reads a .sol file: a course, a room, a day and a period for each
// lecture. When lenient, as for a solution made before the problem changed, it
// keeps unknown courses and rooms, and leaves a lecture outside the week unplaced.
func ReadSolution(r io.Reader, p *problem.Problem, lenient bool) (problem.Timetable, error) {
	if err := CheckFits(p); err != nil {
		return nil, err
	}
	w, err := readWords(r)
	if err != nil {
		return nil, err
	}
	s := solutionReader{w, p, newNames("course"), newNames("room"), lenient}
	for i := range p.Classes {
		s.courses.positions[p.Classes[i].Course] = i
	}
	for i := range p.Rooms {
		s.rooms.positions[p.Rooms[i].Name] = i
	}
	var timetable problem.Timetable
	for w.peek() != "" && !w.lost {
		if timetable = append(timetable, s.lecture()); len(timetable) > limit.Meetings {
			w.stop("the lectures are over the limit of %d", limit.Meetings)
		}
	}
	if err := w.err(); err != nil {
		return nil, err
	}
	return timetable, nil
}

type solutionReader struct {
	*words
	problem        *problem.Problem
	courses, rooms names
	lenient        bool
}

func (s *solutionReader) lecture() problem.Meeting {
	key, room := problem.ClassKey{Course: s.name(s.courses)}, s.name(s.rooms)
	d, i := s.number("day", 0, limit.Count), s.number("period", 0, limit.Count)
	if week := s.problem.Week; d < len(week) && i < len(week[d].Periods) {
		period := week[d].Periods[i]
		return problem.Meeting{ClassKey: key, Day: week[d].Name, Start: period.Start, End: period.End, Room: room}
	}
	if !s.lenient {
		s.fail("the week has no day %d, period %d; both count from 0", d, i)
	}
	return problem.Meeting{ClassKey: key}
}

func (s *solutionReader) name(known names) string {
	name := s.peek()
	if s.lenient {
		s.next("a " + known.kind)
	} else {
		known.find(s.words)
	}
	return name
}

// WriteSolution writes a .sol file, which has no line for an unplaced lecture.
func WriteSolution(w io.Writer, p *problem.Problem, timetable problem.Timetable) error {
	if err := CheckFits(p); err != nil {
		return err
	}
	lines := map[problem.Span]string{}
	for d, day := range p.Week {
		for i, period := range day.Periods {
			lines[problem.Span{Day: day.Name, Start: period.Start, End: period.End}] = fmt.Sprintln(d, i)
		}
	}
	var text strings.Builder
	for _, m := range timetable {
		if !m.Placed() {
			continue
		}
		when, ok := lines[problem.Span{Day: m.Day, Start: m.Start, End: m.End}]
		if !ok || !isWord(m.Room) || !isWord(m.Course) {
			return fmt.Errorf("a .sol file cannot hold %q, which is not one period in one room", m)
		}
		fmt.Fprint(&text, m.Course, " ", m.Room, " ", when)
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// CheckFits reports why a .sol file cannot hold the problem's timetables.
func CheckFits(p *problem.Problem) error {
	refuse := func(what, name string) error {
		return fmt.Errorf("a .sol file cannot hold %s, as in %q; use .csv", what, name)
	}
	for i := range p.Classes {
		switch c := &p.Classes[i]; {
		case c.Section != "" || c.Part != "":
			return refuse("sections or parts", c.Key().String())
		case slices.ContainsFunc(c.Meetings, func(length int) bool { return length != 1 }):
			return refuse("meetings of several periods", c.Course)
		case len(c.LecturerChoices) > 0:
			return refuse("lecturer choices", c.Course)
		case max(c.RoomCount.Min, c.RoomCount.Max) > 1 || len(c.ExtraRooms) > 0:
			return refuse("several rooms at once", c.Course)
		case c.Weeks != 0:
			return refuse("weeks", c.Course)
		case c.Roomless:
			return refuse("meetings in no room", c.Course)
		case !isWord(c.Course):
			return refuse("names with spaces", c.Course)
		}
	}
	for _, r := range p.Rooms {
		if !isWord(r.Name) {
			return refuse("names with spaces", r.Name)
		}
	}
	return nil
}

func isWord(name string) bool { return name != "" && !strings.ContainsFunc(name, unicode.IsSpace) }
