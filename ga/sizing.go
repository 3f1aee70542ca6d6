package ga

import (
	"math"
)

// pace is roughly the work that one core anneals in a second, when a meeting has
// that many rows. It only sizes populations and default budgets, so a faster or
// slower machine is no fault.
func pace(rowsEach float64) float64 { return 45e6 / (1 + rowsEach/25) }

// childWork is the annealing of one child in one generation: enough to dwarf
// loading it and waiting for the others, yet only milliseconds.
func childWork(meetings int) int {
	return min(max(400*meetings, 20_000), max(1_000_000, 100*meetings))
}

// defaultSeconds is the budget of a run with no limit, in seconds of one core:
// under one for 50 meetings, twenty for a faculty, more only for a university.
func defaultSeconds(meetings int, impossible bool) float64 {
	n := float64(meetings)
	seconds := max(0.2, min(3e-4*n*n, max(18, n/400)))
	if impossible {
		seconds = max(seconds/15, min(seconds, 0.7))
	}
	return seconds
}

// populationFor spends a budget on as many individuals as can each have time
// to settle, in a multiple of step.
func populationFor(work float64, meetings, step int) int {
	const most, settling = 64, 140_000 // settling is work for each meeting
	size := min(work/(settling*float64(meetings)), most)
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
