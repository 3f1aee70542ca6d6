package rules

import (
	"slices"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// orderRules depend on the order in which their classes are listed.
func orderRules() []Definition {
	return []Definition{together(), before(), allBefore(), consecutive(), notAfter(), beginsDay(), endsDay()}
}

// misplaced counts one violation if a meeting is wrong in relation to another.
func (v *View) misplaced(wrong bool, h, other Held) int {
	if !wrong {
		return 0
	}
	return v.spot(h, other, h.Start, h.End-1)
}

func together() Definition {
	return Definition{
		Kind: problem.Together, Traits: WithFirst | Ties,
		Help: "a meeting that does not start with the first class's meeting of the same number",
		Pair: func(v *View, _ *index.Rule, first, class []Held) (count int) {
			for i := range min(len(first), len(class)) {
				count += v.misplaced(class[i].Start != first[i].Start, class[i], first[i])
			}
			return count
		},
		Says: says("does not start with"),
		Linear: func(m *linear.Model, r *index.Rule) {
			for i := 1; i < len(r.Classes); i++ {
				leads, others := m.Ordinal(r.Classes[0]), m.Ordinal(r.Classes[i])
				for k := 0; k < min(len(leads), len(others)) && !m.Stopped(); k++ {
					for p := range m.Periods {
						m.Charge(r, leads[k][p].Minus(others[k][p]))
					}
				}
			}
		},
	}
}

func before() Definition {
	return Definition{
		Kind: problem.Before, Traits: Monotone,
		Help: "a class whose first meeting starts before that of the class ahead of it ends",
		Pair: func(v *View, _ *index.Rule, ahead, class []Held) int {
			return v.misplaced(class[0].Start < ahead[0].End, class[0], ahead[0])
		},
		Says: says("starts before the end of"),
		Linear: linear.InOrder(func(m *linear.Model, r *index.Rule, ends, starts []milp.Expr) {
			ended, started := m.Running(ends, 1), m.Running(starts, 1)
			for p := 1; p < len(started); p++ {
				started[p] = started[p].Minus(ended[p-1])
			}
			m.Charge(r, started...)
		}),
	}
}

func allBefore() Definition {
	return Definition{
		Kind: problem.AllBefore,
		Help: "a pair of meetings, one from the first entry of `for` and one from a later entry, " +
			"in which the first does not end by the other's start",
		List: func(_ *View, r *index.Rule, list []Held) (pairs int) {
			begun := 0 // of the later entries' meetings
			for i, h := range list {
				if !r.InFirstEntry(h.Class) {
					begun++
					continue
				}
				pairs += begun
				for j := i + 1; j < len(list) && list[j].Start < h.End; j++ {
					pairs += oneIf(!r.InFirstEntry(list[j].Class))
				}
			}
			return pairs
		},
		Says: func(b Breach) string {
			return b.count("pair") + " of meetings in which that of " + b.Rule.Source.For[0].String() + " does not end first"
		},
		// Each meeting that ends in a period is charged for the others begun by then.
		Linear: func(m *linear.Model, r *index.Rule) {
			first, later := m.SetOf(r.Classes[:len(r.FirstEntry)]...), m.SetOf(r.Classes[len(r.FirstEntry):]...)
			begun := m.Running(m.Starts(later.Choices), later.Meetings)
			for p, ending := range m.Ends(first.Choices) {
				for _, ends := range m.Steps(ending, first.AtOnce) {
					m.Charge(r, begun[p].Minus(ends.Not().Times(later.Meetings)))
				}
			}
		},
	}
}

func consecutive() Definition {
	return Definition{
		Kind: problem.Consecutive, Traits: Ties,
		Help: "a class whose first meeting does not directly follow that of the class ahead of it",
		Pair: func(v *View, r *index.Rule, ahead, class []Held) int {
			return v.misplaced(!resumes(v.Index, r, int(ahead[0].End)-1, int(class[0].Start)), class[0], ahead[0])
		},
		Says: says("does not directly follow"),
		Linear: linear.InOrder(func(m *linear.Model, r *index.Rule, ends, starts []milp.Expr) {
			for p, stranded := range ends {
				for next := p + 1; resumes(m.Index, r, p, next); next++ {
					stranded = stranded.Minus(starts[next])
				}
				m.Charge(r, stranded)
			}
		}),
	}
}

// resumes reports whether a start comes after a last period, with no break and
// none of the rule's periods between them.
func resumes(ix *index.Index, r *index.Rule, last, start int) bool {
	p, between := &ix.Periods[last], start-last-1
	return between >= 0 && p.Run > between+1 && r.When[p.Day]>>(p.Position+1)&(1<<between-1) == 0
}

func notAfter() Definition {
	return Definition{
		Kind: problem.NotAfter, Traits: WithFirst | Monotone,
		Help: "a meeting that overlaps one of the first class, or starts fewer than `value` periods after it " +
			"that day; blank is the rest of the day",
		Pair: func(v *View, r *index.Rule, first, class []Held) (count int) {
			for _, h := range class {
				i := slices.IndexFunc(first, func(lead Held) bool {
					return v.DayOf(lead) == v.DayOf(h) && h.End > lead.Start &&
						(r.Value == 0 || int(h.Start-lead.End) < r.Value)
				})
				count += v.misplaced(i >= 0, h, first[max(i, 0)])
			}
			return count
		},
		Says: func(b Breach) string {
			if b.Rule.Value == 0 {
				return "does not end by the start, that day, of"
			}
			return "starts less than " + b.value("period") + " after the end of"
		},
		Linear: func(m *linear.Model, r *index.Rule) {
			for i := 1; i < len(r.Classes) && !m.Stopped(); i++ {
				first, class := m.SetOf(r.Classes[0]), m.SetOf(r.Classes[i])
				for _, c := range class.Choices {
					near := m.AnyThatDay(first, c.Start, func(lead linear.Choice) bool {
						return c.Last() >= lead.Start && (r.Value == 0 || c.Start-lead.Last() <= r.Value)
					})
					m.Charge(r, c.Count.Minus(near.Not().Times(class.AtOnce)))
				}
			}
		},
	}
}

func beginsDay() Definition {
	return Definition{
		Kind: problem.BeginsDay, Traits: Daily,
		Help: "a meeting of the first class that another of their meetings precedes on its day",
		List: func(_ *View, r *index.Rule, list []Held) (count int) {
			firstEnd := list[0].End
			for _, h := range list {
				count += oneIf(h.Class == r.Classes[0] && firstEnd <= h.Start)
				firstEnd = min(firstEnd, h.End)
			}
			return count
		},
		Says: func(b Breach) string { return b.Classes[b.Rule.Classes[0]].Key().String() + " is not the first" },
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			first := m.SetOf(r.Classes[0])
			for p, starting := range m.Starts(first.Choices) {
				preceded := m.AnyThatDay(s, p, func(c linear.Choice) bool { return c.Last() < p })
				m.Charge(r, starting.Minus(preceded.Not().Times(first.AtOnce)))
			}
		}),
	}
}

func endsDay() Definition {
	return Definition{
		Kind: problem.EndsDay, Traits: Daily,
		Help: "a meeting of the first class that another of their meetings follows on its day",
		List: func(_ *View, r *index.Rule, list []Held) (count int) {
			for _, h := range list {
				count += oneIf(h.Class == r.Classes[0] && h.End <= list[len(list)-1].Start)
			}
			return count
		},
		Says: func(b Breach) string { return b.Classes[b.Rule.Classes[0]].Key().String() + " is not the last" },
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			first := m.SetOf(r.Classes[0])
			for p, ending := range m.Ends(first.Choices) {
				followed := m.AnyThatDay(s, p, func(c linear.Choice) bool { return c.Start > p })
				m.Charge(r, ending.Minus(followed.Not().Times(first.AtOnce)))
			}
		}),
	}
}
