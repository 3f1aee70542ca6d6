package anneal

import (
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/incremental"
	"github.com/jadual-go/jadual/internal/tune"
)

// Climate is what the whole population shares during one generation.
type Climate struct {
	Temperature float64
	lightest    float64 // the cheapest violation at the priority being annealed
	rebate      incremental.Cost
}

func (c Climate) limit() incremental.Limit { return incremental.Limit{Rebate: c.rebate} }

// Schedule cools through one stage for each priority, highest first.
type Schedule struct {
	stages []stage
	began  float64 // the share of the run that was done when stages[0] began
	floor  incremental.Cost

	priced    bool
	firstCold float64
	hardCost  float64
	seeking   float64
}

type stage struct {
	hot, cold, lightest float64
	unit                incremental.Cost // outweighs all later stages
}

// Calibrate derives the temperatures from the costs of moves in the loaded
// timetable. A warm schedule starts cool enough to keep that timetable's merits.
func (a *Annealer) Calibrate(warm bool) Schedule {
	s := a.state
	schedule := Schedule{priced: s.PricesHardRules, floor: s.Floor, seeking: 1}
	// A violation is frozen out once its cost outweighs the places it could be.
	freezing := tune.F("COLD", 4.5) + math.Log(float64(len(a.meetings)+1))
	samples := a.sampleStarts()
	above := incremental.Hard
	if change := s.ChangeOfTime(); s.ChangesFirst() {
		cost := float64(change)
		schedule.stages = append(schedule.stages, stage{cost * 1.5 / freezing, cost / 2 / freezing, cost, change / 6})
		above = change / 6
	}
	for _, level := range s.Levels {
		if lightest := level.Lightest; lightest > 0 {
			cold := float64(lightest) / freezing
			hot := max(2*cold, barrier(samples, level.Unit, above)*tune.F("HOT", 0.4))
			if warm {
				hot = math.Sqrt(hot * cold)
			}
			schedule.stages = append(schedule.stages, stage{hot, cold, float64(lightest), level.Unit})
		}
		above = level.Unit
	}
	if len(schedule.stages) == 0 {
		schedule.stages = []stage{{1, 1, 1, 1}}
	}
	schedule.firstCold = schedule.stages[0].cold
	tune.Log("stages", schedule.stages)
	return schedule
}

// sampleStarts prices some meetings at some of their starts.
func (a *Annealer) sampleStarts() [][]incremental.Cost {
	const meetings, starts = 300, 24
	var samples [][]incremental.Cost
	for range min(meetings, 2*len(a.movable)) {
		id := a.movable[a.below(len(a.movable))]
		a.state.Lift(id)
		k, without := &a.meetings[id], a.state.Cost()
		costs := make([]incremental.Cost, starts)
		for i := range costs {
			start := k.Starts[i*len(k.Starts)/starts]
			costs[i] = without + a.state.EntryEstimate(id, start) + a.state.TermsEstimate(id, start)
		}
		samples = append(samples, costs)
		a.state.Rollback()
	}
	return samples
}

// barrier is what the meetings that are hardest to move must pay, at one
// priority, to have a fair choice of starts. Above it the timetable is fluid.
func barrier(samples [][]incremental.Cost, unit, above incremental.Cost) float64 {
	rises := []incremental.Cost{0}
	for _, costs := range samples {
		own := make([]incremental.Cost, len(costs))
		for i, cost := range costs {
			own[i] = cost % above / unit * unit
		}
		slices.Sort(own)
		rises = append(rises, own[len(own)/4]-own[0])
	}
	slices.Sort(rises)
	return float64(rises[int(float64(len(rises))*tune.F("Q", 0.95))])
}

// Advance gives the climate when a share of the run is done, from the cost of
// the best timetable so far and the share of the population that has more hard
// violations than it. Once the best can gain no more at a stage's priority, the
// rest of the run goes to the later stages, and restart is true: the population
// should go on from the best.
func (s *Schedule) Advance(done float64, best incremental.Cost, straying float64) (climate Climate, restart bool) {
	for len(s.stages) > 1 && best/s.stages[0].unit <= s.floor/s.stages[0].unit {
		s.stages, s.began, restart = s.stages[1:], done, true
	}
	position := (done - s.began) / max(1-s.began, 1e-9) * float64(len(s.stages))
	i := min(int(position), len(s.stages)-1)
	now := s.stages[i]
	climate = Climate{Temperature: now.hot * math.Pow(now.cold/now.hot, position-float64(i)), lightest: now.lightest}
	if s.priced {
		s.adjustHardCost(climate.Temperature, best, straying)
		climate.rebate = incremental.Hard - incremental.Cost(s.hardCost)
	}
	return climate, restart
}

// adjustHardCost keeps a hard violation cheap enough for the search to pass
// through some, and dear enough for it to come back.
func (s *Schedule) adjustHardCost(temperature float64, best incremental.Cost, straying float64) {
	const step = 1.15
	least := tune.F("STRICT", 8) * max(temperature, s.firstCold)
	switch {
	case best >= incremental.Hard && tune.F("SEEK", 1) > 0:
		s.hardCost = least * s.seeking
		if s.seeking *= tune.F("RAMP", 1.02); s.seeking > tune.F("TOP", 2) {
			s.seeking = 1
		}
	case straying > 0.5:
		s.hardCost *= step * step
	default:
		s.hardCost /= step
	}
	s.hardCost = min(max(s.hardCost, least), float64(incremental.Hard))
}
