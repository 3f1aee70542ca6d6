// Package generate makes universities of any size around a known timetable of
// cost 0, in the shape of the UIN paper's department: classrooms full, classes
// tied to labs, lecturers shared and wishing to teach on few days.
package generate

import (
	"fmt"
	"math/rand/v2"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/problem"
)

// What each department has.
const (
	classrooms = 8
	labs       = 8
	labClasses = 88
	classes    = 211
	lecturers  = 40
	groups     = 6
)

// booking is a class with its place in the known timetable.
type booking struct {
	class      problem.Class
	day, start int
	room       string
}

// mask has a bit for each period of the week that the booking takes.
func (b *booking) mask() uint64 {
	return (1<<b.class.Meetings[0] - 1) << (b.day*periodsPerDay + b.start)
}

type generator struct {
	*rand.Rand
	problem  *problem.Problem
	bookings []booking
}

// University returns a problem of 211 classes and 16 rooms a department, and a
// timetable for it that breaks no rule. One seed gives one result.
func University(departments int, seed uint64) (*problem.Problem, problem.Timetable, error) {
	if most := min(limit.Rooms/(classrooms+labs), limit.Meetings/classes); departments < 1 || departments > most {
		return nil, nil, fmt.Errorf("%d is not a number of departments from 1 to %d", departments, most)
	}
	g := generator{Rand: rand.New(rand.NewPCG(seed, uint64(departments))), problem: emptyTerm()}
	for d := range departments {
		g.addDepartment(fmt.Sprintf("D%d-", d+1))
	}
	// The order of the classes must not give the timetable away.
	shuffle(g.Rand, g.bookings)
	g.addLecturers(departments * lecturers)

	p, known := g.problem, make(problem.Timetable, len(g.bookings))
	for i, b := range g.bookings {
		b.class.Course = fmt.Sprintf("C%05d", i+1)
		p.Classes = append(p.Classes, b.class)
		day := p.Week[b.day]
		first, last := day.Periods[b.start], day.Periods[b.start+b.class.Meetings[0]-1]
		known[i] = problem.Meeting{ClassKey: b.class.Key(), Day: day.Name, Start: first.Start, End: last.End, Room: b.room}
	}
	return p, known, nil
}

func shuffle[T any](r *rand.Rand, items []T) {
	r.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
}
