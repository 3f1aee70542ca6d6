// Package chain finds the places that a meeting could take in a timetable, and
// the short ejection chains that make room for it.
package chain

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Plan sends a meeting to a place.
type Plan struct {
	// Shifts starts with the meeting. When Blocked it has nothing else.
	Shifts   []incremental.Shift
	Blockers []problem.MeetingID // that hold the place now
	Blocked  bool                // no chain was found that moves them

	cost     incremental.Cost // exact, unless the timetable has violators
	distance int              // from the meeting's own start, in periods
}

// Compare puts the cheapest first, then the shortest chain, then the nearest.
func Compare(a, b Plan) int {
	return cmp.Or(cmp.Compare(a.cost, b.cost), len(a.Shifts)-len(b.Shifts), a.distance-b.distance)
}

// Planner plans on one timetable, which it leaves as it is. It belongs to one
// goroutine.
type Planner struct {
	ix     *index.Index
	state  *incremental.State
	places []index.Place
	// violators lists, by period, the meetings that break a rule which the state
	// never does. They are missing from it, yet still stand in the way.
	violators [][]problem.MeetingID
	probes    int // that the present start may still make
	scratch   []problem.MeetingID
	asked     []problem.RoomID // if any: the only rooms for a chain's first meeting
}

// New takes each meeting's place. They may clash.
func New(ix *index.Index, places []index.Place) *Planner {
	p := &Planner{ix: ix, places: places, state: incremental.NewState(incremental.Fold(ix, incremental.Anchors{}))}
	p.state.Load(places)
	p.violators = make([][]problem.MeetingID, len(ix.Periods))
	for m, at := range places {
		if at.Placed() && !p.state.Places()[m].Placed() {
			for i := range ix.Meetings[m].Length {
				p.violators[int(at.Start)+i] = append(p.violators[int(at.Start)+i], problem.MeetingID(m))
			}
		}
	}
	return p
}

// Plans gives the best plan for each start that the hard rules allow a meeting,
// among the places that are wanted. A probe tries one start for a displaced
// meeting; they are shared among the starts. Where its class chooses a lecturer,
// a plan may choose another, and at its own start there is one for each.
func (p *Planner) Plans(m problem.MeetingID, probes int, wanted func(index.Place) bool) []Plan {
	defer p.state.Rollback()
	p.state.Lift(m)
	p.staff(m)
	own, lecturers := p.state.Meetings[m].Lecturer(), len(p.state.Meetings[m].Staffings)
	probes /= max(1, lecturers)
	plans := p.plansAsStaffed(m, probes, wanted)
	for lecturer := range lecturers {
		if lecturer == own {
			continue
		}
		p.state.Choose(m, lecturer)
		for _, plan := range p.plansAsStaffed(m, probes, wanted) {
			start := plan.Shifts[0].To.Start
			i := slices.IndexFunc(plans, func(other Plan) bool { return other.Shifts[0].To.Start == start })
			if i < 0 || start == p.places[m].Start {
				plans = append(plans, plan)
			} else if Compare(plan, plans[i]) < 0 {
				plans[i] = plan
			}
		}
	}
	return plans
}

// staff gives an unplaced meeting its class's lecturer, or else the one that it had.
func (p *Planner) staff(m problem.MeetingID) {
	k, lecturer := &p.state.Meetings[m], p.places[m].With.Lecturer()
	for o := k.First; o < k.End; o++ {
		if at := p.state.Places()[o]; at.Placed() {
			lecturer = at.With.Lecturer()
		}
	}
	if lecturer != index.NotChosen {
		p.state.Choose(m, lecturer)
	}
}

// staffed names the lecturer in force in a place.
func (p *Planner) staffed(m problem.MeetingID, at index.Place) index.Place {
	if k := &p.state.Meetings[m]; k.Lecturer() != at.With.Lecturer() {
		at.With = p.ix.Classes[k.Class].Choose(k.Lecturer(), at.With.Rooms())
	}
	return at
}

func (p *Planner) plansAsStaffed(m problem.MeetingID, probes int, wanted func(index.Place) bool) (plans []Plan) {
	for _, start := range p.state.Starts(m) {
		ways := p.ways(m, start, []incremental.Shift{{Meeting: m}}, wanted)
		if len(ways) == 0 || p.interchangeableAt(m, start) {
			continue
		}
		p.probes = probes / len(p.state.Starts(m))
		plan := p.best(m, ways)
		if from := p.places[m]; from.Placed() {
			plan.distance = int(max(start-from.Start, from.Start-start))
		}
		if !p.onlyRotates(plan) {
			plans = append(plans, plan)
		}
	}
	return plans
}

// PlansIn is Plans for the places in one room.
func (p *Planner) PlansIn(m problem.MeetingID, room problem.RoomID, probes int, wanted func(index.Place) bool) []Plan {
	p.asked = []problem.RoomID{room}
	defer func() { p.asked = nil }()
	return p.Plans(m, probes, wanted)
}

func (p *Planner) best(m problem.MeetingID, ways []way) Plan {
	fewest := slices.MinFunc(ways, func(a, b way) int { return len(a.blockers) - len(b.blockers) })
	best := Plan{Shifts: []incremental.Shift{{Meeting: m, To: fewest.at}}, Blockers: fewest.blockers, Blocked: true}
	best.cost = incremental.Hard * incremental.Cost(len(p.places)+len(fewest.blockers))
	for _, depth := range []int{0, 1} {
		for _, w := range ways {
			if plan, found := p.insert(m, w, nil, nil, depth); found && (best.Blocked || Compare(plan, best) < 0) {
				best, best.Blockers = plan, w.blockers
			}
		}
		if !best.Blocked {
			break
		}
	}
	return best
}

func (p *Planner) interchangeable(a, b problem.MeetingID) bool {
	return a != b && p.ix.Meetings[a] == p.ix.Meetings[b]
}

// interchangeableAt reports that a meeting just like this one starts there already, and
// that it would have to leave.
func (p *Planner) interchangeableAt(m problem.MeetingID, start problem.PeriodID) bool {
	return slices.ContainsFunc(p.state.Rivals(nil, m, start), func(other problem.MeetingID) bool {
		return p.interchangeable(m, other) && p.places[other].Start == start && p.places[m].Start != start
	})
}

// onlyRotates reports that the plan only does the long way what moving an interchangeable meeting does.
func (p *Planner) onlyRotates(plan Plan) bool {
	m := plan.Shifts[0].Meeting
	return slices.ContainsFunc(plan.Shifts, func(s incremental.Shift) bool {
		return p.interchangeable(m, s.Meeting) && s.To.Same(p.places[m])
	})
}
