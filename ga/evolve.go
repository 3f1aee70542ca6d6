package ga

import (
	"cmp"
	"context"
	"math"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/search/anneal"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
)

// evolve is the loop with stronger parts: a repair that looks before it places,
// children that improve themselves, and a gentle filtration.
type evolve struct {
	*run
	model      *incremental.Model
	hardModel  *incremental.Model // nil until the run has to seek
	mix        anneal.Mix
	start      []index.Place    // of the first population
	sections   index.Sectioning // of the first population
	workspaces []*workspace     // by worker
	stint      int              // the work of a child
	work       float64          // of the whole run, roughly
	culls      int              // how many individuals filtration replaces over the run

	lines         int // of descent, that the budget can settle
	seekers       int // the children that work until some timetable is valid
	smallestBrood int // 0 where children cross in pairs

	broods   []brood
	schedule anneal.Schedule
	climate  anneal.Climate
	done     float64
	culled   int
	elite    incumbent
}

func newEvolve(r *run) *evolve {
	e := &evolve{run: r, start: r.ix.Places(r.From), stint: anneal.Stint(len(r.ix.Meetings))}
	var anchors incremental.Anchors
	if r.From != nil && r.ChangeCost == nil {
		anchors.Places = e.start
	} else if r.From != nil && *r.ChangeCost > 0 {
		anchors = incremental.Anchors{Places: e.start, Weight: *r.ChangeCost}
	}
	if e.sections, _ = r.ix.Sectioning(r.From); anchors.Places != nil {
		anchors.Sections = e.sections
	}
	e.model = incremental.Fold(r.ix, anchors)
	e.mix = anneal.MixFor(e.model)
	e.schedule = anneal.NewSchedule(e.model, r.From != nil)
	e.elite.individual = newIndividual(r.ix, nil)
	e.elite.cost = math.MaxInt64
	r.MutationRate = cmp.Or(r.MutationRate, new(0.0))
	e.size()
	if e.Selection != nil {
		e.seekers = e.Population
	}
	if e.chooseCrossover(); e.pairs() {
		e.seekers = e.Population
	}
	e.workspaces = make([]*workspace, min(r.Workers, r.Population))
	e.culls = cullsEach * r.Population
	return e
}

// chooseCrossover takes broods, unless the caller has an operator or the problem has
// no regions. Unasked, it takes them only where they pay.
func (e *evolve) chooseCrossover() {
	asked := e.CrossoverRate != nil && *e.CrossoverRate > 0
	if e.Crossover == nil && e.model.MostRegions() > 1 && (asked || e.CrossoverRate == nil && e.broodsPay()) {
		if e.smallestBrood = 1; asked {
			e.smallestBrood = 2
		}
		e.CrossoverRate = cmp.Or(e.CrossoverRate, new(1.0))
	}
	if e.CrossoverRate = cmp.Or(e.CrossoverRate, new(0.0)); e.Crossover == nil {
		e.Crossover = chromosome.CrossDays
	}
	switch {
	case e.Selection != nil:
	case e.pairs():
		e.Selection = Everyone
	default:
		e.Selection = inOrder
	}
}

// pairs reports whether children are crossed two by two.
func (e *evolve) pairs() bool { return e.smallestBrood == 0 && *e.CrossoverRate > 0 }

func (e *evolve) cross(children []*individual) {
	if e.smallestBrood > 0 {
		e.divide(children)
	} else {
		e.crossPairs()
	}
}

func (e *evolve) initialise(ctx context.Context, w worker, first *individual) {
	b := e.workspace(w)
	b.LoadSections(e.sections)
	b.Load(e.start, first.rng.Uint64())
	b.Complete(ctx, 4*e.stint)
	if len(e.Repairs) > 0 {
		places, _ := b.Current()
		first.grid().Set(places)
		copy(first.grid().Sections(), b.Sections())
		e.repair(ctx, b, first)
	}
	e.evaluate(b, first)
}

func (e *evolve) prepare(ctx context.Context, parents []*individual, done float64) {
	straying := 0.0
	for _, parent := range parents {
		if parent.score.Hard > e.elite.score.Hard {
			straying += 1 / float64(len(parents))
		}
	}
	standing := anneal.Standing{Done: done, Best: e.elite.cost, Straying: straying, Probe: e.probe}
	climate, restart := e.schedule.Advance(ctx, standing)
	e.done, e.climate = done, climate
	if climate.Seeking && e.hardModel == nil {
		e.hardModel = incremental.FoldHard(e.ix)
	}
	for i := 0; restart && i < len(parents); i++ {
		parents[i].become(e.elite.individual)
	}
}

// probe lends the schedule the best timetable, and a small share of the budget.
func (e *evolve) probe() anneal.Probe {
	const share = 0.03
	b := e.workspace(0)
	b.load(e.elite.individual, e.rng.Uint64())
	return anneal.Probe{Annealer: b.Annealer, Work: share * e.work}
}

func (e *evolve) develop(ctx context.Context, w worker, child *individual) {
	b := e.workspace(w)
	if e.climate.Seeking {
		e.seek(ctx, b, child)
		return
	}
	if e.repair(ctx, b, child); child.region != nil {
		child.energy = b.AnnealWithin(ctx, child.region, e.climate, e.stint)
	} else {
		child.energy = b.Anneal(ctx, e.climate, e.stint)
	}
	e.evaluate(b, child)
}

func (e *evolve) best() *incumbent { return &e.elite }
