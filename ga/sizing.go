package ga

import (
	"math"

	"github.com/jadual-go/jadual/internal/tune"
)

// workPerSecond is roughly what one core anneals. It only sizes populations and
// default budgets, so a faster or slower machine is no fault.
const workPerSecond = 50e6

// childWork is the annealing of one child in one generation: enough to dwarf
// loading it and waiting for the others, yet only milliseconds.
func childWork(meetings int) int {
	return min(max(int(tune.F("CW", 600))*meetings, 20_000), max(1_000_000, 100*meetings))
}

// defaultWork is the budget of a run with no limit: about half a second on two
// cores for 40 meetings, ten for a faculty, and more only for a university.
func defaultWork(meetings int, impossible bool) float64 {
	n := float64(meetings)
	work := max(10e6, min(25_000*n*n, max(1e9, 200_000*n)))
	if impossible {
		work = max(work/20, min(work, 40e6))
	}
	return work
}

// populationFor spends a budget on as many individuals as can each have time
// to settle, in a multiple of step.
func populationFor(work float64, meetings, step int) int {
	const most = 64
	size := min(work/(tune.F("SETTLE", 600_000)*float64(meetings)), most)
	return max(1, int(math.Round(size/float64(step)))) * step
}

// classicGenerations is the default budget of Classic.
func classicGenerations(meetings int, impossible bool) int {
	generations := min(max(5*meetings, 200), max(20, 500_000/meetings))
	if impossible {
		return min(generations, 50)
	}
	return generations
}
