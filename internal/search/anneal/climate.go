package anneal

import (
	"math"

	"github.com/jadual-go/jadual/internal/search/incremental"
)

// Climate is what the whole population shares during one generation.
type Climate struct {
	Seeking     bool // is for a Seeker, which has a climate of its own
	Temperature float64
	lightest    float64 // the cheapest violation at the priority being annealed
	rebate      incremental.Cost
}

func (c Climate) limit() incremental.Limit { return incremental.Limit{Rebate: c.rebate} }

// Schedule cools through one stage for each priority, highest first.
type Schedule struct {
	stages  []stage
	began   float64 // the share of the run that was done when stages[0] began
	floor   incremental.Cost
	pricing *pricing // nil where no hard rule has a price
}

type stage struct {
	hot, cold, lightest float64
	unit                incremental.Cost // outweighs all later stages
}

// Advance gives the climate when a share of the run is done, from the cost of
// the best timetable so far and the share of the population that has more hard
// violations than it. Once the best can gain no more at a stage's priority, the
// rest of the run goes to the later stages, and restart is true: the population
// should go on from the best.
func (s *Schedule) Advance(done float64, best incremental.Cost, straying float64) (climate Climate, restart bool) {
	valid := best < incremental.Hard
	if s.pricing != nil && !valid && s.pricing.seeks(done) {
		s.began = done
		return s.pricing.seek(), false
	}
	for len(s.stages) > 1 && best/s.stages[0].unit <= s.floor/s.stages[0].unit {
		s.stages, s.began, restart = s.stages[1:], done, true
	}
	position := (done - s.began) / max(1-s.began, 1e-9) * float64(len(s.stages))
	i := min(int(position), len(s.stages)-1)
	now := s.stages[i]
	climate = Climate{Temperature: now.hot * math.Pow(now.cold/now.hot, position-float64(i)), lightest: now.lightest}
	if s.pricing != nil {
		restart = restart || s.pricing.sought
		climate.rebate = s.pricing.steer(climate.Temperature, valid, straying)
	}
	return climate, restart
}
