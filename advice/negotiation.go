package advice

import (
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/problem"
)

// Negotiation is what a timetable asks of one lecturer whose wishes it breaks.
type Negotiation struct {
	Lecturer string        `json:"lecturer"`
	Cost     int           `json:"cost"`  // of the broken soft wishes, all priorities together
	Hours    problem.Times `json:"hours"` // all that the lecturer is asked to accept
	Requests []Request     `json:"requests"`
	Message  string        `json:"message"` // one sentence; each request has its own
}

// Request is one meeting that goes against a lecturer's wishes.
type Request struct {
	Meeting      problem.Meeting `json:"meeting"`
	Rules        []problem.Kind  `json:"rules"`
	Hours        problem.Times   `json:"hours"`        // the part of the meeting that is unwanted
	Alternatives []Suggestion    `json:"alternatives"` // that suit the lecturer better, cheapest first
	Message      string          `json:"message"`
}

// Suggestion is another place for a meeting, with what taking it would do.
type Suggestion struct {
	// Moves starts with the meeting itself. Any others make room for it.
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
	Room      string          `json:"room,omitempty"`
}
