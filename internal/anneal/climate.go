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
	priced bool
}

type stage struct{ hot, cold, lightest float64 }

// Calibrate derives the temperatures from the costs of moves in the loaded
// timetable. A warm schedule starts cool enough to keep that timetable's merits.
func (a *Annealer) Calibrate(warm bool) Schedule {
	s := a.state
	schedule := Schedule{priced: s.PricesHardRules}
	// A violation is frozen out once its cost outweighs the places it could be.
	freezing := tune.F("COLD", 3.5) + math.Log(float64(len(a.meetings)+1))
	rises := a.sampleRises()
	above := incremental.Hard / 2
	if change := s.ChangeOfTime(); change > 0 {
		cost := float64(change)
		schedule.stages = append(schedule.stages, stage{cost * 1.5 / freezing, cost / 2 / freezing, cost})
	}
	for level, lightest := range s.Lightest {
		if lightest > 0 {
			cold := float64(lightest) / freezing
			hot := max(2*cold, typical(rises, s.Units[level], above)*tune.F("HOT", 0.25))
			if warm {
				hot = math.Sqrt(hot * cold)
			}
			schedule.stages = append(schedule.stages, stage{hot, cold, float64(lightest)})
		}
		above = s.Units[level]
	}
	if len(schedule.stages) == 0 {
		schedule.stages = []stage{{1, 1, 1}}
	}
	tune.Log("stages", schedule.stages)
	return schedule
}

// sampleRises prices random moves, and lists in order those that cost something.
func (a *Annealer) sampleRises() []incremental.Cost {
	const samples = 4000
	var rises []incremental.Cost
	for i := 0; i < samples && len(a.movable) > 0; i++ {
		id := a.movable[a.below(len(a.movable))]
		k, from := &a.meetings[id], a.places[id]
		if !from.Placed() {
			continue
		}
		start := k.Starts[a.below(len(k.Starts))]
		a.state.Lift(id)
		rises = append(rises, a.state.EntryEstimate(id, start)-a.state.EntryEstimate(id, from.Start))
		a.state.Rollback()
	}
	slices.Sort(rises)
	return rises
}

// typical is the median of the sorted costs from low up to high, or 0.
func typical(sorted []incremental.Cost, low, high incremental.Cost) float64 {
	from, _ := slices.BinarySearch(sorted, low)
	to, _ := slices.BinarySearch(sorted, high)
	if from >= to {
		return 0
	}
	return float64(sorted[(from+to)/2])
}

// At is the climate when a share of the run is done. strictness is the cost of a
// hard violation, in temperatures.
func (s Schedule) At(done, strictness float64) Climate {
	position := min(done, 1) * float64(len(s.stages))
	i := min(int(position), len(s.stages)-1)
	now := s.stages[i]
	climate := Climate{Temperature: now.hot * math.Pow(now.cold/now.hot, position-float64(i)), lightest: now.lightest}
	if s.priced || tune.F("PRICED", 0) > 0 {
		hard := strictness * max(climate.Temperature, s.stages[0].cold)
		climate.rebate = incremental.Hard - incremental.Cost(min(hard, float64(incremental.Hard)))
	}
	return climate
}
