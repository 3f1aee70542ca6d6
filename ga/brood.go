package ga

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
)

// Evolve's own crossover adds up gains. A brood is children of one parent, each of
// which improves one region of it. Crossing them takes each region from the child
// that did best there, and so keeps gains that filtration would throw away.

const (
	// fewestToDivide is the meetings below which confining a child costs more than
	// adding up gains brings.
	fewestToDivide = 800
	// fewestToDivideHot is the same outside a lasting quench. Heat needs the whole week.
	fewestToDivideHot = 4000
	// A region of only some rooms must hold this many meetings, and violations, to keep
	// a child busy. Past that, another child does more on a region that already has one.
	meetingsEach, violationsEach = 1000, 25
	// mostRegions leaves enough meetings free to change their times. With a region for each,
	// 32 children did worse on 21,100 classes than 2.
	mostRegions = 4
	// longQuench is the generations after which a quench is taken to last. Until then the
	// lines are kept apart, in case the run goes on to anneal them.
	longQuench = 8
)

// brood is neighbours in the population, for one generation.
type brood struct {
	children []*individual
	regions  []incremental.Region // dealt to the children in turn
	sum      []index.Place        // the parent's, until addUp
}

// broodsPay is false for a small problem, for one whose regions would undo each other's
// work, and beside a part of the caller's that could change a child outside its region.
func (e *evolve) broodsPay() bool {
	const mostBound = 0.25
	return len(e.start) >= fewestToDivide && e.model.BoundAcrossRegions() <= mostBound &&
		*e.MutationRate == 0 && len(e.Repairs) == 0
}

// broodSize keeps as many lines of descent as have the work to settle, since selection
// among those gains more than crossing does. In a quench it has nothing to choose between.
func (e *evolve) broodSize() int {
	if e.climate.Quenching && e.generation > longQuench {
		return e.Population
	}
	if e.smallestBrood == 1 && len(e.start) < fewestToDivideHot {
		return 1
	}
	return max(e.smallestBrood, e.Population/e.lines)
}

// regionsFor is how many regions a brood divides its parent into.
func (e *evolve) regionsFor(parent *individual, children int) int {
	busy := min(len(e.start)/meetingsEach, int(e.climate.Violations(parent.cost-e.model.Floor))/violationsEach)
	return min(max(2, busy), mostRegions, children, e.model.MostRegions())
}

// divide makes broods of the children, at the crossover rate.
func (e *evolve) divide(children []*individual) {
	for members := range slices.Chunk(children, e.broodSize()) {
		parent := slices.MinFunc(members, func(a, b *individual) int { return cmp.Compare(a.cost, b.cost) })
		// A hard violation may need any part of the timetable to give way.
		if len(members) == 1 || parent.score.Hard > 0 || e.climate.Seeking || e.rng.Float64() >= *e.CrossoverRate {
			continue
		}
		b := brood{children: members, sum: make([]index.Place, len(e.start))}
		parent.grid().Count(b.sum)
		if slices.Contains(b.sum, index.Unplaced()) { // the last sum lost a meeting to an operator of the caller's
			continue
		}
		b.regions = e.model.Divide(b.sum, e.regionsFor(parent, len(members)), e.rng)
		for i, child := range members {
			child.region = &b.regions[i%len(b.regions)]
			if child != parent {
				child.become(parent)
			}
		}
		e.broods = append(e.broods, b)
	}
}

// addUp gives each child of a brood the gains of all. It keeps the score that it
// earned, since scoring the sum here would keep the other workers waiting.
func (e *evolve) addUp() {
	places := e.workspace(0).places
	for _, b := range e.broods {
		for r, region := range b.regions {
			b.bestIn(r).grid().Count(places)
			for _, id := range region.Meetings {
				b.sum[id] = places[id]
			}
		}
		b.children[0].grid().Set(b.sum)
		for _, child := range b.children[1:] {
			child.grid().CopyFrom(b.children[0].grid())
		}
		for _, child := range b.children {
			child.region = nil
		}
	}
	e.broods = e.broods[:0]
}

func (b *brood) bestIn(region int) *individual {
	best := b.children[region]
	for i := region; i < len(b.children); i += len(b.regions) {
		if b.children[i].cost < best.cost {
			best = b.children[i]
		}
	}
	return best
}
