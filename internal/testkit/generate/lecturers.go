package generate

import (
	"fmt"
	"math/bits"

	"github.com/jadual-go/jadual/problem"
)

const (
	preferredDays = 3
	shortlist     = 8 // a class goes to the least loaded of this many
	wholeDay      = 1<<periodsPerDay - 1
)

// lecturer holds masks of the week's periods.
type lecturer struct{ willing, busy uint64 }

// addLecturers staffs the bookings from one pool for all departments. Each
// lecturer then prefers exactly the days on which the known timetable has them.
func (g *generator) addLecturers(count int) {
	staff := make([]lecturer, count)
	for i := range staff {
		for _, day := range g.Perm(days)[:preferredDays] {
			staff[i].willing |= wholeDay << (day * periodsPerDay)
		}
	}
	name := func(i int) string { return fmt.Sprintf("L%04d", i+1) }
	for i := range g.bookings {
		b := &g.bookings[i]
		chosen := g.choose(staff, b.mask())
		if chosen < 0 {
			chosen, staff = len(staff), append(staff, lecturer{})
		}
		staff[chosen].busy |= b.mask()
		b.class.Lecturers = []string{name(chosen)}
	}
	for i, l := range staff {
		var preferred problem.Times
		for d, day := range g.problem.Week {
			if l.busy>>(d*periodsPerDay)&wholeDay != 0 {
				preferred = append(preferred, problem.Span{Day: day.Name})
			}
		}
		if preferred != nil {
			g.problem.Lecturers = append(g.problem.Lecturers, problem.Lecturer{Name: name(i), Preferred: preferred})
		}
	}
}

// choose finds someone willing and free in the periods, or gives -1.
func (g *generator) choose(staff []lecturer, periods uint64) int {
	chosen, first := -1, g.IntN(len(staff))
	for n, found := 0, 0; n < len(staff) && found < shortlist; n++ {
		i := (first + n) % len(staff)
		if free := staff[i].willing &^ staff[i].busy; free&periods != periods {
			continue
		}
		if found++; chosen < 0 || bits.OnesCount64(staff[i].busy) < bits.OnesCount64(staff[chosen].busy) {
			chosen = i
		}
	}
	return chosen
}
