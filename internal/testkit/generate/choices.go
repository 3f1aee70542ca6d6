package generate

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// What each faculty with choices has. Its week is 20 slots of two periods.
const (
	smallRooms     = 10
	halls          = 2 // each of two parts
	teachers       = 60
	studentGroups  = 30
	slotsPerDay    = 4
	slotsInUse     = 0.86 // of the rooms'
	choosingShare  = 0.39 // of the classes
	teachersToPick = 3
)

// Faculties returns a problem with weeks, lecturer choices, loads, halls and
// meetings in two rooms, of about 340 classes for each faculty, and a timetable for
// it that breaks no rule. The faculties share all their rooms and lecturers.
func Faculties(faculties int, seed uint64) (*problem.Problem, problem.Timetable, error) {
	const most = 300 // keeps within the limit on meetings
	if faculties < 1 || faculties > most {
		return nil, nil, fmt.Errorf("%d is not a number of faculties from 1 to %d", faculties, most)
	}
	days := problem.Days(problem.Mon, problem.Fri)
	c := chooser{Rand: rand.New(rand.NewPCG(seed, uint64(faculties))), load: make([]int, faculties*teachers)}
	c.Week = problem.NewWeek(problem.Hours{Days: days, Start: problem.At(8, 0), End: problem.At(16, 0), Minutes: 60})
	c.addRooms(faculties)
	for l := range c.load {
		lecturer := problem.Lecturer{Name: fmt.Sprint("L", l+1)}
		for _, d := range c.Perm(len(days))[:2+c.IntN(2)] {
			lecturer.Preferred = append(lecturer.Preferred, problem.Span{Day: days[d]})
		}
		c.Lecturers = append(c.Lecturers, lecturer)
	}
	for slot := range len(days) * slotsPerDay {
		c.fillSlot(&c.Week[slot/slotsPerDay], 2*(slot%slotsPerDay), faculties)
	}
	for l, load := range c.load {
		c.Lecturers[l].MinLoad, c.Lecturers[l].MaxLoad = max(0, load-2*c.IntN(2)), load+2
	}
	c.Shuffle(len(c.Classes), func(i, j int) {
		c.Classes[i], c.Classes[j], c.known[i], c.known[j] = c.Classes[j], c.Classes[i], c.known[j], c.known[i]
	})
	for i := range c.Classes {
		c.Classes[i].Course = fmt.Sprintf("C%05d", i+1)
		c.known[i].ClassKey = c.Classes[i].Key()
	}
	return &c.Problem, c.known, nil
}

type chooser struct {
	*rand.Rand
	problem.Problem
	known problem.Timetable
	load  []int // by lecturer
}

// addRooms lists the small rooms, and then each hall before its parts.
func (c *chooser) addRooms(faculties int) {
	for r := range faculties * smallRooms {
		c.Rooms = append(c.Rooms, problem.Room{Name: fmt.Sprint("R", r+1), Capacity: 40})
	}
	for h := range faculties * halls {
		hall := fmt.Sprint("Hall ", h+1)
		c.Rooms = append(c.Rooms, problem.Room{Name: hall, Capacity: 120},
			problem.Room{Name: hall + " East", Capacity: 50, PartOf: []string{hall}},
			problem.Room{Name: hall + " West", Capacity: 50, PartOf: []string{hall}})
	}
}

// fillSlot gives most rooms a class of every week, or two that alternate.
func (c *chooser) fillSlot(day *problem.Day, period, faculties int) {
	groups := c.Perm(faculties * studentGroups)
	free := slices.DeleteFunc(c.Perm(len(c.load)), func(l int) bool {
		return !slices.Contains(c.Lecturers[l].Preferred, problem.Span{Day: day.Name})
	})
	slices.SortStableFunc(free, func(a, b int) int { return c.load[a] - c.load[b] })
	add := func(room string, students int, weeks problem.Weeks, count int) {
		if len(free) == 0 || len(groups) == 0 {
			return
		}
		class := problem.Class{
			Groups: []string{fmt.Sprint("G", groups[0]+1)}, Students: students, Meetings: []int{2},
			Weeks: weeks, RoomCount: problem.RoomCount{Min: count},
		}
		row := problem.Meeting{Day: day.Name, Start: day.Periods[period].Start, End: day.Periods[period+1].End, Room: room}
		row.Lecturer = c.staff(&class, free[0])
		c.Classes, c.known, free, groups = append(c.Classes, class), append(c.known, row), free[1:], groups[1:]
	}
	firstHalf, secondHalf := problem.Weeks(1<<7-1), problem.Weeks(1<<14-1<<7)
	patterns := [][]problem.Weeks{{0}, {0}, {0}, {0}, {0}, {firstHalf, secondHalf}, {firstHalf, secondHalf},
		{problem.OddWeeks, problem.EvenWeeks}, {problem.OddWeeks, problem.EvenWeeks}}
	for r := 0; r < len(c.Rooms); r++ {
		room, students := c.Rooms[r].Name, 25+c.IntN(16)
		switch isHall := c.Rooms[r].Capacity > 100; {
		case isHall && c.IntN(3) > 0, c.Float64() > slotsInUse:
			continue
		case isHall:
			students, r = 110, r+2
		case r+1 < faculties*smallRooms && c.IntN(30) == 0:
			r++
			add(room+problem.RoomSeparator+c.Rooms[r].Name, 75, 0, 2)
			continue
		}
		for _, weeks := range patterns[c.IntN(len(patterns))] {
			add(room, students, weeks, 0)
		}
	}
}

// staff names a class's lecturer, or hides them among choices and returns their name.
func (c *chooser) staff(class *problem.Class, lecturer int) string {
	c.load[lecturer] += class.Meetings[0]
	names := []string{c.Lecturers[lecturer].Name}
	if c.Float64() > choosingShare {
		class.Lecturers = names
		return ""
	}
	for len(names) < teachersToPick {
		if other := c.Lecturers[c.IntN(len(c.Lecturers))].Name; !slices.Contains(names, other) {
			names = append(names, other)
		}
	}
	class.LecturerChoices = slices.Sorted(slices.Values(names))
	return names[0]
}
