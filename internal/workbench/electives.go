package workbench

import (
	"context"
	"slices"

	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/problem"
)

// overlapping lists the classes that a group has at the time of one of its own, that one among them.
func (p *plan) overlapping(key problem.ClassKey) (classes []problem.ClassKey) {
	for _, v := range p.report.Violations {
		if v.Rule == problem.GroupClash && slices.Contains(v.Classes, key) {
			classes = append(classes, v.Classes...)
		}
	}
	return classes
}

// elect makes electives of a class and those that overlap it, or makes it compulsory again.
func (t *term) elect(ctx context.Context, h hand) error {
	p, err := t.planned(ctx)
	if err != nil {
		return err
	}
	row, err := p.row(h.Meeting)
	if err != nil {
		return err
	}
	added, others := p.additions, p.overlapping(row.ClassKey)
	added.Electives = slices.DeleteFunc(slices.Clone(added.Electives), func(key problem.ClassKey) bool {
		return key == row.ClassKey
	})
	for _, key := range others {
		if !slices.Contains(added.Electives, key) {
			added.Electives = append(added.Electives, key)
		}
	}
	return t.store.Commit("rule", store.Changes{additionsFile: asJSON(added)})
}

// addElectives gives each elective a part of each of its smallest groups, as the reader does. It then
// avoids the compulsory classes alone. The group's limits and rules are repeated for the part.
func (r *reading) addElectives() {
	p, parts, limits := r.Problem, map[string][]string{}, map[string]problem.Group{}
	for _, group := range p.Groups {
		limits[group.Name] = group
		for _, whole := range group.PartOf {
			parts[whole] = append(parts[whole], group.Name)
		}
	}
	var part func(class *problem.Class, name string, from problem.Group)
	part = func(class *problem.Class, name string, from problem.Group) {
		for _, smaller := range parts[name] {
			part(class, smaller, from)
		}
		own := name + " (" + class.Key().String() + ")"
		if parts[name] != nil || slices.Contains(class.Groups, own) {
			return
		}
		class.Groups = append(class.Groups, own)
		p.Groups = append(p.Groups, problem.Group{
			Name: own, PartOf: []string{name}, Students: limits[name].Students,
			Available: from.Available, Unavailable: from.Unavailable, Preferred: from.Preferred,
		})
		for i, rule := range p.Rules {
			if slices.Contains(rule.For, problem.Target{Kind: problem.ForGroup, Name: from.Name}) {
				p.Rules[i].For = append(slices.Clip(rule.For), problem.Target{Kind: problem.ForGroup, Name: own})
			}
		}
	}
	p.Rules = slices.Clone(p.Rules)
	for i := range p.Classes {
		if class := &p.Classes[i]; slices.Contains(r.additions.Electives, class.Key()) {
			groups, counted := class.Groups, class.Students > 0
			class.Groups = nil
			for _, name := range groups {
				from := limits[name]
				if from.Name = name; !counted && parts[name] != nil { // its parts may have no head counts
					class.Students += from.Students
				}
				part(class, name, from)
			}
		}
	}
}
