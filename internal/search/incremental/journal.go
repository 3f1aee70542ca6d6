package incremental

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// Shift sends a meeting to a place, which may be Unplaced.
type Shift struct {
	Meeting problem.MeetingID
	To      index.Place
}

// journal remembers the last commit, so that a move can be undone.
type journal struct {
	committed Cost
	undo      []Shift
	moved     []bool // by meeting: is in undo
	reseats   []reseat

	stale    []int32 // terms to count anew
	isStale  []bool
	recounts []recount
	isSaved  []bool // by term: is in recounts

	unsaved   []problem.MeetingID // moved since the last Save
	isUnsaved []bool
}

type recount struct {
	term int32
	was  Cost
}

func newJournal(meetings, terms int) journal {
	return journal{
		undo: padded.Empty[Shift](meetings), moved: padded.Slice[bool](meetings),
		stale: padded.Empty[int32](terms), isStale: padded.Slice[bool](terms),
		recounts: padded.Empty[recount](terms), isSaved: padded.Slice[bool](terms),
		unsaved: padded.Empty[problem.MeetingID](meetings), isUnsaved: padded.Slice[bool](meetings),
	}
}

// Place puts an unplaced meeting where it Fits.
func (s *State) Place(id problem.MeetingID, at index.Place) {
	if s.Meetings[id].Staffings != nil {
		at = s.appoint(id, at)
	}
	s.note(id)
	s.put(id, at)
}

// Lift leaves a meeting unplaced.
func (s *State) Lift(id problem.MeetingID) {
	if s.places[id].Placed() {
		s.note(id)
		s.takeOut(id)
	}
}

func (s *State) put(id problem.MeetingID, at index.Place) {
	k := &s.Meetings[id]
	if s.places[id] = at; k.Staffings != nil {
		s.Choose(id, at.With.Lecturer())
		s.everyPlace[k.foldedID] = at
	}
	if s.roomTerms != nil {
		s.toggleRooms(k, at)
	}
	s.cost += s.toggleTime(k, at.Start, id, 1) + s.Occupy(id, at) - Hard
	if s.students != nil {
		s.cost += s.toggleStudents(id, at.Start, 1)
	}
}

func (s *State) takeOut(id problem.MeetingID) {
	k, at := &s.Meetings[id], s.places[id]
	if s.places[id] = index.Unplaced(); k.Staffings != nil {
		s.everyPlace[k.foldedID] = index.Unplaced()
	}
	if s.roomTerms != nil {
		s.toggleRooms(k, at)
	}
	s.cost += s.toggleTime(k, at.Start, Nobody, -1) + s.Vacate(id, at) + Hard
	if s.students != nil {
		s.cost += s.toggleStudents(id, at.Start, -1)
	}
}

func (s *State) note(id problem.MeetingID) {
	if !s.moved[id] {
		s.moved[id] = true
		s.undo = append(s.undo, Shift{id, s.places[id]})
	}
	s.unsettle(s.Meetings[id].terms)
}

// unsettle has the terms counted anew.
func (s *State) unsettle(terms []int32) {
	for _, t := range terms {
		if !s.isStale[t] {
			s.isStale[t] = true
			s.stale = append(s.stale, t)
		}
	}
}

// Moved reports whether the meeting was placed or lifted since the last commit.
func (s *State) Moved(id problem.MeetingID) bool { return s.moved[id] }

// Cost is the timetable's cost, with Hard for each unplaced meeting.
func (s *State) Cost() Cost {
	if len(s.stale) > 0 {
		s.settle()
	}
	return s.cost
}

// Change is the change in cost since the last commit.
func (s *State) Change() Cost { return s.Cost() - s.committed }

func (s *State) settle() {
	for len(s.stale) > 0 {
		s.settleOne()
	}
}

// settleOne counts the last stale term, and returns what it had cost.
func (s *State) settleOne() Cost {
	t := s.stale[len(s.stale)-1]
	s.stale, s.isStale[t] = s.stale[:len(s.stale)-1], false
	was := s.termCosts[t]
	if !s.isSaved[t] {
		s.isSaved[t] = true
		s.recounts = append(s.recounts, recount{t, was})
	}
	s.termCosts[t] = s.termCost(t)
	s.cost += s.termCosts[t] - was
	return was
}

// Commit keeps what was done since the last commit.
func (s *State) Commit() {
	s.committed = s.Cost()
	for _, shift := range s.undo {
		if !s.isUnsaved[shift.Meeting] {
			s.isUnsaved[shift.Meeting] = true
			s.unsaved = append(s.unsaved, shift.Meeting)
		}
	}
	s.forget()
}

// Rollback undoes what was done since the last commit.
func (s *State) Rollback() {
	if len(s.reseats) > 0 {
		s.undoSeats()
	}
	for _, shift := range s.undo {
		if s.places[shift.Meeting].Placed() {
			s.takeOut(shift.Meeting)
		}
	}
	for _, shift := range s.undo {
		if shift.To.Placed() {
			s.put(shift.Meeting, shift.To)
		}
	}
	for _, r := range s.recounts {
		s.termCosts[r.term] = r.was
	}
	s.cost = s.committed
	s.forget()
}

func (j *journal) forget() {
	for _, shift := range j.undo {
		j.moved[shift.Meeting] = false
	}
	for _, t := range j.stale {
		j.isStale[t] = false
	}
	for _, r := range j.recounts {
		j.isSaved[r.term] = false
	}
	j.undo, j.stale, j.recounts, j.reseats = j.undo[:0], j.stale[:0], j.recounts[:0], j.reseats[:0]
}

// Decide commits what was done if the limit allows, and else rolls it back. It
// stops counting terms once those left could not make up the difference.
func (s *State) Decide(limit Limit) bool {
	var hope Cost
	for _, t := range s.stale {
		hope += s.termCosts[t]
	}
	for !limit.Refuses(s.cost - hope - s.committed) {
		if len(s.stale) == 0 {
			s.Commit()
			return true
		}
		hope -= s.settleOne()
	}
	s.Rollback()
	return false
}

// Stage makes the shifts, uncommitted, or none of them when one does not fit.
func (s *State) Stage(shifts []Shift) bool {
	for _, shift := range shifts {
		s.Lift(shift.Meeting)
	}
	for _, shift := range shifts {
		if !shift.To.Placed() {
			continue
		}
		if s.places[shift.Meeting].Placed() || !s.Fits(shift.Meeting, shift.To) {
			s.Rollback()
			return false
		}
		s.Place(shift.Meeting, shift.To)
	}
	return true
}

// Try makes the shifts as one move if they fit and the limit allows.
func (s *State) Try(shifts []Shift, limit Limit) bool { return s.Stage(shifts) && s.Decide(limit) }

// Save brings a copy of the places up to the last commit. It writes only the
// meetings moved since it was last called, so it must always get the same copy.
func (s *State) Save(places []index.Place) {
	for _, id := range s.unsaved {
		places[id], s.isUnsaved[id] = s.places[id], false
	}
	s.unsaved = s.unsaved[:0]
}
