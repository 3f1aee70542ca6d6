package incremental

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// pairTable counts the students that each pair of classes shares. With it a State
// keeps, for each meeting and period, the meeting's students who start another then.
type pairTable struct {
	margin   int         // blank periods at each end of a meeting's row, which spare a test of bounds
	width    int         // of a meeting's row
	partners [][]partner // by class
}

type partner struct {
	row      int32 // offset of a meeting's row
	students int32
}

// newPairTable counts a profile that is listed twice twice.
func (m *Model) newPairTable(profiles []index.ProfileID, margin int) pairTable {
	ix := m.Index
	table := pairTable{margin, len(m.periods) + 2*margin, make([][]partner, len(ix.Classes))}
	shared := make([]int32, len(ix.Classes))
	for c, own := range m.profilesByClass(profiles) {
		for _, profile := range own {
			for _, other := range ix.Profiles[profile].Classes {
				shared[other] += int32(len(ix.Profiles[profile].Names))
			}
		}
		for other := 0; other < len(shared) && len(own) > 0; other++ {
			for i := 0; shared[other] > 0 && i < len(ix.Classes[other].Meetings); i++ {
				row := (int(ix.Classes[other].First) + i) * table.width
				table.partners[c] = append(table.partners[c], partner{int32(row), shared[other]})
			}
			shared[other] = 0
		}
	}
	return table
}

func (s *State) togglePartners(t *pairTable, near []int32, id problem.MeetingID, start problem.PeriodID, sign int32) {
	column, own := near[int(start)+t.margin:], int(id)*t.width
	kept, partners := column[own], t.partners[s.Meetings[id].Class]
	for _, p := range partners {
		column[p.row] += sign * p.students
	}
	column[own] = kept // a meeting is no partner of its own
	s.effort += len(partners) / 8
}

// spread is the spread rules of one value, which is the table's margin, and one weight.
type spread struct {
	pairTable
	weight Cost
	// trades is whether partners cannot overlap, so that one in the way of a
	// meeting will take its place.
	trades bool
}

func (s *State) startSpreads() {
	for _, table := range s.students.spreads {
		s.near = append(s.near, padded.Slice[int32](len(s.Meetings)*table.width))
	}
}

// violations is those of a meeting, given its row of State.near, at a start.
func (t *spread) violations(row []int32, start problem.PeriodID) (sum Cost) {
	around := row[start:][:2*t.margin+1]
	for before, after := t.margin-1, t.margin+1; before >= 0 && after < len(around); before, after = before-1, after+1 {
		sum += sum + Cost(around[before]+around[after])
	}
	return sum
}

func (s *State) spreadsAt(id problem.MeetingID, start problem.PeriodID) (cost Cost) {
	for i, near := range s.near {
		table := &s.students.spreads[i]
		cost += table.weight * table.violations(near[int(id)*table.width:], start)
	}
	return cost
}

func (s *State) toggleSpreads(id problem.MeetingID, start problem.PeriodID, sign int32) Cost {
	for i, near := range s.near {
		s.togglePartners(&s.students.spreads[i].pairTable, near, id, start, sign)
	}
	return Cost(sign) * s.spreadsAt(id, start)
}

func (s *State) spreadsShift(id problem.MeetingID, from, to problem.PeriodID) (change Cost) {
	for i, near := range s.near {
		table := &s.students.spreads[i]
		row := near[int(id)*table.width:]
		more := table.violations(row, to) - table.violations(row, from)
		if spare := table.margin - int(max(to-from, from-to)); spare >= 0 && table.trades {
			more += Cost(row[int(to)+table.margin]) << spare // they stay as far apart
		}
		change += table.weight * more
	}
	return change
}
