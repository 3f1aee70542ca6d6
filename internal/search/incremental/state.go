package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// What a cell or a row holds, when it is not a meeting.
const (
	Nobody problem.MeetingID = -1
	Closed problem.MeetingID = -2
)

// State is a clash-free timetable, possibly with meetings left out, and its
// cost. It belongs to one goroutine, and allocates nothing as meetings move.
type State struct {
	Model // a copy, which saves the hot paths a pointer

	places     []index.Place
	everyPlace []index.Place // places, and then those of the staffings
	cost       Cost          // with each stale term at its last count

	holding  []problem.MeetingID // by clash row and period
	dayMasks []dayMask           // by day row and day
	taught   []uint64            // by class and day
	daysUsed []uint8             // by class

	cells   []problem.MeetingID // by view, period and room
	taken   []uint64            // by view and period: the rooms in use or closed, by rank
	roomUse []uint16            // by counter: the rooms used, then the meetings in each

	bookings
	assembly  assembly
	occupants []problem.MeetingID

	studentState

	termCosts []Cost
	inRoom    [][]problem.MeetingID // by room that has terms
	termSpace
	journal

	_ [128]byte // keeps the next worker's state off this one's cache lines
}

// NewState has every meeting unplaced.
func NewState(m *Model) *State {
	n, periods := len(m.Meetings), len(m.periods)
	s := &State{
		Model:      *m,
		everyPlace: padded.Filled(len(m.folded), index.Unplaced()),
		cost:       Cost(n) * Hard,
		holding:    padded.Filled(m.clashRows*periods, Nobody),
		dayMasks:   append(padded.Empty[dayMask](len(m.emptyDays)), m.emptyDays...),
		taught:     padded.Slice[uint64](len(m.Index.Classes) * int(m.days)),
		daysUsed:   padded.Slice[uint8](len(m.Index.Classes)),
		cells:      padded.Filled(len(m.views)*periods*m.rooms, Nobody),
		taken:      padded.Slice[uint64](len(m.views) * periods * m.roomWords),
		roomUse:    padded.Slice[uint16](m.roomCounters),
		termCosts:  padded.Slice[Cost](len(m.terms)),
		inRoom:     m.emptyRooms(),
		termSpace:  newTermSpace(m.foldedIndex),
		journal:    newJournal(n, len(m.terms)),
	}
	s.places, s.occupants = s.everyPlace[:n:n], padded.Empty[problem.MeetingID](periods)
	if m.Index.Uses.LecturerChoices {
		s.Meetings = slices.Clone(m.Meetings)
	}
	if m.Shared {
		s.bookings = bookings{
			padded.Filled(len(m.Index.FullWeeks)*periods*m.rooms, Nobody), padded.Slice[crowd](len(s.cells)),
		}
	}
	for _, cell := range m.closed {
		s.close(cell)
	}
	if s.students != nil {
		s.startStudents()
	}
	for _, day := range s.dayMasks {
		s.cost += day.cost
	}
	for _, class := range m.Index.Classes {
		if byDays := m.Meetings[class.First].byDays; byDays != nil {
			s.cost += byDays[0]
		}
	}
	for t := range m.terms {
		s.termCosts[t] = s.termCost(int32(t))
		s.cost += s.termCosts[t]
	}
	s.Commit()
	return s
}

// Places is each meeting's place. It is the state's own, and only to be read.
func (s *State) Places() []index.Place { return s.places }

// Score unpacks the cost, which holds when the Scale is Exact.
func (s *State) Score() (hard int, soft []int) { return s.Unpack(s.Cost()) }

// Load replaces the timetable, leaving out each meeting that does not fit
// beside those before it. Pinned meetings go first.
func (s *State) Load(places []index.Place) {
	for id := range s.places {
		s.Lift(problem.MeetingID(id))
		s.Choose(problem.MeetingID(id), s.folded[id].Lecturer())
	}
	for _, pinned := range []bool{true, false} {
		for id, at := range places {
			if pinned == (s.Index.Meetings[id].Start != index.Nowhere) && s.Fits(problem.MeetingID(id), at) {
				s.Place(problem.MeetingID(id), at)
			}
		}
	}
	s.Commit()
	s.effort = 0
}

// Allows reports whether the hard rules on the meeting alone allow the place.
func (s *State) Allows(id problem.MeetingID, at index.Place) bool {
	k := s.staffedAt(id, at)
	if !k.MayStart(at.Start) || s.costOfRooms(k, at) == forbidden {
		return false
	}
	s.occupants = s.Occupants(s.occupants[:0], id, at)
	return !slices.Contains(s.occupants, Closed)
}

// Fits reports whether the meeting may take the place with no other moving.
func (s *State) Fits(id problem.MeetingID, at index.Place) bool {
	k := &s.Meetings[id]
	if k.Staffings != nil {
		if k = s.staffedAt(id, at); len(s.otherwiseTaught(s.occupants[:0], id, k)) > 0 {
			return false
		}
	}
	if !k.MayStart(at.Start) || s.costOfRooms(k, at) == forbidden ||
		k.onceADay && s.siblingOn(id, s.periods[at.Start].day) != Nobody ||
		s.Shared && len(s.Occupants(s.occupants[:0], id, at)) > 0 {
		return false
	}
	for t := at.Start; t < at.Start+k.Length; t++ {
		if o := s.Occupant(k, t, at.Room); o != Nobody && o != id && !s.Shared {
			return false
		}
		for _, row := range k.clashRows {
			if o := s.holding[row+int32(t)]; o != Nobody && o != id {
				return false
			}
		}
	}
	return s.students == nil || !s.hasConflict(k, at.Start)
}

// Rivals appends, once each, the meetings that this one cannot be held beside
// if it starts at a period, whatever its room.
func (s *State) Rivals(to []problem.MeetingID, id problem.MeetingID, start problem.PeriodID) []problem.MeetingID {
	k := &s.Meetings[id]
	for t := start; t < start+k.Length; t++ {
		for _, row := range k.clashRows {
			if o := s.holding[row+int32(t)]; o != Nobody && o != id && !slices.Contains(to, o) {
				to = append(to, o)
			}
		}
	}
	if s.students != nil {
		to = s.appendConflicts(to, k, start)
	}
	if o := s.SiblingThatDay(id, start); o != Nobody && !slices.Contains(to, o) {
		to = append(to, o)
	}
	if k.Staffings != nil {
		return s.otherwiseTaught(to, id, k)
	}
	return to
}

// Blockers appends, once each, the meetings that must leave before this one can
// take a place that Allows.
func (s *State) Blockers(to []problem.MeetingID, id problem.MeetingID, at index.Place) []problem.MeetingID {
	to = s.Rivals(to, id, at.Start)
	if k := &s.Meetings[id]; !s.Shared {
		for t := at.Start; t < at.Start+k.Length; t++ {
			if o := s.Occupant(k, t, at.Room); o >= 0 && o != id && !slices.Contains(to, o) {
				to = append(to, o)
			}
		}
		return to
	}
	to = s.Occupants(to, id, at)
	if i := slices.Index(to, Closed); i >= 0 {
		return slices.Delete(to, i, i+1)
	}
	return to
}

// SiblingThatDay is the other meeting of the class on the period's day, where
// different days is hard, or Nobody.
func (s *State) SiblingThatDay(id problem.MeetingID, at problem.PeriodID) problem.MeetingID {
	if k := &s.Meetings[id]; k.onceADay {
		return s.siblingOn(id, s.periods[at].day)
	}
	return Nobody
}

func (s *State) siblingOn(id problem.MeetingID, day int32) problem.MeetingID {
	k := &s.Meetings[id]
	if s.taught[int32(k.Class)*s.days+day] == 0 {
		return Nobody
	}
	for o := k.First; o < k.End; o++ {
		if at := s.places[o]; o != id && at.Placed() && s.periods[at.Start].day == day {
			return o
		}
	}
	return Nobody
}
