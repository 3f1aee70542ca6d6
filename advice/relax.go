package advice

import (
	"slices"

	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// relaxation is the problem with only some classes, such that each timetable of
// the whole gives one of it. A rule that fewer classes could make harder to keep,
// such as "max gaps", stays only where it still sees all its classes.
func (n *narrower) relaxation(classes []problem.ClassID) *problem.Problem {
	classes = slices.Sorted(slices.Values(classes))
	rooms := make([]problem.RoomID, len(n.ix.Problem.Rooms))
	for r := range rooms {
		rooms[r] = problem.RoomID(r)
	}
	e := n.source.Of(classes, rooms)
	missing := func(c problem.ClassID) bool { _, found := slices.BinarySearch(classes, c); return !found }
	for i := range n.ix.Rules {
		rule := &n.ix.Rules[i]
		at, kept := slices.BinarySearch(e.Rows, rule.Row)
		switch {
		case !kept || rule.Scope == problem.EachClass || rules.Of(rule.Kind).Is(rules.Monotone):
		case rule.Scope == problem.EachPerson:
			if e.Rules[at].For = n.wholeHolders(rule, missing); len(e.Rules[at].For) == 0 {
				e.Rules[at].Weight = problem.Off
			}
		case slices.ContainsFunc(rule.Classes, missing):
			e.Rules[at].Weight = problem.Off
		}
	}
	return e.Problem
}

func (n *narrower) wholeHolders(rule *index.Rule, missing func(problem.ClassID) bool) []problem.Target {
	var targets []problem.Target
	for _, h := range rule.Holders {
		if holder := &n.ix.Holders[h]; len(holder.Classes) > 0 && !slices.ContainsFunc(holder.Classes, missing) {
			targets = append(targets, problem.Target{Kind: holder.Kind, Name: holder.Name})
		}
	}
	return targets
}

// demand is a hard rule or a pin, with the way to lift it from a clone.
type demand struct {
	proof.Cause
	lift func(p *problem.Problem)
}

func demandsOf(p *problem.Problem) []*demand {
	ix, err := index.New(p)
	if err != nil {
		return nil
	}
	var demands []*demand
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; i == 0 || rule.Source != ix.Rules[i-1].Source {
			demands = append(demands, &demand{proof.RuleCause(rule), func(p *problem.Problem) { liftRule(p, rule) }})
		}
	}
	for c, class := range p.Classes {
		for i, pin := range class.Fixed {
			if pin != (problem.Pin{}) {
				demands = append(demands, &demand{proof.PinCause(class.Key(), pin), func(p *problem.Problem) {
					p.Classes[c].Fixed = slices.Clone(p.Classes[c].Fixed)
					p.Classes[c].Fixed[i] = problem.Pin{}
				}})
			}
		}
	}
	return demands
}

func liftRule(p *problem.Problem, rule *index.Rule) {
	switch {
	case rule.Row >= 0:
		p.Rules[rule.Row].Weight = problem.Off
	case rule.Column == "":
		p.Rules = append(p.Rules, problem.Rule{Kind: rule.Kind, Weight: problem.Off})
	case rule.Kind == problem.Only:
		available, _ := hoursOf(p, rule.Source.For[0])
		*available = nil
	default:
		_, unavailable := hoursOf(p, rule.Source.For[0])
		*unavailable = nil
	}
}

// hoursOf finds the columns of a room, lecturer or group that has a row.
func hoursOf(p *problem.Problem, owner problem.Target) (available, unavailable *problem.Times) {
	switch owner.Kind {
	case problem.ForRoom:
		row := &p.Rooms[slices.IndexFunc(p.Rooms, func(r problem.Room) bool { return r.Name == owner.Name })]
		return &row.Available, &row.Unavailable
	case problem.ForLecturer:
		row := &p.Lecturers[slices.IndexFunc(p.Lecturers, func(l problem.Lecturer) bool { return l.Name == owner.Name })]
		return &row.Available, &row.Unavailable
	default:
		row := &p.Groups[slices.IndexFunc(p.Groups, func(g problem.Group) bool { return g.Name == owner.Name })]
		return &row.Available, &row.Unavailable
	}
}

// keepOnly takes kept in the order of all.
func keepOnly(source *problem.Problem, all, kept []*demand) *problem.Problem {
	p := clone(source)
	for _, d := range all {
		if len(kept) > 0 && kept[0] == d {
			kept = kept[1:]
		} else {
			d.lift(p)
		}
	}
	return p
}
