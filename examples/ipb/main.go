// Ipb solves the IPB paper's problem: eight courses with split meetings, to be
// held as early in the day as possible.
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
	p, err := faculty.Load(ctx, "ipb")
	if err != nil {
		log.Fatal(err)
	}
	result, err := jadual.Solve(ctx, p, jadual.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, meeting := range result.Timetable {
		fmt.Println(meeting)
	}

	fmt.Println("\npaper:  maximises an objective that is 105 minus this cost")
	fmt.Printf("jadual: hard %d, soft %v, so an objective of %d\n", result.Hard, result.Soft, 105-result.Soft[0])
	fmt.Println("\nThe exact method proves that no timetable costs less than 19.")
}
