package advice

import (
	"fmt"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/problem"
)

// Change is one meeting that differs between two timetables, and whom it affects.
type Change struct {
	Kind      ChangeKind      `json:"kind"`
	From      problem.Meeting `json:"from"` // both name the class, placed or not
	To        problem.Meeting `json:"to"`
	Lecturers []string        `json:"lecturers,omitempty"`
	Groups    []string        `json:"groups,omitempty"`
	Message   string          `json:"message"`
}

// ChangeKind says how a meeting changed.
type ChangeKind string

// The kinds of change.
const (
	Moved     ChangeKind = "time"     // to another time, and perhaps another room
	Rehomed   ChangeKind = "room"     // to another room at the same time
	Restaffed ChangeKind = "lecturer" // to another of its class's choices, at the same time and in the same rooms
	Added     ChangeKind = "added"    // it is new, or had no place before
	LeftOut   ChangeKind = "unplaced" // it has lost its place
	Removed   ChangeKind = "removed"  // the problem no longer has it
)

// newChange takes a nil class for one that the problem no longer has.
func newChange(kind ChangeKind, from, to problem.Meeting, class *problem.Class) Change {
	change := Change{Kind: kind, From: from, To: to}
	if class != nil {
		change.Lecturers = append(change.Lecturers, class.Lecturers...)
		change.Groups = append(change.Groups, class.Groups...)
	}
	for _, chosen := range []string{from.Lecturer, to.Lecturer} {
		if chosen != "" && !slices.Contains(change.Lecturers, chosen) {
			change.Lecturers = append(change.Lecturers, chosen)
		}
	}
	change.Message = change.what()
	if len(change.Lecturers)+len(change.Groups) > 0 {
		change.Message += "; affects " + strings.Join(slices.Concat(change.Lecturers, change.Groups), "; ")
	}
	return change
}

// inPlace is the kind of a change that keeps its time.
func inPlace(from, to problem.Meeting) ChangeKind {
	if sameRooms(from, to) {
		return Restaffed
	}
	return Rehomed
}

func sameRooms(a, b problem.Meeting) bool {
	rooms := func(m problem.Meeting) []string {
		return slices.Sorted(strings.SplitSeq(m.Room, problem.RoomSeparator))
	}
	return a.Room == b.Room || slices.Equal(rooms(a), rooms(b))
}

func (c Change) what() string {
	if c.To.Lecturer == "" || c.To.Lecturer == c.From.Lecturer {
		return c.move()
	}
	taught := "is taught by " + c.To.Lecturer
	if c.From.Lecturer != "" {
		taught += " in place of " + c.From.Lecturer
	}
	if c.Kind == Restaffed {
		return fmt.Sprintf("%s on %s %s", c.To.ClassKey, span(c.To), taught)
	}
	return c.move() + ", and " + taught
}

func (c Change) move() string {
	switch c.Kind {
	case Rehomed:
		return fmt.Sprintf("%s on %s moves from %s to %s", c.To.ClassKey, span(c.To), roomOf(c.From), roomOf(c.To))
	case Added:
		return fmt.Sprintf("%s is placed at %s", c.To.ClassKey, where(c.To))
	case LeftOut:
		return fmt.Sprintf("%s loses %s and has no place", c.From.ClassKey, where(c.From))
	case Removed:
		return fmt.Sprintf("%s at %s is no longer held", c.From.ClassKey, where(c.From))
	default:
		return fmt.Sprintf("%s moves from %s to %s", c.To.ClassKey, where(c.From), where(c.To))
	}
}

func span(m problem.Meeting) problem.Span {
	return problem.Span{Day: m.Day, Start: m.Start, End: m.End}
}

func where(m problem.Meeting) string {
	if m.Room == "" {
		return span(m).String()
	}
	return span(m).String() + " in " + m.Room
}

func roomOf(m problem.Meeting) string {
	if m.Room == "" {
		return "no room"
	}
	return m.Room
}
