package ga

import (
	"cmp"
	"math"
	"runtime"
)

// pace is roughly the work that one core anneals in a second, when a meeting has
// that many rows. It only sizes populations and default budgets, so a faster or
// slower machine is no fault.
func pace(rowsEach float64) float64 { return 45e6 / (1 + rowsEach/25) }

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

// settledLines is how many individuals can each have the work to settle. Past that
// work a second one gains more than longer cooling does. It gains less the larger
// the problem, whose luck in one part evens out its luck in another.
func (e *evolve) settledLines(work float64) float64 {
	const settling, small, most = 140_000, 800, 64 // work for each meeting; meetings; individuals
	// Students tie a meeting to so many others that few moves fit, and order comes late.
	const slowerWithStudents = 30
	n := float64(len(e.ix.Meetings))
	if len(e.ix.Profiles) > 0 {
		work /= slowerWithStudents
	}
	return min(work/(settling*n*max(1, n/small)), most)
}

// untimedPopulation is the least with no limit in time, where the workers have no
// say. It lets a laptop's cores all help on a problem with regions for them.
func (e *evolve) untimedPopulation() int {
	const most, size = 8, 2500 // individuals; meetings for each
	return max(2, min(len(e.ix.Meetings)/size, e.model.MostRegions(), most)/2*2)
}

// classicGenerations is the default budget of Classic: a few seconds at any size.
func classicGenerations(meetings int, impossible bool) int {
	generations := min(max(5*meetings, 200), max(20, 500_000/meetings))
	if impossible {
		return min(generations, 50)
	}
	return generations
}

// size fits the population to the budget. Only a limit in time alone lets the
// number of workers have a say. A deadline is such a limit unless it leaves room
// for the default budget, so that a generous one neither lengthens nor varies a run.
func (e *evolve) size() {
	meetings := len(e.ix.Meetings)
	pace, seconds := pace(e.model.RowsEach()), defaultSeconds(meetings, e.Impossible)
	work, step := pace*seconds, e.untimedPopulation()
	pressed := e.budget.time > 0 && e.budget.time.Seconds() < seconds
	timed := (e.Time > 0 || pressed) && e.Generations == 0 && !e.Impossible
	if timed {
		step = min(e.Workers, runtime.GOMAXPROCS(0))
		work = e.budget.time.Seconds() * pace * float64(step)
	}
	population := max(1, int(math.Round(e.settledLines(work)/float64(step)))) * step
	if e.CrossoverRate != nil && *e.CrossoverRate > 0 {
		population = max(population, 2)
	}
	e.Population = cmp.Or(e.Population, min(population, e.largestPopulation()))
	e.seekers = min(step, e.Population)
	if e.Generations == 0 && !timed {
		e.budget.generations = max(20, int(work)/(e.Population*e.stint))
	}
	if e.work = work; !timed {
		e.work = float64(e.budget.generations) * float64(e.Population) * float64(e.stint)
	}
	e.lines = max(1, int(math.Round(e.settledLines(e.work))))
}
