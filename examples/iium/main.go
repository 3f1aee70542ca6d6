// Iium solves the IIUM paper's problem: 32 courses, and two goals in order of
// priority. Goal 1 has year 4 in the morning. Goal 2 has each course at one time
// of day, two days apart, in one room.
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
	p, err := faculty.Load(ctx, "iium")
	if err != nil {
		log.Fatal(err)
	}
	result, err := jadual.Solve(ctx, p, jadual.Options{})
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println("paper:  goal 1 met, goal 2 missed")
	fmt.Printf("jadual: hard %d, soft %v\n", result.Hard, result.Soft)
	for goal, shortfall := range result.Soft {
		fmt.Printf("        goal %d has a shortfall of %d\n", goal+1, shortfall)
	}
	fmt.Println("\nThe enrolments are unpublished. Each is taken as the smallest room that the paper's")
	fmt.Println("timetable gives the course, so this is not quite the paper's problem.")
}
