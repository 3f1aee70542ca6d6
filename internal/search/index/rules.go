package index

import (
	"iter"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// Rule is a rule in force, with its targets resolved. Rules that are off are
// left out of an Index.
type Rule struct {
	Kind   problem.Kind
	Scope  problem.Scope
	Row    int    // position in Problem.Rules, or -1 for an implied rule
	Column string // available, unavailable or preferred, when that column implies the rule
	Source *problem.Rule

	Own func([]problem.Meeting) int // a program's own count

	Hard   bool
	Weight int // 1 when Hard
	Level  int // position in a score's soft list
	Value  int

	Classes []problem.ClassID // EachClass: sorted. Between: in the order listed
	Holders []HolderID        // EachPerson: sorted
	Rooms   []problem.RoomID  // EachClass: also covers whatever is held in these; sorted
	Except  []problem.RoomID  // a default rule: rooms where a row replaces it; sorted
	Wanted  []problem.RoomID  // the value of PreferRooms; sorted

	FirstEntry []problem.ClassID // those of Classes that the first entry of For selects, where that matters; sorted

	EachRoom []problem.RoomID // not EachClass: whatever each of these holds is also judged, alone; sorted

	// When is the periods that overlap the rule's times for Avoid, those that
	// start inside one entry for Starts, and otherwise those wholly inside one
	// entry: every period, when the rule has no times.
	When PeriodSet
}

// Covers reports whether an EachClass rule applies to a meeting of the class
// held in the room.
func (r *Rule) Covers(c problem.ClassID, room problem.RoomID) bool {
	return has(r.Classes, c) && !has(r.Except, room) || has(r.Rooms, room)
}

// Covered yields the classes that an EachClass rule may see: all of them, when it
// covers whatever is held in some rooms.
func (ix *Index) Covered(r *Rule) iter.Seq[problem.ClassID] {
	if len(r.Rooms) == 0 {
		return slices.Values(r.Classes)
	}
	return ix.everyClass()
}

func (ix *Index) everyClass() iter.Seq[problem.ClassID] {
	return func(yield func(problem.ClassID) bool) {
		for c := range ix.Classes {
			if !yield(problem.ClassID(c)) {
				return
			}
		}
	}
}

// WeeksOfRooms is a week of each kind that a room may have.
func (ix *Index) WeeksOfRooms() []int {
	if !ix.Uses.Weeks {
		return nil
	}
	return ix.KindsOfWeek(slices.Collect(ix.everyClass()))
}

// InFirstEntry reports whether the class is in FirstEntry.
func (r *Rule) InFirstEntry(c problem.ClassID) bool { return has(r.FirstEntry, c) }

// Wants reports whether the room is among those of a PreferRooms rule.
func (r *Rule) Wants(room problem.RoomID) bool { return has(r.Wanted, room) }

func (ix *Index) addRules() {
	ix.Priorities, ix.StudentRules = 1, nil
	s := newSelector(ix)
	var rows []Rule
	for i := range ix.Problem.Rules {
		rows = append(rows, s.resolveRow(&ix.Problem.Rules[i], i)...)
	}
	s.defaultStudentClash()
	for _, kind := range []problem.Kind{problem.Capacity, problem.SuitableRoom, problem.DifferentDays} {
		ix.Rules = append(ix.Rules, s.defaultRule(kind, rows))
	}
	for _, rule := range rows {
		if rule.Source.Weight == problem.Off {
			continue
		}
		ix.Rules = append(ix.Rules, rule)
		if !rule.Hard {
			ix.Priorities = max(ix.Priorities, rule.Level+1)
		}
	}
	for _, room := range ix.Problem.Rooms {
		s.imply(problem.Target{Kind: problem.ForRoom, Name: room.Name}, room.Available, room.Unavailable, nil)
	}
	for _, l := range ix.Problem.Lecturers {
		s.imply(problem.Target{Kind: problem.ForLecturer, Name: l.Name}, l.Available, l.Unavailable, l.Preferred)
	}
	for _, g := range ix.Problem.Groups {
		s.imply(problem.Target{Kind: problem.ForGroup, Name: g.Name}, g.Available, g.Unavailable, g.Preferred)
	}
}

// defaultRule is the hard rule for the classes and rooms that no row names.
func (s *selector) defaultRule(kind problem.Kind, rows []Rule) Rule {
	rule := s.resolve(&problem.Rule{Kind: kind, Weight: problem.Hard}, -1)[0]
	named := make([]bool, len(s.Classes))
	for i := range rows {
		if rows[i].Kind == kind {
			for _, c := range rows[i].Classes {
				named[c] = true
			}
			rule.Except = append(rule.Except, rows[i].Rooms...)
		}
	}
	rule.Classes = slices.DeleteFunc(slices.Clone(rule.Classes), func(c problem.ClassID) bool { return named[c] })
	rule.Except = sortedSet(rule.Except)
	return rule
}

// imply adds the rules that a row of rooms, lecturers or groups stands for.
func (s *selector) imply(target problem.Target, available, unavailable, preferred problem.Times) {
	add := func(column string, kind problem.Kind, when problem.Times, weight problem.Weight) {
		if len(when) > 0 {
			rule := s.resolve(&problem.Rule{Kind: kind, For: []problem.Target{target}, When: when, Weight: weight}, -1)[0]
			if rule.Column = column; target.Kind == problem.ForRoom {
				rule.Rooms = s.Overlapping(rule.Rooms[0]) // a hall is shut with its parts, and they with it
			}
			s.Rules = append(s.Rules, rule)
		}
	}
	add("available", problem.Only, available, problem.Hard)
	add("unavailable", problem.Avoid, unavailable, problem.Hard)
	add("preferred", problem.Only, preferred, 1)
}

// resolve gives one rule, or one for each lecturer or group that a wildcard in
// a Between rule stands for.
func (s *selector) resolve(source *problem.Rule, row int) []Rule {
	rule := Rule{
		Kind: source.Kind, Scope: s.scopes[source.Kind], Row: row, Source: source,
		Hard: source.Weight == problem.Hard, Weight: max(1, int(source.Weight)), Level: max(1, source.Priority) - 1,
		Value: source.Value, Wanted: s.roomSet(source.Rooms), When: s.when(source),
	}
	if source.Own() {
		rule.Scope, rule.Own = source.Scope, ownCount(source, problem.Target{})
	}
	switch rule.Scope {
	case problem.EachClass:
		rule.Classes, rule.Rooms = s.classes(source.For), s.rooms(source.For)
		if len(source.For) > 0 {
			slices.Sort(rule.Classes)
		}
	case problem.EachPerson:
		rule.EachRoom = s.rooms(source.For)
		if rule.Holders = s.holders(source.For); source.CountFor != nil {
			return s.oneForEachHolder(rule)
		}
	case problem.Between:
		var rules []Rule
		for who, targets := range s.eachWildcard(source.For) {
			rule.Own = ownCount(source, who)
			rule.Classes = s.classes(targets)
			if rule.Kind == problem.AllBefore && len(targets) > 0 {
				rule.FirstEntry = sortedSet(s.classes(targets[:1]))
			}
			rules = append(rules, rule)
		}
		if rooms := s.rooms(source.For); len(rooms) > 0 {
			rule.Classes, rule.EachRoom = nil, rooms
			rules = append(rules, rule)
		}
		return rules
	}
	return []Rule{rule}
}

func (s *selector) when(rule *problem.Rule) PeriodSet {
	switch {
	case len(rule.When) == 0:
		return s.wholeWeek
	case rule.Kind == problem.Avoid:
		return s.periodsWhere(rule.When.Overlaps)
	case rule.Kind == problem.Starts:
		return s.periodsWhere(func(day problem.DayName, p problem.Period) bool {
			return rule.When.Overlaps(day, problem.Period{Start: p.Start, End: p.Start + 1})
		})
	}
	return s.periodsWhere(rule.When.Contains)
}
