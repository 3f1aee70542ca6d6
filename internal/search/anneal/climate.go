package anneal

import (
	"context"
	"math"

	"github.com/jadual-go/jadual/internal/search/incremental"
)

// Climate is what the whole population shares during one generation.
type Climate struct {
	Seeking     bool // is for a Seeker, which has a climate of its own
	Quenching   bool // is as cold as can be, for as long as that pays
	Temperature float64
	lightest    float64 // the cheapest violation at the priority being annealed
	rebate      incremental.Cost
}

// Violations is how many of the lightest, at the priority being annealed, make up a cost.
func (c Climate) Violations(cost incremental.Cost) float64 { return float64(cost) / c.lightest }

func (c Climate) limit() incremental.Limit { return incremental.Limit{Rebate: c.rebate} }

// Schedule goes through one stage for each priority, highest first. Its fields,
// and theirs, are exported so that a checkpoint can hold them.
type Schedule struct {
	Stages  []stage
	Began   float64 // the share of the run that was done when Stages[0] began, or -1
	Floor   incremental.Cost
	Gentle  bool     // heats only half way, to keep the merits of an inherited timetable
	Pricing *pricing // nil where no hard rule has a price
}

// NewSchedule has yet to find its temperatures.
func NewSchedule(m *incremental.Model, inherited bool) Schedule {
	s := Schedule{Stages: newStages(m), Began: -1, Floor: m.Floor, Gentle: inherited && m.ChangeOfTime() == 0}
	if m.PricesHardRules {
		heaviest := max(1, m.ChangeOfTime())
		for _, level := range m.Levels {
			heaviest = max(heaviest, level.Heaviest)
		}
		s.Pricing = newPricing(float64(heaviest), s.Stages[0].Coldest, inherited)
	}
	return s
}

// Standing is what a Schedule knows of the run.
type Standing struct {
	Done     float64          // share of the budget
	Best     incremental.Cost // so far
	Straying float64          // share of the population with more hard violations than the best
	Probe    func() Probe     // loads the best timetable
}

// Advance gives the next generation's climate. Once the best can gain no more at
// a stage's priority, the rest of the run goes to the later stages, and restart
// is true: the population should go on from the best.
func (s *Schedule) Advance(ctx context.Context, now Standing) (climate Climate, restart bool) {
	valid := now.Best < incremental.Hard
	if s.Pricing != nil && !valid && s.Pricing.seeks(now.Done) {
		s.Began, s.Stages[0].Mark = -1, mark{}
		return s.Pricing.seek(), false
	}
	if s.Began < 0 {
		s.Began = now.Done
	}
	for len(s.Stages) > 1 && now.Best/s.Stages[0].Unit <= s.Floor/s.Stages[0].Unit {
		s.Stages, s.Began, restart = s.Stages[1:], now.Done, true
	}
	position := (now.Done - s.Began) / max(1-s.Began, 1e-9) * float64(len(s.Stages))
	i := min(int(position), len(s.Stages)-1)
	st, at := &s.Stages[i], position-float64(i)
	if st.stalls(at, now.Best, s.Floor) {
		s.heat(ctx, st, at, now.Probe())
	}
	climate = Climate{Quenching: st.Hot == 0, Temperature: st.temperature(at), lightest: st.Lightest}
	if s.Pricing != nil {
		restart = restart || s.Pricing.Sought
		climate.rebate = s.Pricing.steer(climate.Temperature, valid, now.Straying)
	}
	return climate, restart
}

// thaw times the coldest temperature is the least at which a violation is ever made.
const thaw = 1.4

func (s *Schedule) heat(ctx context.Context, st *stage, at float64, probe Probe) {
	hot, cold := probe.span(ctx, st, func(temperature float64) Climate {
		climate := Climate{Temperature: temperature, lightest: st.Lightest}
		if s.Pricing != nil {
			climate.rebate = incremental.Hard - incremental.Cost(s.Pricing.priceAt(temperature))
		}
		return climate
	})
	if s.Gentle {
		hot = math.Sqrt(hot * cold)
	}
	st.Cold = max(cold, thaw*st.Coldest)
	st.Hot, st.HeatedAt = max(hot, st.Cold), at
}
