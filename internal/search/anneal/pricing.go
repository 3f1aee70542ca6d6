package anneal

import "github.com/jadual-go/jadual/internal/search/incremental"

// pricing sets what a hard violation costs the search, for the hard rules that
// moves may break. Timetables that keep those are often islands, so the search
// has to pass through some that do not.
type pricing struct {
	Heaviest float64 // soft violation
	Coldest  float64 // temperature of the highest priority
	SeekFrom float64 // share of the run

	Cost   float64
	Sought bool // in the last generation
}

// cheapest is the least cost of a hard violation, in temperatures: a move
// that makes one then passes once in 3,000 tries.
const cheapest = 8

func newPricing(heaviest, coldest float64, inherited bool) *pricing {
	p := &pricing{Heaviest: heaviest, Coldest: coldest, Cost: 2 * cheapest * heaviest}
	if inherited { // seeking would scramble the timetable, so it comes second
		p.SeekFrom = 0.25
	}
	return p
}

// seeks reports whether to put soft rules aside until some timetable is valid.
// The end of the run is kept for them, in case none is.
func (p *pricing) seeks(done float64) bool { return done >= p.SeekFrom && done < 0.9 }

// seek leaves the price high for whatever follows, so that it keeps what is found.
func (p *pricing) seek() Climate {
	p.Cost, p.Sought = 2*cheapest*p.Heaviest, true
	return Climate{Seeking: true}
}

// steer keeps a hard violation cheap enough to pass through, and dear enough to
// come back from. While no timetable is valid it sweeps the whole range.
func (p *pricing) steer(temperature float64, valid bool, straying float64) (rebate incremental.Cost) {
	const step, dearest = 1.15, 100 // a sweep up to 100 soft violations takes some 30 generations
	switch p.Sought = false; {
	case straying > 0.5:
		p.Cost *= step * step
	case valid:
		p.Cost /= step
	case p.Cost > dearest*p.Heaviest:
		p.Cost = 0
	default:
		p.Cost *= step * step
	}
	p.Cost = p.priceAt(temperature)
	return incremental.Hard - incremental.Cost(p.Cost)
}

func (p *pricing) priceAt(temperature float64) float64 {
	return min(max(p.Cost, cheapest*max(temperature, p.Coldest)), float64(incremental.Hard))
}
