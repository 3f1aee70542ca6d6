package problem

import (
	"maps"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/base/near"
)

func (v *validator) rules() {
	if len(v.Rules) > limit.Rules {
		v.at("rules", -1)
		v.fail("", "%d rules are over the limit of %d", len(v.Rules), limit.Rules)
		return
	}
	entries := map[string]Entry{}
	for _, entry := range Catalogue() {
		entries[string(entry.Kind)] = entry
	}
	for i := range v.Rules {
		v.at("rules", i)
		rule := &v.Rules[i]
		entry, listed := entries[string(rule.Kind)]
		switch {
		case rule.Count != nil && rule.CountFor != nil:
			v.fail("rule", "%q has both Count and CountFor; keep one", rule.Kind)
		case rule.Own() && (listed || rule.Kind == ""):
			v.fail("rule", "a rule with Count needs a name of its own, not %q", rule.Kind)
		case rule.Own() && (rule.Scope < EachClass || rule.Scope > Between):
			v.fail("rule", "%d is not a Scope", rule.Scope)
		case rule.Own():
			v.rule(rule, Entry{Scope: rule.Scope})
		case listed:
			v.rule(rule, entry)
		default:
			v.fail("rule", "no rule %q%s", rule.Kind, near.Hint(string(rule.Kind), maps.Keys(entries)))
		}
	}
}

func (v *validator) rule(rule *Rule, entry Entry) {
	if rule.Weight < Off || rule.Weight > limit.Weight {
		v.fail("weight", "%d is not hard, off, or a cost up to %d", rule.Weight, limit.Weight)
	}
	if rule.Priority < 0 || rule.Priority > limit.Priority {
		v.fail("priority", "%d is not a priority from 1 to %d", rule.Priority, limit.Priority)
	}
	if rule.Value < 0 || rule.Value > limit.Count {
		v.fail("value", "%d is not a number from 0 to %d", rule.Value, limit.Count)
	}
	v.times("when", rule.When)
	if entry.When == Unused && len(rule.When) > 0 {
		v.fail("when", "%q takes no times; remove %q", rule.Kind, rule.When)
	}
	if rule.Weight != Off && entry.When == Required && len(rule.When) == 0 {
		v.fail("when", "%q needs times, such as Fri 11:30-13:10", rule.Kind)
	}
	if rule.Weight != Off && entry.Rooms == Required && len(rule.Rooms) == 0 {
		v.fail("value", "%q needs a list of rooms", rule.Kind)
	}
	for _, room := range rule.Rooms {
		v.known("value", ForRoom, room)
	}
	v.studentRule(rule)
	for _, target := range rule.For {
		v.target(rule.Kind, entry, target)
	}
}

func (v *validator) target(kind Kind, entry Entry, t Target) {
	switch scope := entry.Scope; {
	case v.names[t.Kind] == nil:
		v.fail("for", "%q must start with course:, lecturer:, group:, cohort:, student:, tag: or room:", t)
	case t.Kind == ForRoom && entry.InRooms && t.Section+t.Part == "":
		if !t.isWildcard() {
			v.known("for", t.Kind, t.Name)
		}
	case scope == EachPerson && t.Kind != ForLecturer && t.Kind != ForGroup && t.Kind != ForCohort && t.Kind != ForStudent:
		v.fail("for", "%q applies to lecturers and groups, or to students, not to %q", kind, t)
	case scope == Between && t.Kind == ForRoom:
		v.fail("for", "%q applies to classes, not to %q", kind, t)
	case t.isWildcard() || !v.known("for", t.Kind, t.Name) || t.Section == "" && t.Part == "":
	case t.Kind != ForCourse || !v.classes[ClassKey{t.Name, t.Section, t.Part}]:
		v.fail("for", "no class %q", ClassKey{t.Name, t.Section, t.Part})
	}
}
