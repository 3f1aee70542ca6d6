package problem

// Kind names a rule. docs/rules.md gives each one's arithmetic.
type Kind string

// Always hard. They appear in violations, never in Problem.Rules.
const (
	Unplaced      Kind = "unplaced"  // a meeting with no place
	HeldOnce      Kind = "held once" // a meeting too many, of the wrong length, or off the periods
	Unbroken      Kind = "unbroken"  // a meeting across a break
	RoomClash     Kind = "room clash"
	LecturerClash Kind = "lecturer clash"
	GroupClash    Kind = "group clash"
	Fixed         Kind = "fixed"
)

// Hard unless a rule says otherwise.
const (
	Capacity      Kind = "capacity"
	SuitableRoom  Kind = "suitable room"
	DifferentDays Kind = "different days"
)

// On meetings and classes.
const (
	Avoid          Kind = "avoid"
	Only           Kind = "only"
	Starts         Kind = "starts"
	Early          Kind = "early"
	PreferRooms    Kind = "prefer rooms"
	SameRoom       Kind = "same room"
	MinDays        Kind = "min days"
	DaysApart      Kind = "days apart"
	Paired         Kind = "paired"
	DoubleLectures Kind = "double lectures"
)

// On the days of each lecturer or group.
const (
	NoIsolated Kind = "no isolated"
	MaxGaps    Kind = "max gaps"
	MinPerDay  Kind = "min per day"
	MaxPerDay  Kind = "max per day"
	MaxInARow  Kind = "max in a row"
	MaxDays    Kind = "max days"
	Travel     Kind = "travel"
)

// Between classes.
const (
	Apart       Kind = "apart"
	Together    Kind = "together"
	Before      Kind = "before"
	Consecutive Kind = "consecutive"
)

// Entry describes a Kind that a Rule may have.
type Entry struct {
	Kind  Kind
	Scope Scope
	When  Need
	Value Need
	Rooms Need
}

// Need says whether a kind of rule reads a field.
type Need int

// The needs.
const (
	Unused Need = iota
	Optional
	Required
)

// Catalogue lists every Kind that a Rule may have.
func Catalogue() []Entry {
	return []Entry{
		{Kind: Capacity},
		{Kind: SuitableRoom},
		{Kind: DifferentDays},
		{Kind: Avoid, When: Required},
		{Kind: Only, When: Required},
		{Kind: Starts, When: Required},
		{Kind: Early},
		{Kind: PreferRooms, Rooms: Required},
		{Kind: SameRoom},
		{Kind: MinDays, Value: Required},
		{Kind: DaysApart, Value: Required},
		{Kind: Paired, Value: Required},
		{Kind: DoubleLectures},
		{Kind: NoIsolated, Scope: EachPerson},
		{Kind: MaxGaps, Scope: EachPerson, When: Optional, Value: Optional},
		{Kind: MinPerDay, Scope: EachPerson, When: Optional, Value: Required},
		{Kind: MaxPerDay, Scope: EachPerson, When: Optional, Value: Required},
		{Kind: MaxInARow, Scope: EachPerson, Value: Required},
		{Kind: MaxDays, Scope: EachPerson, When: Optional, Value: Required},
		{Kind: Travel, Scope: EachPerson},
		{Kind: Apart, Scope: Between},
		{Kind: Together, Scope: Between},
		{Kind: Before, Scope: Between},
		{Kind: Consecutive, Scope: Between},
	}
}
