// Package rules is the one home of each rule: its count, its wording, its line
// of help and its integer form. The checker, the search's folded tables, the
// exact method, the advice and the docs read these values and know no rule by name.
//
// docs/architecture.md says how to add one.
package rules

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Definition is all that is known of one kind of rule. It has a count of one
// shape, and a negative count is taken as 0. Counts also meet timetables with
// clashes, and with meetings missing.
type Definition struct {
	Kind  problem.Kind
	Title string // its name for readers, where Kind alone would puzzle them
	Help  string // what one violation is
	When  string // what its optional times limit

	// Start counts for one meeting from its first period and its length.
	Start func(r *index.Rule, first index.Period, length int) int
	// Room counts for one meeting of a class from its room.
	Room func(ix *index.Index, r *index.Rule, c problem.ClassID, room problem.RoomID) int
	// Suite counts for a meeting in several rooms, where the sum of Room over those that seat it will not do.
	Suite func(ix *index.Index, r *index.Rule, c problem.ClassID, at index.Place) int
	// Day counts for one day that has a busy period. Days that agree share a table.
	Day func(d Day) int
	// Week counts from each day's busy periods. A Day beside it stands in for it
	// where the value is 0, and is quicker.
	Week func(r *index.Rule, busy []uint64) int
	// DaysMet counts from the number of days on which a class meets.
	DaysMet func(r *index.Rule, days int) int
	// List counts among meetings in order of time: those of a class, a person or a set.
	List ListCount
	// Pair counts between each class listed and the one ahead of it.
	Pair func(v *View, r *index.Rule, ahead, class []Held) int

	// Says words a violation. The checker puts who or what it concerns in front.
	Says func(b Breach) string
	// Linear adds the rule to an integer program. Start and Room need none.
	Linear linear.Form

	Traits Trait
	// Most bounds the count for one meeting, where it can pass the meeting's
	// length plus the number of meetings that the rule sees.
	Most func(class *index.Class, length int) int
}

// Trait is a set of facts about a count, which spare its readers from knowing the rule.
type Trait uint32

// The traits.
const (
	Daily       Trait = 1 << iota // List takes one day's meetings, and the days add up
	PerPeriod                     // Start adds up over the meeting's periods
	Monotone                      // leaving a class out never adds a violation
	Minimum                       // a half-built timetable may be unable to keep it
	NoOverlap                     // counts as a clash does, and is kept as one when hard
	OncePerDay                    // counts a class's meetings beyond the first in each day
	OneRoom                       // counts a class's rooms beyond the first
	WithFirst                     // Pair takes the first class listed, not the one ahead
	Ties                          // with a value of 0, holds only while its meetings move as one
	ListedRooms                   // when hard, keeps a class to the rooms that it lists
	Weekly                        // on a set, counts as on a person: see WorstWeek
	OnChoice                      // List counts by who was chosen to teach a class, and is 0 for the first
	Halving                       // a sum over pairs of meetings, which halves with each period between their starts
	OfStudents                    // is the clash of a student's own meetings, and applies to nobody else

	ReadsSeats     // tells rooms apart by their seats
	ReadsBuildings // tells rooms apart by their building
	ReadsRooms     // tells every room from every other
)

// Is reports whether the rule has any of the traits.
func (d *Definition) Is(traits Trait) bool { return d.Traits&traits != 0 }

// OnMeeting reports whether the rule looks at one meeting at a time.
func (d *Definition) OnMeeting() bool { return d.Start != nil || d.Room != nil }

// All lists the definitions, family by family.
func All() []Definition {
	return slices.Concat(roomRules(), timeRules(), classWeekRules(), gapRules(), loadRules(), travelRules(),
		orderRules(), spacingRules(), studentRules(), choiceRules())
}

// byKind is never written once it is built.
var byKind = func() map[problem.Kind]*Definition {
	definitions := map[problem.Kind]*Definition{}
	for _, d := range All() {
		definitions[d.Kind] = &d
	}
	return definitions
}()

// Of finds a kind's definition. Any other name is that of a program's own rule.
func Of(kind problem.Kind) *Definition {
	if d, ok := byKind[kind]; ok {
		return d
	}
	return &own
}
