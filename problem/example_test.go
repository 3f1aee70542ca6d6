package problem_test

import (
	"fmt"

	"github.com/jadual-go/jadual/problem"
)

func ExampleProblem_Validate() {
	p := &problem.Problem{
		Week: problem.NewWeek(problem.Hours{
			Days: problem.Days(problem.Mon, problem.Fri), Start: problem.At(8, 0), End: problem.At(12, 0), Minutes: 60,
		}),
		Rooms:   []problem.Room{{Name: "D.33", Capacity: 40}},
		Classes: []problem.Class{{Course: "Algebra", Meetings: []int{2, 1}, Rooms: []string{"D33"}}},
		Rules:   []problem.Rule{{Kind: problem.Avoid, Weight: problem.Hard}},
	}
	fmt.Println(p.Validate())
	// Output:
	// courses entry 1, rooms: no room "D33"; did you mean "D.33"?
	// rules entry 1, when: "avoid" needs times, such as Fri 11:30-13:10
}
