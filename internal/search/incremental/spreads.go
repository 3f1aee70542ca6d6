package incremental

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// spread is the spread rules of one value and weight, as a table by pair of classes.
type spread struct {
	reach    int // the rules' value
	weight   Cost
	width    int         // of a meeting's row in State.near: the periods, and reach more at each end
	partners [][]partner // by class
	// trades is whether partners cannot overlap, so that one in the way of a
	// meeting will take its place.
	trades bool
}

type partner struct {
	row      int32 // offset into State.near
	students int32
}

// newSpread counts the students that each pair of classes shares. A profile that
// is listed twice counts twice.
func (m *Model) newSpread(reach int, weight Cost, profiles []index.ProfileID, trades bool) spread {
	ix := m.Index
	table := spread{reach, weight, len(m.periods) + 2*reach, make([][]partner, len(ix.Classes)), trades}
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

func (s *State) startSpreads() {
	for _, table := range s.students.spreads {
		s.near = append(s.near, padded.Slice[int32](len(s.Meetings)*table.width))
	}
}

// violations is those of a meeting, given its row of State.near, at a start.
func (t *spread) violations(row []int32, start problem.PeriodID) (sum Cost) {
	around := row[start:][:2*t.reach+1]
	for before, after := t.reach-1, t.reach+1; before >= 0 && after < len(around); before, after = before-1, after+1 {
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
		table := &s.students.spreads[i]
		column, own := near[int(start)+table.reach:], int(id)*table.width
		kept, partners := column[own], table.partners[s.Meetings[id].Class]
		for _, p := range partners {
			column[p.row] += sign * p.students
		}
		column[own] = kept // a meeting is no partner of its own
		s.effort += len(partners) / 8
	}
	return Cost(sign) * s.spreadsAt(id, start)
}

func (s *State) spreadsShift(id problem.MeetingID, from, to problem.PeriodID) (change Cost) {
	for i, near := range s.near {
		table := &s.students.spreads[i]
		row := near[int(id)*table.width:]
		more := table.violations(row, to) - table.violations(row, from)
		if spare := table.reach - int(max(to-from, from-to)); spare >= 0 && table.trades {
			more += Cost(row[int(to)+table.reach]) << spare // they stay as far apart
		}
		change += table.weight * more
	}
	return change
}
