package sweep

import (
	"math"

	"github.com/jadual-go/jadual/ga"
)

// curve is a figure at each of a plan's checkpoints, until its run ended.
type curve []float64

// at gives the figure at a checkpoint; an ended run keeps its last one.
func (c curve) at(checkpoint int) float64 {
	if len(c) == 0 {
		return 0 // an Outcome that a program made itself
	}
	return c[min(checkpoint, len(c)-1)]
}

// checkpoints lists the generations that curves record: each of the first 20,
// where most happens, and then a tenth further each time.
func checkpoints(generations int) []int {
	var marks []int
	for generation := 1; generation > 0 && generation < generations; generation += max(1, generation/10) {
		marks = append(marks, generation)
	}
	return append(marks, generations)
}

func (o *Outcome) record(g ga.Generation) {
	o.bestKFO = append(o.bestKFO, float64(g.Best.KFO()))
	o.meanKFO = append(o.meanKFO, math.Round(10*g.MeanKFO)/10)
	o.diversity = append(o.diversity, math.Round(1000*g.Diversity)/1000)
}
