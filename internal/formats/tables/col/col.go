// Package col names what a column may mean.
package col

import "github.com/jadual-go/jadual/mapping"

// The columns of the clean tables.
const (
	Day             mapping.Meaning = "day"
	Start           mapping.Meaning = "start"
	End             mapping.Meaning = "end"
	Minutes         mapping.Meaning = "minutes"
	RunsOn          mapping.Meaning = "runs on"
	Label           mapping.Meaning = "label"
	Room            mapping.Meaning = "room"
	Capacity        mapping.Meaning = "capacity"
	Type            mapping.Meaning = "type"
	Building        mapping.Meaning = "building"
	Available       mapping.Meaning = "available"
	Unavailable     mapping.Meaning = "unavailable"
	Preferred       mapping.Meaning = "preferred"
	Course          mapping.Meaning = "course"
	Section         mapping.Meaning = "section"
	Part            mapping.Meaning = "part"
	Name            mapping.Meaning = "name"
	Lecturers       mapping.Meaning = "lecturers"
	LecturerChoices mapping.Meaning = "lecturer choices"
	Groups          mapping.Meaning = "groups"
	Students        mapping.Meaning = "students"
	Limit           mapping.Meaning = "limit"
	Status          mapping.Meaning = "status"
	Roster          mapping.Meaning = "roster"
	Meetings        mapping.Meaning = "meetings"
	Weeks           mapping.Meaning = "weeks"
	RoomType        mapping.Meaning = "room type"
	Rooms           mapping.Meaning = "rooms"
	RoomCount       mapping.Meaning = "room count"
	ExtraRooms      mapping.Meaning = "extra rooms"
	NoRoom          mapping.Meaning = "no room"
	Fixed           mapping.Meaning = "fixed"
	Tags            mapping.Meaning = "tags"
	Lecturer        mapping.Meaning = "lecturer"
	MinLoad         mapping.Meaning = "min load"
	MaxLoad         mapping.Meaning = "max load"
	Group           mapping.Meaning = "group"
	PartOf          mapping.Meaning = "part of"
	Student         mapping.Meaning = "student"
	Rule            mapping.Meaning = "rule"
	For             mapping.Meaning = "for"
	When            mapping.Meaning = "when"
	Value           mapping.Meaning = "value"
	Weight          mapping.Meaning = "weight"
	Priority        mapping.Meaning = "priority"
)

// The columns that faculties have in their place.
const (
	Time          mapping.Meaning = "time"
	Period        mapping.Meaning = "period"
	Break         mapping.Meaning = "break"
	Code          mapping.Meaning = "code"
	Credits       mapping.Meaning = "credits"
	Total         mapping.Meaning = "total credits"
	Theory        mapping.Meaning = "theory credits"
	Practicum     mapping.Meaning = "practicum credits"
	LectureHours  mapping.Meaning = "lecture hours"
	TutorialHours mapping.Meaning = "tutorial hours"
	LabHours      mapping.Meaning = "lab hours"
	Duration      mapping.Meaning = "duration"
	MeetingCount  mapping.Meaning = "meeting count"
	SectionCount  mapping.Meaning = "section count"
	CourseSection mapping.Meaning = "course and section"
	Semester      mapping.Meaning = "semester"
	Programme     mapping.Meaning = "programme"
	Activity      mapping.Meaning = "activity"
	Elective      mapping.Meaning = "elective"
)

// The meanings that a header has only until its values tell.
const (
	Year mapping.Meaning = "year" // of study, or of the calendar
	Kind mapping.Meaning = "kind" // of room, of activity, or of course
)

// Lengths is the columns that may give a class its meetings, the strongest first.
func Lengths() []mapping.Meaning {
	return []mapping.Meaning{Meetings, LectureHours, TutorialHours, LabHours, Credits, Total, Theory, Practicum,
		Duration, Minutes, MeetingCount}
}

// Hours is the columns of contact hours by kind, in the order in which sheets have them.
func Hours() []mapping.Meaning { return []mapping.Meaning{LectureHours, TutorialHours, LabHours} }

// Limits is the columns that hold someone's or a room's times.
func Limits() []mapping.Meaning { return []mapping.Meaning{Available, Unavailable, Preferred} }
