package anneal

import (
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
)

// Calibrate derives the temperatures from the costs of moves in the loaded
// timetable. An inherited timetable is treated more gently, to keep its merits.
func (a *Annealer) Calibrate(inherited bool) Schedule {
	s := a.state
	schedule := Schedule{floor: s.Floor}
	// A violation is frozen out once its cost outweighs the places it could be.
	freezing := 4.5 + math.Log(float64(len(a.meetings)+1))
	samples, above, heaviest := a.sampleStarts(), incremental.Hard, max(1, s.ChangeOfTime())
	if s.ChangesFirst() {
		change := float64(s.ChangeOfTime())
		above = s.ChangeUnit()
		schedule.stages = append(schedule.stages, stage{1.5 * change / freezing, change / 2 / freezing, change, above})
	}
	for _, level := range s.Levels {
		if level.Lightest > 0 {
			cold := float64(level.Lightest) / freezing
			hot := max(2*cold, 0.4*barrier(samples, level.Unit, above))
			// A small timetable has few ways round a heavy rule, and time to spare.
			hot = max(hot, float64(level.Heaviest)*min(1, 20/float64(len(a.meetings))))
			if inherited && s.ChangeOfTime() == 0 {
				hot = math.Sqrt(hot * cold)
			}
			schedule.stages = append(schedule.stages, stage{hot, cold, float64(level.Lightest), level.Unit})
		}
		above, heaviest = level.Unit, max(heaviest, level.Heaviest)
	}
	if len(schedule.stages) == 0 {
		schedule.stages = []stage{{1, 1, 1, 1}}
	}
	if s.PricesHardRules {
		schedule.pricing = newPricing(float64(heaviest), schedule.stages[0].cold, inherited)
	}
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
	return float64(rises[len(rises)*95/100])
}
