package ga

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/problem"
)

// Method is a setting of the generation loop.
type Method string

// The methods.
const (
	// Evolve, the default, repairs with foresight, lets each child improve
	// itself by annealing, and filters gently.
	Evolve Method = "evolve"
	// Classic is the UPM paper to the letter.
	Classic Method = "classic"
)

// Options steers a run. Its zero value runs Evolve for a number of generations
// that suits the problem's size.
//
// Without a Time, one Seed gives one timetable at any number of Workers. So it
// does beside a Time or a deadline that the run is well within.
type Options struct {
	Method      Method
	Time        time.Duration // 0 is no limit
	Generations int           // 0 is no limit when Time is set
	Population  int           // 0 is 40 for Classic, and suits the budget for Evolve
	Workers     int           // 0 is one for each CPU
	Seed        uint64

	// The chance that a pair of parents is crossed, and that a child is mutated.
	// Nil is the paper's 0.8 and 0.2 for Classic and for an operator of your
	// own. Evolve's own crossover divides a timetable into regions for children to
	// improve, and adds up their gains: with nil it does so wherever that pays.
	CrossoverRate, MutationRate *float64

	// From makes Evolve replan an earlier timetable, changing as few meetings as
	// the hard rules allow. With a ChangeCost, a moved meeting instead costs that
	// much at priority 1, and 0 simply continues. Scores never include changes.
	From       problem.Timetable
	ChangeCost *int

	// Impossible says that no timetable is free of hard violations, so that the
	// run spends only a short budget on leaving out the least.
	Impossible bool

	// Resume goes on from a checkpoint of a run with the same problem and options,
	// though Workers and the length of Time may differ. Time counts from that run's
	// start. A run that repeats ends as if it had never been stopped.
	Resume Checkpoint

	// Parts of your own; nil takes the method's. With a Crossover, a default
	// population is at least 2, and a population of 1 mates with itself.
	Selection Selection
	Crossover Crossover
	Mutation  Mutation
	// Under Classic, Repairs replace the paper's three, so list those that you
	// still want; an empty list that is not nil repairs nothing. Under Evolve they
	// are added: repair.Informed always follows them.
	Repairs  []Repair
	Observer Observer
}

// The parts of the loop. Operators run in several goroutines at once. To keep
// runs repeatable, all parts must take their randomness from rng alone.
type (
	// Selection returns as many parents as there are individuals, by position.
	// Neighbours mate. kr is each individual's relative fitness.
	Selection func(scores []fitness.Score, kr []float64, rng *rand.Rand) []int
	// Crossover turns copies of two parents into two children.
	Crossover func(a, b *chromosome.Chromosome, rng *rand.Rand)
	// Mutation changes a child.
	Mutation func(c *chromosome.Chromosome, rng *rand.Rand)
	// Repair mends a child.
	Repair func(c *chromosome.Chromosome, rng *rand.Rand)
)

const mostIndividuals = 10_000

// Validate returns every fault in the options, or nil.
func (o *Options) Validate() error {
	var faults []error
	check := func(ok bool, format string, args ...any) {
		if !ok {
			faults = append(faults, fmt.Errorf(format, args...))
		}
	}
	checkRate := func(name string, rate *float64) {
		if rate != nil {
			check(*rate >= 0 && *rate <= 1, "%s rate %v is not between 0 and 1", name, *rate)
		}
	}
	check(o.Method == "" || o.Method == Evolve || o.Method == Classic, "no method %q; use evolve or classic", o.Method)
	check(o.Time >= 0, "time %v is negative", o.Time)
	check(o.Generations >= 0, "generations %d is negative", o.Generations)
	check(o.Workers >= 0, "workers %d is negative", o.Workers)
	check(o.Population >= 0 && o.Population <= mostIndividuals, "population %d is not from 1 to %d",
		o.Population, mostIndividuals)
	checkRate("crossover", o.CrossoverRate)
	checkRate("mutation", o.MutationRate)
	check(o.From == nil || o.Method != Classic, "only the evolve method replans from a timetable")
	if o.ChangeCost != nil {
		check(o.From != nil, "a change cost needs a timetable to replan from")
		check(*o.ChangeCost >= 0 && *o.ChangeCost <= limit.Weight, "change cost %d is not from 0 to %d",
			*o.ChangeCost, limit.Weight)
	}
	return errors.Join(faults...)
}
