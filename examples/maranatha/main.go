// Maranatha solves the Maranatha paper's problem of lecturers' preferred hours,
// and then takes rooms away as the paper does.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/examples/internal/faculty"
)

func main() {
	ctx := context.Background()
	p, err := faculty.Load(ctx, "maranatha")
	if err != nil {
		log.Fatal(err)
	}
	for _, trial := range []struct {
		rooms int
		paper string
	}{{5, "2, by CPLEX in 3.14 s"}, {3, "2"}, {2, "infeasible"}} {
		smaller := *p
		smaller.Rooms = p.Rooms[:trial.rooms]
		result, err := jadual.Solve(ctx, &smaller, jadual.Options{})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%d rooms\n  paper:  %s\n", trial.rooms, trial.paper)
		if len(result.Reasons) > 0 {
			fmt.Println("  jadual: impossible.", result.Reasons[0].Message)
		} else {
			fmt.Printf("  jadual: hard %d, soft %v\n", result.Hard, result.Soft)
		}
	}
	fmt.Println("\nThe tables are a transcription under which the paper's own timetable scores 2, as it")
	fmt.Println("reports. The optimum of 1 holds for this transcription, and for no more than that.")
}
