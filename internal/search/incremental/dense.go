package incremental

import (
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// denseRows is the mean number of day rows from which pricing a meeting takes
// longer than finding all its rivals.
const denseRows = 8

// foldDense readies Chain where it pays and holds: the meetings all last one
// period, and have one room and no choice of lecturer.
func (m *Model) foldDense() {
	st, rows := m.students, 0
	for id := range m.Meetings {
		rows += len(m.Meetings[id].dayRows)
	}
	if st.words == 0 || rows < denseRows*len(m.Meetings) || m.Shared || m.Index.Uses.LecturerChoices ||
		slices.ContainsFunc(m.Meetings, func(k Meeting) bool { return k.Length > 1 }) {
		return
	}
	st.barred = make([]uint64, len(m.periods)*st.words)
	for id := range m.Meetings {
		for t := range m.periods {
			st.barred[t*st.words+id/64] |= uint64(ofOne(!m.Meetings[id].MayStart(problem.PeriodID(t)))) << (id % 64)
		}
	}
}

// Dense reports whether the model offers Chain.
func (m *Model) Dense() bool { return m.students != nil && m.students.barred != nil }

// Chain adds a meeting to a Kempe chain between two periods, with all that must
// then trade periods too. The meeting is in one and MayStart in the other. It
// reports whether the others all may. An empty chain starts anew.
func (s *State) Chain(
	chain []problem.MeetingID, id problem.MeetingID, periods [2]problem.PeriodID,
) ([]problem.MeetingID, bool) {
	words, linked := s.students.words, s.linked
	if len(chain) == 0 {
		clear(linked)
	}
	linked[id>>6] |= 1 << (id & 63)
	chain = append(chain, id)
	for i := len(chain) - 1; i < len(chain); i++ {
		k, from := &s.Meetings[chain[i]], s.places[chain[i]].Start
		to := periods[0] + periods[1] - from
		rivals, present := s.conflictsAt(k, to)
		barred := s.students.barred[int(from)*words:][:words]
		var found, stuck uint64
		for w, mine := range rivals {
			found |= mine & present[w] &^ linked[w]
			stuck |= mine & present[w] & barred[w]
		}
		if stuck != 0 {
			return chain, false
		}
		for w := 0; found != 0 && w < len(rivals); w++ {
			for fresh := rivals[w] & present[w] &^ linked[w]; fresh != 0; fresh &= fresh - 1 {
				chain = append(chain, problem.MeetingID(w*64+bits.TrailingZeros64(fresh)))
			}
			linked[w] |= rivals[w] & present[w]
		}
		for _, row := range k.clashRows {
			if o := s.holding[row+int32(to)]; o != Nobody && linked[o>>6]>>(o&63)&1 == 0 {
				if !s.Meetings[o].MayStart(from) {
					return chain, false
				}
				chain, linked[o>>6] = append(chain, o), linked[o>>6]|1<<(o&63)
			}
		}
		s.effort += 2
	}
	return chain, true
}
