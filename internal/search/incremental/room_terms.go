package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// addRoomTerms takes a rule on whatever is held in each of some rooms. Such a term
// belongs to its room, and to a meeting only while that is there.
func (m *Model) addRoomTerms(rule *index.Rule) {
	if len(rule.EachRoom) == 0 {
		return
	}
	if m.roomTerms == nil {
		m.roomTerms = make([][]int32, m.rooms)
	}
	def, weeks := rules.Of(rule.Kind), m.Index.WeeksOfRooms()
	count := def.OnList()
	for _, room := range rule.EachRoom {
		m.roomTerms[room] = append(m.roomTerms[room], int32(len(m.terms)))
		m.addTerm(rule, m.weigh(rule), nil, func(s *State) int {
			return count(&s.view, rule, def.WorstWeek(&s.view, rule, count, weeks, s.inTimeOrder(s.inRoom[room], 0)))
		})
	}
}

func (m *Model) emptyRooms() [][]problem.MeetingID {
	inRoom := make([][]problem.MeetingID, len(m.roomTerms))
	for room, terms := range m.roomTerms {
		if terms != nil {
			inRoom[room] = padded.Empty[problem.MeetingID](len(m.periods))
		}
	}
	return inRoom
}

// toggleRooms enters a meeting in the rooms that have terms, or takes it out.
func (s *State) toggleRooms(k *Meeting, at index.Place) {
	for room := range at.Rooms() {
		if s.roomTerms[room] == nil {
			continue
		}
		if i := slices.Index(s.inRoom[room], k.foldedID); i >= 0 {
			s.inRoom[room] = slices.Delete(s.inRoom[room], i, i+1)
		} else {
			s.inRoom[room] = append(s.inRoom[room], k.foldedID)
		}
		s.unsettle(s.roomTerms[room])
	}
}

func (s *State) roomTermCosts(at index.Place) (cost Cost) {
	for room := range at.Rooms() {
		for _, t := range s.roomTerms[room] {
			cost += s.termCosts[t]
		}
	}
	return cost
}
