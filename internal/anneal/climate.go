package anneal

import (
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/incremental"
	"github.com/jadual-go/jadual/internal/tune"
	"github.com/jadual-go/jadual/problem"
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
	freezing := tune.F("COLD", 3.5) + math.Log(float64(len(a.meetings)+1))
	rises := a.sampleRises()
	above := incremental.Hard / 2
	if change := s.ChangeOfTime(); s.ChangesFirst() {
		cost := float64(change)
		schedule.stages = append(schedule.stages, stage{cost * 1.5 / freezing, cost / 2 / freezing, cost, change / 6})
	}
	for level, lightest := range s.Lightest {
		if lightest > 0 {
			cold := float64(lightest) / freezing
			hot := max(2*cold, typical(rises, s.Units[level], above)*tune.F("HOT", 0.6))
			if warm {
				hot = math.Sqrt(hot * cold)
			}
			schedule.stages = append(schedule.stages, stage{hot, cold, float64(lightest), s.Units[level]})
		}
		above = s.Units[level]
	}
	if len(schedule.stages) == 0 {
		schedule.stages = []stage{{1, 1, 1, 1}}
	}
	schedule.firstCold = schedule.stages[0].cold
	tune.Log("stages", schedule.stages)
	return schedule
}

// sampleRises prices random moves, and lists in order those that cost something.
func (a *Annealer) sampleRises() []incremental.Cost {
	const samples = 1000
	var rises []incremental.Cost
	for i := 0; i < samples && len(a.movable) > 0; i++ {
		id := a.movable[a.below(len(a.movable))]
		k, from := &a.meetings[id], a.places[id]
		if !from.Placed() {
			continue
		}
		start := k.Starts[a.below(len(k.Starts))]
		a.state.Lift(id)
		rises = append(rises, a.entryCost(id, start)-a.entryCost(id, from.Start))
		a.state.Rollback()
	}
	slices.Sort(rises)
	return rises
}

func (a *Annealer) entryCost(id problem.MeetingID, start problem.PeriodID) incremental.Cost {
	return a.state.Cost() + a.state.EntryEstimate(id, start) + a.state.TermsEstimate(id, start)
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
