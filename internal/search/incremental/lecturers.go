package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// A class that chooses its lecturer is folded once for each, as one of
// index.Staffings. A State has one staffing of each meeting in force, and mirrors
// the meeting's place in that staffing's, where terms read it. So no table, term
// or move needs to know that there was a choice.

// staffing is what a Meeting knows of its lecturer.
type staffing struct {
	// Staffings holds the meeting as each lecturer would teach it, or is nil.
	Staffings []Meeting
	with      *index.Choice
	foldedID  problem.MeetingID // in Model.folded
	foldedAs  problem.ClassID   // as rules know it
}

// Lecturer is the position of the staffing in force, or NotChosen.
func (k *Meeting) Lecturer() int { return k.with.Lecturer() }

// foldLoads adds a term for each lecturer with limits on their load. A class that
// names them always counts, and one that may choose them once it is placed with them.
func (m *Model) foldLoads() {
	ix := m.Index
	for _, load := range ix.Loads {
		named, chosen := 0, []problem.ClassID(nil)
		var periods []int
		for _, c := range ix.Holders[load.Holder].Classes {
			if class := &ix.Classes[c]; !slices.Contains(class.Choices, load.Holder) {
				named += ix.PeriodsOf(c) * ofOne(class.Chosen <= 0) // once among its staffings
			} else {
				chosen, periods = append(chosen, c), append(periods, ix.PeriodsOf(c))
			}
		}
		taught := func(s *State) int {
			sum := named
			for i, c := range chosen {
				sum += periods[i] * ofOne(s.anyPlaced(&ix.Classes[c]))
			}
			s.effort += len(chosen)
			return sum
		}
		if m.loads == nil {
			m.loads = make([]func(*State, int) int, len(ix.Holders))
		}
		m.loads[load.Holder] = func(s *State, more int) int { return load.Breach(taught(s) + more) }
		priced := &index.Rule{Hard: len(chosen) > 0}
		m.addTerm(priced, Hard, m.meetingsIn(chosen), func(s *State) int { return load.Breach(taught(s)) })
	}
}

func (s *State) anyPlaced(class *index.Class) bool {
	return slices.ContainsFunc(s.everyPlace[class.First:][:len(class.Meetings)], index.Place.Placed)
}

// LoadBreach is the periods by which a lecturer's load would be outside its limits
// with some more, or fewer.
func (s *State) LoadBreach(h index.HolderID, more int) int {
	if s.loads == nil || s.loads[h] == nil {
		return 0
	}
	return s.loads[h](s, more)
}

// addStaffedPairs takes a rule on pairs whose classes include staffings. Which of
// them are neighbours in its list depends on who is chosen, so it is one term.
func (m *Model) addStaffedPairs(rule *index.Rule, def *rules.Definition) {
	ix := m.Index
	meetings := make([][]problem.MeetingID, len(rule.Classes))
	for i, c := range rule.Classes {
		meetings[i] = ix.MeetingsOf(c)
	}
	m.addTerm(rule, m.weigh(rule), slices.Concat(meetings...), func(s *State) (count int) {
		ahead := -1
		for i, c := range rule.Classes {
			held := s.inTimeOrder(meetings[i], 1)
			if len(held) == 0 && ix.Classes[c].Chosen != index.NotChosen {
				continue
			}
			if ahead >= 0 {
				count += max(0, def.OnPair(&s.view, rule, s.inTimeOrder(meetings[ahead], 0), held))
			}
			if ahead < 0 || !def.Is(rules.WithFirst) {
				ahead = i
			}
		}
		return count
	})
	const mostTied = 16 // staffings' meetings
	if all := slices.Concat(meetings...); def.Is(rules.Ties) && len(all) <= mostTied {
		m.tie(all, all)
	}
}

// headedByFirstInForce gives a rule as the counts that single out its first class
// must see it: with the first that is in force.
func (m *Model) headedByFirstInForce(rule *index.Rule) func(*State) *index.Rule {
	ix := m.Index
	var headed []index.Rule
	for i, c := range rule.Classes {
		one := *rule
		one.Classes = rule.Classes[i:]
		if headed = append(headed, one); ix.Classes[c].Chosen == index.NotChosen {
			break
		}
	}
	return func(s *State) *index.Rule {
		for i := range headed {
			if i == len(headed)-1 || s.anyPlaced(&ix.Classes[rule.Classes[i]]) {
				return &headed[i]
			}
		}
		return rule
	}
}

// gatherStaffings turns a model of ix.Staffings into one of ix.
func (m *Model) gatherStaffings(ix *index.Index) {
	all, n := m.Index, len(ix.Meetings)
	m.Index, m.foldedIndex, m.folded, m.Meetings = ix, all, m.Meetings, m.Meetings[:n:n]
	original := func(id problem.MeetingID) problem.MeetingID {
		class := &all.Classes[all.Meetings[id].Class]
		return ix.Classes[class.Original].First + id - class.First
	}
	staffings := make([][]Meeting, len(m.folded)-ofOne(all == ix)*n)
	for id := 0; all != ix && id < len(m.folded); id++ {
		k, own := &m.folded[id], original(problem.MeetingID(id))
		for i, o := range k.Tied {
			k.Tied[i] = original(o)
		}
		slices.Sort(k.Tied)
		k.Tied = slices.DeleteFunc(slices.Compact(k.Tied), func(o problem.MeetingID) bool { return o == own })
		if id >= n {
			class, base := &all.Classes[k.Class], &m.Meetings[own]
			k.with, k.Class, k.First, k.End = class.Choose(class.Chosen, nil), base.Class, base.First, base.End
			if k.byDays != nil {
				k.byDays[0] = 0 // with nothing placed it has no lecturer, and rules pass it over
			}
			staffings[own] = append(staffings[own], *k)
		}
	}
	for id, choices := range staffings {
		for i := range choices {
			choices[i].Staffings = choices
		}
		if choices != nil {
			m.Meetings[id] = choices[max(0, slices.IndexFunc(choices, func(k Meeting) bool { return k.Placeable() }))]
		}
	}
}

// Choose puts a staffing of an unplaced meeting in force.
func (s *State) Choose(id problem.MeetingID, lecturer int) {
	k := &s.Meetings[id]
	if k.Lecturer() == lecturer {
		return
	}
	surcharge := k.repeat
	if *k = k.Staffings[lecturer]; s.surcharged {
		k.repeat = surcharge
	}
}

// staffedAt is the meeting as it would be taught at a place: by the lecturer that
// the place names, or else by its class's, or else by the one in force.
func (s *State) staffedAt(id problem.MeetingID, at index.Place) *Meeting {
	k := &s.Meetings[id]
	if k.Staffings == nil {
		return k
	}
	lecturer := at.With.Lecturer()
	for o := k.First; o < k.End && lecturer == index.NotChosen; o++ {
		lecturer = s.places[o].With.Lecturer()
	}
	if lecturer == index.NotChosen {
		return k
	}
	return &k.Staffings[lecturer]
}

// appoint readies an unplaced meeting for a place, and names its lecturer there.
func (s *State) appoint(id problem.MeetingID, at index.Place) index.Place {
	k := s.staffedAt(id, at)
	s.Choose(id, k.Lecturer())
	if at.With.Lecturer() == index.NotChosen {
		at.With = s.Index.Classes[k.Class].Choose(k.Lecturer(), at.With.Rooms())
	}
	return at
}

// otherwiseTaught appends the meetings of the class that are placed with another lecturer.
func (s *State) otherwiseTaught(to []problem.MeetingID, id problem.MeetingID, k *Meeting) []problem.MeetingID {
	for o := k.First; o < k.End; o++ {
		if at := s.places[o]; o != id && at.Placed() && at.With.Lecturer() != k.Lecturer() && !slices.Contains(to, o) {
			to = append(to, o)
		}
	}
	return to
}

// staffingsOf lists a meeting of the model with its staffings, if it has any.
func (m *Model) staffingsOf(id problem.MeetingID) []*Meeting {
	all := []*Meeting{&m.Meetings[id]}
	for i := range m.Meetings[id].Staffings {
		all = append(all, &m.Meetings[id].Staffings[i])
	}
	return all
}
