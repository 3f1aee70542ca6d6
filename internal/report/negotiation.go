package report

import (
	"slices"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/problem"
)

// negotiation is an advice.Negotiation in the reader's language.
type negotiation struct {
	Lecturer string
	Cost     int
	Requests []request
}

type request struct {
	Meeting      string
	Hours        string // what the lecturer is asked to accept
	Alternatives []string
}

func (e *edition) negotiations() []negotiation {
	return each(e.Negotiations, func(n advice.Negotiation) negotiation {
		return negotiation{n.Lecturer, n.Cost, each(n.Requests, e.request)}
	})
}

func (e *edition) request(r advice.Request) request {
	hours := join(each(r.Hours, e.when))
	if names := join(each(r.Rules, func(kind problem.Kind) string { return e.ruleName(kind, "") })); hours == "" {
		hours = names
	} else if slices.ContainsFunc(r.Rules, func(kind problem.Kind) bool { return !rules.Of(kind).OnHours() }) {
		hours += " (" + names + ")" // the hours alone do not say what is asked
	}
	alternatives := each(r.Alternatives, e.alternative)
	if len(alternatives) == 0 {
		alternatives = []string{e.Say("none found")}
	}
	return request{e.meeting(r.Meeting), hours, alternatives}
}

// alternative gives "Tuesday 08:00–10:00, R1 (cost +1); X moves to ...".
func (e *edition) alternative(s advice.Suggestion) string {
	if len(s.Moves) == 0 {
		return s.Message
	}
	parts := []string{e.place(s.Moves[0].To) + " (" + e.Say("cost") + " " + e.delta(s.Delta) + ")"}
	for _, move := range s.Moves[1:] {
		parts = append(parts, className(move.To.ClassKey)+" "+e.Say("moves to")+" "+e.place(move.To))
	}
	return join(parts)
}
