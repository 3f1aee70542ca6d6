// Uin sets the UIN paper's first-fit search beside the genetic algorithm, on a
// department of 211 classes whose classrooms are full.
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
	p, err := faculty.Load(ctx, "uin")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("paper:      190 of 211 placed in 35 s, and the rest by hand")

	firstFit, err := jadual.Solve(ctx, p, jadual.Options{Method: jadual.Sequential})
	if err != nil {
		log.Fatal(err)
	}
	report("sequential:", firstFit)

	// A run stops once it costs nothing. One that falls short goes again on a new seed.
	for seed := range uint64(10) {
		evolved, err := jadual.Solve(ctx, p, jadual.Options{Seed: seed})
		if err != nil {
			log.Fatal(err)
		}
		report("evolve:", evolved)
		if evolved.KFO() == 0 {
			break
		}
	}
	fmt.Println("\nThe paper's data are unpublished. These tables are synthetic, built under its rules")
	fmt.Println("around a timetable of cost 0, so the figures are not directly comparable.")
}

func report(method string, r *jadual.Result) {
	placed := 0
	for _, meeting := range r.Timetable {
		if meeting.Placed() {
			placed++
		}
	}
	fmt.Printf("%-11s %d of %d placed, hard %d, soft %v\n", method, placed, len(r.Timetable), r.Hard, r.Soft)
}
