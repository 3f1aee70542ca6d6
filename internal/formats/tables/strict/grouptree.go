package strict

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// groupTree is which groups are parts of which, and the classes that name each.
type groupTree struct {
	parts, wholes map[string][]string
	classes       map[string][]*problem.Class
	steps         int
}

// mostSteps bounds the search for uncovered parts, which is only advice.
const mostSteps = 5_000_000

func newGroupTree(p *problem.Problem) *groupTree {
	t := &groupTree{parts: map[string][]string{}, wholes: map[string][]string{},
		classes: map[string][]*problem.Class{}}
	for _, group := range p.Groups {
		t.wholes[group.Name] = group.PartOf
		for _, whole := range group.PartOf {
			t.parts[whole] = append(t.parts[whole], group.Name)
		}
	}
	for i := range p.Classes {
		for _, name := range p.Classes[i].Groups {
			t.classes[name] = append(t.classes[name], &p.Classes[i])
		}
	}
	return t
}

// reach lists the groups, and all that the links lead to from them.
func (t *groupTree) reach(groups []string, links map[string][]string) []string {
	found, seen := slices.Clone(groups), map[string]bool{}
	for _, name := range groups {
		seen[name] = true
	}
	for i := 0; i < len(found); i++ {
		for _, name := range links[found[i]] {
			if t.steps++; !seen[name] {
				found, seen[name] = append(found, name), true
			}
		}
	}
	return found
}

// uncovered finds a part of the group, not covered otherwise, with a class that
// does not occupy the group.
func (t *groupTree) uncovered(group string, covered func(part string) bool) (string, bool) {
	if len(t.parts[group]) == 0 || t.steps > mostSteps {
		return "", false
	}
	occupying := map[string]bool{}
	for _, name := range t.reach([]string{group}, t.wholes) {
		occupying[name] = true
	}
	isApart := func(c *problem.Class) bool {
		t.steps += len(c.Groups)
		return !slices.ContainsFunc(c.Groups, func(name string) bool { return occupying[name] })
	}
	for _, part := range t.reach([]string{group}, t.parts)[1:] {
		if !covered(part) && slices.ContainsFunc(t.classes[part], isApart) {
			return part, true
		}
	}
	return "", false
}
