package anneal

import (
	"math"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

const (
	mendSteps   = 3  // changes of section that one student makes to be rid of a clash
	volunteers  = 12 // students of a full section who are asked to make room
	notMendable = incremental.Cost(math.MaxInt64 / 4)
)

// crowdCost is more of the lightest violations than a meeting's students are likely
// to make together. Counted in full, they would outweigh leaving a meeting out.
const crowdCost = 10_000

// seating is the annealer's part in the choice of sections.
type seating struct {
	bestSections index.Sectioning
	blamed       []index.RequestID // as of the last survey
	clashes      []incremental.Clash
	requests     []index.RequestID
	prices       [2][]incremental.Cost
}

// LoadSections goes before Load, where the problem has sections to choose.
func (a *Annealer) LoadSections(chosen index.Sectioning) { a.state.LoadSections(chosen) }

// Sections goes with Current. It is the annealer's own.
func (a *Annealer) Sections() index.Sectioning { return a.state.Sections() }

// BestSections goes with Best. It is the annealer's own.
func (a *Annealer) BestSections() index.Sectioning { return a.bestSections }

// seatEveryone gives each request that has no section the one where it does the
// least harm: the emptiest, among equals.
func (a *Annealer) seatEveryone() {
	s, seated := a.state, false
	for r, id := range s.Sections() {
		if id != index.NoSection {
			continue
		}
		first, least := s.Index.Requests[r].First, notMendable
		a.prices[0] = s.PriceSeats(a.prices[0][:0], index.RequestID(r))
		for i, price := range a.prices[0] {
			to := first + index.SectionID(i)
			if s.Vacant(to) <= 0 {
				price += 1 << 10 * incremental.Hard // a clash is easier to mend
			}
			if price < least || price == least && s.Vacant(to) > s.Vacant(id) {
				id, least = to, price
			}
		}
		s.Seat(index.RequestID(r), id)
		seated = true
	}
	if seated {
		s.Commit()
		a.accepted()
	}
}

func (a *Annealer) surveySeats() {
	a.blamed = a.blamed[:0]
	for r := range a.state.Sections() {
		if a.state.SeatBlamed(index.RequestID(r)) {
			a.blamed = append(a.blamed, index.RequestID(r))
		}
	}
}

// changeSection sends a student to another section, and then out of any clash
// that this makes.
func (a *Annealer) changeSection(problem.MeetingID) {
	s, x := a.state, a.next()
	r := index.RequestID(scale(x, len(s.Index.Requests)))
	if len(a.blamed) > 0 && chance(x>>32, a.mix.Focus) {
		r = a.blamed[scale(x, len(a.blamed))]
	}
	request, from := s.Index.Requests[r], s.Sections()[r]
	to := request.First + index.SectionID(a.below(int(request.End-request.First-1)))
	if anchor := s.SeatAnchor(r); anchor != index.NoSection && anchor != from {
		to = anchor
	} else if to >= from {
		to++
	}
	a.moves++
	limit := a.limit(x)
	if s.SeatAnchor(r) != index.NoSection {
		limit.Most = 0 // a student costs too little beside a meeting for any temperature to hold one in place
	}
	if volunteer, room, _ := a.makeRoom(to, from); room != index.NoSection {
		a.seat(r, to, volunteer, room)
		a.mend(s.Student(r), r)
		if s.Decide(limit) {
			a.accepted()
		}
	}
}

const nobody index.RequestID = -1

// makeRoom finds a student of a full section who can go to another at the least
// cost, given that one is about to leave vacated. The room is NoSection when no
// one can go, and the volunteer is nobody when no one need.
func (a *Annealer) makeRoom(
	full, vacated index.SectionID,
) (volunteer index.RequestID, room index.SectionID, least incremental.Cost) {
	s := a.state
	if s.Vacant(full) > 0 {
		return nobody, full, 0
	}
	volunteer, room, least = nobody, index.NoSection, notMendable
	students := s.Choosers(full)
	for i, from := 0, a.below(len(students)); i < min(len(students), volunteers) && least > 0; i++ {
		r := s.RequestOf(students[(from+i)%len(students)], full)
		a.prices[1] = s.PriceSeats(a.prices[1][:0], r)
		for j, price := range a.prices[1] {
			if to := s.Index.Requests[r].First + index.SectionID(j); price < least && (to == vacated || s.Vacant(to) > 0) {
				volunteer, room, least = r, to, price
			}
		}
	}
	return volunteer, room, least
}

func (a *Annealer) seat(r index.RequestID, to index.SectionID, volunteer index.RequestID, room index.SectionID) {
	a.state.Seat(r, to)
	if volunteer != nobody {
		a.state.Seat(volunteer, room)
	}
}

// mend changes the sections of a student's clashes, so long as that costs nothing.
// A change that only trades one clash for another may let the next step mend it.
func (a *Annealer) mend(student incremental.TallyID, last index.RequestID) {
	s := a.state
	for range mendSteps {
		best, to, least := nobody, index.NoSection, incremental.Cost(1)
		a.requests = s.ClashingRequests(a.requests[:0], student)
		for _, r := range a.requests {
			if r == last {
				continue
			}
			a.prices[0] = s.PriceSeats(a.prices[0][:0], r)
			for i, from := 0, a.below(len(a.prices[0])); i < len(a.prices[0]); i++ {
				j := (from + i) % len(a.prices[0])
				id, price := s.Index.Requests[r].First+index.SectionID(j), a.prices[0][j]
				if id != s.Sections()[r] && (price < least || price == least && best != nobody && s.Vacant(to) <= 0) {
					best, to, least = r, id, price
				}
			}
		}
		if best == nobody {
			return
		}
		volunteer, room, more := a.makeRoom(to, s.Sections()[best])
		if last = best; least+more <= 0 {
			a.seat(best, to, volunteer, room)
		}
	}
}

// mendMoved lets the students to whom a move gives a clash change section, until
// it is past saving. Judged without that, no meeting could ever leave the time
// that its students chose it for.
func (a *Annealer) mendMoved(limit incremental.Limit) {
	s := a.state
	if len(s.Sections()) == 0 {
		return
	}
	var hope incremental.Cost
	a.clashes = s.MovedClashes(a.clashes[:0])
	for _, clash := range a.clashes {
		hope += clash.Cost
	}
	for _, clash := range a.clashes {
		if limit.Refuses(s.Change() - hope) {
			break
		}
		a.mend(clash.Student, nobody)
		hope -= clash.Cost
	}
}

// forStudents turns the mix to what enrolments call for.
func (m Mix) forStudents(model *incremental.Model) Mix {
	if len(model.Index.Profiles) == 0 {
		return m
	}
	// A move that is made before it is judged reads every student twice over.
	m.Ejections, m.Windows, m.Rooms, m.ClassRooms = m.Ejections/4, m.Windows/4, m.Rooms/4, m.ClassRooms/4
	if model.Dense() {
		m.Chains, m.DenseChains = m.Chains/10, m.Chains
	}
	if len(model.Index.Requests) > 0 {
		m.Sections = 0.5
	}
	return m
}
