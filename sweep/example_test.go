package sweep_test

import (
	"context"
	"fmt"
	"log"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
	"github.com/jadual-go/jadual/sweep"
)

func Example() {
	p := &problem.Problem{
		Week: problem.NewWeek(problem.Hours{
			Days: problem.Days(problem.Mon, problem.Fri), Start: problem.At(8, 0), End: problem.At(12, 0), Minutes: 60,
		}),
		Rooms: []problem.Room{{Name: "R1"}},
		Classes: []problem.Class{
			{Course: "Algebra", Lecturers: []string{"Lecturer A"}, Meetings: []int{2, 1}},
			{Course: "Biology", Lecturers: []string{"Lecturer A"}, Meetings: []int{2}},
		},
	}
	plan := sweep.Plan{Method: ga.Classic, Crossover: []float64{0, 0.8}, Mutation: []float64{0.2}, Seeds: 10}
	results, err := sweep.Run(context.Background(), p, plan, sweep.Options{})
	if err != nil {
		log.Fatal(err)
	}
	summary := results.Summary()
	for _, figures := range summary.Settings {
		fmt.Printf("%v: median KFO %v\n", figures.Setting, figures.KFO.Value)
	}
	fmt.Println(summary.Verdict)
	// Output:
	// crossover 0, mutation 0.2, population 40: median KFO 0
	// crossover 0.8, mutation 0.2, population 40: median KFO 0
	// No winner: no difference between the settings is shown at the 5% level.
}
