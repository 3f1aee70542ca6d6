package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Cause is a hard rule or a pin that a proof rests on.
type Cause struct {
	Text, Remedy string
	Owner        problem.Target // the lecturer, group or room whose hours it sets, if any
	Rule         *index.Rule    // nil for a pin

	pinned problem.ClassKey
	pin    int // position in Class.Fixed
}

// ID is equal for two causes that are one row, column or pin.
func (c Cause) ID() string {
	if c.Rule != nil {
		return fmt.Sprint(c.Text, c.Rule.Row)
	}
	return fmt.Sprint(c.Text, c.pin)
}

// LimitsTimes reports whether the cause says when a meeting may be held.
func (c Cause) LimitsTimes() bool { return c.Rule == nil || rules.Of(c.Rule.Kind).Start != nil }

// RuleCause words a hard rule in the terms of the table that it came from.
func RuleCause(rule *index.Rule) Cause {
	source, cause := rule.Source, Cause{Rule: rule}
	if len(source.For) == 1 && rule.Scope == problem.EachClass {
		cause.Owner = source.For[0]
	}
	switch {
	case rule.Column != "":
		who := cause.Owner.Name
		if cause.Owner.Kind != problem.ForLecturer {
			who = string(cause.Owner.Kind) + " " + who
		}
		state := "available only"
		if rule.Column == unavailable {
			state = unavailable
		}
		when := phrase.Join(source.When, "; ")
		if slices.Contains(source.When, problem.Span{}) {
			when = "all week"
		}
		cause.Text, cause.Remedy = fmt.Sprintf("%s is %s %s", who, state, when), "Make "+who+" available at more times"
	case rule.Row < 0:
		cause.Text = defaultWords(rules.Of(rule.Kind))
		cause.Remedy = fmt.Sprintf("Add a rule that makes %q soft for these classes", rule.Kind)
	default:
		words := ruleWords(source)
		cause.Text, cause.Remedy = "the hard rule "+words, "Relax the rule "+words+", or make it soft"
	}
	return cause
}

// defaultWords states a rule that is hard unless a row says otherwise.
func defaultWords(rule *rules.Definition) string {
	switch {
	case rule.Is(rules.ReadsSeats):
		return "a room must seat its class"
	case rule.Is(rules.ListedRooms):
		return "a class keeps to its own rooms and room types"
	case rule.Is(rules.OncePerDay):
		return "a class's meetings fall on different days"
	}
	return fmt.Sprintf("the hard rule %q", rule.Kind)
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

// PinCause words the pin at a position in a class's list.
func PinCause(class *problem.Class, position int) Cause {
	key, pin := class.Key(), class.Fixed[position]
	text := fmt.Sprintf("%s is fixed at %s %s", key, pin.Day, pin.Start)
	if pin.Room != "" {
		text += " in " + pin.Room
	}
	return Cause{Text: text, Remedy: fmt.Sprintf("Fix %s elsewhere, or leave it free", key), pinned: key, pin: position}
}

func (d *domains) pinCause(m problem.MeetingID) Cause {
	class := &d.Classes[d.Meetings[m].Class]
	return PinCause(class.Class, int(m-class.First))
}

func ruleCauses(list []*index.Rule) []Cause {
	causes := make([]Cause, len(list))
	for i, rule := range list {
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
