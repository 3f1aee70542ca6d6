package index

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

func isStudent(t problem.Target) bool { return t.Kind == problem.ForStudent }

// profilesOf lists the profiles of the students among the targets; no targets are everyone.
func (s *Students) profilesOf(targets []problem.Target) (profiles []ProfileID, everyone bool) {
	everyone = len(targets) == 0 || slices.Contains(targets, problem.Target{Kind: problem.ForStudent, Name: "*"})
	for c := 0; everyone && c < len(s.Profiles); c++ {
		profiles = append(profiles, ProfileID(c))
	}
	for _, t := range targets {
		if c, known := s.ProfileID(t.Name); known && isStudent(t) {
			profiles = append(profiles, c)
		}
	}
	return sortedSet(profiles), everyone
}

// resolveRow is resolve for a row of the rules table, which may name students.
func (s *selector) resolveRow(source *problem.Rule, row int) []Rule {
	named := slices.ContainsFunc(source.For, isStudent)
	if source.Own() || !named && len(s.Profiles) == 0 && source.Kind != problem.StudentClash {
		return s.resolve(source, row)
	}
	others := *source
	others.For = slices.DeleteFunc(slices.Clone(source.For), isStudent)
	own := StudentRule{Rule: s.resolve(&problem.Rule{
		Kind: source.Kind, When: source.When, Value: source.Value, Rooms: source.Rooms, Weight: source.Weight,
		Priority: source.Priority, For: []problem.Target{{}},
	}, row)[0]}
	own.Source = source
	profiles, everyone := s.profilesOf(source.For)
	open := slices.DeleteFunc(slices.Clone(profiles), func(c ProfileID) bool { return !s.Profiles[c].Open() })
	switch {
	case own.Scope == problem.EachPerson:
		own.Profiles = profiles
		if s.addStudentRule(own); source.Kind == problem.StudentClash || named && len(others.For) == 0 {
			return nil
		}
	case !named:
	case own.Scope == problem.EachClass:
		return s.resolveForClasses(own, open, everyone)
	case everyone:
		return s.resolveForEach(own, profiles, &others)
	default:
		own.Profiles, own.Joint = profiles, true
		own.Classes = s.originals(others.For)
		s.addStudentRule(own)
		return nil
	}
	return s.resolve(source, row)
}

// resolveForClasses follows a named student's choice of sections where the rule is
// about times. Otherwise it takes every class that the students might attend.
func (s *selector) resolveForClasses(own StudentRule, open []ProfileID, everyone bool) []Rule {
	follows := !everyone && len(own.Source.When) > 0
	s.nameClasses(own.Source, !follows)
	rules := s.resolve(own.Source, own.Row)
	if follows {
		own.Profiles, own.Classes, own.Joint = open, rules[0].Classes, true
		s.addStudentRule(own)
	}
	return rules
}

// resolveForEach leaves to resolve the lecturers and groups of any other wildcard.
func (s *selector) resolveForEach(own StudentRule, profiles []ProfileID, others *problem.Rule) []Rule {
	isWildcard := func(t problem.Target) bool { return t.Name == "*" }
	own.Profiles, own.Classes = profiles, s.originals(slices.DeleteFunc(slices.Clone(others.For), isWildcard))
	if s.addStudentRule(own); slices.ContainsFunc(others.For, isWildcard) {
		return s.resolve(others, own.Row)
	}
	return nil
}

// originals lists the classes of the targets, without the copies of Staffings.
func (s *selector) originals(targets []problem.Target) []problem.ClassID {
	if len(targets) == 0 {
		return nil
	}
	return slices.DeleteFunc(s.classes(targets), func(c problem.ClassID) bool { return s.Classes[c].Original != c })
}

// nameClasses lets the rule's students stand for their classes: those that they
// might attend, or only those that they are sure to.
func (s *selector) nameClasses(source *problem.Rule, possible bool) {
	for _, target := range source.For {
		if !isStudent(target) {
			continue
		}
		attended := make([]bool, len(s.Classes))
		profiles, _ := s.profilesOf([]problem.Target{target})
		for _, profile := range profiles {
			classes := s.Profiles[profile].Classes
			if possible {
				classes = s.Possible(profile)
			}
			for _, c := range classes {
				attended[c] = true
			}
		}
		s.named[target] = slices.DeleteFunc(slices.Clone(s.everyClass), func(c problem.ClassID) bool {
			return !attended[s.Classes[c].Original]
		})
	}
}

func (s *selector) addStudentRule(rule StudentRule) {
	if rule.Source.Weight == problem.Off {
		return
	}
	if !rule.Hard {
		s.Priorities = max(s.Priorities, rule.Level+1)
	}
	if len(rule.Profiles) > 0 {
		s.StudentRules = append(s.StudentRules, rule)
	}
}

// defaultStudentClash adds the hard rule for the students whom no row names.
func (s *selector) defaultStudentClash() {
	named := make([]bool, len(s.Profiles))
	for i := range s.Problem.Rules {
		if row := &s.Problem.Rules[i]; row.Kind == problem.StudentClash {
			profiles, _ := s.profilesOf(row.For)
			for _, c := range profiles {
				named[c] = true
			}
		}
	}
	source := &problem.Rule{Kind: problem.StudentClash, Weight: problem.Hard}
	rule := StudentRule{Rule: Rule{
		Kind: source.Kind, Scope: problem.EachPerson, Row: -1, Source: source, Hard: true, Weight: 1, When: s.wholeWeek,
	}}
	for c := range named {
		if !named[c] {
			rule.Profiles = append(rule.Profiles, ProfileID(c))
		}
	}
	s.addStudentRule(rule)
}
