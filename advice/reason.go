package advice

import "github.com/jadual-go/jadual/problem"

// Reason is one cause of a problem having no timetable. It names only what
// takes part.
type Reason struct {
	Kind     ReasonKind `json:"kind"`
	Proved   bool       `json:"proved"`   // false only for NotFound
	Message  string     `json:"message"`  // in plain English, with the names and numbers
	Remedies []string   `json:"remedies"` // where Proved, each is enough alone to remove this reason

	// Needed exceeds Available where the proof is a count: of periods, unless
	// the message counts days, meetings or seats. Otherwise both are 0.
	Needed    int `json:"needed"`
	Available int `json:"available"`

	Classes   []problem.ClassKey `json:"classes"`
	Lecturers []string           `json:"lecturers,omitempty"`
	Groups    []string           `json:"groups,omitempty"`
	Students  []string           `json:"students,omitempty"`
	Rooms     []string           `json:"rooms,omitempty"`
	Rules     []string           `json:"rules,omitempty"` // the hard rules that it rests on, in words
}

// ReasonKind says what sort of argument a Reason is.
type ReasonKind string

// The kinds of reason.
const (
	NoTime        ReasonKind = "no time"        // a meeting has no possible start
	NoRoom        ReasonKind = "no room"        // a meeting has no possible room
	NoCommonTime  ReasonKind = "no common time" // those who must attend are never free together
	PinsCollide   ReasonKind = "pins collide"   // fixed meetings need one person or room at once
	Overload      ReasonKind = "overload"       // a lecturer or group has more periods than time
	RoomOverload  ReasonKind = "room overload"  // a set of rooms has more periods than time
	Packing       ReasonKind = "packing"        // the meetings do not fit the unbroken stretches
	TooFewDays    ReasonKind = "too few days"   // a class cannot be spread as its rules ask
	MutualClash   ReasonKind = "mutual clash"   // classes that all clash do not fit together
	Contradiction ReasonKind = "contradiction"  // hard rules cannot all hold
	OverLimit     ReasonKind = "over limit"     // a course or a section has more students than places
	Staffing      ReasonKind = "staffing"       // the classes cannot be shared among the lecturers, by load or by time
	RoomsAtOnce   ReasonKind = "rooms at once"  // a class lacks the rooms, or the seats, to take together
	NotFound      ReasonKind = "not found"      // the search fails on these classes, which is no proof
)
