package proof

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// dailyRules lists, by holder, the hard rules that cap what a week can hold.
func (d *domains) dailyRules() [][]*index.Rule {
	kinds := []problem.Kind{problem.MaxPerDay, problem.MaxInARow, problem.MaxDays, problem.MinPerDay}
	rules := make([][]*index.Rule, len(d.Holders))
	for i := range d.Rules {
		if rule := &d.Rules[i]; rule.Hard && slices.Contains(kinds, rule.Kind) {
			for _, h := range rule.Holders {
				rules[h] = append(rules[h], rule)
			}
		}
	}
	return rules
}

// dailyLimits judges each holder's meetings under its rules on days. A rule with
// times counts only the meetings that cannot leave them.
func (p *prover) dailyLimits() {
	rulesOf := p.dailyRules()
	if !slices.ContainsFunc(rulesOf, func(rules []*index.Rule) bool { return rules != nil }) {
		return
	}
	for _, h := range p.holdersBySize() {
		seen := map[string]bool{}
		for _, rule := range rulesOf[h] {
			when, key := mask(rule.When), string(appendKey(nil, rule.When...))
			if seen[key] || p.done() || !p.steps.spend(len(rulesOf[h])+len(p.Holders[h].Classes)) {
				continue
			}
			seen[key] = true
			rules := slices.DeleteFunc(slices.Clone(rulesOf[h]), func(r *index.Rule) bool { return !when.within(mask(r.When)) })
			inside := slices.DeleteFunc(p.live(p.Holders[h].Classes...), func(m problem.MeetingID) bool { return !p.covers[m].within(when) })
			if !p.tooManyDays(h, rules, inside) {
				p.overDailyLimits(h, rules, inside)
			}
		}
	}
}

// overDailyLimits tries each set of days that some meeting is confined to, and
// the whole week.
func (p *prover) overDailyLimits(h index.HolderID, rules []*index.Rule, meetings []problem.MeetingID) {
	daySets, units := []uint64{p.week.days()}, []int{1}
	for _, m := range meetings {
		daySets, units = append(daySets, p.starts[m].days()), append(units, p.Meetings[m].Length)
	}
	daySets, units = sortedSet(daySets), sortedSet(units)
	for _, days := range daySets {
		for _, unit := range units {
			confined := slices.DeleteFunc(slices.Clone(meetings), func(m problem.MeetingID) bool {
				return p.starts[m].days()&^days != 0 || p.Meetings[m].Length < unit
			})
			s := shortfall{unit: unit}
			for _, m := range confined {
				s.needed += p.Meetings[m].Length / unit
			}
			cover := p.coverOf(confined)
			fails := func(rules []*index.Rule) bool { return p.capacity(h, rules, cover, unit) < s.needed }
			if !p.steps.spend(len(meetings) + len(rules)*len(cover)) {
				return
			}
			if fails(rules) && !fails(nil) {
				rules = shrink(rules, fails)
				s.available = p.capacity(h, rules, cover, unit)
				p.add(p.overLimit(h, rules, confined, s))
				return
			}
		}
	}
}

// capacity bounds the blocks of unit periods that a holder can have in cover.
func (d *domains) capacity(h index.HolderID, rules []*index.Rule, cover mask, unit int) int {
	byDay, days := make([]int, len(cover)), len(cover)
	for day, marks := range cover.marks(unit, d.links) {
		byDay[day] = bits.OnesCount64(marks)
	}
	for _, rule := range rules {
		if rule.Kind == problem.MaxDays {
			days = min(days, rule.Value)
			continue
		}
		for day, most := range d.mostByDay(h, rule, cover, unit) {
			byDay[day] = min(byDay[day], most/unit)
		}
	}
	slices.Sort(byDay)
	total := 0
	for _, n := range byDay[len(byDay)-days:] {
		total += n
	}
	return total
}

// mostByDay bounds the periods that one rule allows on each day, to meetings of
// at least unit periods.
func (d *domains) mostByDay(h index.HolderID, rule *index.Rule, cover mask, unit int) []int {
	most := make([]int, len(cover))
	switch {
	case rule.Kind == problem.MaxPerDay:
		return slices.Repeat([]int{rule.Value}, len(cover))
	case rule.Kind == problem.MinPerDay:
		for day, reach := range d.reachByDay(h) {
			if reach >= rule.Value {
				most[day] = reach
			}
		}
	case unit <= rule.Value:
		for day, rests := range cover.marks(rule.Value+1, d.links) {
			most[day] = bits.OnesCount64(cover[day] &^ rests)
		}
	}
	return most
}

// reachByDay bounds the periods that a holder could have on each day.
func (d *domains) reachByDay(h index.HolderID) []int {
	reach, cover := make([]int, len(d.week)), make(mask, len(d.week))
	for _, c := range d.Holders[h].Classes {
		for _, m := range d.MeetingsOf(c) {
			cover.add(d.covers[m])
			for day := range positions(d.starts[m].days()) {
				reach[day] += d.Meetings[m].Length
			}
		}
	}
	for day := range reach {
		reach[day] = min(reach[day], bits.OnesCount64(cover[day]))
	}
	return reach
}

func (p *prover) overLimit(h index.HolderID, rules []*index.Rule, meetings []problem.MeetingID, s shortfall) Proof {
	proof := p.proofOf(misfit{meetings: meetings, count: s})
	proof.Kind, proof.Holders = Overload, []index.HolderID{h}
	if p.capacity(h, rules, p.week, s.unit) == s.available {
		proof.Causes = nil
	}
	var texts []string
	for _, cause := range ruleCauses(rules) {
		proof.Causes, texts = append(proof.Causes, cause), append(texts, cause.Text)
	}
	load := periods(s.needed)
	if s.unit > 1 {
		proof.Kind, load = Packing, blocks(s)
	}
	proof.Message = fmt.Sprintf("%s %s, but on %s %s %s room for %d: %s", p.subject(h), load, p.dayNames(p.coverOf(meetings).days()),
		phrase.And(texts), phrase.Agree(len(texts), "leaves", "leave"), s.available, p.loads(meetings))
	proof.Remedies = []string{"Take one of these classes from " + p.holderName(h)}
	return proof
}
