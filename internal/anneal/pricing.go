package anneal

import (
	"math"

	"github.com/jadual-go/jadual/internal/incremental"
)

// pricing sets what a hard violation costs the search, for the hard rules that
// moves may break. Timetables that keep those are often islands, so the search
// has to pass through some that do not.
type pricing struct {
	heaviest float64 // soft violation
	coldest  float64 // temperature of the highest priority
	seekFrom float64 // share of the run

	cost       float64
	strictness float64 // while seeking: the cost in temperatures
	tightening float64 // of strictness, each generation
	sought     bool    // in the last generation
}

// The cost of a hard violation, in temperatures.
const (
	laxest    = 5
	usual     = 8
	strictest = 14
)

func newPricing(heaviest, coldest float64, inherited bool) *pricing {
	p := &pricing{heaviest: heaviest, coldest: coldest, strictness: usual, tightening: 1.06}
	if inherited { // seeking would scramble the timetable, so it comes second
		p.seekFrom = 0.25
	}
	return p
}

// seeks reports whether to put soft rules aside until some timetable is valid.
// The end of the run is kept for them, in case none is.
func (p *pricing) seeks(done float64) bool { return done >= p.seekFrom && done < 0.75 }

// seek anneals the hard violations alone, in rounds that grow longer.
func (p *pricing) seek() Climate {
	if p.strictness *= p.tightening; p.strictness > strictest {
		p.strictness, p.tightening = laxest, math.Sqrt(p.tightening)
	}
	temperature := min(2*p.heaviest, float64(incremental.Hard)/strictest)
	p.cost, p.sought = p.strictness*temperature, true
	return Climate{Temperature: temperature, lightest: 10 * temperature, rebate: p.rebate()}
}

// steer keeps a hard violation cheap enough to pass through, and dear enough to
// come back from. While no timetable is valid it sweeps the whole range.
func (p *pricing) steer(temperature float64, valid bool, straying float64) (rebate incremental.Cost) {
	const step, dearest = 1.15, 100
	switch p.sought = false; {
	case straying > 0.5:
		p.cost *= step * step
	case valid:
		p.cost /= step
	case p.cost > dearest*p.heaviest:
		p.cost = 0
	default:
		p.cost *= step * step
	}
	p.cost = min(max(p.cost, usual*max(temperature, p.coldest)), float64(incremental.Hard))
	return p.rebate()
}

func (p *pricing) rebate() incremental.Cost { return incremental.Hard - incremental.Cost(p.cost) }
