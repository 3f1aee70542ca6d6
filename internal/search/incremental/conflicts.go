package incremental

import (
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// conflicts is the graph of meetings that must not overlap because they share a
// student. Finding a meeting's rivals takes a few words, however many it has.
type conflicts struct {
	words  int      // in a set of meetings; 0 where there is no conflict
	barred []uint64 // by period: the meetings that may not start in it; nil unless Dense
	rivals []uint64 // by class: the meetings of other classes
}

// forbid keeps the classes' meetings apart from one another.
func (g *conflicts) forbid(m *Model, classes []problem.ClassID) {
	if g.words == 0 && len(classes) > 1 {
		g.words = (len(m.Meetings) + 63) / 64
		g.rivals = make([]uint64, len(m.Index.Classes)*g.words)
	}
	for _, c := range classes {
		for _, other := range classes {
			class, rival := &m.Index.Classes[other], other != c && m.Index.ShareWeek(c, other)
			for o := int(class.First); o < int(class.First)+len(class.Meetings) && rival; o++ {
				g.rivals[int(c)*g.words+o/64] |= 1 << (o % 64)
			}
		}
	}
}

func (s *State) startConflicts() {
	s.present = padded.Slice[uint64](len(s.periods) * s.students.words)
	s.linked = padded.Slice[uint64](s.students.words)
}

func (s *State) togglePresent(id problem.MeetingID, start problem.PeriodID) {
	words := s.students.words
	for t := start; t < start+s.Meetings[id].Length && words > 0; t++ {
		s.present[int(t)*words+int(id>>6)] ^= 1 << (id & 63)
	}
}

// conflictsAt gives the sets of a meeting's rivals, and of the meetings held at a period.
func (s *State) conflictsAt(k *Meeting, t problem.PeriodID) (rivals, present []uint64) {
	words := s.students.words
	return s.students.rivals[int(k.Class)*words:][:words], s.present[int(t)*words:][:words]
}

func (s *State) hasConflict(k *Meeting, start problem.PeriodID) bool {
	var both uint64
	for t := start; t < start+k.Length; t++ {
		rivals, present := s.conflictsAt(k, t)
		for w, mine := range rivals {
			both |= mine & present[w]
		}
	}
	return both != 0
}

func (s *State) appendConflicts(to []problem.MeetingID, k *Meeting, start problem.PeriodID) []problem.MeetingID {
	for t := start; t < start+k.Length; t++ {
		rivals, present := s.conflictsAt(k, t)
		earlier := to
		for w, mine := range rivals {
			for both := mine & present[w]; both != 0; both &= both - 1 {
				if o := problem.MeetingID(w*64 + bits.TrailingZeros64(both)); !slices.Contains(earlier, o) {
					to = append(to, o)
				}
			}
		}
	}
	return to
}

// Conflict reports whether two meetings share a student who must not have both at once.
func (m *Model) Conflict(a, b problem.MeetingID) bool {
	st := m.students
	return st != nil && st.words > 0 && st.rivals[int(m.Meetings[a].Class)*st.words+int(b>>6)]>>(b&63)&1 != 0
}
