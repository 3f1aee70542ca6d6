package proof

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// dayNeed is meetings of one class that take up a number of days out of a set.
type dayNeed struct {
	meetings []problem.MeetingID
	days     uint64
	count    int
	rule     *index.Rule // that asks for more than one day
}

func capsDays(rule *index.Rule) bool { return rule.Kind == problem.MaxDays }

// tooManyDays proves that meetings need more days than "max days" allows.
func (p *prover) tooManyDays(h index.HolderID, rules []*index.Rule, meetings []problem.MeetingID) bool {
	for _, rule := range rules {
		if !capsDays(rule) {
			continue
		}
		needs := p.dayNeeds(meetings)
		slices.SortStableFunc(needs, func(a, b dayNeed) int { return bits.OnesCount64(a.days) - bits.OnesCount64(b.days) })
		narrowFirst := separate(needs, rule.Value)
		slices.SortStableFunc(needs, func(a, b dayNeed) int { return b.count - a.count })
		for _, chosen := range [][]dayNeed{separate(needs, rule.Value), narrowFirst} {
			if chosen != nil {
				p.add(p.daysProof(h, rule, chosen))
				return true
			}
		}
	}
	return false
}

func (p *prover) dayNeeds(meetings []problem.MeetingID) []dayNeed {
	var needs []dayNeed
	for len(meetings) > 0 {
		c, n := p.Meetings[meetings[0]].Class, 0
		for ; n < len(meetings) && p.Meetings[meetings[n]].Class == c; n++ {
			needs = append(needs, dayNeed{meetings: meetings[n : n+1], days: p.starts[meetings[n]].days(), count: 1})
		}
		own := meetings[:n]
		if p.spreadBy[c] != nil {
			needs = append(needs, dayNeed{own, p.coverOf(own).days(), n, p.spreadBy[c]})
		}
		for _, rule := range p.classRules[c] {
			if daysUnder(rule) > 0 && n == len(p.Classes[c].Meetings) {
				needs = append(needs, dayNeed{own, p.coverOf(own).days(), rule.Value, rule})
			}
		}
		meetings = meetings[n:]
	}
	return needs
}

// separate picks needs with no day in common until they pass the limit, or gives nil.
func separate(needs []dayNeed, limit int) []dayNeed {
	var chosen []dayNeed
	var taken uint64
	for _, need := range needs {
		if need.days&taken != 0 {
			continue
		}
		chosen, taken = append(chosen, need), taken|need.days
		if limit -= need.count; limit < 0 {
			return chosen
		}
	}
	return nil
}

func (p *prover) daysProof(h index.HolderID, rule *index.Rule, needs []dayNeed) Proof {
	proof := Proof{Kind: TooFewDays, Holders: []index.HolderID{h}, Available: rule.Value, Causes: []Cause{RuleCause(rule)}}
	var meetings []problem.MeetingID
	var parts []string
	for _, need := range needs {
		proof.Needed += need.count
		meetings = append(meetings, need.meetings...)
		parts = append(parts, fmt.Sprintf("%s (%d of %s)", p.className(need.meetings[0]), need.count, p.dayNames(need.days)))
		if need.rule != nil {
			proof.Causes = append(proof.Causes, RuleCause(need.rule))
		}
	}
	if proof.Classes = p.classesOf(meetings); len(needs) > 1 {
		proof.Causes = append(proof.Causes, p.blameDays(meetings)...)
	}
	proof.Message = fmt.Sprintf("%s on at least %s, but %s allows %d: %s",
		p.subject(h), phrase.Count(proof.Needed, "day"), proof.Causes[0].Text, rule.Value, phrase.List(parts))
	return proof
}
