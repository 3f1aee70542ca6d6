package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
)

// overloadedHolders judges each lecturer and group. Those with the fewest classes
// come first, so that a group's fault is not told again for each of its parts.
func (p *prover) overloadedHolders() {
	for _, h := range p.holdersBySize() {
		if p.done() {
			return
		}
		for _, f := range p.misfits(p.live(p.Holders[h].Classes...)) {
			p.add(p.overload(h, f))
		}
	}
}

func (d *domains) holdersBySize() []index.HolderID {
	order, inherits := make([]index.HolderID, len(d.Holders)), make([]int, len(d.Holders))
	for h := range order {
		order[h] = index.HolderID(h)
		for _, c := range d.Holders[h].Classes {
			if !slices.Contains(d.Classes[c].Groups, d.Holders[h].Name) {
				inherits[h] = 1 // so a whole group goes ahead of its parts
			}
		}
	}
	slices.SortStableFunc(order, func(a, b index.HolderID) int {
		return 2*(len(d.Holders[a].Classes)-len(d.Holders[b].Classes)) + inherits[a] - inherits[b]
	})
	return order
}

func (p *prover) overload(h index.HolderID, f misfit) Proof {
	proof, cover := p.proofOf(f), p.coverOf(f.meetings)
	proof.Kind, proof.Holders = Packing, []index.HolderID{h}
	switch {
	case f.count.unit == 1:
		proof.Kind = Overload
		proof.Message = fmt.Sprintf("%s %s but is available for %d", p.subject(h), periods(proof.Needed), proof.Available)
		if !p.availability(h).within(cover) {
			proof.Message = fmt.Sprintf("%s %s that can only be held in %d (%s)",
				p.subject(h), periods(proof.Needed), proof.Available, p.times(cover))
		}
	case f.count.unit > 1:
		proof.Message = fmt.Sprintf("%s %s, but the stretches available (%s) hold %d",
			p.subject(h), blocks(f.count), p.times(cover), proof.Available)
	default:
		proof.Message = fmt.Sprintf("%s %s that cannot be packed into the stretches available (%s)%s",
			p.subject(h), periods(p.load(f.meetings)), p.times(cover), f.manner())
	}
	proof.Message += ": " + p.loads(f.meetings)
	return proof
}

// availability is the periods that the rules on all of a holder's classes leave.
func (d *domains) availability(h index.HolderID) mask {
	open, classes := d.week, d.Holders[h].Classes
	for _, rule := range d.classRules[classes[0]] {
		if allowed := d.periodsUnder(rule); allowed != nil && subset(classes, rule.Classes) {
			open = open.and(allowed)
		}
	}
	return open
}
