// Package excerpt cuts a few classes out of a problem, as a problem of their
// own, in time that follows the excerpt's size and not the problem's.
package excerpt

import (
	"cmp"
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Source is a problem to take excerpts from.
type Source struct {
	ix         *index.Index
	entry      map[index.HolderID]int      // position in Problem.Lecturers or Problem.Groups
	rowsFor    map[problem.Target][]int    // rules by target; the zero Target has those for everything
	cohorts    map[index.HolderID][]string // by group: those that a rule names it as a part of
	idle       []index.HolderID            // with no class; a wildcard still counts them
	partners   [][]*index.Rule             // by class: the Between rules that it may come under
	ledByFirst map[int]bool                // by row: the first entry of For is set against the rest
	longest    []problem.ClassID           // one that names the term's last week, if any does
}

// New prepares a problem for excerpts.
func New(ix *index.Index) *Source {
	s := &Source{
		ix: ix, entry: map[index.HolderID]int{}, rowsFor: map[problem.Target][]int{},
		partners: make([][]*index.Rule, len(ix.Classes)),
	}
	for i, lecturer := range ix.Problem.Lecturers {
		h, _ := ix.HolderID(problem.ForLecturer, lecturer.Name)
		s.entry[h] = i
	}
	for i, group := range ix.Problem.Groups {
		h, _ := ix.HolderID(problem.ForGroup, group.Name)
		s.entry[h] = i
	}
	for row, rule := range ix.Problem.Rules {
		if len(rule.For) == 0 {
			s.rowsFor[problem.Target{}] = append(s.rowsFor[problem.Target{}], row)
		}
		for _, target := range rule.For {
			s.rowsFor[target] = append(s.rowsFor[target], row)
		}
	}
	s.addCohorts()
	s.addPartners()
	if c := slices.IndexFunc(ix.Classes, func(c index.Class) bool { return c.Weeks.Last() == ix.LastWeek }); c >= 0 {
		s.longest = []problem.ClassID{problem.ClassID(c)}
	}
	return s
}

func (s *Source) addCohorts() {
	s.cohorts = map[index.HolderID][]string{}
	for _, target := range slices.SortedFunc(maps.Keys(s.rowsFor),
		func(a, b problem.Target) int { return cmp.Compare(a.Name, b.Name) }) {
		if target.Kind == problem.ForCohort {
			for _, h := range s.ix.WithParts(target.Name) {
				s.cohorts[h] = append(s.cohorts[h], target.Name)
			}
		}
	}
}

func (s *Source) addPartners() {
	wildcards := false
	all := s.ix
	s.ledByFirst = map[int]bool{}
	if all.Uses.LecturerChoices {
		all = all.Staffings(false)
	}
	for i := range all.Rules {
		if rule := &all.Rules[i]; rule.Scope == problem.Between {
			if all != s.ix {
				for j, c := range rule.Classes {
					rule.Classes[j] = all.Classes[c].Original
				}
			}
			wildcards = wildcards || slices.ContainsFunc(rule.Source.For, func(t problem.Target) bool { return t.Name == "*" })
			s.ledByFirst[rule.Row] = s.ledByFirst[rule.Row] || len(rule.FirstEntry) > 0
			for _, c := range rule.Classes {
				s.partners[c] = append(s.partners[c], rule)
			}
		}
	}
	for h, holder := range s.ix.Holders {
		if wildcards && len(holder.Classes) == 0 {
			s.idle = append(s.idle, index.HolderID(h))
		}
	}
}

// Around gives the classes together with all that share a lecturer, a group or a
// rule between classes with one of them. Rooms aside, these are all that the cost
// of moving them depends on.
func (s *Source) Around(classes []problem.ClassID) []problem.ClassID {
	all, holders, rules := slices.Concat(classes, s.longest), map[index.HolderID]bool{}, map[*index.Rule]bool{}
	for _, c := range classes {
		for _, h := range slices.Concat(s.ix.Classes[c].Holders, s.ix.Classes[c].Choices) {
			if !holders[h] {
				holders[h], all = true, append(append(all, s.ix.Holders[h].Classes...), s.ix.Holders[h].Candidate...)
			}
		}
		for _, rule := range s.partners[c] {
			if !rules[rule] {
				rules[rule], all = true, append(all, rule.Classes...)
			}
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// Excerpt is a problem that shares its small slices with its source.
type Excerpt struct {
	*problem.Problem
	Rows []int // of each rule, in the source
}

// Of takes the classes, which are sorted, with the rules that concern them. Its
// rooms are those given and those that the classes and rules name. It has no enrolments.
func (s *Source) Of(classes []problem.ClassID, rooms []problem.RoomID) Excerpt {
	return s.of(classes, rooms, nil)
}

func (s *Source) of(classes []problem.ClassID, rooms []problem.RoomID, enrolments []problem.Enrolment) Excerpt {
	source := s.ix.Problem
	e := Excerpt{Problem: &problem.Problem{Name: source.Name, Week: source.Week, Enrolments: enrolments}}
	targets := map[problem.Target]bool{{}: true}
	for _, kind := range []problem.TargetKind{problem.ForLecturer, problem.ForGroup, problem.ForRoom} {
		targets[problem.Target{Kind: kind, Name: "*"}] = true
	}
	holders := slices.Clone(s.idle)
	for _, c := range classes {
		class := &source.Classes[c]
		e.Classes, holders = append(e.Classes, *class), append(holders, s.ix.Classes[c].Holders...)
		holders = append(holders, s.ix.Classes[c].Choices...)
		addClassTargets(targets, class)
	}
	s.addStudents(e.Problem, classes, targets)
	slices.Sort(holders)
	for _, h := range slices.Compact(holders) {
		s.addHolder(e.Problem, targets, h)
	}
	for _, r := range rooms {
		targets[problem.Target{Kind: problem.ForRoom, Name: s.ix.RoomName(r)}] = true
	}
	s.addRules(&e, targets)
	e.Rooms = s.rooms(e.Problem, rooms)
	return e
}

func addClassTargets(targets map[problem.Target]bool, class *problem.Class) {
	course := problem.Target{Kind: problem.ForCourse, Name: class.Course}
	targets[course] = true
	course.Section = class.Section
	targets[course] = true
	course.Part = class.Part
	targets[course] = true
	for _, tag := range class.Tags {
		targets[problem.Target{Kind: problem.ForTag, Name: tag}] = true
	}
}

func (s *Source) addHolder(p *problem.Problem, targets map[problem.Target]bool, h index.HolderID) {
	holder := &s.ix.Holders[h]
	targets[problem.Target{Kind: holder.Kind, Name: holder.Name}] = true
	switch i, listed := s.entry[h]; {
	case listed && holder.Kind == problem.ForLecturer:
		p.Lecturers = append(p.Lecturers, s.ix.Problem.Lecturers[i])
	case listed:
		p.Groups = append(p.Groups, s.ix.Problem.Groups[i])
	case len(holder.Candidate) > 0:
		p.Lecturers = append(p.Lecturers, problem.Lecturer{Name: holder.Name})
	case len(holder.Classes) == 0:
		p.Groups = append(p.Groups, problem.Group{Name: holder.Name})
	}
	for _, name := range s.cohorts[h] {
		targets[problem.Target{Kind: problem.ForCohort, Name: name}] = true
		if name != holder.Name { // the groups between the two may be left out
			group := &p.Groups[len(p.Groups)-1]
			group.PartOf = append(slices.Clip(group.PartOf), name)
		}
	}
}

func (s *Source) addRules(e *Excerpt, targets map[problem.Target]bool) {
	for target := range targets {
		e.Rows = append(e.Rows, s.rowsFor[target]...)
	}
	slices.Sort(e.Rows)
	e.Rows = slices.Compact(e.Rows)
	for _, row := range e.Rows {
		rule := s.ix.Problem.Rules[row]
		if s.ledByFirst[row] && !targets[rule.For[0]] { // the second entry must not take its place
			rule.Weight = problem.Off
		}
		rule.For = slices.DeleteFunc(slices.Clone(rule.For), func(t problem.Target) bool { return !targets[t] })
		e.Rules = append(e.Rules, rule)
	}
}

func (s *Source) rooms(p *problem.Problem, given []problem.RoomID) []problem.Room {
	ids := append(slices.Clone(given), 0) // a problem needs a room
	name := func(names ...string) {
		for _, name := range names {
			id, _ := s.ix.RoomID(name)
			ids = append(ids, id)
		}
	}
	needs := func(list []problem.RoomNeed) {
		for _, need := range list {
			name(need.Rooms...)
		}
	}
	for _, class := range p.Classes {
		name(class.Rooms...)
		for _, pin := range class.Fixed {
			name(s.ix.Problem.RoomsIn(pin.Room)...)
		}
		needs(class.ExtraRooms)
	}
	for _, rule := range p.Rules {
		name(rule.Rooms...)
	}
	// A room comes with those that it names, and with any that could close it.
	for i, seen := 0, map[problem.RoomID]bool{}; i < len(ids) && (s.ix.Uses.Halls || s.ix.Uses.ExtraRooms); i++ {
		if r := ids[i]; r != problem.NoRoom && !seen[r] && int(r) < len(s.ix.Problem.Rooms) {
			seen[r], ids = true, append(ids, s.ix.Overlapping(r)...)
			needs(s.ix.Problem.Rooms[r].ExtraRooms)
		}
	}
	slices.Sort(ids)
	var rooms []problem.Room
	for _, id := range slices.Compact(ids) {
		if id != problem.NoRoom && int(id) < len(s.ix.Problem.Rooms) {
			rooms = append(rooms, s.ix.Problem.Rooms[id])
		}
	}
	return rooms
}
