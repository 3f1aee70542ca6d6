package proof

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/proof/excerpt"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// plainWeek is one week of term with its choices relaxed away: a problem that has
// a timetable whenever the whole has, and that the other proofs understand.
type plainWeek struct {
	*index.Index
	whole *index.Index
	week  int
	rows  []int // of each rule, in the whole
}

// plainWeeks gives one for each layer, or the problem itself where it is plain.
func plainWeeks(ctx context.Context, ix *index.Index) (weeks []plainWeek) {
	if ix.Uses == (index.Uses{}) {
		return []plainWeek{{Index: ix, whole: ix}}
	}
	source := excerpt.New(ix)
	for _, week := range ix.FullWeeks {
		e := source.Relaxation(ix.MeetingIn(week, allClasses(ix)))
		relaxRooms(e.Problem, ix.Uses.Suites())
		relaxLecturers(e.Problem)
		if plain, err := index.New(e.Problem); err == nil && ctx.Err() == nil {
			weeks = append(weeks, plainWeek{plain, ix, week, e.Rows})
		}
	}
	return weeks
}

func allClasses(ix *index.Index) []problem.ClassID {
	classes := make([]problem.ClassID, len(ix.Classes))
	for c := range classes {
		classes[c] = problem.ClassID(c)
	}
	return classes
}

// relaxRooms leaves each meeting its first room, which need not seat everyone.
func relaxRooms(p *problem.Problem, suites bool) {
	for c := range p.Classes {
		class := &p.Classes[c]
		if _, most := class.RoomCount.Bounds(); most > 1 {
			class.Students = problem.Zero
		}
		class.Weeks, class.RoomCount, class.ExtraRooms, class.Fixed = 0, problem.RoomCount{}, nil, slices.Clone(class.Fixed)
		for i, pin := range class.Fixed {
			if len(p.RoomsIn(pin.Room)) > 1 {
				class.Fixed[i].Room = ""
			}
		}
	}
	for r := range p.Rooms {
		p.Rooms[r].ExtraRooms = nil
	}
	for i := range p.Rules {
		if rule := &p.Rules[i]; suites && names(rule, problem.ForRoom) && !keptWithFewer(rule) {
			rule.Weight = problem.Off
		}
	}
}

// relaxLecturers drops the lecturers who are yet to be chosen, and the rules that
// the classes of those lecturers could help to keep.
func relaxLecturers(p *problem.Problem) {
	var choosing []problem.Target
	for c := range p.Classes {
		class := &p.Classes[c]
		if len(class.LecturerChoices) > 0 {
			choosing = append(choosing, problem.Target{Kind: problem.ForCourse, Name: class.Course, Section: class.Section})
		}
		if len(class.LecturerChoices) == 1 {
			class.Lecturers = slices.Concat(class.Lecturers, class.LecturerChoices)
		}
		class.LecturerChoices = nil
	}
	for i := range p.Rules {
		rule := &p.Rules[i]
		switch scope := scopeOf(rule); {
		case choosing == nil || !names(rule, problem.ForLecturer) && (scope != problem.EachPerson || len(rule.For) > 0):
		case scope == problem.EachClass && rule.Weight != problem.Hard: // it may replace a default for them
			rule.For = slices.Concat(rule.For, choosing)
		case scope != problem.EachClass && !keptWithFewer(rule):
			rule.Weight = problem.Off
		}
	}
}

func names(rule *problem.Rule, kind problem.TargetKind) bool {
	return slices.ContainsFunc(rule.For, func(t problem.Target) bool { return t.Kind == kind })
}

func keptWithFewer(rule *problem.Rule) bool {
	def := rules.Of(rule.Kind)
	return def.OnMeeting() || def.Is(rules.Monotone)
}

func scopeOf(rule *problem.Rule) problem.Scope {
	catalogue := problem.Catalogue()
	if i := slices.IndexFunc(catalogue, func(e problem.Entry) bool { return e.Kind == rule.Kind }); i >= 0 && !rule.Own() {
		return catalogue[i].Scope
	}
	return rule.Scope
}

func (w plainWeek) holder(h index.HolderID) index.HolderID {
	id, _ := w.whole.HolderID(w.Holders[h].Kind, w.Holders[h].Name)
	return id
}

// restate gives a proof as the whole problem numbers things.
func (w plainWeek) restate(proof Proof) Proof {
	if w.Index == w.whole {
		return proof
	}
	proof.Classes = slices.Clone(proof.Classes)
	proof.Holders = slices.Clone(proof.Holders)
	proof.Causes = slices.Clone(proof.Causes)
	for i, c := range proof.Classes {
		proof.Classes[i], _ = w.whole.ClassID(w.Classes[c].Key())
	}
	for i, h := range proof.Holders {
		proof.Holders[i] = w.holder(h)
	}
	for i, cause := range proof.Causes {
		if cause.Rule != nil && cause.Rule.Row >= 0 {
			rule := *cause.Rule
			rule.Row = w.rows[rule.Row]
			rule.Source = &w.whole.Problem.Rules[rule.Row]
			proof.Causes[i] = RuleCause(&rule)
		}
	}
	proof.Message += inWeek(w.whole, w.week, proof.Classes)
	return proof
}

// inWeek names a week that some classes share, unless they meet in every one.
func inWeek(ix *index.Index, week int, classes []problem.ClassID) string {
	if len(classes) < 2 ||
		!slices.ContainsFunc(classes, func(c problem.ClassID) bool { return ix.Classes[c].Weeks != 0 }) {
		return ""
	}
	return fmt.Sprintf(" (they all meet in week %d)", week)
}
