package jadual

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/near"
	"github.com/jadual-go/jadual/problem"
)

// Method is a way to search.
type Method string

// The methods. All solve the same problems under the same scorer.
const (
	Evolve     Method = "evolve"     // the default: the genetic algorithm at its strongest
	Classic    Method = "classic"    // the UPM paper's genetic algorithm to the letter
	Sequential Method = "sequential" // the UIN paper's first-fit search
	Exact      Method = "exact"      // an integer program, which needs CBC on PATH
)

// Options steers Solve. Its zero value runs Evolve for a number of generations
// that suits the problem, and gives the same timetable every time. An option
// that the Method has no use for is an error.
type Options struct {
	Method  Method
	Time    time.Duration // for the whole call; 0 is no limit, but a minute for Exact
	Workers int           // 0 is one for each CPU, but one for Exact
	Seed    uint64

	// Proved is called before the search when the problem is proved impossible.
	Proved func([]advice.Reason)

	// For Evolve and Classic; [ga.Options] describes them.
	Generations, Population     int
	CrossoverRate, MutationRate *float64
	Selection                   ga.Selection
	Crossover                   ga.Crossover
	Mutation                    ga.Mutation
	Repairs                     []ga.Repair
	Observer                    ga.Observer
	Resume                      ga.Checkpoint

	// From makes Evolve replan an earlier timetable, changing as few meetings as
	// the hard rules allow. With a ChangeCost, a moved meeting instead costs that
	// much at priority 1, and 0 simply continues.
	From       problem.Timetable
	ChangeCost *int
}

// Validate returns every fault in the options, or nil. Solve calls it too.
func (o Options) Validate() error {
	method := cmp.Or(o.Method, Evolve)
	if names := []string{string(Evolve), string(Classic), string(Sequential), string(Exact)}; !slices.Contains(names,
		string(method)) {
		return fmt.Errorf("no method %q among evolve, classic, sequential and exact%s",
			method, near.Hint(string(method), slices.Values(names)))
	}
	genetic := o.genetic()
	faults := []error{genetic.Validate()}
	if method == Evolve || method == Classic {
		return faults[0]
	}
	unused := func(option string, given bool) {
		if given {
			faults = append(faults, fmt.Errorf("the %s method has no use for %s", method, option))
		}
	}
	unused("generations", o.Generations != 0)
	unused("a population", o.Population != 0)
	unused("crossover", o.CrossoverRate != nil || o.Crossover != nil)
	unused("mutation", o.MutationRate != nil || o.Mutation != nil)
	unused("a selection", o.Selection != nil)
	unused("repairs", len(o.Repairs) > 0)
	unused("an observer", o.Observer != nil)
	unused("a checkpoint", o.Resume != nil)
	unused("a timetable to replan from", o.From != nil)
	return errors.Join(faults...)
}

func (o Options) genetic() ga.Options {
	options := ga.Options{
		Time: o.Time, Generations: o.Generations, Population: o.Population, Workers: o.Workers, Seed: o.Seed,
		CrossoverRate: o.CrossoverRate, MutationRate: o.MutationRate, From: o.From, ChangeCost: o.ChangeCost,
		Selection: o.Selection, Crossover: o.Crossover, Mutation: o.Mutation, Repairs: o.Repairs, Observer: o.Observer,
		Resume: o.Resume,
	}
	if o.Method == Classic {
		options.Method = ga.Classic
	}
	return options
}
