package ga_test

import (
	"context"
	"fmt"
	"log"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
)

func ExampleRun() {
	p := &problem.Problem{
		Week:  problem.NewWeek(problem.Hours{Days: problem.Days(problem.Mon, problem.Wed), Start: problem.At(8, 0), End: problem.At(11, 0), Minutes: 60}),
		Rooms: []problem.Room{{Name: "R1"}, {Name: "R2"}},
		Classes: []problem.Class{
			{Course: "Algebra", Groups: []string{"Year 1"}, Meetings: []int{2, 1}},
			{Course: "Logic", Groups: []string{"Year 1"}, Meetings: []int{1, 1, 1}},
		},
	}
	result, err := ga.Run(context.Background(), p, ga.Options{Method: ga.Classic, CrossoverRate: new(0.6)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("KFO", result.KFO(), "KFK", result.KFK(result.Ceiling), result.Stop)
	// Output: KFO 0 KFK 130000 optimal
}
