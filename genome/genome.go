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
// A genome marshals to JSON as its timetable. To resume, unmarshal that as a
// [problem.Timetable] and give it to [FromTimetable].
//
// Under eaopt.ModRing an individual's recorded fitness may be stale, since that
// model mutates a neighbour in place. Call Evaluate on its result, or give the
// model a MutRate of 0. The other models keep every fitness true.
package genome

import (
	"encoding/json"
	"fmt"
	"math/rand"
	randv2 "math/rand/v2"
	"reflect"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/grid"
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
	empty, err := newGenome[G](p)
	if err != nil {
		return nil, err
	}
	return func(rng *rand.Rand) G {
		g := &genome[G]{empty.genes.Clone()}
		g.genes.Randomize(randv2.New(rng))
		g.mend(rng)
		return any(g).(G)
	}, nil
}

// FromTimetable gives the genome of a timetable, which crosses with those of a
// [Factory] for the same p. It is an error for a row to have no place in a
// chromosome, as when it is off the periods or shares its room.
func FromTimetable[G any](p *problem.Problem, timetable problem.Timetable) (G, error) {
	g, err := newGenome[G](p)
	if err == nil {
		err = g.set(timetable)
	}
	if err != nil {
		var none G
		return none, err
	}
	return any(g).(G), nil
}

// Timetable is what a genome stands for, or nil if it is not of this package.
func Timetable[G any](g G) problem.Timetable {
	if ours, ok := any(g).(*genome[G]); ok {
		return ours.genes.Timetable()
	}
	return nil
}

type genome[G any] struct {
	genes *chromosome.Chromosome
}

func newGenome[G any](p *problem.Problem) (*genome[G], error) {
	if _, fits := any(&genome[G]{}).(G); !fits {
		return nil, fmt.Errorf("%v is not an interface with the methods of eaopt.Genome", reflect.TypeFor[G]())
	}
	genes, err := chromosome.New(p)
	if err == nil {
		err = (*grid.Grid)(genes).Index().Uses.Refuse("a genome")
	}
	return &genome[G]{genes}, err
}

// set changes nothing if it fails.
func (g *genome[G]) set(timetable problem.Timetable) error {
	genes := g.genes.Clone()
	genes.Set(timetable)
	held := map[problem.Meeting]int{}
	for _, row := range genes.Timetable().WithSeats(nil) {
		held[row]++
	}
	for _, row := range timetable.WithSeats(nil) { // a row may lack its roster
		if held[row]--; held[row] < 0 && row.Placed() {
			return fmt.Errorf("%v is no meeting of the problem at one of its periods in a free room", row)
		}
	}
	g.genes = genes
	return nil
}

func (g *genome[G]) MarshalJSON() ([]byte, error) { return json.Marshal(g.genes.Timetable()) }

func (g *genome[G]) UnmarshalJSON(text []byte) error {
	var timetable problem.Timetable
	if err := json.Unmarshal(text, &timetable); err != nil || timetable == nil {
		return err
	}
	return g.set(timetable)
}

func (g *genome[G]) Evaluate() (float64, error) {
	return float64(fitness.Evaluate(g.genes).KFO()), nil
}

func (g *genome[G]) Mutate(rng *rand.Rand) {
	chromosome.Swap(g.genes, randv2.New(rng))
	g.mend(rng)
}

// Crossover leaves the mate untouched, because eaopt does not evaluate it again.
// It does nothing with a mate of another problem.
func (g *genome[G]) Crossover(other G, rng *rand.Rand) {
	mate, ok := any(other).(*genome[G])
	if !ok || mate == g || mate.genes.Problem() != g.genes.Problem() {
		return
	}
	chromosome.CrossAtPoint(g.genes, mate.genes.Clone(), randv2.New(rng))
	g.mend(rng)
}

func (g *genome[G]) Clone() G { return any(&genome[G]{g.genes.Clone()}).(G) }

func (g *genome[G]) mend(source *rand.Rand) {
	rng := randv2.New(source)
	repair.Spread(g.genes, rng)
	repair.BlockClashes(g.genes, rng)
	repair.Recount(g.genes, rng)
}
