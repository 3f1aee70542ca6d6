package workbench

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/problem"
)

// additions is what was said in the page on top of the sheets. It is kept apart
// from them, so that it outlasts a corrected mapping or a newer file.
type additions struct {
	Times []painted  `json:"times,omitempty"`
	Rules []rule     `json:"rules,omitempty"`
	Typed []typedRow `json:"typed,omitempty"`

	Electives []problem.ClassKey `json:"electives,omitempty"`
}

// rule is a problem.Rule as the page and the additions hold it.
type rule struct {
	Kind     problem.Kind     `json:"kind"`
	For      []problem.Target `json:"for,omitempty"`
	When     problem.Times    `json:"when,omitempty"`
	Value    int              `json:"value"`
	Rooms    []string         `json:"rooms,omitempty"`
	Weight   problem.Weight   `json:"weight"`
	Priority int              `json:"priority,omitempty"`
	Label    string           `json:"label,omitempty"`
}

func ruleOf(r problem.Rule) rule {
	return rule{r.Kind, r.For, r.When, r.Value, r.Rooms, r.Weight, r.Priority, r.Label}
}

func (r rule) inProblem() problem.Rule {
	return problem.Rule{
		Kind: r.Kind, For: r.For, When: r.When, Value: r.Value, Rooms: r.Rooms,
		Weight: r.Weight, Priority: r.Priority, Label: r.Label,
	}
}

// faultsOf says, by position, what is wrong with rules to be added to a valid problem.
func faultsOf(source *problem.Problem, added []rule) map[int]string {
	faults := map[int]string{}
	if len(added) == 0 {
		return faults
	}
	p := *source
	p.Rules = each(added, rule.inProblem)
	found, _ := errors.AsType[problem.Errors](p.Validate())
	for _, fault := range slices.Backward(found) {
		if fault.Table == "rules" && fault.Index >= 0 {
			faults[fault.Index] = fault.Reason
		}
	}
	return faults
}

// addRules leaves out, with a warning, a rule that names what the sheets have lost.
func (r *reading) addRules() {
	r.ruleFaults = faultsOf(r.Problem, r.additions.Rules)
	for i, added := range r.additions.Rules {
		if fault, faulty := r.ruleFaults[i]; faulty {
			r.warn(fmt.Sprintf("the added rule %q is not applied: %s", added.Kind, fault))
		} else {
			r.Problem.Rules = append(r.Problem.Rules, added.inProblem())
		}
	}
}

type listedRule struct {
	rule
	Added *int   `json:"added"` // its position among the additions; nil for a sheet's
	Fault string `json:"fault"`
}

type catalogued struct {
	Kind  problem.Kind  `json:"kind"`
	Scope problem.Scope `json:"scope"`
	When  problem.Need  `json:"when"`
	Value problem.Need  `json:"value"`
	Rooms problem.Need  `json:"rooms"`
}

type ruleList struct {
	Rules     []listedRule `json:"rules"`
	Total     int          `json:"total"`
	Catalogue []catalogued `json:"catalogue"`
}

func (t *term) rules(ctx context.Context, q query) (ruleList, error) {
	r, err := t.ready(ctx)
	if err != nil {
		return ruleList{}, err
	}
	var all []listedRule
	translate := q.translator()
	for i, added := range slices.Backward(r.additions.Rules) {
		all = append(all, listedRule{added, &i, translate(r.ruleFaults[i])})
	}
	for _, own := range r.ownRules {
		all = append(all, listedRule{rule: ruleOf(own)})
	}
	all = slices.DeleteFunc(all, func(l listedRule) bool {
		return !holds(fmt.Sprint(l.Kind, l.For, l.Label), q.Get("find"))
	})
	return ruleList{first(all, mostListed), len(all), each(problem.Catalogue(), func(e problem.Entry) catalogued {
		return catalogued{e.Kind, e.Scope, e.When, e.Value, e.Rooms}
	})}, nil
}

type ruleRequest struct {
	rule
	Periods []problem.PeriodID // its When
}

func (t *term) addRule(ctx context.Context, request ruleRequest) error {
	r, err := t.ready(ctx)
	if err != nil {
		return err
	}
	request.When = r.timesOf(func(p problem.PeriodID) bool { return slices.Contains(request.Periods, p) })
	if fault, faulty := faultsOf(r.Problem, []rule{request.rule})[0]; faulty {
		return errors.New(fault)
	}
	added := r.additions
	added.Rules = append(slices.Clip(added.Rules), request.rule)
	return t.store.Commit("rule", store.Changes{additionsFile: asJSON(added)})
}

func (t *term) removeRule(ctx context.Context, request struct{ Added int }) error {
	r, err := t.read(ctx)
	if err != nil {
		return err
	}
	added := r.additions
	if request.Added < 0 || request.Added >= len(added.Rules) {
		return fmt.Errorf("there is no added rule number %d", request.Added)
	}
	added.Rules = slices.Delete(slices.Clone(added.Rules), request.Added, request.Added+1)
	return t.store.Commit("rule", store.Changes{additionsFile: asJSON(added)})
}
