package incremental

import (
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// suite is how a meeting may take several rooms at once. Its Meeting.Rooms has only
// those that will do alone.
type suite struct {
	least, most int         // seating rooms
	seating     *RoomChoice // priced by every rule but those on seats
	rules       []*index.Rule
	seatsBind   bool
	pinned      index.Place
	// extras lists the rooms for each need, by the first room where that has needs of
	// its own, and otherwise by NoRoom.
	extras map[problem.RoomID][][]problem.RoomID
}

// spareRoom is the harm of each room that seats a meeting: more than an
// annealer's noise, and less than any cost.
const spareRoom = 0.3

// foldSuite is nil for a meeting that always takes one room, or none.
func (m *Model) foldSuite(meeting index.Meeting, inForce []int32) *suite {
	ix, class := m.Index, &m.Index.Classes[meeting.Class]
	if !ix.Uses.Suites() || class.NeedsNoRoom() || meeting.Room != problem.NoRoom && meeting.With == nil {
		return nil
	}
	u := &suite{pinned: meeting.Pin(), extras: map[problem.RoomID][][]problem.RoomID{}}
	u.least, u.most = class.RoomCount.Bounds()
	var additive []int32
	for _, i := range inForce {
		rule := &ix.Rules[i]
		if u.rules = append(u.rules, rule); !rules.Of(rule.Kind).Is(rules.ReadsSeats) {
			additive = append(additive, i)
		} else if rule.Hard && len(rule.Except)+len(rule.Rooms) == 0 {
			u.seatsBind = true
		}
	}
	meeting.Room = problem.NoRoom
	u.seating = m.roomChoice(meeting, additive, func(room problem.RoomID) bool { return room != problem.NoRoom })
	u.extras[problem.NoRoom] = m.roomsFor(class.ExtraRooms)
	for _, room := range u.seating.List {
		if len(ix.Problem.Rooms[room].ExtraRooms) > 0 {
			u.extras[room] = m.roomsFor(ix.Needs(meeting.Class, room))
		}
	}
	if u.most == 1 && len(u.extras) == 1 && len(class.ExtraRooms) == 0 && meeting.With == nil {
		return nil
	}
	return u
}

func (m *Model) roomsFor(needs []problem.RoomNeed) [][]problem.RoomID {
	lists := make([][]problem.RoomID, len(needs))
	for i, need := range needs {
		lists[i] = slices.DeleteFunc(slices.Clone(m.byRank), func(r problem.RoomID) bool { return !m.Index.Meets(need, r) })
	}
	return lists
}

// suiteCost is the cost of a place with several rooms, or forbidden.
func (m *Model) suiteCost(k *Meeting, at index.Place) (cost Cost) {
	u, ix := k.suite, m.Index
	if u == nil || u.pinned.Room != problem.NoRoom && !u.pinned.SameRooms(at) ||
		!ix.Counted(k.Class, at) || len(ix.Unmet(k.Class, at)) > 0 {
		return forbidden
	}
	for _, rule := range u.rules {
		if count := rules.Of(rule.Kind).At(ix, rule, k.Class, at, 0); count > 0 && rule.CoversAt(k.foldedAs, at) {
			if rule.Hard {
				return forbidden
			}
			cost += m.weigh(rule) * Cost(count)
		}
	}
	return cost
}

// offerSuites offers free suites: its anchor's, its class's, and the best that can be made.
func (s *State) offerSuites(best *RoomOffer, id problem.MeetingID, start problem.PeriodID) {
	k := &s.Meetings[id]
	known := func(at index.Place) {
		if rooms := at.With.Rooms(); len(rooms) > 0 && s.Free(k, at.At(start)) && s.suiteCost(k, at) != forbidden {
			s.offer(best, id, index.Place{
				Start: start, Room: at.Room, With: s.Index.Classes[k.Class].Choose(k.Lecturer(), rooms),
			})
		}
	}
	known(k.Anchor)
	for o := k.First; o < k.End && k.extraRoom != 0; o++ {
		known(s.places[o])
	}
	if best.Cost <= k.Rooms.least {
		return
	}
	toll := func(room problem.RoomID) float64 {
		if s.Free(k, index.Place{Start: start, Room: room}) {
			return 0
		}
		return math.Inf(1)
	}
	if at, _ := s.Assemble(id, start, toll, func(cost Cost) float64 { return float64(cost) }); at.Placed() {
		s.offer(best, id, at)
	}
}

// HasSuites reports whether the meeting may take several rooms at once.
func (k *Meeting) HasSuites() bool { return k.suite != nil }

// Assemble finds a meeting the suite that does the least harm, or Unplaced. toll is
// the harm of taking a room, which is infinite where it cannot be had, and weigh is
// that of a cost.
func (s *State) Assemble(id problem.MeetingID, start problem.PeriodID, toll func(problem.RoomID) float64,
	weigh func(Cost) float64,
) (best index.Place, least float64) {
	k, b := &s.Meetings[id], &s.assembly
	u := k.suite
	b.begin(s, k, toll, weigh)
	best, least = index.Unplaced(), math.Inf(1)
	consider := func(rooms []problem.RoomID, seating int) {
		harm := spareRoom * float64(seating-u.least)
		for _, room := range rooms {
			harm += b.tollOf(room)
		}
		if harm >= least {
			return
		}
		at := index.Place{
			Start: start, Room: rooms[0], With: s.Index.Classes[k.Class].Choose(k.Lecturer(), slices.Clone(rooms[1:])),
		}
		if s.suiteCost(k, at) != forbidden {
			if harm += weigh(s.RoomEstimate(id, at)); harm < least {
				best, least = at, harm
			}
		}
	}
	if u.pinned.Room != problem.NoRoom {
		consider(slices.Collect(u.pinned.Rooms()), u.least)
		return best, least
	}
	extras := u.extras[problem.NoRoom]
	for n := max(u.least, 1+ofOne(len(extras) == 0)); n <= u.most && spareRoom*float64(n-u.least) < least; n++ {
		if b.fill(problem.NoRoom, n, extras) {
			s.Index.LargestFirst(b.rooms[:n])
			consider(b.rooms, n)
		}
	}
	for i := 0; len(u.extras) > 1 && i < len(u.seating.List); i++ {
		first := u.seating.List[i]
		if needs, has := u.extras[first]; has && b.tollOf(first) < least && b.fill(first, u.least, needs) {
			s.Index.LargestFirst(b.rooms[1:u.least])
			consider(b.rooms, u.least)
		}
	}
	return best, least
}
