package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/ga"
)

// The largest sweep. The summary compares every pair of settings.
const (
	mostSettings = 500
	mostRuns     = 1_000_000
)

// Plan is a grid of settings, each to be run on the seeds 1 to Seeds.
type Plan struct {
	Method      ga.Method `json:"method"`
	Crossover   []float64 `json:"crossover"`   // empty is 0, 0.4 and 0.8
	Mutation    []float64 `json:"mutation"`    // empty is 0.05, 0.2 and 0.5
	Population  []int     `json:"population"`  // empty is the paper's 40
	Seeds       int       `json:"seeds"`       // 0 is 20
	Generations int       `json:"generations"` // the limit of each run; 0 is 100
}

// Setting is one point of a Plan's grid.
type Setting struct {
	Crossover  float64 `json:"crossover"`
	Mutation   float64 `json:"mutation"`
	Population int     `json:"population"`
}

// String gives the form "crossover 0.8, mutation 0.2, population 40".
func (s Setting) String() string {
	return fmt.Sprintf("crossover %v, mutation %v, population %d", s.Crossover, s.Mutation, s.Population)
}

// Trial names one run, and alone decides its outcome.
type Trial struct {
	Setting
	Seed uint64 `json:"seed"`
}

// String adds the seed to the Setting's form.
func (t Trial) String() string { return fmt.Sprintf("%v, seed %d", t.Setting, t.Seed) }

// normal fills in the defaults and sorts the lists, so that equal plans look equal.
func (p Plan) normal() (Plan, error) {
	p.Method = cmp.Or(p.Method, ga.Evolve)
	p.Crossover = sortedSet(p.Crossover, 0, 0.4, 0.8)
	p.Mutation = sortedSet(p.Mutation, 0.05, 0.2, 0.5)
	p.Population = sortedSet(p.Population, 40)
	p.Seeds, p.Generations = cmp.Or(p.Seeds, 20), cmp.Or(p.Generations, 100)
	return p, p.validate()
}

func sortedSet[T int | float64](values []T, defaults ...T) []T {
	if len(values) == 0 {
		return defaults
	}
	return slices.Compact(slices.Sorted(slices.Values(values)))
}

func (p Plan) validate() error {
	var faults []error
	require := func(ok bool, format string, args ...any) {
		if !ok {
			faults = append(faults, fmt.Errorf(format, args...))
		}
	}
	require(p.Method == ga.Evolve || p.Method == ga.Classic, "method %q has no rates; use evolve or classic", p.Method)
	for _, rate := range p.Crossover {
		require(rate >= 0 && rate <= 1, "crossover %v is not a rate from 0 to 1", rate)
	}
	for _, rate := range p.Mutation {
		require(rate >= 0 && rate <= 1, "mutation %v is not a rate from 0 to 1", rate)
	}
	for _, size := range p.Population {
		require(size != 0, "population 0 must be 1 or more")
		faults = append(faults, (&ga.Options{Population: size}).Validate())
	}
	require(p.Seeds > 0, "seeds %d must be 1 or more", p.Seeds)
	require(p.Generations > 0, "generations %d must be 1 or more", p.Generations)
	settings := len(p.Crossover) * len(p.Mutation) * len(p.Population)
	require(settings <= mostSettings, "%d settings are over the limit of %d", settings, mostSettings)
	require(p.Seeds <= mostRuns/settings, "%d settings × %d seeds are over the limit of %d runs", settings, p.Seeds, mostRuns)
	return errors.Join(faults...)
}

func (p Plan) settings() []Setting {
	var settings []Setting
	for _, crossover := range p.Crossover {
		for _, mutation := range p.Mutation {
			for _, population := range p.Population {
				settings = append(settings, Setting{crossover, mutation, population})
			}
		}
	}
	return settings
}

// trials lists a shard's runs. Dealing them out in turn gives each shard its
// share of the slow settings.
func (p Plan) trials(shard Shard) []Trial {
	var trials []Trial
	for s, setting := range p.settings() {
		for seed := range p.Seeds {
			if shard.holds(s*p.Seeds + seed) {
				trials = append(trials, Trial{setting, uint64(seed) + 1})
			}
		}
	}
	return trials
}

func (p Plan) has(t Trial) bool {
	return slices.Contains(p.Crossover, t.Crossover) && slices.Contains(p.Mutation, t.Mutation) &&
		slices.Contains(p.Population, t.Population) && t.Seed >= 1 && t.Seed <= uint64(p.Seeds)
}

func (t Trial) compare(other Trial) int {
	return cmp.Or(cmp.Compare(t.Crossover, other.Crossover), cmp.Compare(t.Mutation, other.Mutation),
		cmp.Compare(t.Population, other.Population), cmp.Compare(t.Seed, other.Seed))
}
