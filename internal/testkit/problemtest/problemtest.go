// Package problemtest generates small random problems for property tests.
package problemtest

import (
	"fmt"

	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/problem"
)

// Problems draws valid problems that use every table and every kind of rule.
// Many have no timetable without hard violations.
func Problems() *rapid.Generator[*problem.Problem] {
	return rapid.Custom(func(t *rapid.T) *problem.Problem {
		d := drawer{t: t, p: &problem.Problem{}}
		d.week()
		d.rooms()
		d.classes()
		d.people()
		for range d.number(0, 6) {
			d.p.Rules = append(d.p.Rules, d.rule())
		}
		return d.p
	})
}

type drawer struct {
	t *rapid.T
	p *problem.Problem
}

func (d drawer) number(low, high int) int { return rapid.IntRange(low, high).Draw(d.t, "n") }

// oneIn is false when shrunk.
func (d drawer) oneIn(n int) bool { return d.number(1, n) == n }

func oneOf[T any](d drawer, items ...T) T { return items[d.number(0, len(items)-1)] }

func (d drawer) names(prefix string, pool, most int) []string {
	var names []string
	for range d.number(0, most) {
		names = append(names, fmt.Sprint(prefix, d.number(1, pool)))
	}
	return names
}

// week has days of differing lengths, with breaks, and sometimes over 64 periods.
func (d drawer) week() {
	var rows []problem.Hours
	long := d.oneIn(8)
	for _, day := range []problem.DayName{problem.Mon, problem.Tue, problem.Thu, problem.Fri, problem.Sat}[:d.number(1,
		5)] {
		minutes := 60
		if long {
			minutes = oneOf(d, 10, 15)
		}
		days := []problem.DayName{day}
		rows = append(rows, problem.Hours{
			Days: days, Start: problem.At(8, 0), End: problem.At(d.number(10, 12), 0), Minutes: minutes,
		})
		if d.oneIn(2) {
			rows = append(rows, problem.Hours{
				Days: days, Start: problem.At(13, 0), End: problem.At(d.number(14, 16), 0), Minutes: minutes,
			})
		}
	}
	d.p.Week = problem.NewWeek(rows...)
}

func (d drawer) times() problem.Times {
	var times problem.Times
	for range d.number(1, 3) {
		span := problem.Span{Day: oneOf(d, d.p.Week...).Name}
		if d.oneIn(2) {
			span.Start = problem.At(d.number(8, 14), oneOf(d, 0, 30))
			span.End = span.Start + problem.Clock(30*d.number(1, 8))
			span.Day = oneOf(d, span.Day, "")
		}
		times = append(times, span)
	}
	return times
}

func (d drawer) sometimes(n int) problem.Times {
	if d.oneIn(n) {
		return d.times()
	}
	return nil
}

func (d drawer) rooms() {
	for r := range d.number(1, 4) {
		d.p.Rooms = append(d.p.Rooms, problem.Room{
			Name: fmt.Sprint("R", r+1), Capacity: oneOf(d, 0, 30, 60), Types: oneOf(d, nil, []string{"lab"}),
			Building: oneOf(d, "North", "South", ""), Available: d.sometimes(12), Unavailable: d.sometimes(6),
		})
	}
}

func (d drawer) classes() {
	for c := range d.number(1, 7) {
		class := problem.Class{
			Course: fmt.Sprint("C", c/2+1), Section: string(rune('A' + c%2)), Students: oneOf(d, 0, 20, 35),
			Lecturers: d.names("L", 3, 2), Groups: d.names("G", 4, 2), Tags: d.names("T", 2, 1), Roomless: d.oneIn(10),
		}
		for range d.number(1, 3) {
			class.Meetings = append(class.Meetings, oneOf(d, 1, 1, 2, 3))
		}
		if d.oneIn(8) {
			class.RoomTypes = []string{"lab"}
		}
		if d.oneIn(6) {
			class.Rooms = d.names("R", len(d.p.Rooms), 2)
		}
		if day := oneOf(d, d.p.Week...); d.oneIn(8) {
			class.Fixed = []problem.Pin{{Day: day.Name, Start: oneOf(d, day.Periods...).Start, Room: oneOf(d, "", "R1")}}
		}
		d.p.Classes = append(d.p.Classes, class)
	}
}

func (d drawer) people() {
	for l := range 3 {
		d.p.Lecturers = append(d.p.Lecturers, problem.Lecturer{
			Name: fmt.Sprint("L", l+1), Available: d.sometimes(12), Unavailable: d.sometimes(6), Preferred: d.sometimes(4),
		})
	}
	for g := range 4 {
		group := problem.Group{
			Name: fmt.Sprint("G", g+1), Students: oneOf(d, 0, 16), Unavailable: d.sometimes(10), Preferred: d.sometimes(6),
		}
		if g > 0 && d.oneIn(3) {
			group.PartOf = []string{fmt.Sprint("G", d.number(1, g))}
		}
		d.p.Groups = append(d.p.Groups, group)
	}
}
