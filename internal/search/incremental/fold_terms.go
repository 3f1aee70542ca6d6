package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// term is one rule on a few related meetings. It is counted anew whenever one
// of them moves.
type term struct {
	count  func(*State) int
	weight Cost
	own    bool // a program counts it
	weekly bool // reads a week of masks

	meetings []problem.MeetingID
}

func (m *Model) addTerm(rule *index.Rule, weight Cost, meetings []problem.MeetingID, count func(*State) int) {
	for _, id := range meetings {
		m.Meetings[id].terms = append(m.Meetings[id].terms, int32(len(m.terms)))
	}
	if rule.Own != nil {
		exactly, most := count, m.mostOwnCount(rule)
		count = func(s *State) int { return min(exactly(s), most) }
	}
	m.terms = append(m.terms, term{count, weight, rule.Own != nil, rules.Of(rule.Kind).Week != nil, meetings})
	m.PricesHardRules = m.PricesHardRules || rule.Hard
}

func (m *Model) foldTerms() {
	for i := range m.Index.Rules {
		rule := &m.Index.Rules[i]
		m.addRoomTerms(rule)
		switch def := rules.Of(rule.Kind); {
		case def.OnMeeting() || m.isCounter(rule) || isClashRow(rule) || m.aparts != nil && isSoftApart(rule):
		case def.Pair != nil:
			m.addPairTerms(rule, def)
		case rule.Scope == problem.EachClass:
			m.addClassTerms(rule, def)
		case rule.Scope == problem.Between:
			m.addSetTerm(rule, m.weigh(rule), rule.Classes)
		}
	}
}

func (m *Model) addClassTerms(rule *index.Rule, def *rules.Definition) {
	count, byRoom := def.OnList(), len(rule.Rooms)+len(rule.Except) > 0
	for c := range m.Index.Covered(rule) {
		meetings := m.Index.MeetingsOf(c)
		named := rule.Covers(c, problem.NoRoom) && m.Index.Classes[c].Chosen == index.NotChosen
		if len(meetings) == 1 && def.DaysMet == nil && !def.Own() &&
			(!def.Is(rules.OnChoice) || m.Index.Classes[c].Chosen <= 0) {
			continue // it takes two to break the others
		}
		m.addTerm(rule, m.weigh(rule), meetings, func(s *State) int {
			list := s.inTimeOrder(meetings, 0)
			if byRoom {
				list = slices.DeleteFunc(list, func(h rules.Held) bool { return !rule.CoversAt(c, h.Place) })
			}
			if len(list) == 0 && !named {
				return 0
			}
			return count(&s.view, rule, list)
		})
	}
}

// addHolderTerm takes a rule on a lecturer or group, unless a day table keeps it.
func (m *Model) addHolderTerm(rule *index.Rule, weight Cost, classes []problem.ClassID, row int32) {
	switch def := rules.Of(rule.Kind); {
	case def.FitsDayTable(rule):
	case def.Week != nil:
		m.addTerm(rule, weight, m.meetingsIn(classes), func(s *State) int { return def.Week(rule, s.weekOf(row)) })
	default:
		m.addSetTerm(rule, weight, classes)
	}
}

func (m *Model) addSetTerm(rule *index.Rule, weight Cost, classes []problem.ClassID) {
	const mostTied = 8 // more would seldom find room to move as one
	def, meetings := rules.Of(rule.Kind), m.meetingsIn(classes)
	count := def.OnList()
	term := func(s *State) int { return count(&s.view, rule, s.inTimeOrder(meetings, 0)) }
	if weeks := def.WeeksFor(m.Index, rule, classes); len(weeks) > 1 || m.Index.Uses.LecturerChoices {
		inForce := m.headedByFirstInForce(rule)
		term = func(s *State) int {
			s.effort += len(weeks) * len(meetings)
			r := inForce(s)
			return count(&s.view, r, def.WorstWeek(&s.view, r, count, weeks, s.inTimeOrder(meetings, 0)))
		}
	}
	m.addTerm(rule, weight, meetings, term)
	if def.Is(rules.Ties) && rule.Value == 0 && len(meetings) <= mostTied {
		for i := range meetings {
			m.tie(meetings[i:i+1], slices.Concat(meetings[:i], meetings[i+1:]))
		}
	}
}

func (m *Model) addPairTerms(rule *index.Rule, def *rules.Definition) {
	if slices.ContainsFunc(rule.Classes,
		func(c problem.ClassID) bool { return m.Index.Classes[c].Chosen != index.NotChosen }) {
		m.addStaffedPairs(rule, def)
		return
	}
	for ahead, class := range def.Pairs(rule) {
		one, other := m.Index.MeetingsOf(ahead), m.Index.MeetingsOf(class)
		m.addTerm(rule, m.weigh(rule), slices.Concat(one, other), func(s *State) int {
			return def.OnPair(&s.view, rule, s.inTimeOrder(one, 0), s.inTimeOrder(other, 1))
		})
		if def.Is(rules.Ties) {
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
