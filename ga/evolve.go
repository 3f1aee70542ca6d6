package ga

import (
	"cmp"
	"context"
	"math"
	"runtime"
	"slices"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/anneal"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
)

// evolve is the loop with stronger parts: a repair that looks before it places,
// children that improve themselves, and a gentle filtration.
type evolve struct {
	*run
	model     *incremental.Model
	hardModel *incremental.Model // nil until the run has to seek
	mix       anneal.Mix
	start     []index.Place // of the first population
	benches   []*bench      // by worker
	childWork int
	culls     int // how many individuals filtration replaces over the run

	schedule anneal.Schedule
	climate  anneal.Climate
	done     float64
	culled   int
	elite    champion
}

// cullsEach is how often filtration replaces an individual, on average, over a run.
const cullsEach = 8

// bench is a worker's scratch space.
type bench struct {
	*anneal.Annealer
	seeker *anneal.Seeker
	places []index.Place
}

func newEvolve(r *run) *evolve {
	e := &evolve{run: r, start: r.ix.Places(r.From), childWork: childWork(len(r.ix.Meetings))}
	var anchors incremental.Anchors
	if r.From != nil && r.ChangeCost == nil {
		anchors.Places = e.start
	} else if r.From != nil && *r.ChangeCost > 0 {
		anchors = incremental.Anchors{Places: e.start, Weight: *r.ChangeCost}
	}
	e.model = incremental.Fold(r.ix, anchors)
	e.mix = anneal.MixFor(e.model)
	e.elite.individual = newIndividual(r.ix, nil)
	e.elite.cost = math.MaxInt64
	r.CrossoverRate = cmp.Or(r.CrossoverRate, new(0.0))
	r.MutationRate = cmp.Or(r.MutationRate, new(0.0))
	if r.Selection == nil {
		r.Selection = everyone
	}
	if r.Crossover == nil {
		r.Crossover = chromosome.CrossDays
	}
	e.size()
	e.benches = make([]*bench, min(r.Workers, r.Population))
	e.culls = cullsEach * r.Population
	return e
}

// size fits the population to the budget. Only a limit in time alone lets the
// number of workers have a say.
func (e *evolve) size() {
	meetings := len(e.ix.Meetings)
	pace := pace(e.model.RowsEach())
	work, step := pace*defaultSeconds(meetings, e.Impossible), 2
	timed := e.Time > 0 && e.Generations == 0 && !e.Impossible
	if timed {
		step = min(e.Workers, runtime.GOMAXPROCS(0))
		work = e.Time.Seconds() * pace * float64(step)
	}
	e.Population = cmp.Or(e.Population, min(populationFor(work, meetings, step), e.largestPopulation()))
	if e.Generations == 0 && !timed {
		e.budget.generations = max(20, int(work)/(e.Population*e.childWork))
	}
}

func (e *evolve) bench(w worker) *bench {
	if e.benches[w] == nil {
		e.benches[w] = &bench{Annealer: anneal.New(e.model, e.mix), places: make([]index.Place, len(e.start))}
	}
	return e.benches[w]
}

func (e *evolve) found(ctx context.Context, w worker, first *individual) {
	b := e.bench(w)
	b.Load(e.start, first.rng.Uint64())
	b.Complete(ctx, 4*e.childWork)
	if len(e.Repairs) > 0 {
		places, _ := b.Current()
		first.grid().Set(places)
		e.repair(ctx, b, first)
	}
	e.evaluate(b, first)
}

func (e *evolve) prepare(parents []*individual, done float64) {
	if e.generation == 1 {
		b := e.bench(0)
		parents[0].grid().Count(b.places)
		b.Load(b.places, e.rng.Uint64())
		e.schedule = b.Calibrate(e.From != nil)
	}
	straying := 0.0
	for _, parent := range parents {
		if parent.score.Hard > e.elite.score.Hard {
			straying += 1 / float64(len(parents))
		}
	}
	climate, restart := e.schedule.Advance(done, e.elite.cost, straying)
	e.done, e.climate = done, climate
	if climate.Seeking && e.hardModel == nil {
		e.hardModel = incremental.FoldHard(e.ix)
	}
	for i := 0; restart && i < len(parents); i++ {
		parents[i].become(e.elite.individual)
	}
}

func (e *evolve) raise(ctx context.Context, w worker, child *individual) {
	b := e.bench(w)
	e.repair(ctx, b, child)
	if e.climate.Seeking {
		if b.seeker == nil {
			b.seeker = anneal.NewSeeker(e.hardModel)
		}
		child.energy = b.seeker.Seek(ctx, b.Annealer, &child.grudges, e.childWork)
	} else {
		child.energy = b.Anneal(ctx, e.climate, e.childWork)
	}
	e.evaluate(b, child)
}

// repair ends with the child on the bench. Loading it there does the work of
// spreading and clash-blocking.
func (e *evolve) repair(ctx context.Context, b *bench, child *individual) {
	for _, mend := range e.Repairs {
		mend(child.genes, child.rng)
	}
	child.grid().Count(b.places)
	b.Load(b.places, child.rng.Uint64())
	b.Complete(ctx, e.childWork/2)
}

func (e *evolve) evaluate(b *bench, child *individual) {
	places, cost := b.Current()
	child.grid().Set(places)
	child.cost, child.score = cost, e.score(child.genes, cost)
	places, cost = b.Best()
	child.find = find{child.find.places[:0], cost, e.budget.elapsed(), b.Moves()}
	if cost < e.elite.cost {
		child.find.places = append(child.find.places, places...)
	}
}

func (e *evolve) score(genes *chromosome.Chromosome, cost incremental.Cost) fitness.Score {
	if !e.model.Exact {
		return fitness.Evaluate(genes)
	}
	hard, soft := e.model.Unpack(cost)
	return fitness.Score{Hard: hard, Soft: soft}
}

// filter is gentle: now and then the most promising individual replaces the least.
func (e *evolve) filter(children []*individual) {
	var mean float64
	for _, child := range children {
		e.crown(child.find)
		mean += child.energy / float64(len(children))
	}
	for _, child := range children {
		child.promise += (child.energy - mean - child.promise) / 2
	}
	byPromise := func(a, b *individual) int { return cmp.Compare(a.promise, b.promise) }
	ranked := slices.SortedStableFunc(slices.Values(children), byPromise)
	for i := 0; i < len(ranked)/2 && float64(e.culled+1) <= e.done*float64(e.culls); i++ {
		ranked[len(ranked)-1-i].become(ranked[i])
		e.culled++
	}
}

// crown keeps a find that beats the best so far.
func (e *evolve) crown(f find) {
	best := &e.elite
	best.moves += f.moves
	if f.cost < incremental.Hard {
		best.firstValid = min(cmp.Or(best.firstValid, f.at), f.at)
	}
	if f.cost < best.cost {
		best.grid().Set(f.places)
		best.cost, best.score = f.cost, e.score(best.genes, f.cost)
		best.optimal = best.score.Hard == 0 && e.model.Unbeatable(f.cost)
	}
}

func (e *evolve) best() *champion { return &e.elite }
