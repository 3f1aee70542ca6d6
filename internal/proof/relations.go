package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// relations judges each component of classes that together, before and consecutive join.
func (p *prover) relations() {
	var ties []tie
	for i := range p.Rules {
		rule := &p.Rules[i]
		if !rule.Hard || rule.Scope != problem.Between || (tie{rule: rule}).verb() == "" {
			continue
		}
		for ahead, class := range rules.Of(rule.Kind).Pairs(rule) {
			t := tie{ahead, class, rule}
			if len(p.live(t.a, t.b)) == len(p.Classes[t.a].Meetings)+len(p.Classes[t.b].Meetings) {
				ties = append(ties, t)
			}
		}
	}
	for _, component := range components(ties) {
		if !p.done() {
			p.judgeComponent(component)
		}
	}
	p.roomsTogether(components(slices.DeleteFunc(ties, func(t tie) bool { return !t.together() })))
}

// components splits ties into connected sets.
func components(ties []tie) [][]tie {
	tiesOf, seen := map[problem.ClassID][]int{}, make([]bool, len(ties))
	for i, t := range ties {
		tiesOf[t.a], tiesOf[t.b] = append(tiesOf[t.a], i), append(tiesOf[t.b], i)
	}
	var all [][]tie
	for _, t := range ties {
		var component []tie
		for queue := []problem.ClassID{t.a}; len(queue) > 0; queue = queue[1:] {
			for _, i := range tiesOf[queue[0]] {
				if !seen[i] {
					seen[i], component, queue = true, append(component, ties[i]), append(queue, ties[i].a, ties[i].b)
				}
			}
			delete(tiesOf, queue[0])
		}
		if component != nil {
			all = append(all, component)
		}
	}
	return all
}

func classesIn(ties []tie) []problem.ClassID {
	var classes []problem.ClassID
	for _, t := range ties {
		classes = append(classes, t.a, t.b)
	}
	return sortedSet(classes)
}

func (p *prover) judgeComponent(ties []tie) {
	classes := classesIn(ties)
	if p.steps.spend(len(classes) * len(classes)) {
		for i, a := range classes {
			for _, b := range classes[i+1:] {
				if len(p.shared(a, b)) > 0 {
					ties = append(ties, tie{a: a, b: b})
				}
			}
		}
	}
	// Only the limited classes are held to their own times.
	fails := func(ties []tie, limited []problem.ClassID) bool {
		starts, allowed := firsts{}, p.steps/4
		if !p.steps.spend(nodeSteps * len(ties)) {
			return false
		}
		for _, c := range classesIn(ties) {
			if starts[c] = p.unbrokenStarts(slices.Min(p.Classes[c].Meetings)); has(limited, c) {
				starts[c] = p.firstStarts(c)
			}
		}
		steps := allowed
		defer func() { p.steps.spend(int(allowed - steps)) }()
		return !p.orderable(ties, starts, &steps)
	}
	if fails(ties, classes) {
		limited := shrink(classes, func(limited []problem.ClassID) bool { return fails(ties, limited) })
		ties = shrink(ties, func(ties []tie) bool { return fails(ties, limited) })
		p.add(p.contradiction(ties, common(limited, classesIn(ties))))
	}
}

func (p *prover) contradiction(ties []tie, limited []problem.ClassID) Proof {
	proof := Proof{Kind: Contradiction, Classes: classesIn(ties), Causes: p.blameStarts(p.live(limited...))}
	var claims []string
	for _, cause := range proof.Causes {
		claims = append(claims, cause.Text)
	}
	for _, t := range slices.Backward(ties) {
		a, b := p.Classes[t.a].Key(), p.Classes[t.b].Key()
		if t.rule == nil {
			claims = slices.Insert(claims, 0, fmt.Sprintf("%s and %s share %s", a, b, p.cite(&proof, p.shared(t.a, t.b)[0])))
			continue
		}
		claims = slices.Insert(claims, 0, fmt.Sprintf("%s %s %s", a, t.verb(), b))
		proof.Causes = append(proof.Causes, RuleCause(t.rule))
	}
	proof.Message = "No times in the week allow all of this: " + phrase.Join(claims, "; ")
	return proof
}

// roomsTogether finds classes that start together and have too few rooms.
func (p *prover) roomsTogether(components [][]tie) {
	if len(components) == 0 {
		return
	}
	k := p.roomBipartite()
	moment := p.only(0)
	for b := range k.bins {
		k.bins[b].open = moment
	}
	for _, component := range components {
		k.demands = nil
		for _, c := range classesIn(component) {
			first := p.Classes[c].First
			pools := p.poolOf[first:][:len(p.Classes[c].Meetings)]
			if slices.Min(pools) == slices.Max(pools) && !p.pools[pools[0]].optional {
				k.demands = append(k.demands, demand{first, 1, pools[0], moment})
			}
		}
		if p.done() || !p.steps.spend(len(k.bins)+len(k.pools)) {
			return
		}
		for _, s := range k.shortfalls(1, &p.steps) {
			p.add(p.tooFewRooms(component, s, k.roomsFor(s.demands)))
		}
	}
}

func (p *prover) tooFewRooms(component []tie, s shortfall, rooms []problem.RoomID) Proof {
	proof := Proof{
		Kind: RoomOverload, Classes: p.classesOf(s.meetings()), Rooms: rooms, Needed: s.needed, Available: s.available,
	}
	tying := make([]*index.Rule, len(component))
	for i, t := range component {
		tying[i] = t.rule
	}
	proof.Causes = append(ruleCauses(slices.Compact(tying)), p.blameRooms(s.meetings(), rooms)...)
	proof.Message = fmt.Sprintf("%s must start together, so they need %d rooms, but they have only %s",
		phrase.And(p.classNames(proof.Classes)), s.needed, p.roomNames(rooms))
	return proof
}
