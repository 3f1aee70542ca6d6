package advice

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/chain"
	"github.com/jadual-go/jadual/problem"
)

// planScorer prices some plans with the full scorer. It scores only the classes
// that their cost depends on: the rest of the timetable costs the same before
// and after, so the differences are those of the whole.
type planScorer struct {
	*draft
	scorer *fitness.Scorer
	rows   problem.Timetable
	before fitness.Report
}

func (d *draft) planScorer(plans []chain.Plan) (*planScorer, error) {
	var moving, roommates []problem.ClassID
	var rooms []problem.RoomID
	for _, plan := range plans {
		for i, move := range d.moves(plan) {
			moving, rooms = append(moving, d.ix.Meetings[plan.Shifts[i].Meeting].Class), append(rooms, d.roomsOf(move.To)...)
			roommates = append(append(roommates, d.roommates(move.From)...), d.roommates(move.To)...)
		}
	}
	classes := append(d.source.Around(distinct(moving)), roommates...)
	slices.Sort(classes)
	p, rows := d.excerpt(slices.Compact(classes), rooms)
	if len(d.ix.Profiles) > 0 { // students tie most classes to most others
		p, rows = d.ix.Problem, slices.Concat(d.rowsOf...)
	}
	scorer, err := fitness.NewScorer(p)
	if err != nil {
		return nil, err
	}
	before, err := scorer.Check(rows)
	return &planScorer{d, scorer, rows, before}, err
}

// rank sorts plans by the score after each, and keeps the order of equals.
func (a *planScorer) rank(plans []chain.Plan) error {
	type scored struct {
		plan  chain.Plan
		score fitness.Score
	}
	all := make([]scored, len(plans))
	for i, plan := range plans {
		score, err := a.scorer.Score(apply(a.rows, a.moves(plan)))
		if err != nil {
			return err
		}
		all[i] = scored{plan, score}
	}
	slices.SortStableFunc(all, func(x, y scored) int { return x.score.Compare(y.score) })
	for i := range all {
		plans[i] = all[i].plan
	}
	return nil
}

func (a *planScorer) suggestion(plan chain.Plan) (Suggestion, error) {
	s := Suggestion{Moves: a.moves(plan), InTheWay: a.obstacles(plan)}
	after, err := a.scorer.Check(apply(a.rows, s.Moves))
	if err != nil {
		return s, err
	}
	for i, move := range s.Moves {
		kind := Moved
		if !move.From.Placed() {
			kind = Added
		} else if span(move.From) == span(move.To) {
			kind = inPlace(move.From, move.To)
		}
		s.Moves[i] = newChange(kind, move.From, move.To, a.ix.Classes[a.ix.Meetings[plan.Shifts[i].Meeting].Class].Class)
	}
	s.ByRule = ruleDeltas(a.before.Violations, after.Violations)
	s.Delta = fitness.Score{Soft: make([]int, a.ix.Priorities)}
	s.Delta.Hard = after.Hard - a.before.Hard
	for level := range after.Soft {
		s.Delta.Soft[level] = after.Soft[level] - a.before.Soft[level]
	}
	s.Message = s.describe(plan.Blocked)
	return s, nil
}

func ruleDeltas(before, after []fitness.Violation) []RuleDelta {
	costs := map[RuleDelta]int{}
	for _, v := range before {
		costs[RuleDelta{Rule: v.Rule, Label: v.Label, Hard: v.Hard, Priority: v.Priority}] -= v.Cost
	}
	for _, v := range after {
		costs[RuleDelta{Rule: v.Rule, Label: v.Label, Hard: v.Hard, Priority: v.Priority}] += v.Cost
	}
	deltas := []RuleDelta{}
	for delta, cost := range costs {
		if delta.Cost = cost; cost != 0 {
			deltas = append(deltas, delta)
		}
	}
	slices.SortFunc(deltas, func(a, b RuleDelta) int {
		return cmp.Or(cmp.Compare(a.Priority, b.Priority), cmp.Compare(a.Rule, b.Rule), cmp.Compare(a.Label, b.Label))
	})
	return deltas
}

func (d *draft) obstacles(plan chain.Plan) []Obstacle {
	obstacles, first := []Obstacle{}, plan.Shifts[0]
	mover := d.ix.Row(first.Meeting, first.To)
	for _, b := range plan.Blockers {
		o := Obstacle{Meeting: d.rowOf[b]}
		overlaps := o.Meeting.Start < mover.End && mover.Start < o.Meeting.End
		theirs, ours := &d.ix.Classes[d.ix.Meetings[b].Class], &d.ix.Classes[d.ix.Meetings[first.Meeting].Class]
		if rooms := d.ix.Contested(d.places[b], first.To); overlaps && len(rooms) > 0 {
			o.Room = d.ix.RoomName(rooms[0])
		}
		if theirs == ours && o.Meeting.Lecturer != mover.Lecturer {
			continue // it only changes hands with the rest of its class
		}
		for _, h := range theirs.HoldersAt(d.places[b]) {
			switch holder := &d.ix.Holders[h]; {
			case !overlaps || !slices.Contains(ours.HoldersAt(first.To), h):
			case holder.Kind == problem.ForLecturer:
				o.Lecturers = append(o.Lecturers, holder.Name)
			default:
				o.Groups = append(o.Groups, holder.Name)
			}
		}
		if overlaps {
			o.Students = d.ix.Sharing(d.ix.Meetings[b].Class, d.ix.Meetings[first.Meeting].Class)
		}
		obstacles = append(obstacles, o)
	}
	return obstacles
}
