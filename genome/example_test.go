package genome_test

import (
	"fmt"
	"log"
	"math/rand"

	"github.com/jadual-go/jadual/genome"
	"github.com/jadual-go/jadual/problem"
)

// Genome has the shape of eaopt.Genome, which a real program would use instead.
type Genome interface {
	Evaluate() (float64, error)
	Mutate(*rand.Rand)
	Crossover(Genome, *rand.Rand)
	Clone() Genome
}

func faculty() *problem.Problem {
	p := &problem.Problem{
		Week: problem.NewWeek(problem.Hours{
			Days: problem.Days(problem.Mon, problem.Wed), Start: problem.At(8, 0), End: problem.At(12, 0), Minutes: 60,
		}),
		Rooms: []problem.Room{{Name: "R1"}, {Name: "R2"}},
	}
	for _, course := range []string{"Algebra", "Biology", "Chemistry"} {
		p.Classes = append(p.Classes, problem.Class{Course: course, Groups: []string{"Year 1"}, Meetings: []int{2, 1}})
	}
	return p
}

func Example() {
	newGenome, err := genome.Factory[Genome](faculty())
	if err != nil {
		log.Fatal(err)
	}
	// Here eaopt's Minimize(newGenome) would run. This loop only mutates.
	rng := rand.New(rand.NewSource(1))
	best := newGenome(rng)
	for cost, _ := best.Evaluate(); cost > 0; cost, _ = best.Evaluate() {
		best.Mutate(rng)
	}
	fmt.Println(len(genome.Timetable(best)), "meetings, and no clash")
	// Output: 6 meetings, and no clash
}
