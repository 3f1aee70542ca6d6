package ga

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/index"
)

// run is the state of one call of Run.
type run struct {
	Options  // with every default filled in
	ix       *index.Index
	method   method
	budget   budget
	rng      *rand.Rand
	sources  []*rand.PCG              // of every random stream
	settings func() map[string]string // as they were given, for a checkpoint
	halted   *atomic.Bool             // the run has ended, and spared a program's own counts

	parents, children []*individual
	scores            []fitness.Score // of the parents
	generation        int
	ceiling           int
	history           history
	census            census
}

// The UPM paper's settings.
const (
	paperPopulation = 40
	paperCrossover  = 0.8
	paperMutation   = 0.2
)

func newRun(ix *index.Index, options Options, limits budget) (*run, error) {
	const classic = "the classic method"
	if err := cmp.Or(ix.Uses.Refuse(classic), ix.RefuseSections(classic)); err != nil && options.Method == Classic {
		return nil, err
	}
	r := &run{Options: options, ix: ix, budget: limits, ceiling: fitness.Ceiling()}
	r.rng = r.newStream()
	r.Workers = cmp.Or(r.Workers, runtime.GOMAXPROCS(0))
	if r.Crossover != nil {
		r.CrossoverRate = cmp.Or(r.CrossoverRate, new(paperCrossover))
	}
	if r.Mutation == nil {
		r.Mutation = chromosome.Swap
	} else {
		r.MutationRate = cmp.Or(r.MutationRate, new(paperMutation))
	}
	if r.Method == Classic {
		r.method = newClassic(r)
	} else {
		r.method = newEvolve(r)
	}
	if most := r.largestPopulation(); r.Population > most {
		return nil, fmt.Errorf("a population of %d is too large for this problem; use at most %d", r.Population, most)
	}
	for range r.Population {
		r.parents = append(r.parents, newIndividual(ix, r.newStream()))
		r.children = append(r.children, newIndividual(ix, r.newStream()))
	}
	return r, nil
}

// largestPopulation keeps the grids of parents and children within 512 MiB.
func (r *run) largestPopulation() int {
	const mostCells = 1 << 26
	return mostCells / (len(r.ix.FullWeeks)*len(r.ix.Periods)*len(r.ix.Problem.Rooms) + 6*len(r.ix.Meetings))
}

// newStream is the next of the seed's independent random streams.
func (r *run) newStream() *rand.Rand {
	mixer := rand.NewPCG(r.Seed, uint64(len(r.sources)))
	source := rand.NewPCG(mixer.Uint64(), mixer.Uint64())
	r.sources = append(r.sources, source)
	return rand.New(source)
}

// record notes the generation that has just become the parents.
func (r *run) record(diversity float64, whole bool) {
	r.generation++
	if r.halted.Load() {
		r.scoreAsTheBest()
	}
	r.scores = r.scores[:0]
	total := 0.0
	for _, parent := range r.parents {
		r.scores = append(r.scores, parent.score)
		total += float64(parent.score.KFO())
	}
	best := r.method.best()
	r.ceiling = max(r.ceiling, fitness.Ceiling(r.scores...), fitness.Ceiling(best.score))
	now := Generation{
		Number: r.generation, Elapsed: r.budget.elapsed(), Best: best.score,
		MeanKFO: total / float64(len(r.scores)), Diversity: diversity,
	}
	if r.history.add(now); r.Observer == nil {
		return
	}
	progress := Progress{
		Generation: now, Scores: slices.Clone(r.scores), Ceiling: r.ceiling, Done: r.budget.done(r.generation),
		Timetable: best.genes.Timetable, Checkpoint: r.checkpoint,
	}
	if !whole {
		progress.Checkpoint = func() Checkpoint { return nil }
	}
	r.Observer(progress)
}

// scoreAsTheBest mends a last generation whose scores mean nothing, for the price of one check.
func (r *run) scoreAsTheBest() {
	best := r.method.best()
	report, _ := fitness.Check(r.ix.Problem, best.genes.Timetable()) // result reports any error
	best.score = report.Score
	for _, parent := range r.parents {
		parent.score = report.Score
	}
}

func (r *run) result(stop Stop) (*Result, error) {
	if e, evolves := r.method.(*evolve); evolves {
		e.economise()
	}
	best := r.method.best()
	result := &Result{
		Timetable: best.genes.Timetable(), Ceiling: r.ceiling, History: r.history.all(), Generations: r.generation,
		Population: r.Population, Seed: r.Seed, Stop: stop, FirstValid: best.firstValid, Moves: best.moves,
	}
	var err error
	if result.Report, err = fitness.Check(r.ix.Problem, result.Timetable); err != nil {
		return nil, err
	}
	result.Elapsed = r.budget.elapsed()
	return result, nil
}
