package repair_test

import (
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/problem"
	"github.com/jadual-go/jadual/repair"
)

func Example() {
	c, err := chromosome.New(&problem.Problem{
		Week:  problem.NewWeek(problem.Hours{Days: problem.Days(problem.Mon, problem.Tue), Start: problem.At(8, 0), End: problem.At(9, 0)}),
		Rooms: []problem.Room{{Name: "R1"}, {Name: "R2"}},
		Classes: []problem.Class{
			{Course: "Algebra", Lecturers: []string{"L1"}, Meetings: []int{1}},
			{Course: "Logic", Lecturers: []string{"L1"}, Meetings: []int{1}},
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	c.Put(chromosome.Gene{Meeting: 0, Room: 0})
	c.Put(chromosome.Gene{Meeting: 1, Room: 1}) // L1 is in two rooms at once

	rng := rand.New(rand.NewPCG(1, 1))
	repair.BlockClashes(c, rng)
	fmt.Println(c.Timetable())
	repair.Recount(c, rng)
	fmt.Println(len(c.Genes()), "meetings placed")
	// Output:
	// [Algebra Mon 08:00-09:00 R1 Logic unplaced]
	// 2 meetings placed
}
