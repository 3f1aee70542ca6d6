// Package genome lets github.com/MaxHalford/eaopt evolve timetables under its own
// models. It does not import eaopt: you name that package's interface as the type
// argument.
//
//	newGenome, err := genome.Factory[eaopt.Genome](p)
//	...
//	err = engine.Minimize(newGenome)
//	...
//	timetable := genome.Timetable(engine.HallOfFame[0].Genome)
//
// It is tested against a local interface of the same shape, not against eaopt itself.
package genome

import (
	"fmt"
	"math/rand"
	randv2 "math/rand/v2"
	"reflect"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/problem"
	"github.com/jadual-go/jadual/repair"
)

// Factory gives the function that makes random genomes of a problem, which must
// not change afterwards. G must be an interface with no methods beyond these:
//
//	Evaluate() (float64, error)
//	Mutate(*rand.Rand)
//	Crossover(G, *rand.Rand)
//	Clone() G
//
// The genomes have the operators and repairs of the classic method, and evaluate
// to their KFO. Different genomes may be used concurrently.
func Factory[G any](p *problem.Problem) (func(*rand.Rand) G, error) {
	if _, fits := any(&genome[G]{}).(G); !fits {
		return nil, fmt.Errorf("%v is not an interface with the methods of eaopt.Genome", reflect.TypeFor[G]())
	}
	empty, err := chromosome.New(p)
	if err != nil {
		return nil, err
	}
	return func(rng *rand.Rand) G {
		g := &genome[G]{empty.Clone()}
		g.genes.Randomize(randv2.New(rng))
		g.mend(rng)
		return any(g).(G)
	}, nil
}

// Timetable is what a genome stands for, or nil if it did not come from a Factory.
func Timetable[G any](g G) problem.Timetable {
	if ours, ok := any(g).(*genome[G]); ok {
		return ours.genes.Timetable()
	}
	return nil
}

type genome[G any] struct {
	genes *chromosome.Chromosome
}

func (g *genome[G]) Evaluate() (float64, error) {
	return float64(fitness.Evaluate(g.genes).KFO()), nil
}

func (g *genome[G]) Mutate(rng *rand.Rand) {
	chromosome.Swap(g.genes, randv2.New(rng))
	g.mend(rng)
}

// Crossover changes both parents, or neither if the other is of another problem.
func (g *genome[G]) Crossover(other G, rng *rand.Rand) {
	mate, ok := any(other).(*genome[G])
	if !ok || mate == g || mate.genes.Problem() != g.genes.Problem() {
		return
	}
	chromosome.CrossAtPoint(g.genes, mate.genes, randv2.New(rng))
	g.mend(rng)
	mate.mend(rng)
}

func (g *genome[G]) Clone() G { return any(&genome[G]{g.genes.Clone()}).(G) }

func (g *genome[G]) mend(source *rand.Rand) {
	rng := randv2.New(source)
	repair.Spread(g.genes, rng)
	repair.BlockClashes(g.genes, rng)
	repair.Recount(g.genes, rng)
}
