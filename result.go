package jadual

import (
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
)

// Result is a timetable with all that is known of it. The timetable is usable
// when Hard is 0.
type Result struct {
	// Result holds the Timetable, its score and its Violations and, from Solve,
	// how the run went.
	ga.Result

	Problem *problem.Problem
	Method  Method // empty when the timetable was only checked

	Reasons      []advice.Reason      // proofs that no timetable keeps every hard rule
	Negotiations []advice.Negotiation // lecturers whose wishes are broken
	Changes      []advice.Change      // since Options.From
	Transfers    []advice.Transfer    // students in another section than in Options.From

	Bound *fitness.Score // Exact: no timetable scores better
	Free  []FreeSlots    // Sequential: what remains, by room and day
}

// FreeSlots is how much of a room's day is unused.
type FreeSlots struct {
	Room    string
	Day     problem.DayName
	Periods int
}
