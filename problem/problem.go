// Package problem describes a term to be timetabled as plain data: its week,
// rooms, classes and rules, and the timetable that answers them.
//
// The fields mirror the tables in docs/tables.md, and a zero field means what
// a blank cell means there.
package problem

// Problem is one term of one faculty. Week, Rooms and Classes are required.
type Problem struct {
	Name      string
	Week      Week
	Rooms     []Room
	Classes   []Class
	Lecturers []Lecturer // adds to those that Classes name
	Groups    []Group    // adds to those that Classes name
	Rules     []Rule

	Enrolments []Enrolment
}

// Zero is a head count or capacity of nobody, where 0 means "not given".
const Zero = -1

// Room is a place where meetings are held.
type Room struct {
	Name        string
	Capacity    int // seats; 0 is unlimited
	Types       []string
	Building    string
	Available   Times // hard: only at these times
	Unavailable Times // hard: never at these times

	PartOf     []string   // halls: a meeting in one of them also occupies this room
	ExtraRooms []RoomNeed // taken too by whatever meets here
}

// ClassKey names a class.
type ClassKey struct {
	Course  string `json:"course"`
	Section string `json:"section,omitempty"`
	Part    string `json:"part,omitempty"`
}

// String gives COURSE, COURSE/SECTION or COURSE/SECTION/PART.
func (k ClassKey) String() string {
	switch {
	case k.Part != "":
		return k.Course + "/" + k.Section + "/" + k.Part
	case k.Section != "":
		return k.Course + "/" + k.Section
	}
	return k.Course
}

// Class is a subject taught by given lecturers to given students: the UPM
// paper's PS code. Course, Section and Part together must be unique.
type Class struct {
	Course    string
	Section   string
	Part      string
	Name      string
	Lecturers []string
	Groups    []string
	Students  int      // 0 takes its Limit, or else counts its enrolled students or its groups
	Meetings  []int    // lengths in periods
	RoomTypes []string // the room must have all of them
	Rooms     []string // allowed rooms; empty is any room
	Roomless  bool     // may meet in no room; always does when Rooms and RoomTypes are empty
	Fixed     []Pin    // pins the meetings in order
	Tags      []string
	Limit     int // hard: the most students enrolled in its section; 0 is no limit

	Weeks           Weeks      // in which it meets; meetings clash only if they share one
	LecturerChoices []string   // exactly one of them teaches all its meetings, beside Lecturers
	RoomCount       RoomCount  // rooms at once, whose seats add up; each must suit it
	ExtraRooms      []RoomNeed // one more room for each, whose seats do not count
}

// Key is the class's unique name.
func (c *Class) Key() ClassKey { return ClassKey{c.Course, c.Section, c.Part} }

// Pin fixes a meeting's start, and its room when Room is given. The zero Pin
// leaves its meeting free.
type Pin struct {
	Day   DayName
	Start Clock
	Room  string // or all of its rooms, with RoomSeparator between them
}

// Lecturer holds a lecturer's limits and wishes.
type Lecturer struct {
	Name        string
	Available   Times // hard: only at these times
	Unavailable Times // hard: never at these times
	Preferred   Times // soft: only at these times, weight 1, priority 1

	// Hard limits on the summed lengths of the meetings taught, whatever their
	// weeks. 0 is no limit, and a MaxLoad of Zero is no teaching.
	MinLoad, MaxLoad int
}

// Group holds a student group's size, limits and wishes.
type Group struct {
	Name        string
	Students    int
	PartOf      []string // a class for one of these also occupies this group
	Available   Times
	Unavailable Times
	Preferred   Times
}

// Positions in a Problem, counted from 0.
type (
	// ClassID is a position in Problem.Classes.
	ClassID int32
	// RoomID is a position in Problem.Rooms.
	RoomID int32
	// PeriodID is a position among all periods of the week, day after day.
	PeriodID int32
	// MeetingID is a position among all meetings, class after class.
	MeetingID int32
)

// NoRoom is the RoomID of a meeting that is held in no room.
const NoRoom RoomID = -1
