package linear

import (
	"slices"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Set is the meetings that a rule judges as one: those of a class, of a person,
// of a room, or of all its classes.
type Set struct {
	Choices                  Choices
	Meetings, InADay, AtOnce int // bounds on how many it has
}

// SetOf is all the meetings of some classes.
func (m *Model) SetOf(classes ...problem.ClassID) (s Set) {
	for _, c := range classes {
		meetings := len(m.Classes[c].Meetings)
		inADay, atOnce := meetings, meetings
		if m.OnceADay[c] {
			inADay, atOnce = 1, 1
		}
		if len(m.Classes[c].Holders) > 0 {
			atOnce = 1
		}
		s = Set{append(s.Choices, m.Choices[c]...), s.Meetings + meetings, s.InADay + inADay, s.AtOnce + atOnce}
	}
	return s
}

// inRoom is whatever a room holds. It must be a pool of its own.
func (m *Model) inRoom(room problem.RoomID) Set {
	there := slices.Concat(m.Choices...).Where(func(c Choice) bool { return m.Pools[c.Pool][0] == room })
	return Set{Choices: there, Meetings: len(m.Periods), InADay: limit.PeriodsPerDay, AtOnce: 1}
}

// EachSet shows a rule each set that it judges.
func EachSet(express func(*Model, *index.Rule, Set)) Form {
	return func(m *Model, r *index.Rule) {
		show := func(s Set) {
			if len(s.Choices) > 0 && !m.Stopped() {
				express(m, r, s)
			}
		}
		switch r.Scope {
		case problem.EachClass:
			for c := range m.Covered(r) {
				s := m.SetOf(c)
				s.Choices = s.Choices.Where(func(choice Choice) bool { return r.Covers(c, m.Pools[choice.Pool][0]) })
				show(s)
			}
		case problem.EachPerson:
			for _, h := range r.Holders {
				show(m.SetOf(m.Holders[h].Classes...))
			}
		case problem.Between:
			show(m.SetOf(r.Classes...))
		}
		for _, room := range r.EachRoom {
			show(m.inRoom(room))
		}
	}
}

// Day is one day of a person or a set.
type Day struct {
	First int         // its first period
	Busy  []milp.Expr // 0 or 1, by position
	Week  []milp.Expr // the same, by period
	when  uint64
}

// Within keeps those of a day's expressions that fall in the rule's times.
func (d Day) Within(byPosition []milp.Expr) (kept []milp.Expr) {
	for i, e := range byPosition {
		if d.when>>i&1 != 0 {
			kept = append(kept, e)
		}
	}
	return kept
}

// EachWeek shows a rule the busy periods of each person or set that it judges.
func EachWeek(express func(*Model, *index.Rule, []Day)) Form {
	show := func(m *Model, r *index.Rule, busy []milp.Expr) {
		week := make([]Day, len(m.Days))
		for d, day := range m.Days {
			week[d] = Day{int(day.First), busy[day.First:][:day.Count], busy, r.When[d]}
		}
		express(m, r, week)
	}
	ofSets := EachSet(func(m *Model, r *index.Rule, s Set) {
		busy := m.Occupancy(s.Choices)
		for p, count := range busy {
			busy[p] = m.Any(count, s.AtOnce)
		}
		show(m, r, busy)
	})
	return func(m *Model, r *index.Rule) {
		if r.Scope != problem.EachPerson {
			ofSets(m, r)
			return
		}
		for _, room := range r.EachRoom {
			show(m, r, m.Presence(m.inRoom(room).Choices))
		}
		for i := 0; i < len(r.Holders) && !m.Stopped(); i++ {
			h := r.Holders[i]
			if m.busy[h] == nil {
				m.busy[h] = m.Presence(m.SetOf(m.Holders[h].Classes...).Choices)
			}
			show(m, r, m.busy[h])
		}
	}
}

// EachDay is EachWeek, a day at a time.
func EachDay(express func(*Model, *index.Rule, Day)) Form {
	return EachWeek(func(m *Model, r *index.Rule, week []Day) {
		for _, day := range week {
			express(m, r, day)
		}
	})
}

// SumOfDays charges what a count adds up to in a week, beyond the rule's value.
func SumOfDays(count func(*Model, Day) milp.Expr) Form {
	return EachWeek(func(m *Model, r *index.Rule, week []Day) {
		var sum milp.Expr
		for _, day := range week {
			sum.Add(1, count(m, day))
		}
		m.Charge(r, sum.Plus(-r.Value))
	})
}
