package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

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

	// Work limits each run to that many children instead of Generations, so that a
	// larger population has fewer generations and no more work.
	Work int `json:"work,omitzero"`

	// The parts to compare, by their names in [ga.Operators]. Empty is the method's
	// own. Where any are named, empty rates are the paper's 0.8 and 0.2.
	CrossoverOperators []string `json:"crossover_operators,omitempty"`
	MutationOperators  []string `json:"mutation_operators,omitempty"`
	Selections         []string `json:"selections,omitempty"`
}

// Setting is one point of a Plan's grid.
type Setting struct {
	Crossover  float64 `json:"crossover"`
	Mutation   float64 `json:"mutation"`
	Population int     `json:"population"`

	CrossoverOperator string `json:"crossover_operator,omitzero"` // empty is the method's own
	MutationOperator  string `json:"mutation_operator,omitzero"`
	Selection         string `json:"selection,omitzero"`
}

// String gives the form "crossover 0.8, mutation 0.2, population 40", or with named
// parts "crossover day 0.8, mutation swap 0.2, selection rank, population 40".
func (s Setting) String() string {
	text := fmt.Sprintf("crossover %s, mutation %s", s.crossing(), s.mutating())
	if s.Selection != "" {
		text += ", selection " + s.Selection
	}
	return fmt.Sprintf("%s, population %d", text, s.Population)
}

func (s Setting) crossing() string {
	return strings.TrimSpace(s.CrossoverOperator + " " + formatNumber(s.Crossover))
}

func (s Setting) mutating() string {
	return strings.TrimSpace(s.MutationOperator + " " + formatNumber(s.Mutation))
}

// breeding is mutating and any selection, which share an axis in the pictures.
func (s Setting) breeding() string { return strings.TrimSuffix(s.mutating()+", "+s.Selection, ", ") }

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
	p.CrossoverOperators, p.MutationOperators = sortedSet(p.CrossoverOperators), sortedSet(p.MutationOperators)
	p.Selections = sortedSet(p.Selections)
	if len(p.names()) > 0 {
		p.Crossover, p.Mutation = sortedSet(p.Crossover, 0.8), sortedSet(p.Mutation, 0.2)
	}
	p.Crossover = sortedSet(p.Crossover, 0, 0.4, 0.8)
	p.Mutation = sortedSet(p.Mutation, 0.05, 0.2, 0.5)
	p.Population = sortedSet(p.Population, 40)
	if p.Seeds = cmp.Or(p.Seeds, 20); p.Work == 0 {
		p.Generations = cmp.Or(p.Generations, 100)
	}
	return p, p.validate()
}

func (p Plan) names() []string {
	return slices.Concat(p.CrossoverOperators, p.MutationOperators, p.Selections)
}

// limit is the generations of a run.
func (p Plan) limit(population int) int { return cmp.Or(p.Generations, p.Work/population) }

// orOwn gives an empty list of parts one entry, for the method's own.
func orOwn(names []string) []string { return sortedSet(names, "") }

func sortedSet[T cmp.Ordered](values []T, defaults ...T) []T {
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
	if p.Work == 0 {
		require(p.Generations > 0, "generations %d must be 1 or more", p.Generations)
	} else {
		require(p.Generations == 0, "give a limit in generations or in work, not both")
		require(p.Work >= slices.Max(p.Population), "work %d is less than one generation of %d",
			p.Work, slices.Max(p.Population))
	}
	for _, name := range p.names() {
		require(isName(name), "%q cannot name a part: use a letter, then letters, digits, - and _", name)
	}
	settings := len(p.Crossover) * len(p.Mutation) * len(p.Population) *
		max(1, len(p.CrossoverOperators)) * max(1, len(p.MutationOperators)) * max(1, len(p.Selections))
	require(settings <= mostSettings, "%d settings are over the limit of %d", settings, mostSettings)
	require(p.Seeds <= mostRuns/settings,
		"%d settings × %d seeds are over the limit of %d runs",
		settings, p.Seeds, mostRuns)
	return errors.Join(faults...)
}

// isName keeps a name whole in a label, and plain text in a spreadsheet.
func isName(name string) bool {
	for i, r := range name {
		if !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r) && r != '-' && r != '_') {
			return false
		}
	}
	return name != ""
}

func (p Plan) settings() []Setting {
	settings := []Setting{{}}
	settings = vary(settings, orOwn(p.CrossoverOperators), func(s *Setting) *string { return &s.CrossoverOperator })
	settings = vary(settings, p.Crossover, func(s *Setting) *float64 { return &s.Crossover })
	settings = vary(settings, orOwn(p.MutationOperators), func(s *Setting) *string { return &s.MutationOperator })
	settings = vary(settings, p.Mutation, func(s *Setting) *float64 { return &s.Mutation })
	settings = vary(settings, orOwn(p.Selections), func(s *Setting) *string { return &s.Selection })
	return vary(settings, p.Population, func(s *Setting) *int { return &s.Population })
}

// vary gives each setting with each of the values in one field.
func vary[T any](settings []Setting, values []T, field func(*Setting) *T) (varied []Setting) {
	for _, setting := range settings {
		for _, value := range values {
			*field(&setting) = value
			varied = append(varied, setting)
		}
	}
	return varied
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
		slices.Contains(orOwn(p.CrossoverOperators), t.CrossoverOperator) &&
		slices.Contains(orOwn(p.MutationOperators), t.MutationOperator) &&
		slices.Contains(orOwn(p.Selections), t.Selection) &&
		slices.Contains(p.Population, t.Population) && t.Seed >= 1 && t.Seed <= uint64(p.Seeds)
}

func (t Trial) compare(other Trial) int {
	return cmp.Or(
		cmp.Compare(t.CrossoverOperator, other.CrossoverOperator), cmp.Compare(t.Crossover, other.Crossover),
		cmp.Compare(t.MutationOperator, other.MutationOperator), cmp.Compare(t.Mutation, other.Mutation),
		cmp.Compare(t.Selection, other.Selection), cmp.Compare(t.Population, other.Population),
		cmp.Compare(t.Seed, other.Seed),
	)
}
