package chromosome_test

import (
	"fmt"
	"log"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/problem"
)

func Example() {
	c, err := chromosome.New(&problem.Problem{
		Week:    problem.NewWeek(problem.Hours{Days: []problem.DayName{problem.Mon}, Start: problem.At(8, 0), End: problem.At(12, 0), Minutes: 60}),
		Rooms:   []problem.Room{{Name: "R1"}},
		Classes: []problem.Class{{Course: "Algebra", Meetings: []int{2}}, {Course: "Logic", Meetings: []int{1}}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(c.Put(chromosome.Gene{Meeting: 0, Start: 1}))
	fmt.Println(c.Put(chromosome.Gene{Meeting: 1, Start: 2})) // Algebra's second period
	fmt.Println(c.Timetable())
	// Output:
	// true
	// false
	// [Algebra Mon 09:00-11:00 R1 Logic unplaced]
}
