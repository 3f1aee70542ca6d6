package ga

import (
	"time"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/problem"
)

// Result is the best timetable of a run, and how the run went.
type Result struct {
	fitness.Report
	Timetable   problem.Timetable // unplaced meetings last
	Ceiling     int               // for KFK
	History     []Generation      // from generation 1; thinned evenly in very long runs
	Generations int
	Population  int
	Seed        uint64
	Stop        Stop
	Elapsed     time.Duration
	FirstValid  time.Duration // until a timetable had no hard violation; 0 if none did
	Moves       int64         // small mutations tried by Evolve
}

// Stop is why a run ended.
type Stop string

// The reasons to stop.
const (
	StopOptimal     Stop = "optimal" // no timetable is better, counting any price on changes
	StopGenerations Stop = "generations"
	StopTime        Stop = "time"       // Options.Time, or the context's deadline
	StopInfeasible  Stop = "infeasible" // every timetable is proved to break a hard rule
	StopCancelled   Stop = "cancelled"
	StopFinished    Stop = "finished" // the sequential method has been through every class
)

// Generation sums up one generation, after filtration. The first population is
// generation 1, as in the paper.
type Generation struct {
	Number  int
	Elapsed time.Duration
	Best    fitness.Score // the best so far
	MeanKFO float64
	// Diversity is the share of its meetings that one child holds at other times than
	// another does, as the mean over all pairs before filtration. It is from 0 to 1.
	Diversity float64
}

// Progress is what an Observer sees after each generation. Its Scores,
// Timetable and Checkpoint are valid only during that call.
type Progress struct {
	Generation
	Scores    []fitness.Score          // of each individual
	Ceiling   int                      // for KFK, so far
	Done      float64                  // share of the budget spent, from 0 to 1
	Timetable func() problem.Timetable // builds the best so far
	// Checkpoint saves the run for Options.Resume. It gives nil for a generation that
	// the end of the time, or of the context, has cut short.
	Checkpoint func() Checkpoint
}

// Observer is called after each generation, on the goroutine that called Run.
type Observer func(Progress)
