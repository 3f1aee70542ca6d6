package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Cause is a hard rule or a pin that a proof rests on.
type Cause struct {
	Text, Remedy string
	Owner        problem.Target // the lecturer, group or room whose hours it sets, if any
}

// RuleCause words a hard rule in the terms of the table that it came from.
func RuleCause(rule *index.Rule) Cause {
	source := rule.Source
	var owner problem.Target
	if len(source.For) == 1 && rule.Scope == problem.EachClass {
		owner = source.For[0]
	}
	switch {
	case rule.Column != "":
		who := owner.Name
		if owner.Kind != problem.ForLecturer {
			who = string(owner.Kind) + " " + who
		}
		state := "available only"
		if rule.Kind == problem.Avoid {
			state = "unavailable"
		}
		when := phrase.Join(source.When, "; ")
		if slices.Contains(source.When, problem.Span{}) {
			when = "all week"
		}
		return Cause{fmt.Sprintf("%s is %s %s", who, state, when), "Make " + who + " available at more times", owner}
	case rule.Row < 0:
		return Cause{Text: defaultWords(rule.Kind), Remedy: fmt.Sprintf("Add a rule that makes %q soft for these classes", rule.Kind)}
	}
	return Cause{"the hard rule " + ruleWords(source), "Relax the rule " + ruleWords(source) + ", or make it soft", owner}
}

func defaultWords(kind problem.Kind) string {
	switch kind {
	case problem.Capacity:
		return "a room must seat its class"
	case problem.SuitableRoom:
		return "a class keeps to its own rooms and room types"
	default:
		return "a class's meetings fall on different days"
	}
}

func ruleWords(rule *problem.Rule) string {
	words := string(rule.Kind)
	takesValue := func(e problem.Entry) bool { return e.Kind == rule.Kind && e.Value != problem.Unused }
	if slices.ContainsFunc(problem.Catalogue(), takesValue) {
		words += fmt.Sprint(" ", rule.Value)
	}
	if len(rule.Rooms) > 0 {
		words += " " + phrase.Join(rule.Rooms, "; ")
	}
	if len(rule.When) > 0 {
		words += " " + phrase.Join(rule.When, "; ")
	}
	words = `"` + words + `"`
	if len(rule.For) > 0 {
		words += " for " + phrase.Join(rule.For, "; ")
	}
	if rule.Label != "" {
		words += " (" + rule.Label + ")"
	}
	return words
}

// PinCause words a class's pin.
func PinCause(class problem.ClassKey, pin problem.Pin) Cause {
	text := fmt.Sprintf("%s is fixed at %s %s", class, pin.Day, pin.Start)
	if pin.Room != "" {
		text += " in " + pin.Room
	}
	return Cause{Text: text, Remedy: fmt.Sprintf("Fix %s elsewhere, or leave it free", class)}
}

func (d *domains) pinCause(m problem.MeetingID) Cause {
	class := &d.Classes[d.Meetings[m].Class]
	return PinCause(class.Key(), class.Fixed[m-class.First])
}

func ruleCauses(rules []*index.Rule) []Cause {
	causes := make([]Cause, len(rules))
	for i, rule := range rules {
		causes[i] = RuleCause(rule)
	}
	return causes
}

// closures words the rules that shut any of the rooms during the periods.
func (d *domains) closures(rooms []problem.RoomID, during mask) []Cause {
	var causes []Cause
	for _, r := range rooms {
		for _, rule := range d.roomRules[r] {
			if open := d.periodsUnder(rule); open != nil && !during.within(open) {
				causes = append(causes, RuleCause(rule))
			}
		}
	}
	return causes
}
