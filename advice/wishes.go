package advice

import (
	"slices"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// wishes is one lecturer's classes as a problem whose only costs are that
// lecturer's wishes.
type wishes struct {
	*draft
	name    string
	problem *problem.Problem
	scorer  *fitness.Scorer
	rows    problem.Timetable
	report  fitness.Report // without its hard part

	unwelcome index.PeriodSet // to the wishes on hours
}

func hasWishes(p *problem.Problem) bool {
	scopes := ruleScopes()
	return slices.ContainsFunc(p.Lecturers, func(l problem.Lecturer) bool { return len(l.Preferred) > 0 }) ||
		slices.ContainsFunc(p.Rules, func(rule problem.Rule) bool {
			return isWish(rule, scopes, func(string) bool { return true })
		})
}

type scopes map[problem.Kind]problem.Scope

func ruleScopes() scopes {
	all := scopes{}
	for _, entry := range problem.Catalogue() {
		all[entry.Kind] = entry.Scope
	}
	return all
}

func (s scopes) of(rule problem.Rule) problem.Scope {
	if rule.Own() {
		return rule.Scope
	}
	return s[rule.Kind]
}

func isWish(rule problem.Rule, scopes scopes, of func(lecturer string) bool) bool {
	if rule.Weight == problem.Hard || rule.Weight == problem.Off || scopes.of(rule) == problem.Between ||
		rules.Of(rule.Kind).Is(rules.OfStudents) {
		return false
	}
	return len(rule.For) == 0 && scopes.of(rule) == problem.EachPerson ||
		slices.ContainsFunc(rule.For, func(t problem.Target) bool {
			return t.Kind == problem.ForLecturer && (t.Name == "*" || of(t.Name))
		})
}

// brokenWishes looks only at the lecturers whose classes have a soft cost.
func (d *draft) brokenWishes(report fitness.Report) ([]*wishes, error) {
	var names []string
	for _, v := range report.Violations {
		if v.Lecturer != "" && !v.Hard {
			names = append(names, v.Lecturer)
		} else if !v.Hard && len(v.Classes) == 1 {
			c, _ := d.ix.ClassID(v.Classes[0])
			names = append(names, d.ix.Classes[c].Lecturers...)
			for _, row := range d.rowsOf[c] {
				if slices.Contains(d.ix.Classes[c].LecturerChoices, row.Lecturer) {
					names = append(names, row.Lecturer)
				}
			}
		}
	}
	var broken []*wishes
	scopes := ruleScopes()
	for _, name := range distinct(names) {
		w, err := d.wishesOf(name, scopes)
		if err != nil {
			return nil, err
		}
		if len(w.report.Violations) > 0 {
			broken = append(broken, w)
		}
	}
	return broken, nil
}

func (d *draft) wishesOf(name string, scopes scopes) (w *wishes, err error) {
	w = &wishes{draft: d, name: name}
	h, _ := d.ix.HolderID(problem.ForLecturer, name)
	classes := d.taughtBy(h)
	if len(classes) == 0 {
		return w, nil
	}
	w.problem, w.rows = d.excerpt(classes, nil)
	p, own := w.problem, []problem.Target{{Kind: problem.ForLecturer, Name: name}}
	p.Rules = slices.DeleteFunc(p.Rules, func(rule problem.Rule) bool {
		return !isWish(rule, scopes, func(lecturer string) bool { return lecturer == name })
	})
	i := slices.IndexFunc(p.Lecturers, func(l problem.Lecturer) bool { return l.Name == name && len(l.Preferred) > 0 })
	if i < 0 {
		p.Lecturers = nil
	} else {
		p.Lecturers = []problem.Lecturer{{Name: name, Preferred: p.Lecturers[i].Preferred}}
	}
	for i := range p.Rules {
		p.Rules[i].For = own
	}
	for i, group := range p.Groups {
		p.Groups[i] = problem.Group{Name: group.Name, Students: group.Students}
	}
	if len(p.Rules)+len(p.Lecturers) == 0 {
		return w, nil
	}
	if w.scorer, err = fitness.NewScorer(p); err != nil {
		return nil, err
	}
	w.report, err = w.scorer.Check(w.rows)
	w.report.Hard = 0
	w.report.Violations = slices.DeleteFunc(w.report.Violations, func(v fitness.Violation) bool { return v.Hard })
	if err == nil && len(w.report.Violations) > 0 {
		w.unwelcome, err = unwelcomePeriods(p)
	}
	return w, err
}

func unwelcomePeriods(wishes *problem.Problem) (index.PeriodSet, error) {
	ix, err := index.New(wishes)
	if err != nil {
		return nil, err
	}
	unwelcome := make(index.PeriodSet, len(ix.Days))
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; !rule.Hard && rules.Of(rule.Kind).OnHours() {
			for day, open := range rules.OpenPeriods(ix, rule) {
				unwelcome[day] |= ^open
			}
		}
	}
	return unwelcome, nil
}

// improvedBy reports whether moves lower the cost of the wishes.
func (w *wishes) improvedBy(moves []Change) bool {
	moves = slices.DeleteFunc(moves, func(move Change) bool { return !slices.Contains(w.rows, move.From) })
	for _, move := range moves {
		if !w.addRooms(move.To) {
			return false
		}
	}
	score, err := w.scorer.Score(apply(w.rows, moves))
	return err == nil && slices.Compare(score.Soft, w.report.Soft) < 0
}

// addRooms lets the scorer know of a row's rooms, and reports whether it does.
func (w *wishes) addRooms(row problem.Meeting) bool {
	wider := *w.problem
	for _, room := range w.source.Of(nil, w.roomsOf(row)).Rooms {
		if !slices.ContainsFunc(wider.Rooms, func(known problem.Room) bool { return known.Name == room.Name }) {
			wider.Rooms = append(slices.Clip(wider.Rooms), room)
		}
	}
	if len(wider.Rooms) == len(w.problem.Rooms) {
		return true
	}
	scorer, err := fitness.NewScorer(&wider)
	if err == nil {
		w.problem, w.scorer = &wider, scorer
	}
	return err == nil
}
