package report

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/problem"
)

// ruleName is the user's label, or else the rule's name for a reader who has not
// seen the catalogue.
func (e *edition) ruleName(kind problem.Kind, label string) string {
	if label != "" {
		return label
	}
	name, ok := e.Lookup("rule " + string(kind))
	if !ok {
		name = cmp.Or(rules.Of(kind).Title, string(kind))
		if kind == problem.HeldOnce {
			name = "wrong length or number"
		}
	}
	first, size := utf8.DecodeRuneInString(name)
	if size == 0 {
		return name
	}
	return string(unicode.ToUpper(first)) + name[size:]
}

// catalogueName gives "avoid (Friday prayer)", by which the rule's row can be found.
func (e *edition) catalogueName(v fitness.Violation) string {
	name, _ := e.Lookup("rule " + string(v.Rule))
	if name = cmp.Or(name, string(v.Rule)); v.Label != "" {
		name += " (" + v.Label + ")"
	}
	return name
}

// plainWords tells a violation in the reader's language. A kind of rule with no
// phrase of its own keeps the scorer's English.
func (e *edition) plainWords(v fitness.Violation) string {
	key := "breach " + string(v.Rule)
	phrase, ok := e.Lookup(key)
	if !ok {
		return e.withLabels(v)
	}
	if strings.Contains(phrase, "%d") {
		phrase = e.Count(key, v.Count)
	}
	meetings := each(v.Meetings, e.meeting)
	if len(meetings) == 0 || v.Rule == problem.Unplaced {
		meetings = each(v.Classes, className)
	}
	return strings.TrimSuffix(e.spot(v)+phrase+": "+join(meetings), ": ")
}

// withLabels gives the scorer's message with periods' labels for its nominal times.
func (e *edition) withLabels(v fitness.Violation) string {
	var pairs []string
	for _, span := range append(each(v.Meetings, spanOf), v.Time) {
		if labels, ok := e.labels(span); ok {
			pairs = append(pairs, span.String(), string(span.Day)+" "+labels)
		}
	}
	return strings.NewReplacer(pairs...).Replace(v.Message)
}

// spot gives "Lecturer A, Monday — " for a violation that is about someone's time.
func (e *edition) spot(v fitness.Violation) string {
	var parts []string
	for _, kind := range subjectKinds() {
		if name := holderOf(v, kind); name != "" && (kind != problem.ForRoom || v.Rule == problem.RoomClash) {
			parts = append(parts, name)
		}
	}
	if len(parts) == 0 {
		return ""
	}
	if v.Time.Day != "" {
		parts = append(parts, e.when(v.Time))
	}
	return strings.Join(parts, ", ") + " — "
}

// weight gives "hard", "soft", or "soft, priority 2" where there are several.
func (e *edition) weight(v fitness.Violation) string {
	switch {
	case v.Hard:
		return e.Say("hard")
	case len(e.soft()) > 1:
		return e.Count("soft, priority %d", v.Priority)
	}
	return e.Say("soft")
}

// ranked puts the hard violations first, then the soft by priority.
func ranked(violations []fitness.Violation) []fitness.Violation {
	rank := func(v fitness.Violation) int {
		if v.Hard {
			return -1
		}
		return v.Priority
	}
	return slices.SortedStableFunc(slices.Values(violations), func(a, b fitness.Violation) int {
		return cmp.Compare(rank(a), rank(b))
	})
}

// marks finds the violations that each meeting takes part in.
type marks struct {
	violations []fitness.Violation       // ranked
	byMeeting  map[problem.Meeting][]int // an unplaced meeting stands for its whole class
}

func (e *edition) marks() marks {
	k := marks{ranked(e.Report.Violations), map[problem.Meeting][]int{}}
	for i, v := range k.violations {
		meetings := v.Meetings
		if len(meetings) == 0 && v.Rule != problem.Unplaced {
			meetings = each(v.Classes, func(key problem.ClassKey) problem.Meeting { return problem.Meeting{ClassKey: key} })
		}
		for _, m := range meetings {
			if m.Placed() || len(v.Meetings) == 0 {
				k.byMeeting[m] = append(k.byMeeting[m], i)
			}
		}
	}
	return k
}

// on lists the violations to mark on a meeting in a view: the worst first, and
// one of each rule.
func (k marks) on(m *entry, v view) []int {
	all := slices.Concat(k.byMeeting[m.Meeting], k.byMeeting[problem.Meeting{ClassKey: m.ClassKey}])
	slices.Sort(all)
	var found []int
	for _, i := range all {
		this := &k.violations[i]
		sameRule := func(j int) bool { return k.violations[j].Rule == this.Rule && k.violations[j].Label == this.Label }
		if !aboutAnother(*this, v.Target) && !slices.ContainsFunc(found, sameRule) {
			found = append(found, i)
		}
	}
	return found
}
