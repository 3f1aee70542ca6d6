package fitness

import "github.com/jadual-go/jadual/problem"

// Report is a timetable's score with the violations that make it up.
type Report struct {
	Score
	Violations []Violation `json:"violations"`
}

// Violation is one or more breaches of one rule at one spot.
type Violation struct {
	Rule     problem.Kind       `json:"rule"`
	Label    string             `json:"label,omitempty"` // the rule's own
	Hard     bool               `json:"hard"`
	Priority int                `json:"priority,omitempty"` // of a soft rule, from 1
	Count    int                `json:"count"`
	Cost     int                `json:"cost"` // Count × weight; Count when Hard
	Classes  []problem.ClassKey `json:"classes"`
	Meetings []problem.Meeting  `json:"meetings,omitempty"`
	Time     problem.Span       `json:"time,omitzero"` // zero for a rule on the whole week
	Lecturer string             `json:"lecturer,omitempty"`
	Group    string             `json:"group,omitempty"`
	Students []string           `json:"students,omitempty"` // Count is for all of them together
	Room     string             `json:"room,omitempty"`
	Message  string             `json:"message"` // in plain English
}
