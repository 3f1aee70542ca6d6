package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/problem"
)

// cliqueSearch walks the sets of classes that all clash with one another, as
// Bron and Kerbosch do, and leaves any branch whose classes would fit even if
// all of them clashed.
type cliqueSearch struct {
	*prover
	neighbours [][]problem.ClassID // by class, sorted; built when first needed
	settled    []bool              // by class: every clique with it has had its turn
	share      budget              // of the current seed
}

func (p *prover) cliques() {
	for id := range p.resources {
		if r := &p.resources[id]; r.rule != nil && !p.done() {
			p.judgeClique(r.classes)
		}
	}
	s := cliqueSearch{
		prover: p, neighbours: make([][]problem.ClassID, len(p.Classes)), settled: make([]bool, len(p.Classes)),
	}
	for _, proof := range p.proofs {
		for _, c := range proof.Classes {
			s.settled[c] = s.settled[c] || proof.Kind != RoomOverload
		}
	}
	seeds := p.leastFreeFirst()
	for i, c := range seeds {
		if s.settled[c] || p.done() {
			continue
		}
		// Early seeds are the likeliest, so each may take more than an even share.
		const sharers = 20
		allowed := p.steps / budget(min(sharers, len(seeds)-i))
		s.share, s.settled[c] = allowed, true
		if around, afforded := s.around(c); afforded {
			s.grow([]problem.ClassID{c}, slices.DeleteFunc(slices.Clone(around), func(n problem.ClassID) bool {
				return s.settled[n]
			}))
		}
		p.steps.spend(int(allowed - s.share))
	}
}

// leastFreeFirst orders the classes by the load on their resources, against
// their own times.
func (p *prover) leastFreeFirst() []problem.ClassID {
	seeds, pressure := make([]problem.ClassID, len(p.Classes)), make([]int, len(p.Classes))
	for c := range seeds {
		seeds[c] = problem.ClassID(c)
		for _, id := range p.resourcesOf[c] {
			pressure[c] += len(p.resources[id].classes)
		}
		pressure[c] = pressure[c] * p.week.count() / max(1, p.covers[p.Classes[c].First].count())
	}
	slices.SortStableFunc(seeds, func(a, b problem.ClassID) int { return pressure[b] - pressure[a] })
	return seeds
}

func (s *cliqueSearch) around(c problem.ClassID) ([]problem.ClassID, bool) {
	if s.neighbours[c] == nil {
		all := []problem.ClassID{}
		for _, id := range s.resourcesOf[c] {
			if !s.share.spend(2 * len(s.resources[id].classes)) {
				return nil, false
			}
			all = append(all, s.resources[id].classes...)
		}
		s.neighbours[c] = slices.DeleteFunc(sortedSet(all), func(n problem.ClassID) bool { return n == c })
	}
	return s.neighbours[c], true
}

// grow reports whether to go on: not after a proof, nor once the share is spent.
func (s *cliqueSearch) grow(clique, candidates []problem.ClassID) bool {
	all := slices.Concat(clique, candidates)
	meetings := s.live(all...)
	if !s.share.spend(nodeSteps * len(meetings)) {
		return false
	}
	if s.load(meetings) <= len(s.Periods) && packsAtOnce(s.items(meetings)) {
		return true
	}
	if len(candidates) == 0 {
		return s.oneResource(sortedSet(all)) || !s.judgeClique(sortedSet(all))
	}
	pivot, spared, afforded := s.pivot(candidates)
	if !afforded {
		return false
	}
	others := slices.DeleteFunc(slices.Clone(candidates), func(c problem.ClassID) bool {
		return c == pivot || has(spared, c)
	})
	for _, c := range slices.Insert(others, 0, pivot) {
		if !s.grow(append(slices.Clip(clique), c), common(candidates, s.neighbours[c])) {
			return false
		}
		candidates = slices.DeleteFunc(candidates, func(n problem.ClassID) bool { return n == c })
	}
	return true
}

// pivot is the candidate that clashes with most of the others, and those.
func (s *cliqueSearch) pivot(
	candidates []problem.ClassID,
) (best problem.ClassID, clashing []problem.ClassID, afforded bool) {
	best = candidates[0]
	for _, c := range candidates {
		around, afforded := s.around(c)
		if !afforded || !s.share.spend(len(around)+len(candidates)) {
			return 0, nil, false
		}
		if both := common(candidates, around); len(both) > len(clashing) {
			best, clashing = c, both
		}
	}
	return best, clashing, true
}

// oneResource reports that an earlier stage has judged the classes.
func (p *prover) oneResource(classes []problem.ClassID) bool {
	return len(classes) == 1 || slices.ContainsFunc(p.resourcesOf[classes[0]], func(id int) bool {
		return subset(classes, p.resources[id].classes)
	})
}

func (p *prover) judgeClique(classes []problem.ClassID) (proved bool) {
	found := p.misfits(p.live(classes...))
	for _, f := range found {
		proof, cover := p.proofOf(f), p.coverOf(f.meetings)
		fault := fmt.Sprintf("cannot be packed into the stretches available (%s)%s", p.times(cover), f.manner())
		if f.count.unit == 1 {
			fault = fmt.Sprintf("need %s but have %d (%s)", periods(proof.Needed), proof.Available, p.times(cover))
		} else if f.count.unit > 1 {
			fault = fmt.Sprintf("need %s, but the stretches available (%s) hold %d",
				blocks(f.count), p.times(cover), proof.Available)
		}
		proof.Kind = MutualClash
		through := p.citeClashes(&proof)
		proof.Message = fmt.Sprintf("%s all clash with one another, through %s, and together %s",
			p.loads(f.meetings), phrase.And(through), fault)
		p.add(proof)
	}
	return len(found) > 0
}

// citeClashes names enough resources to account for each pair of the proof's
// classes, those that join the most first.
func (p *prover) citeClashes(proof *Proof) []string {
	const mostClasses = 200 // the pairs are quadratic
	classes, joins := proof.Classes[:min(len(proof.Classes), mostClasses)], map[int]int{}
	for _, c := range classes {
		for _, id := range p.resourcesOf[c] {
			joins[id]++
		}
	}
	var cited []int
	var names []string
	for i, a := range classes {
		for _, b := range classes[min(i+1, len(classes)-1):] {
			if shared := p.shared(a, b); !slices.ContainsFunc(shared, func(id int) bool { return slices.Contains(cited, id) }) {
				best := slices.MaxFunc(shared, func(x, y int) int { return joins[x] - joins[y] })
				cited, names = append(cited, best), append(names, p.cite(proof, best))
			}
		}
	}
	return names
}
