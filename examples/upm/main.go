// Upm repeats the UPM paper's experiment: its genetic algorithm, with 40
// individuals, on 40 PS codes in three rooms.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/examples/internal/faculty"
	"github.com/jadual-go/jadual/ga"
)

func main() {
	ctx := context.Background()
	p, err := faculty.Load(ctx, "upm")
	if err != nil {
		log.Fatal(err)
	}
	result, err := jadual.Solve(ctx, p, jadual.Options{
		Method: jadual.Classic, Population: 40, Seed: 1,
		Observer: func(g ga.Progress) {
			fmt.Printf("generation %2d: mean KFK %6.0f, mean KFO %5.0f, best KFO %5d\n",
				g.Number, float64(g.Ceiling)-g.MeanKFO, g.MeanKFO, g.Best.KFO())
		},
	})
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println("\npaper:  no clash at generation 22")
	fmt.Printf("jadual: hard %d, soft %v at generation %d\n", result.Hard, result.Soft, result.Generations)
	fmt.Println("\nThe tables are read off the paper's final timetable, with the lecturers renamed.")
}
