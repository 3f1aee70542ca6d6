package problemtest

import (
	"fmt"

	"github.com/jadual-go/jadual/problem"
)

// Small is a faculty of 24 one-period meetings, in 2 rooms by 15 periods, that
// has timetables with no violation.
func Small() *problem.Problem {
	p := &problem.Problem{
		Week: problem.NewWeek(problem.Hours{
			Days: problem.Days(problem.Mon, problem.Fri), Start: problem.At(8, 0), End: problem.At(11, 0), Minutes: 60,
		}),
		Rooms: []problem.Room{{Name: "R1"}, {Name: "R2"}},
	}
	for c := range 8 {
		p.Classes = append(p.Classes, problem.Class{
			Course: fmt.Sprint("C", c+1), Meetings: []int{1, 1, 1},
			Lecturers: []string{fmt.Sprint("L", c/2+1)}, Groups: []string{fmt.Sprint("G", c%2+1)},
		})
	}
	return p
}
