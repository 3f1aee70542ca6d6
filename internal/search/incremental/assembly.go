package incremental

import (
	"math"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// assembly fills the slots of one suite: first those that seat the class, then one
// for each extra room.
type assembly struct {
	state *State
	k     *Meeting
	toll  func(problem.RoomID) float64
	weigh func(Cost) float64
	tolls []float64 // by room; NaN until asked for

	rooms   []problem.RoomID // by slot
	seats   []int            // by seating slot: the least that its room should have
	extras  [][]problem.RoomID
	visited []bool // by slot
}

func (b *assembly) begin(s *State, k *Meeting, toll func(problem.RoomID) float64, weigh func(Cost) float64) {
	b.state, b.k, b.toll, b.weigh = s, k, toll, weigh
	b.tolls = slices.Grow(b.tolls[:0], s.rooms)[:s.rooms]
	for r := range b.tolls {
		b.tolls[r] = math.NaN()
	}
}

func (b *assembly) tollOf(room problem.RoomID) float64 {
	if math.IsNaN(b.tolls[room]) {
		b.tolls[room] = b.toll(room)
		b.state.effort++
	}
	return b.tolls[room]
}

// fill takes n seating rooms, after a given first if there is one, and the extras.
// Each seating room holds at least an even share of those still standing, which
// seats them all whenever the n largest rooms would.
func (b *assembly) fill(first problem.RoomID, n int, extras [][]problem.RoomID) bool {
	ix := b.state.Index
	b.rooms, b.seats, b.extras = b.rooms[:0], b.seats[:0], extras
	standing := ix.Classes[b.k.Class].Size
	for slot := range n + len(extras) {
		b.rooms = append(b.rooms, problem.NoRoom)
		if slot < n {
			b.seats = append(b.seats, (standing+n-slot-1)/(n-slot))
		}
		b.visited = append(b.visited[:0], make([]bool, slot+1)...)
		if b.visited[0] = first != problem.NoRoom; slot == 0 && first != problem.NoRoom {
			b.rooms[0] = first
		} else if !b.settle(slot) {
			return false
		}
		if slot < n {
			standing = max(0, standing-ix.Seats(b.rooms[slot]))
		}
	}
	return true
}

// settle gives a slot a room, if need be that of another slot which can do without it.
func (b *assembly) settle(slot int) bool {
	b.visited[slot] = true
	if b.rooms[slot] = b.leastHarmful(slot); b.rooms[slot] != problem.NoRoom {
		return true
	}
	for other, room := range b.rooms {
		if b.visited[other] || slot < len(b.seats) && b.state.Index.Seats(room) < b.seats[slot] ||
			!slices.Contains(b.candidates(slot), room) {
			continue
		}
		if b.rooms[slot], b.rooms[other] = room, problem.NoRoom; b.settle(other) {
			return true
		}
		b.rooms[slot], b.rooms[other] = problem.NoRoom, room
	}
	return false
}

func (b *assembly) candidates(slot int) []problem.RoomID {
	if slot < len(b.seats) {
		return b.k.suite.seating.List
	}
	return b.extras[slot-len(b.seats)]
}

// leastHarmful takes the smallest among equals. Where seats may fall short, the
// nearest to enough comes before the least harm.
func (b *assembly) leastHarmful(slot int) problem.RoomID {
	ix, u := b.state.Index, b.k.suite
	best, leastShort, least := problem.NoRoom, math.MaxInt, math.Inf(1)
	for _, room := range b.candidates(slot) {
		short, harm := 0, 0.0
		if slot < len(b.seats) {
			short, harm = max(0, b.seats[slot]-ix.Seats(room)), b.weigh(u.seating.cost(room))
		}
		if short > leastShort || short > 0 && u.seatsBind || len(ix.Problem.Rooms[room].ExtraRooms) > 0 {
			continue
		}
		if harm += b.tollOf(room); math.IsInf(harm, 1) || short == leastShort && harm >= least ||
			slices.ContainsFunc(b.rooms, func(taken problem.RoomID) bool { return ix.Overlap(taken, room) }) {
			continue
		}
		if best, leastShort, least = room, short, harm; short == 0 && harm == 0 {
			break
		}
	}
	return best
}
