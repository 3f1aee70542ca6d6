// Operator gives the paper's genetic algorithm a mutation of the program's own,
// one that looks at room sizes. The paper's operators are blind to them.
package main

import (
	"context"
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/examples/internal/faculty"
	"github.com/jadual-go/jadual/problem"
)

func main() {
	ctx := context.Background()
	p, err := faculty.Load(ctx, "iium")
	if err != nil {
		log.Fatal(err)
	}
	options := jadual.Options{Method: jadual.Classic, Generations: 100, Seed: 1}
	papers, err := jadual.Solve(ctx, p, options)
	if err != nil {
		log.Fatal(err)
	}
	options.Mutation = findSeats
	ours, err := jadual.Solve(ctx, p, options)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("the paper's mutation: hard %d, soft %v\n", papers.Hard, papers.Soft)
	fmt.Printf("one that finds seats: hard %d, soft %v\n", ours.Hard, ours.Soft)
	fmt.Println("\nOne seed shows that an operator runs; it takes many to show that it is better.")
}

// findSeats swaps as the paper does, and then gives each meeting whose room is too
// small one try at a random place that is large enough. The repairs that follow
// deal with any clash that it makes.
func findSeats(c *chromosome.Chromosome, rng *rand.Rand) {
	chromosome.Swap(c, rng)
	p := c.Problem()
	rooms, periods := c.Size()
	for _, gene := range c.Genes() {
		if gene.Room == problem.NoRoom {
			continue
		}
		class, moved := &p.Classes[c.Code(gene.Meeting)], gene
		moved.Start, moved.Room = problem.PeriodID(rng.IntN(periods)), problem.RoomID(rng.IntN(rooms))
		if !seats(p.Rooms[gene.Room], class) && seats(p.Rooms[moved.Room], class) && c.Put(moved) {
			c.Remove(gene)
		}
	}
}

func seats(room problem.Room, class *problem.Class) bool {
	const unlimited = 0
	return room.Capacity == unlimited || room.Capacity >= class.Students
}
