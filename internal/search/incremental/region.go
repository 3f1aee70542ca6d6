package incremental

import (
	"math/rand/v2"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Region is some rooms on some days, with the meetings that are held there. What
// is done in one region of a division never clashes with what is done in another.
type Region struct {
	Meetings []problem.MeetingID
	days     []bool
	rooms    []bool // nil is all

	number   int32
	division *division
}

// division is what the regions share.
type division struct {
	daySets  int32
	order    []int   // the meetings, shuffled
	regionOf []int32 // by meeting. Region i has the set of days i % daySets
}

// MostRegions is how many regions the problem can be divided into, or 1. A choice
// of lecturers reaches across every region, and so do enrolled students.
func (m *Model) MostRegions() int {
	const fewRooms = 4 // in a region, for its meetings to have somewhere to go
	ix := m.Index
	switch {
	case ix.Uses.LecturerChoices || len(ix.Profiles) > 0:
		return 1
	case !m.dividesByRoom():
		return m.mostDaySets()
	}
	return m.mostDaySets() * max(1, m.rooms/fewRooms)
}

// BoundAcrossRegions is the share of the meetings whose cost hangs on meetings of
// other days: by the room that their class keeps to, or by a term.
func (m *Model) BoundAcrossRegions() float64 {
	bound := 0
	for id := range m.Meetings {
		bound += ofOne(m.Meetings[id].extraRoom != 0 || len(m.Meetings[id].terms) > 0)
	}
	return float64(bound) / float64(len(m.Meetings))
}

// mostDaySets leaves two days in each, or no meeting could change its day.
func (m *Model) mostDaySets() int { return max(1, int(m.days)/2) }

// dividesByRoom is false where a meeting has so many people that some are sure to
// belong to another region, or where rooms are bound to one another.
func (m *Model) dividesByRoom() bool {
	const fewRows = 8
	ix := m.Index
	return m.RowsEach() <= fewRows && len(ix.Profiles) == 0 && !ix.Uses.Halls && !ix.Uses.Suites()
}

// Divide draws from 2 to MostRegions regions for a complete timetable. It divides
// the days first, which costs nothing, and only then the rooms.
func (m *Model) Divide(places []index.Place, count int, rng *rand.Rand) []Region {
	daySets := min(count, m.mostDaySets())
	setOfDay := deal(int(m.days), daySets, rng)
	shared := &division{daySets: int32(daySets), regionOf: make([]int32, len(places))}
	regions, partOfRoom := make([]Region, count), make([][]int, daySets)
	parts := func(set int) int { return (count - set + daySets - 1) / daySets }
	for set := range partOfRoom {
		partOfRoom[set] = deal(m.rooms, parts(set), rng)
	}
	for i := range regions {
		set := i % daySets
		regions[i] = Region{days: those(setOfDay, set), number: int32(i), division: shared}
		if parts(set) > 1 {
			regions[i].rooms = those(partOfRoom[set], i/daySets)
		}
	}
	if count > daySets {
		shared.order = rng.Perm(len(places))
	}
	for id := range places {
		set := setOfDay[m.periods[places[id].Start].day]
		part := rng.IntN(parts(set))
		if room := places[id].Room; room != problem.NoRoom {
			part = partOfRoom[set][room]
		}
		i := part*daySets + set
		regions[i].Meetings = append(regions[i].Meetings, problem.MeetingID(id))
		shared.regionOf[id] = int32(i)
	}
	return regions
}

// deal gives each of n things a hand, evenly and at random. The first hands get any extra.
func deal(n, hands int, rng *rand.Rand) []int {
	dealt := rng.Perm(n)
	for i := range dealt {
		dealt[i] %= hands
	}
	return dealt
}

func those(dealt []int, hand int) []bool {
	marked := make([]bool, len(dealt))
	for i := range dealt {
		marked[i] = dealt[i] == hand
	}
	return marked
}

func (r *Region) hasRoom(room problem.RoomID) bool {
	return r.rooms == nil || room == problem.NoRoom || r.rooms[room]
}
