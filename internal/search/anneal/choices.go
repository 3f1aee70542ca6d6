package anneal

import (
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// mostReappointed bounds the classes that change hands in one move. Three close
// most circles of lecturers whose loads are at their limits.
const mostReappointed = 4

// appointment gives a class one of its choices.
type appointment struct {
	class    problem.ClassID
	lecturer int
	from, to index.HolderID
}

// reappoint gives a class another lecturer, and passes other classes on for as
// long as that leaves a load outside its limits. Their meetings are then placed
// anew, as an ejection chain's are.
func (a *Annealer) reappoint(id problem.MeetingID) {
	s := a.state
	if a.meetings[id].Staffings == nil {
		classes := s.Index.Holders[a.someHolder(a.meetings[id].Class)].Candidate
		if len(classes) == 0 {
			return
		}
		id = s.Index.Classes[classes[a.below(len(classes))]].First
	}
	a.moves++
	a.appointments = a.appointments[:0]
	limit := a.limit(a.next())
	if !a.addAppointment(a.meetings[id].Class, a.below(len(a.meetings[id].Staffings))) {
		return
	}
	for try := 0; try < 2*mostReappointed && len(a.appointments) < mostReappointed && a.breachChange() > 0; try++ {
		a.passOn()
	}
	if limit.Refuses(incremental.Cost(a.breachChange()-1)*incremental.Hard) && a.breachChange() > 1 {
		return
	}
	a.waiting = a.waiting[:0]
	for _, next := range a.appointments {
		k := &a.meetings[s.Index.Classes[next.class].First]
		for o, end := k.First, k.End; o < end; o++ {
			s.Lift(o)
			s.Choose(o, next.lecturer)
			a.waiting = append(a.waiting, o)
		}
	}
	f := a.ejecting(index.Nowhere)
	f.keepLecturers = true
	a.placeWaiting(&f, limit, len(a.waiting), 0)
}

// someHolder is a lecturer or group of the class, or any where it has none.
func (a *Annealer) someHolder(c problem.ClassID) index.HolderID {
	if holders := a.state.Index.Classes[c].Holders; len(holders) > 0 {
		return holders[a.below(len(holders))]
	}
	return index.HolderID(a.below(len(a.state.Index.Holders)))
}

// addAppointment takes a class that is wholly placed, with another lecturer who can teach it.
func (a *Annealer) addAppointment(c problem.ClassID, lecturer int) bool {
	class := &a.state.Index.Classes[c]
	k := &a.meetings[class.First]
	a.work--
	if k.Lecturer() == lecturer || slices.ContainsFunc(a.appointments, func(x appointment) bool { return x.class == c }) {
		return false
	}
	for o := k.First; o < k.End; o++ {
		if !a.places[o].Placed() || !a.meetings[o].Staffings[lecturer].Placeable() {
			return false
		}
	}
	a.appointments = append(a.appointments, appointment{c, lecturer, class.Choices[k.Lecturer()], class.Choices[lecturer]})
	return true
}

// passOn adds an appointment that eases a load which the others have made worse.
func (a *Annealer) passOn() {
	ix := a.state.Index
	last := a.appointments[a.below(len(a.appointments))]
	for _, h := range []index.HolderID{last.to, last.from} {
		more := a.loadChange(h)
		if a.state.LoadBreach(h, more) <= a.state.LoadBreach(h, 0) {
			continue
		}
		classes, first := ix.Holders[h].Candidate, a.below(len(ix.Holders[h].Candidate))
		for i := range classes {
			class := &ix.Classes[classes[(first+i)%len(classes)]]
			own, lecturer := slices.Index(class.Choices, h), a.below(len(class.Choices))
			if more < 0 {
				lecturer = own
			} else if back := slices.Index(class.Choices, a.appointments[0].from); back >= 0 {
				lecturer = back
			}
			if teaches := a.meetings[class.First].Lecturer() == own; teaches == (more > 0) &&
				a.addAppointment(class.Original, lecturer) {
				return
			}
		}
	}
}

// loadChange is the periods that the appointments add to a lecturer's load.
func (a *Annealer) loadChange(h index.HolderID) (more int) {
	for _, next := range a.appointments {
		if next.to == h {
			more += a.state.Index.PeriodsOf(next.class)
		} else if next.from == h {
			more -= a.state.Index.PeriodsOf(next.class)
		}
	}
	return more
}

// breachChange is the violations of loads that the appointments add.
func (a *Annealer) breachChange() (change int) {
	var seen [2 * mostReappointed]index.HolderID
	counted := seen[:0]
	for _, next := range a.appointments {
		for _, h := range []index.HolderID{next.from, next.to} {
			if !slices.Contains(counted, h) {
				counted = append(counted, h)
				change += a.state.LoadBreach(h, a.loadChange(h)) - a.state.LoadBreach(h, 0)
			}
		}
	}
	return change
}

// leastHarmfulStaffing is leastHarm over each lecturer that the meeting may have. It
// leaves the best one in force.
func (a *Annealer) leastHarmfulStaffing(id problem.MeetingID, f *forcing) index.Place {
	k := &a.meetings[id]
	best, least, chosen := index.Unplaced(), math.Inf(1), k.Lecturer()
	for lecturer := range k.Staffings {
		if k.Staffings[lecturer].Placeable() {
			a.state.Choose(id, lecturer)
			if at, harm := a.leastHarm(id, least, f); at.Placed() {
				best, least, chosen = at, harm, lecturer
			}
		}
	}
	a.state.Choose(id, chosen)
	return best
}

// roomToll is the toll of those that a meeting would throw out of a room, besides
// the marked ones, which are leaving anyway.
func (a *Annealer) roomToll(id problem.MeetingID, at index.Place, f *forcing) (toll float64) {
	a.occupants = a.state.Occupants(a.occupants[:0], id, at)
	for _, o := range a.occupants {
		if o == incremental.Closed || !a.marks.has(o) {
			toll += a.toll(o, f)
		}
	}
	return toll
}

// leastHarmfulSuite weighs several rooms at once, occupied or not.
func (a *Annealer) leastHarmfulSuite(id problem.MeetingID, start problem.PeriodID, f *forcing) (index.Place, float64) {
	weights := *f // the state keeps the functions, and f must not escape in a problem with no suites
	return a.state.Assemble(id, start, func(room problem.RoomID) float64 {
		toll := a.roomToll(id, index.Place{Start: start, Room: room}, &weights)
		if toll > 0 {
			toll += weights.noise * a.exponential(a.next())
		}
		return toll
	}, weights.weigh)
}

// Economise gives each meeting as few rooms as will do at no further cost: at its
// own start if it can, or else at another.
func (a *Annealer) Economise() {
	s := a.state
	for gained := true; gained; {
		gained = false
		for _, id := range a.movable {
			from := a.places[id]
			if len(from.With.Rooms()) == 0 {
				continue
			}
			for _, start := range slices.Concat([]problem.PeriodID{from.Start}, a.meetings[id].Starts) {
				s.Lift(id)
				offer := s.CheapestRoom(id, start)
				at := offer.At(start)
				if !offer.Found() || a.seatingRooms(id, at) >= a.seatingRooms(id, from) || !s.Fits(id, at) {
					s.Rollback()
				} else if s.Place(id, at); s.Decide(incremental.Limit{}) {
					gained = true
					break
				}
			}
		}
	}
}

func (a *Annealer) seatingRooms(id problem.MeetingID, at index.Place) int {
	others, _ := a.state.Index.Split(a.meetings[id].Class, at)
	return 1 + len(others)
}
