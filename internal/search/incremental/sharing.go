package incremental

import (
	"cmp"
	"maps"
	"math"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Where weeks differ or rooms have parts, whether a room is free depends on who
// asks. So each pattern of weeks has a view of its own: a table of cells that
// shows what is in the way of such a meeting. Reading a view is as quick as reading
// a plain problem's one table; only booking a room takes longer.

// bookings is what a State needs to keep its views.
type bookings struct {
	booked []problem.MeetingID // by layer, period and room
	crowds []crowd             // by view, period and room
}

// crowd is the bookings in the way of one cell of a view.
type crowd struct {
	count int32
	ids   problem.MeetingID // combined by exclusive or, which leaves a lone one's own
}

// mostViews bounds the work of booking a room, which writes to every view.
const mostViews = 32

// foldViews gives each meeting its view. Past mostViews, the rarer patterns join the
// views that they widen least. Such a view may show a room as taken that is free
// in a meeting's own weeks, which Occupants and Fits see through.
func (m *Model) foldViews() {
	ix := m.Index
	m.Shared = len(ix.FullWeeks) > 1 || ix.Uses.Halls || ix.Uses.Suites()
	users, viewOf := map[uint64]int{}, map[uint64]int{}
	for _, meeting := range ix.Meetings {
		users[ix.Classes[meeting.Class].Layers]++
	}
	var viewers []int
	commonestFirst := func(a, b uint64) int { return cmp.Or(users[b]-users[a], cmp.Compare(a, b)) }
	for _, layers := range slices.SortedFunc(maps.Keys(users), commonestFirst) {
		view, least := len(m.views), math.MaxInt
		for v := 0; len(m.views) == mostViews && v < mostViews; v++ {
			widened := bits.OnesCount64(layers&^m.views[v])*viewers[v] + bits.OnesCount64(m.views[v]&^layers)*users[layers]
			if widened < least {
				view, least = v, widened
			}
		}
		if view == len(m.views) {
			m.views, viewers = append(m.views, 0), append(viewers, 0)
		}
		m.views[view], viewers[view], viewOf[layers] = m.views[view]|layers, viewers[view]+users[layers], view
	}
	for id := range m.Meetings {
		k := &m.Meetings[id]
		k.view = problem.PeriodID(viewOf[ix.Classes[k.Class].Layers] * len(m.periods))
	}
}

// close takes a room out of use for one period, in every week.
func (s *State) close(cell index.Place) {
	for view := range s.views {
		t := view*len(s.periods) + int(cell.Start)
		if s.show(t, cell.Room, Closed); s.Shared {
			s.crowds[t*s.rooms+int(cell.Room)].count = 2 // so that it is never shown as free, or as one meeting
		}
	}
	for layer := 0; s.Shared && layer < len(s.Index.FullWeeks); layer++ {
		s.booked[s.bookingOf(layer, cell.Start, cell.Room)] = Closed
	}
}

func (s *State) bookingOf(layer int, t problem.PeriodID, room problem.RoomID) int {
	return (layer*len(s.periods)+int(t))*s.rooms + int(room)
}

// show sets one cell of a view.
func (s *State) show(t int, room problem.RoomID, occupant problem.MeetingID) {
	rank := uint(s.rank[room])
	taken := &s.taken[t*s.roomWords+int(rank/64)]
	s.cells[t*s.rooms+int(room)] = occupant
	*taken = *taken&^(1<<(rank%64)) | uint64(ofOne(occupant != Nobody))<<(rank%64)
}

// share books a meeting's rooms, with holder as itself and sign 1, or frees them,
// with Nobody and -1. A cell with several meetings in its way shows as Closed.
func (s *State) share(id problem.MeetingID, at index.Place, holder problem.MeetingID, sign int32) {
	k := &s.Meetings[id]
	layers := s.Index.Classes[k.Class].Layers
	for room := range at.Rooms() {
		for rest := layers; rest != 0; rest &= rest - 1 {
			for t := at.Start; t < at.Start+k.Length; t++ {
				s.booked[s.bookingOf(bits.TrailingZeros64(rest), t, room)] = holder
			}
		}
		for view, seen := range s.views {
			first := view*len(s.periods) + int(at.Start)
			for t := first; seen&layers != 0 && t < first+int(k.Length); t++ {
				for _, other := range s.Index.Overlapping(room) {
					c := &s.crowds[t*s.rooms+int(other)]
					c.count, c.ids = c.count+sign, c.ids^id
					s.show(t, other, [...]problem.MeetingID{Nobody, c.ids, Closed}[min(c.count, 2)])
				}
			}
		}
	}
}

// Occupants appends, once each, whatever else holds a room of the place in the
// meeting's periods and weeks. Closed may be among them.
func (s *State) Occupants(to []problem.MeetingID, id problem.MeetingID, at index.Place) []problem.MeetingID {
	k := &s.Meetings[id]
	add := func(o problem.MeetingID) {
		if o != Nobody && o != id && !slices.Contains(to, o) {
			to = append(to, o)
		}
	}
	for room := range at.Rooms() {
		for t := at.Start; t < at.Start+k.Length; t++ {
			if o := s.Occupant(k, t, room); o != Closed || !s.Shared {
				if o < 0 || s.Index.ShareWeek(k.Class, s.Meetings[o].Class) {
					add(o)
				}
				continue
			}
			for layers := s.Index.Classes[k.Class].Layers; layers != 0; layers &= layers - 1 {
				for _, other := range s.Index.Overlapping(room) {
					if o := s.booked[s.bookingOf(bits.TrailingZeros64(layers), t, other)]; o != Closed || other == room {
						add(o)
					}
				}
			}
		}
	}
	return to
}
