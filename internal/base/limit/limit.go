// Package limit states the largest problem that jadual accepts.
package limit

// The limits of a problem.
const (
	Meetings      = 200_000
	Rooms         = 10_000
	Days          = 64
	PeriodsPerDay = 64 // a day is one 64-bit mask
	Cells         = 20_000_000
	Rules         = 500_000
	Weight        = 1_000_000
	Priority      = 20
	Count         = 1_000_000 // students, seats, and a rule's value
)
