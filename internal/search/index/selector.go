package index

import (
	"iter"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// selector turns a rule's For list into classes, holders and rooms.
type selector struct {
	*Index
	scopes     map[problem.Kind]problem.Scope
	named      map[problem.Target][]problem.ClassID // by course and by tag
	everyClass []problem.ClassID
	wholeWeek  PeriodSet
}

func newSelector(ix *Index) *selector {
	s := &selector{Index: ix, scopes: map[problem.Kind]problem.Scope{}, named: map[problem.Target][]problem.ClassID{}}
	s.wholeWeek = ix.periodsWhere(func(problem.DayName, problem.Period) bool { return true })
	for _, entry := range problem.Catalogue() {
		s.scopes[entry.Kind] = entry.Scope
	}
	for c, class := range ix.Classes {
		id := problem.ClassID(c)
		add := func(t problem.Target) { s.named[t] = append(s.named[t], id) }
		s.everyClass = append(s.everyClass, id)
		add(problem.Target{Kind: problem.ForCourse, Name: class.Course})
		if class.Section != "" {
			add(problem.Target{Kind: problem.ForCourse, Name: class.Course, Section: class.Section})
		}
		if class.Part != "" {
			add(problem.Target{Kind: problem.ForCourse, Name: class.Course, Section: class.Section, Part: class.Part})
		}
		for _, tag := range class.Tags {
			add(problem.Target{Kind: problem.ForTag, Name: tag})
		}
	}
	return s
}

// classes lists the selected classes once each, in the order of the targets.
func (s *selector) classes(targets []problem.Target) []problem.ClassID {
	if len(targets) == 0 {
		return s.everyClass
	}
	var classes []problem.ClassID
	for _, target := range targets {
		classes = append(classes, s.named[target]...)
		for _, h := range s.holdersOf(target) {
			classes = append(classes, s.Holders[h].Classes...)
		}
	}
	seen := make(map[problem.ClassID]bool, len(classes))
	return slices.DeleteFunc(classes, func(c problem.ClassID) bool {
		repeated := seen[c]
		seen[c] = true
		return repeated
	})
}

func (s *selector) holders(targets []problem.Target) []HolderID {
	if len(targets) == 0 {
		targets = []problem.Target{{Kind: problem.ForLecturer, Name: "*"}, {Kind: problem.ForGroup, Name: "*"}}
	}
	var holders []HolderID
	for _, target := range targets {
		holders = append(holders, s.holdersOf(target)...)
	}
	return sortedSet(holders)
}

func (s *selector) holdersOf(target problem.Target) []HolderID {
	if target.Kind == problem.ForCohort {
		return s.WithParts(target.Name)
	}
	if h, ok := s.HolderID(target.Kind, target.Name); ok {
		return []HolderID{h}
	}
	var holders []HolderID
	if target.Name == "*" {
		for h := range s.Holders {
			if s.Holders[h].Kind == target.Kind {
				holders = append(holders, HolderID(h))
			}
		}
	}
	return holders
}

func (s *selector) rooms(targets []problem.Target) []problem.RoomID {
	var names []string
	for _, target := range targets {
		if target.Kind != problem.ForRoom {
			continue
		}
		if _, named := s.RoomID(target.Name); named {
			names = append(names, target.Name)
			continue
		}
		for _, room := range s.Problem.Rooms { // the wildcard
			names = append(names, room.Name)
		}
	}
	return s.roomSet(names)
}

// eachWildcard repeats the list for each lecturer or group that its wildcards
// stand for, with that one in the wildcard's position.
func (s *selector) eachWildcard(targets []problem.Target) iter.Seq2[problem.Target, []problem.Target] {
	isWildcard := func(t problem.Target) bool {
		return t.Name == "*" && (t.Kind == problem.ForLecturer || t.Kind == problem.ForGroup)
	}
	return func(yield func(problem.Target, []problem.Target) bool) {
		if !slices.ContainsFunc(targets, isWildcard) {
			yield(problem.Target{}, targets)
		}
		for i, target := range targets {
			if !isWildcard(target) {
				continue
			}
			for _, h := range s.holdersOf(target) {
				list := slices.Clone(targets)
				list[i].Name = s.Holders[h].Name
				if who := list[i]; !yield(who, slices.DeleteFunc(list, isWildcard)) {
					return
				}
			}
		}
	}
}
