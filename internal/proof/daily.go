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

// dailyRules lists, by holder, the hard rules that cap what a week can hold.
func (d *domains) dailyRules() [][]*index.Rule {
	limits := make([][]*index.Rule, len(d.Holders))
	for i := range d.Rules {
		if rule := &d.Rules[i]; rule.Hard && (capsDays(rule) || rules.Of(rule.Kind).FitsDayTable(rule)) {
			for _, h := range rule.Holders {
				limits[h] = append(limits[h], rule)
			}
		}
	}
	return limits
}

// dailyLimits judges each holder's meetings under its rules on days. A rule with
// times counts only the meetings that cannot leave them.
func (p *prover) dailyLimits() {
	rulesOf := p.dailyRules()
	if !slices.ContainsFunc(rulesOf, func(limits []*index.Rule) bool { return limits != nil }) {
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
			limits := slices.DeleteFunc(slices.Clone(rulesOf[h]), func(r *index.Rule) bool { return !when.within(mask(r.When)) })
			inside := slices.DeleteFunc(p.live(p.Holders[h].Classes...), func(m problem.MeetingID) bool {
				return !p.covers[m].within(when)
			})
			if !p.tooManyDays(h, limits, inside) {
				p.overDailyLimits(h, limits, inside)
			}
		}
	}
}

// overDailyLimits tries each set of days that some meeting is confined to, and
// the whole week. It tells of the worst excess, in the smallest unit that shows one.
func (p *prover) overDailyLimits(h index.HolderID, limits []*index.Rule, meetings []problem.MeetingID) {
	daySets, units := []uint64{p.week.days()}, []int{1}
	for _, m := range meetings {
		daySets, units = append(daySets, p.starts[m].days()), append(units, p.Meetings[m].Length)
	}
	daySets = sortedSet(daySets)
	for _, unit := range sortedSet(units) {
		var worst misfit
		for _, days := range daySets {
			f := misfit{count: shortfall{unit: unit}}
			for _, m := range meetings {
				if length := p.Meetings[m].Length; p.starts[m].days()&^days == 0 && length >= unit {
					f.meetings, f.count.needed = append(f.meetings, m), f.count.needed+length/unit
				}
			}
			cover := p.coverOf(f.meetings)
			if !p.steps.spend(len(meetings) + len(limits)*len(cover)) {
				break
			}
			f.count.available = p.capacity(h, limits, cover, unit)
			if f.count.excess() > worst.count.excess() && f.count.available < p.capacity(h, nil, cover, unit) {
				worst = f
			}
		}
		if worst.meetings != nil {
			cover := p.coverOf(worst.meetings)
			asTight := func(fewer []*index.Rule) bool { return p.capacity(h, fewer, cover, unit) <= worst.count.available }
			p.add(p.overLimit(h, shrink(limits, asTight), worst.meetings, worst.count))
			return
		}
	}
}

// capacity bounds the blocks of unit periods that a holder can have in cover.
func (p *prover) capacity(h index.HolderID, limits []*index.Rule, cover mask, unit int) int {
	byDay, days := make([]int, len(cover)), len(cover)
	for day, marks := range cover.marks(unit, p.links) {
		byDay[day] = bits.OnesCount64(marks)
		if most, known := p.fullestDay(limits, day, cover[day], unit); known {
			byDay[day] = most
		}
	}
	for _, rule := range limits {
		if capsDays(rule) {
			days = min(days, rule.Value)
		}
		for day, most := range p.mostByDay(h, rule, cover, unit) {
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
// at least unit periods, however long the day. It is nil for a rule with no such formula.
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
	case rule.Kind != problem.MaxInARow:
		return nil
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

func (p *prover) overLimit(h index.HolderID, limits []*index.Rule, meetings []problem.MeetingID, s shortfall) Proof {
	proof := p.proofOf(misfit{meetings: meetings, count: s})
	proof.Kind, proof.Holders = Overload, []index.HolderID{h}
	if p.capacity(h, limits, p.week, s.unit) == s.available {
		proof.Causes = nil
	}
	var texts []string
	for _, cause := range ruleCauses(limits) {
		proof.Causes, texts = append(proof.Causes, cause), append(texts, cause.Text)
	}
	load := periods(s.needed)
	if s.unit > 1 {
		proof.Kind, load = Packing, blocks(s)
	}
	proof.Message = fmt.Sprintf("%s %s, but on %s %s %s room for %d: %s",
		p.subject(h), load, p.dayNames(p.coverOf(meetings).days()),
		phrase.And(texts), phrase.Agree(len(texts), "leaves", "leave"), s.available, p.loads(meetings))
	return proof
}
