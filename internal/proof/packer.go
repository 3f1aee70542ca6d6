package proof

import "slices"

// packer tries every packing, from the first period to the last. Items that are
// alike are one kind, and a state that failed once is not tried again.
type packer struct {
	kinds    []item
	left     []int // by kind
	cover    mask
	slack    int   // periods of the cover that may stay idle
	lastLane []int // by kind
	families []int // placed so far; a 0 opens each lane
	failed   map[string]bool
	nodes    int // that may still be visited
}

func newPacker(items []item, nodes int) *packer {
	s := &packer{cover: make(mask, len(items[0].starts)), failed: map[string]bool{}, families: []int{0}, nodes: nodes}
	position := map[string]int{}
	for _, it := range items {
		key := string(appendKey(appendKey(nil, it.length, it.family), it.starts...))
		k, known := position[key]
		if !known {
			k, position[key] = len(s.kinds), len(s.kinds)
			last := len(it.starts) - 1
			for last > 0 && it.starts[last] == 0 {
				last--
			}
			s.kinds, s.left, s.lastLane = append(s.kinds, it), append(s.left, 0), append(s.lastLane, last)
			s.cover.add(it.starts.cover(it.length))
		}
		s.left[k]++
		s.slack -= it.length
	}
	s.slack += s.cover.count()
	return s
}

// fill reports false only when the items left cannot be packed from here on.
// Running out of nodes counts as success, so that it never proves anything.
func (s *packer) fill(lane, at, slack int) bool {
	switch {
	case slack < 0 || s.missed(lane, at):
		return false
	case s.nodes == 0 || slices.Max(s.left) == 0:
		return true
	case s.cover[lane]>>at == 0:
		return s.with(0, func() bool { return s.fill(lane+1, 0, slack) })
	}
	s.nodes--
	inLane := s.inLane()
	key := string(appendKey(appendKey(appendKey(nil, lane, at, slack), s.left...), inLane...))
	if s.failed[key] {
		return false
	}
	for k, kind := range s.kinds {
		if s.left[k] > 0 && kind.starts[lane]>>at&1 != 0 && !has(inLane, kind.family) && s.start(k, lane, at, slack) {
			return true
		}
	}
	packs := s.fill(lane, at+1, slack-int(s.cover[lane]>>at&1))
	s.failed[key] = !packs
	return packs
}

func (s *packer) start(k, lane, at, slack int) bool {
	s.left[k]--
	defer func() { s.left[k]++ }()
	rest := func() bool { return s.fill(lane, at+s.kinds[k].length, slack) }
	if s.kinds[k].family == 0 {
		return rest()
	}
	return s.with(s.kinds[k].family, rest)
}

func (s *packer) with(family int, rest func() bool) bool {
	s.families = append(s.families, family)
	packs := rest()
	s.families = s.families[:len(s.families)-1]
	return packs
}

// inLane lists the families that the current lane holds, sorted.
func (s *packer) inLane() []int {
	from := len(s.families)
	for s.families[from-1] != 0 {
		from--
	}
	return sortedSet(slices.Clone(s.families[from:]))
}

// missed reports whether some item left has no start from here on.
func (s *packer) missed(lane, at int) bool {
	for k, last := range s.lastLane {
		if s.left[k] > 0 && (last < lane || last == lane && s.kinds[k].starts[lane]>>at == 0) {
			return true
		}
	}
	return false
}
