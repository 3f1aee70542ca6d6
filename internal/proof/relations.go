package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// relations judges each web of classes that together, before and consecutive join.
func (p *prover) relations() {
	var ties []tie
	for i := range p.Rules {
		rule := &p.Rules[i]
		if !rule.Hard || rule.Kind != problem.Together && rule.Kind != problem.Before && rule.Kind != problem.Consecutive {
			continue
		}
		for k := 1; k < len(rule.Classes); k++ {
			t := tie{rule.Classes[k-1], rule.Classes[k], rule}
			if rule.Kind == problem.Together {
				t.a = rule.Classes[0]
			}
			if len(p.live(t.a, t.b)) == len(p.Classes[t.a].Meetings)+len(p.Classes[t.b].Meetings) {
				ties = append(ties, t)
			}
		}
	}
	for _, web := range webs(ties) {
		if !p.done() {
			p.judgeWeb(web)
		}
	}
	p.roomsTogether(webs(slices.DeleteFunc(ties, func(t tie) bool { return t.rule.Kind != problem.Together })))
}

// webs splits ties into connected sets.
func webs(ties []tie) [][]tie {
	tiesOf, seen := map[problem.ClassID][]int{}, make([]bool, len(ties))
	for i, t := range ties {
		tiesOf[t.a], tiesOf[t.b] = append(tiesOf[t.a], i), append(tiesOf[t.b], i)
	}
	var all [][]tie
	for _, t := range ties {
		var web []tie
		for queue := []problem.ClassID{t.a}; len(queue) > 0; queue = queue[1:] {
			for _, i := range tiesOf[queue[0]] {
				if !seen[i] {
					seen[i], web, queue = true, append(web, ties[i]), append(queue, ties[i].a, ties[i].b)
				}
			}
			delete(tiesOf, queue[0])
		}
		if web != nil {
			all = append(all, web)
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

func (p *prover) judgeWeb(ties []tie) {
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
	verbs := map[problem.Kind]string{problem.Together: "must start with", problem.Before: "must end before the start of", problem.Consecutive: "must lead straight into"}
	for _, t := range slices.Backward(ties) {
		a, b := p.Classes[t.a].Key(), p.Classes[t.b].Key()
		if t.rule == nil {
			claims = slices.Insert(claims, 0, fmt.Sprintf("%s and %s share %s", a, b, p.cite(&proof, p.shared(t.a, t.b)[0])))
			continue
		}
		claims = slices.Insert(claims, 0, fmt.Sprintf("%s %s %s", a, verbs[t.kind()], b))
		proof.Causes = append(proof.Causes, RuleCause(t.rule))
	}
	proof.Message = "No times in the week allow all of this: " + phrase.Join(claims, "; ")
	return proof
}

// roomsTogether finds classes that start together and have too few rooms.
func (p *prover) roomsTogether(webs [][]tie) {
	if len(webs) == 0 {
		return
	}
	k := p.roomMarket()
	moment := p.only(0)
	for b := range k.bins {
		k.bins[b].open = moment
	}
	for _, web := range webs {
		k.demands = nil
		for _, c := range classesIn(web) {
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
			p.add(p.crowd(web, s, k.roomsFor(s.demands)))
		}
	}
}

func (p *prover) crowd(web []tie, s shortfall, rooms []problem.RoomID) Proof {
	proof := Proof{Kind: RoomOverload, Classes: p.classesOf(s.meetings()), Rooms: rooms, Needed: s.needed, Available: s.available}
	rules := make([]*index.Rule, len(web))
	for i, t := range web {
		rules[i] = t.rule
	}
	proof.Causes = append(ruleCauses(slices.Compact(rules)), p.blameRooms(s.meetings(), rooms)...)
	proof.Message = fmt.Sprintf("%s must start together, so they need %d rooms, but they have only %s",
		phrase.And(p.classNames(proof.Classes)), s.needed, p.roomNames(rooms))
	proof.Remedies = []string{"Add a room that suits these classes"}
	return proof
}
