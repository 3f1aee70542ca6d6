package proof

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// gapUnder is the fewest days that a rule allows between two meetings of a class.
func gapUnder(rule *index.Rule) int {
	switch {
	case rule == nil:
		return 0
	case rule.Kind == problem.DaysApart:
		return rule.Value
	case rules.Of(rule.Kind).Is(rules.OncePerDay):
		return 1
	}
	return 0
}

// daysUnder is the fewest days on which a rule lets a class meet.
func daysUnder(rule *index.Rule) int {
	if d := rules.Of(rule.Kind); d.DaysMet != nil && d.Is(rules.Minimum) {
		return d.DaysMet(rule, 0)
	}
	return 0
}

func (d *domains) addSpreads() {
	d.spreadBy = make([]*index.Rule, len(d.Classes))
	for c, class := range d.Classes {
		for _, rule := range d.classRules[c] {
			if len(class.Meetings) > 1 && gapUnder(rule) > gapUnder(d.spreadBy[c]) && !d.escapes(&class, rule) {
				d.spreadBy[c] = rule
			}
		}
	}
}

// escapes reports whether a meeting could use a room where the rule is replaced.
func (d *domains) escapes(class *index.Class, rule *index.Rule) bool {
	return len(rule.Except) > 0 && slices.ContainsFunc(d.poolOf[class.First:][:len(class.Meetings)], func(id int) bool {
		return slices.ContainsFunc(rule.Except, func(r problem.RoomID) bool { return has(d.pools[id].rooms, r) })
	})
}

// classDays judges how each class is spread over the week.
func (p *prover) classDays() {
	for i := range p.Classes {
		c := problem.ClassID(i)
		meetings := p.live(c)
		if len(meetings) < len(p.Classes[c].Meetings) || p.done() {
			continue
		}
		if p.spreadBy[c] != nil {
			p.spread(c, meetings)
		}
		for _, rule := range p.classRules[c] {
			if daysUnder(rule) > 0 {
				p.minDays(rule, meetings)
			} else if pairs(rule) && len(meetings) == 2 {
				p.paired(rule, meetings[0], meetings[1])
			}
		}
	}
}

// onDays lays meetings on a line of days, each as long as the gap that it needs.
// It gives nil when the line would not fit in a word.
func (d *domains) onDays(meetings []problem.MeetingID, gap int) []item {
	span := d.Days[len(d.Days)-1].Offset + 1
	if gap = min(gap, span); gap > 1 && span+gap > 64 {
		return nil
	}
	items := make([]item, len(meetings))
	for i, m := range meetings {
		items[i] = item{meeting: m, length: gap, starts: mask{0}}
		for day := range positions(d.starts[m].days()) {
			if gap > 1 {
				day = d.Days[day].Offset
			}
			items[i].starts[0] |= 1 << day
		}
	}
	return items
}

// shortOfDays finds the meetings that have fewer days than they are many.
func (p *prover) shortOfDays(meetings []problem.MeetingID) []shortfall {
	items, always := p.onDays(meetings, 1), mask{^uint64(0)}
	if packsAtOnce(items) {
		return nil
	}
	return timeline(items, always, always).shortfalls(1, &p.steps)
}

func (p *prover) spread(c problem.ClassID, meetings []problem.MeetingID) {
	rule := p.spreadBy[c]
	proof := Proof{Kind: TooFewDays, Classes: []problem.ClassID{c}}
	if short := p.shortOfDays(meetings); len(short) > 0 {
		meetings, proof.Needed, proof.Available = short[0].meetings(), short[0].needed, short[0].available
		proof.Message = fmt.Sprintf("%s needs %d different days for its meetings but has %d",
			p.className(meetings[0]), proof.Needed, proof.Available)
	} else if gapUnder(rule) < 2 {
		return
	} else if meetings = meetingsOf(p.unpackable(p.onDays(meetings, rule.Value))); len(meetings) > 0 {
		proof.Message = fmt.Sprintf("%s cannot hold %d meetings at least %d days apart on the days that it has",
			p.className(meetings[0]), len(meetings), rule.Value)
	} else {
		return
	}
	proof.Message += ": " + p.dayNames(p.coverOf(meetings).days())
	proof.Causes = append(p.blameDays(meetings), RuleCause(rule))
	p.add(proof)
}

func (p *prover) minDays(rule *index.Rule, meetings []problem.MeetingID) {
	days := p.coverOf(meetings).days()
	most := len(meetings)
	for _, s := range p.shortOfDays(meetings) {
		most -= s.needed - s.available
	}
	if most = min(most, bits.OnesCount64(days)); most >= rule.Value {
		return
	}
	proof := Proof{
		Kind: TooFewDays, Classes: p.classesOf(meetings), Needed: rule.Value, Available: most,
		Causes: []Cause{RuleCause(rule)},
	}
	proof.Message = fmt.Sprintf("%s must meet on %s but ", p.className(meetings[0]), phrase.Count(rule.Value, "day"))
	if len(meetings) < rule.Value {
		proof.Available = len(meetings)
		proof.Message += "has " + phrase.Count(len(meetings), "meeting")
	} else {
		proof.Causes = append(proof.Causes, p.blameDays(meetings)...)
		proof.Message += fmt.Sprintf("can reach only %d: %s", most, p.dayNames(days))
	}
	p.add(proof)
}
