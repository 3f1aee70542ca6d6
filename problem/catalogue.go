package problem

import "github.com/jadual-go/jadual/internal/base/limit"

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

	MaxSpan         Kind = "max span"
	MaxWait         Kind = "max wait"
	MaxWeeklyGaps   Kind = "max weekly gaps"
	MinTeachingDays Kind = "min teaching days"
	LateStart       Kind = "late start"
	LongDays        Kind = "long days"
	LongRuns        Kind = "long runs"
	MinRest         Kind = "min rest"
	TravelTime      Kind = "travel time"
	MaxTrips        Kind = "max trips"
	MaxWeeklyTrips  Kind = "max weekly trips"
)

// Between classes.
const (
	Apart       Kind = "apart"
	Together    Kind = "together"
	Before      Kind = "before"
	AllBefore   Kind = "all before"
	Consecutive Kind = "consecutive"
	NotAfter    Kind = "not after"
)

// The rules that come with enrolments.
const (
	StudentClash Kind = "student clash" // hard unless a rule says otherwise
	Spread       Kind = "spread"
)

// On all the meetings of some classes, taken as one set.
const (
	MinDaysBetween Kind = "min days between"
	MaxDaysBetween Kind = "max days between"
	SameHour       Kind = "same hour"
	MinGap         Kind = "min gap"
	BackToBack     Kind = "back to back"
	BeginsDay      Kind = "begins day"
	EndsDay        Kind = "ends day"
	KeepRoom       Kind = "keep room"
	MaxRooms       Kind = "max rooms"
	MaxAtOnce      Kind = "max at once"
	MaxPeriods     Kind = "max periods"
	MinPeriods     Kind = "min periods"
	DailyMeetings  Kind = "daily meetings"
	DailyPeriods   Kind = "daily periods"
	FullDays       Kind = "full days"
	LongStretches  Kind = "long stretches"
	MaxStretch     Kind = "max stretch"
)

// Entry describes a Kind that a Rule may have.
type Entry struct {
	Kind  Kind
	Scope Scope
	When  Need
	Value Need
	Rooms Need
	// InRooms lets For name rooms, each then judged alone by whatever it holds.
	InRooms bool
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
		{Kind: FirstChoice},
		{Kind: NoIsolated, Scope: EachPerson, InRooms: true},
		{Kind: MaxGaps, Scope: EachPerson, When: Optional, Value: Optional, InRooms: true},
		{Kind: MinPerDay, Scope: EachPerson, When: Optional, Value: Required, InRooms: true},
		{Kind: MaxPerDay, Scope: EachPerson, When: Optional, Value: Required, InRooms: true},
		{Kind: MaxInARow, Scope: EachPerson, Value: Required, InRooms: true},
		{Kind: MaxDays, Scope: EachPerson, When: Optional, Value: Required, InRooms: true},
		{Kind: Travel, Scope: EachPerson},
		{Kind: MaxSpan, Scope: EachPerson, Value: Required, InRooms: true},
		{Kind: MaxWait, Scope: EachPerson, Value: Required, InRooms: true},
		{Kind: MaxWeeklyGaps, Scope: EachPerson, When: Optional, Value: Optional, InRooms: true},
		{Kind: MinTeachingDays, Scope: EachPerson, Value: Required, InRooms: true},
		{Kind: LateStart, Scope: EachPerson, When: Optional, Value: Optional, InRooms: true},
		{Kind: LongDays, Scope: EachPerson, Value: Required, InRooms: true},
		{Kind: LongRuns, Scope: EachPerson, Value: Required, InRooms: true},
		{Kind: MinRest, Scope: EachPerson, When: Optional, Value: Required},
		{Kind: TravelTime, Scope: EachPerson, Value: Required},
		{Kind: MaxTrips, Scope: EachPerson, Value: Optional},
		{Kind: MaxWeeklyTrips, Scope: EachPerson, Value: Optional},
		{Kind: StudentClash, Scope: EachPerson},
		{Kind: Spread, Scope: EachPerson, Value: Required},
		{Kind: Apart, Scope: Between},
		{Kind: Together, Scope: Between},
		{Kind: Before, Scope: Between},
		{Kind: AllBefore, Scope: Between},
		{Kind: Consecutive, Scope: Between, When: Optional},
		{Kind: NotAfter, Scope: Between, Value: Optional},
		{Kind: MinDaysBetween, Scope: Between, Value: Required},
		{Kind: MaxDaysBetween, Scope: Between, Value: Optional},
		{Kind: SameHour, Scope: Between},
		{Kind: MinGap, Scope: Between, Value: Required, InRooms: true},
		{Kind: BackToBack, Scope: Between, When: Optional},
		{Kind: BeginsDay, Scope: Between},
		{Kind: EndsDay, Scope: Between},
		{Kind: KeepRoom, Scope: Between},
		{Kind: MaxRooms, Scope: Between, Value: Required},
		{Kind: MaxAtOnce, Scope: Between, When: Optional, Value: Required},
		{Kind: MaxPeriods, Scope: Between, When: Optional, Value: Required, InRooms: true},
		{Kind: MinPeriods, Scope: Between, When: Optional, Value: Required},
		{Kind: DailyMeetings, Scope: Between, Value: Required, InRooms: true},
		{Kind: DailyPeriods, Scope: Between, Value: Required, InRooms: true},
		{Kind: MaxStretch, Scope: Between, Value: Required, InRooms: true},
		{Kind: FullDays, Scope: Between, Value: Required},
		{Kind: LongStretches, Scope: Between, Value: Required},
	}
}

// studentRule checks what is particular to the rules that come with enrolments.
func (v *validator) studentRule(rule *Rule) {
	for _, t := range rule.For {
		switch student := t.Kind == ForStudent; {
		case student && rule.Own():
			v.fail("for", "a rule of the program's own cannot apply to students, such as %q", t)
		case student && rule.Kind == AllBefore:
			v.fail("for", "%q cannot apply to students, such as %q; name their courses", rule.Kind, t)
		case !student && rule.Kind == StudentClash:
			v.fail("for", "%q applies to students, not to %q", rule.Kind, t)
		}
	}
	if rule.Kind == Spread && rule.Value > limit.Spread {
		v.fail("value", "%q over %d periods is over the limit of %d", rule.Kind, rule.Value, limit.Spread)
	}
}
