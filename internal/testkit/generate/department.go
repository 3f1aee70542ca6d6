package generate

import (
	"fmt"

	"github.com/jadual-go/jadual/problem"
)

// A day that costs nothing is a morning of six periods and, but for Friday, two
// more after the midday prayer.
const (
	days          = 5
	friday        = 4
	periodsPerDay = 9
	morning       = 6
	afternoon     = 7 // its first period

	longMornings = 29 // of a department's 40 in classrooms, held as 3+3 and not 2+2+2
)

func emptyTerm() *problem.Problem {
	week := problem.Hours{
		Days: problem.Days(problem.Mon, problem.Fri), Start: problem.At(6, 30), End: problem.At(14, 0), Minutes: 50,
	}
	noon := problem.At(11, 30)
	return &problem.Problem{Week: problem.NewWeek(week), Rules: []problem.Rule{
		{
			Kind: problem.Avoid, When: problem.Times{{Day: problem.Fri, Start: noon, End: noon + 100}}, Weight: problem.Hard,
			Label: "Friday prayer",
		},
		{
			Kind: problem.Avoid, When: problem.Times{{Start: noon, End: noon + 50}}, Weight: 1, Label: "Midday prayer and lunch",
		},
	}}
}

func (g *generator) addDepartment(prefix string) {
	var full, optional []booking
	mornings := g.Perm(classrooms * days)
	for r := range classrooms {
		room := problem.Room{Name: fmt.Sprint(prefix, "R", r+1), Capacity: []int{35, 40, 40, 45, 50}[g.IntN(5)]}
		lab := problem.Room{
			Name: fmt.Sprint(prefix, "Lab", r+1), Capacity: []int{20, 25, 28}[g.IntN(3)], Types: []string{"lab"},
		}
		g.problem.Rooms = append(g.problem.Rooms, room, lab)
		for day := range days {
			length := 2
			if mornings[r*days+day] < longMornings {
				length = 3
			}
			full = append(full, g.fillDay(room, day, length)...)
			optional = append(optional, g.fillDay(lab, day, 2)...)
		}
	}
	shuffle(g.Rand, optional)
	for _, b := range optional[:labClasses] {
		b.class.Rooms = []string{b.room}
		full = append(full, b)
	}
	g.addGroups(prefix, full)
	g.bookings = append(g.bookings, full...)
}

// fillDay books a room all day, for classes that nearly fill it. None from a
// classroom is small enough for a lab.
func (g *generator) fillDay(room problem.Room, day, morningLength int) []booking {
	var bookings []booking
	book := func(start, length int) {
		class := problem.Class{Students: room.Capacity - g.IntN(5), Meetings: []int{length}}
		bookings = append(bookings, booking{class, day, start, room.Name})
	}
	for start := 0; start < morning; start += morningLength {
		book(start, morningLength)
	}
	if day != friday {
		book(afternoon, 2)
	}
	return bookings
}

// addGroups gives each group ten classes that do not overlap.
func (g *generator) addGroups(prefix string, bookings []booking) {
	for group := range groups {
		shuffle(g.Rand, bookings)
		busy, wanted := uint64(0), 10
		for i := range bookings {
			if b := &bookings[i]; wanted > 0 && b.class.Groups == nil && busy&b.mask() == 0 {
				b.class.Groups = []string{fmt.Sprintf("%sSem1-%c", prefix, 'A'+group)}
				busy, wanted = busy|b.mask(), wanted-1
			}
		}
	}
}
