package proof

import (
	"fmt"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

func pairs(rule *index.Rule) bool { return rule.Kind == problem.Paired }

func (p *prover) paired(rule *index.Rule, a, b problem.MeetingID) {
	c := p.Meetings[a].Class
	proof := Proof{Kind: TooFewDays, Classes: []problem.ClassID{c}, Causes: []Cause{RuleCause(rule)}}
	proof.Message = fmt.Sprintf("%s must meet twice at one time of day, %s apart, ",
		p.className(a), phrase.Count(rule.Value, "day"))
	switch against := p.againstPair(c, rule.Value); {
	case against != nil:
		proof.Kind, proof.Causes = Contradiction, append(proof.Causes, RuleCause(against))
		proof.Message += "but " + RuleCause(against).Text
		if against.Row >= 0 {
			proof.Message += " forbids that"
		}
	case rule.Value == 0 && len(p.Classes[c].Holders) > 0:
		proof.Kind, proof.Holders = Contradiction, p.Classes[c].Holders[:1]
		proof.Message += "which puts " + p.holderName(proof.Holders[0]) + " in both at once"
	case !p.canPair(p.starts[a], p.starts[b], rule.Value):
		proof.Message += "but has no two such times"
		if p.canPair(p.unbrokenStarts(p.Meetings[a].Length), p.unbrokenStarts(p.Meetings[b].Length), rule.Value) {
			proof.Causes = append(proof.Causes, p.blameStarts([]problem.MeetingID{a, b})...)
		}
	default:
		return
	}
	p.add(proof)
}

// againstPair finds a rule of the class that its two meetings break when they
// are exactly so many days apart.
func (d *domains) againstPair(c problem.ClassID, days int) *index.Rule {
	if gapUnder(d.spreadBy[c]) > days {
		return d.spreadBy[c]
	}
	for _, rule := range d.classRules[c] {
		if pairs(rule) && rule.Value != days || daysUnder(rule) > 1 && days == 0 {
			return rule
		}
	}
	return nil
}

func (d *domains) canPair(a, b mask, days int) bool {
	for one, day := range d.Days {
		for _, otherDay := range d.Days {
			if gap := day.Offset - otherDay.Offset; max(gap, -gap) != days {
				continue
			}
			for i := range positions(a[one]) {
				start, found := d.PeriodAt(otherDay.Name, d.Periods[int(day.First)+i].Start)
				if found && index.PeriodSet(b).Has(d.Periods[start]) {
					return true
				}
			}
		}
	}
	return false
}
