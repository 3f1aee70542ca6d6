package anneal

import "github.com/jadual-go/jadual/internal/search/incremental"

// pricing sets what a hard violation costs the search, for the hard rules that
// moves may break. Timetables that keep those are often islands, so the search
// has to pass through some that do not.
type pricing struct {
	heaviest float64 // soft violation
	coldest  float64 // temperature of the highest priority
	seekFrom float64 // share of the run

	cost   float64
	sought bool // in the last generation
}

// cheapest is the least cost of a hard violation, in temperatures: a move
// that makes one then passes once in 3,000 tries.
const cheapest = 8

func newPricing(heaviest, coldest float64, inherited bool) *pricing {
	p := &pricing{heaviest: heaviest, coldest: coldest}
	if inherited { // seeking would scramble the timetable, so it comes second
		p.seekFrom = 0.25
	}
	return p
}

// seeks reports whether to put soft rules aside until some timetable is valid.
// The end of the run is kept for them, in case none is.
func (p *pricing) seeks(done float64) bool { return done >= p.seekFrom && done < 0.75 }

// seek leaves the price high for whatever follows, so that it keeps what is found.
func (p *pricing) seek() Climate {
	p.cost, p.sought = 2*cheapest*p.heaviest, true
	return Climate{Seeking: true}
}

// steer keeps a hard violation cheap enough to pass through, and dear enough to
// come back from. While no timetable is valid it sweeps the whole range.
func (p *pricing) steer(temperature float64, valid bool, straying float64) (rebate incremental.Cost) {
	const step, dearest = 1.15, 100 // a sweep up to 100 soft violations takes some 30 generations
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
	p.cost = min(max(p.cost, cheapest*max(temperature, p.coldest)), float64(incremental.Hard))
	return incremental.Hard - incremental.Cost(p.cost)
}
