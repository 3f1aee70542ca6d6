package advice

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/problem"
)

// Suggestion is another place for a meeting, with what taking it would do.
type Suggestion struct {
	// Moves starts with the meeting itself. Any others make room for it. When
	// there are none and something is InTheWay, the move makes a clash.
	Moves    []Change      `json:"moves"`
	Delta    fitness.Score `json:"delta"` // the score after, less the score before
	ByRule   []RuleDelta   `json:"by_rule"`
	InTheWay []Obstacle    `json:"in_the_way"`
	Message  string        `json:"message"`
}

// RuleDelta is the change in one rule's cost. Negative is better.
type RuleDelta struct {
	Rule     problem.Kind `json:"rule"`
	Label    string       `json:"label,omitempty"`
	Hard     bool         `json:"hard"`
	Priority int          `json:"priority,omitempty"` // of a soft rule, from 1
	Cost     int          `json:"cost"`
}

// Obstacle is a meeting that holds a suggested place, and what it holds.
type Obstacle struct {
	Meeting   problem.Meeting `json:"meeting"`
	Lecturers []string        `json:"lecturers,omitempty"`
	Groups    []string        `json:"groups,omitempty"`
	Students  int             `json:"students,omitempty"` // how many are enrolled in both
	Room      string          `json:"room,omitempty"`
}

// Apply returns a copy of the timetable that the suggestion was made for, with
// its moves made. Each row keeps its position.
func (s Suggestion) Apply(timetable problem.Timetable) problem.Timetable {
	return apply(timetable, s.Moves)
}

func apply(timetable problem.Timetable, moves []Change) problem.Timetable {
	after := slices.Clone(timetable)
	for _, move := range moves {
		i := slices.IndexFunc(after, func(row problem.Meeting) bool {
			row.Students = move.From.Students
			return row == move.From || row.ClassKey == move.From.ClassKey && !row.Placed() && !move.From.Placed()
		})
		if i < 0 {
			after = append(after, move.To)
		} else {
			move.To.Students = after[i].Students
			after[i] = move.To
		}
	}
	return after
}

func (s Suggestion) describe(blocked bool) string {
	text := s.Moves[0].what() + " (" + s.costs() + ")"
	for _, move := range s.Moves[1:] {
		text += "; " + move.what()
	}
	if blocked {
		text += "; in the way, with no short chain to make room: " + phrase.List(s.InTheWay)
	}
	return text
}

func (s Suggestion) costs() string {
	if len(s.ByRule) == 0 {
		return "no change in cost"
	}
	return phrase.List(s.ByRule)
}

// String gives the form "only +2", with "hard" or a priority other than the first.
func (r RuleDelta) String() string {
	text := fmt.Sprintf("%s %+d", cmp.Or(r.Label, string(r.Rule)), r.Cost)
	switch {
	case r.Hard:
		return text + " hard"
	case r.Priority > 1:
		return fmt.Sprintf("%s at priority %d", text, r.Priority)
	}
	return text
}

// String names the meeting and what it holds.
func (o Obstacle) String() string {
	held := slices.Concat(o.Lecturers, o.Groups)
	if o.Students > 0 {
		held = append(held, phrase.Count(o.Students, "student"))
	}
	if o.Room != "" {
		held = append(held, "room "+o.Room)
	}
	if len(held) == 0 {
		held = []string{"kept apart by a rule"}
	}
	return fmt.Sprintf("%s at %s (%s)", o.Meeting.ClassKey, span(o.Meeting), strings.Join(held, "; "))
}
