package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// term is one rule on a few related meetings. It is counted anew whenever one
// of them moves.
type term struct {
	count  func(*State) int
	weight Cost
}

func (m *Model) addTerm(rule *index.Rule, weight Cost, meetings []problem.MeetingID, count func(*State) int) {
	for _, id := range meetings {
		m.Meetings[id].terms = append(m.Meetings[id].terms, int32(len(m.terms)))
	}
	m.terms = append(m.terms, term{count, weight})
	m.PricesHardRules = m.PricesHardRules || rule.Hard
}

func (m *Model) foldTerms() {
	for i := range m.Index.Rules {
		switch rule := &m.Index.Rules[i]; {
		case rule.Scope == problem.EachClass && !m.isCounter(rule):
			m.addClassTerms(rule)
		case rule.Scope == problem.Between && (rule.Kind != problem.Apart || !rule.Hard):
			m.addSetTerm(rule, m.weigh(rule), rule.Classes)
			m.addPairTerms(rule)
		}
	}
}

func (m *Model) addClassTerms(rule *index.Rule) {
	if startRule(rule.Kind) != nil || roomRule(rule.Kind) != nil {
		return
	}
	for c := range coveredClasses(m.Index, rule) {
		meetings := m.Index.MeetingsOf(c)
		count := listRule(m.Index, rule, len(meetings))
		if count == nil {
			continue
		}
		byRoom, named := len(rule.Rooms)+len(rule.Except) > 0, rule.Covers(c, problem.NoRoom)
		m.addTerm(rule, m.weigh(rule), meetings, func(s *State) int {
			list := s.inTimeOrder(meetings, 0)
			if byRoom {
				list = slices.DeleteFunc(list, func(h held) bool { return !rule.Covers(c, h.Room) })
			}
			if len(list) == 0 && !named {
				return 0
			}
			return count(s, list)
		})
	}
}

// addHolderTerm takes a rule on a lecturer or group that no day table keeps.
func (m *Model) addHolderTerm(rule *index.Rule, weight Cost, classes []problem.ClassID, row int32) {
	if count := weekRule(rule); count != nil {
		m.addTerm(rule, weight, m.meetingsIn(classes), func(s *State) int { return count(s.dayMasks[row:][:m.days]) })
		return
	}
	m.addSetTerm(rule, weight, classes)
}

func (m *Model) addSetTerm(rule *index.Rule, weight Cost, classes []problem.ClassID) {
	if count := listRule(m.Index, rule, 0); count != nil {
		meetings := m.meetingsIn(classes)
		m.addTerm(rule, weight, meetings, func(s *State) int { return count(s, s.inTimeOrder(meetings, 0)) })
		if tiesSet(rule, len(meetings)) {
			for i := range meetings {
				m.tie(meetings[i:i+1], slices.Concat(meetings[:i], meetings[i+1:]))
			}
		}
	}
}

func (m *Model) addPairTerms(rule *index.Rule) {
	shape := pairRule(m.Index, rule)
	for i := 1; shape.count != nil && i < len(rule.Classes); i++ {
		ahead := rule.Classes[i-1]
		if shape.withFirst {
			ahead = rule.Classes[0]
		}
		one, other := m.Index.MeetingsOf(ahead), m.Index.MeetingsOf(rule.Classes[i])
		m.addTerm(rule, m.weigh(rule), slices.Concat(one, other), func(s *State) int {
			return shape.count(s.inTimeOrder(one, 0), s.inTimeOrder(other, 1))
		})
		if shape.ties {
			m.tie(one, other)
			m.tie(other, one)
		}
	}
}

func (m *Model) tie(meetings, to []problem.MeetingID) {
	for _, id := range meetings {
		m.Meetings[id].Tied = append(m.Meetings[id].Tied, to...)
	}
}

func (m *Model) meetingsIn(classes []problem.ClassID) []problem.MeetingID {
	var meetings []problem.MeetingID
	for _, c := range classes {
		meetings = append(meetings, m.Index.MeetingsOf(c)...)
	}
	return meetings
}
