package incremental

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// RoomChoice is the rooms that the hard rules leave a meeting, with their costs.
type RoomChoice struct {
	// List holds them cheapest and then smallest first. NoRoom may be among them.
	List []problem.RoomID
	// Cheapest is how many of them cost the least.
	Cheapest int

	dense             []Cost // by room + 1; nil where that would waste memory
	sparse            map[problem.RoomID]Cost
	least             Cost
	allowed, cheapest []uint64 // by rank in roomOrder
	roomless          bool     // NoRoom is in List
}

func (c *RoomChoice) cost(room problem.RoomID) Cost {
	if i := uint(room + 1); i < uint(len(c.dense)) {
		return c.dense[i]
	}
	return c.sparseCost(room)
}

func (c *RoomChoice) sparseCost(room problem.RoomID) Cost {
	if cost, ok := c.sparse[room]; ok {
		return cost
	}
	return forbidden
}

// Least is the cost of the cheapest room.
func (c *RoomChoice) Least() Cost { return c.least }

// Allows reports whether the room is in List.
func (c *RoomChoice) Allows(room problem.RoomID) bool { return c.cost(room) != forbidden }

// roomOrder ranks rooms by size, so that the first free bit in a set of rooms is
// the tightest fit.
type roomOrder struct {
	rooms     int
	roomWords int
	rank      []int32
	byRank    []problem.RoomID
}

func newRoomOrder(rooms []problem.Room) roomOrder {
	order := roomOrder{rooms: len(rooms), roomWords: (len(rooms) + 63) / 64, rank: make([]int32, len(rooms))}
	for r := range rooms {
		order.byRank = append(order.byRank, problem.RoomID(r))
	}
	seats := func(r problem.RoomID) int { return cmp.Or(rooms[r].Capacity, math.MaxInt) }
	slices.SortStableFunc(order.byRank, func(a, b problem.RoomID) int { return cmp.Compare(seats(a), seats(b)) })
	for rank, r := range order.byRank {
		order.rank[r] = int32(rank)
	}
	return order
}

// foldRooms gives each meeting its cost by room.
func (m *Model) foldRooms() {
	ix := m.Index
	m.roomOrder = newRoomOrder(ix.Problem.Rooms)
	isRoomRule := func(rule *index.Rule) bool { return rules.Of(rule.Kind).Room != nil }
	var onRooms []int32
	for i := range ix.Rules {
		if isRoomRule(&ix.Rules[i]) && len(ix.Rules[i].Rooms) > 0 {
			onRooms = append(onRooms, int32(i))
		}
	}
	byClass := m.rulesByClass(isRoomRule)
	choices, suites := map[[4]string]*RoomChoice{}, map[*RoomChoice]*suite{}
	for id, source := range ix.Meetings {
		class, inForce := &ix.Classes[source.Class], byClass[source.Class]
		key := [4]string{
			keyOf(inForce, class.Size, int(source.Room), ofOne(class.Roomless)),
			keyOf(class.Allowed), strings.Join(class.RoomTypes, "\x00"),
		}
		if ix.Uses.Suites() {
			key[3] = fmt.Sprintf("%v %v %#v", class.RoomCount, source.With.Rooms(), class.ExtraRooms)
		}
		if choices[key] == nil {
			inForce = slices.Concat(inForce, onRooms)
			slices.Sort(inForce)
			inForce = slices.Compact(inForce)
			choice := m.roomChoice(source, inForce, func(room problem.RoomID) bool {
				return source.With == nil && ix.Counted(source.Class, index.Place{Room: room})
			})
			if suites[choice] = m.foldSuite(source, inForce); suites[choice] != nil {
				choice.least = 0 // a bound, since no list holds every suite
			}
			choices[key] = choice
		}
		m.Meetings[id].Rooms, m.Meetings[id].suite = choices[key], suites[choices[key]]
	}
}

func (m *Model) roomChoice(meeting index.Meeting, inForce []int32, wanted func(problem.RoomID) bool) *RoomChoice {
	type option struct {
		room problem.RoomID
		cost Cost
	}
	var options []option
	for _, room := range m.candidateRooms(meeting, inForce) {
		if cost := m.roomCost(meeting.Class, room, inForce); cost != forbidden && wanted(room) {
			options = append(options, option{room, cost})
		}
	}
	slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(a.cost, b.cost) })
	choice := m.emptyChoice(len(options))
	for _, o := range options {
		choice.least = options[0].cost
		choice.add(o.room, o.cost, m.rank)
	}
	return choice
}

// add takes the rooms in the order of List, once least is set.
func (c *RoomChoice) add(room problem.RoomID, cost Cost, ranks []int32) {
	c.List = append(c.List, room)
	c.Cheapest += ofOne(cost == c.least)
	if c.dense != nil {
		c.dense[room+1] = cost
	} else {
		c.sparse[room] = cost
	}
	if room == problem.NoRoom {
		c.roomless = true
		return
	}
	rank := ranks[room]
	c.allowed[rank/64] |= 1 << (rank % 64)
	c.cheapest[rank/64] |= uint64(ofOne(cost == c.least)) << (rank % 64)
}

func (m *Model) emptyChoice(size int) *RoomChoice {
	const fewRooms, sparseRatio = 256, 16
	choice := &RoomChoice{allowed: make([]uint64, m.roomWords), cheapest: make([]uint64, m.roomWords)}
	if m.rooms <= fewRooms || size*sparseRatio >= m.rooms {
		choice.dense = slices.Repeat([]Cost{forbidden}, m.rooms+1)
	} else {
		choice.sparse = make(map[problem.RoomID]Cost, size)
	}
	return choice
}

// candidateRooms lists the rooms worth pricing, smallest first.
func (m *Model) candidateRooms(meeting index.Meeting, inForce []int32) []problem.RoomID {
	class := &m.Index.Classes[meeting.Class]
	listBinds := slices.ContainsFunc(inForce, func(i int32) bool {
		rule := &m.Index.Rules[i]
		return rules.Of(rule.Kind).Is(rules.ListedRooms) && rule.Hard && len(rule.Except)+len(rule.Rooms) == 0
	})
	rooms := m.byRank
	switch {
	case meeting.Room != problem.NoRoom:
		return []problem.RoomID{meeting.Room}
	case class.NeedsNoRoom():
		return []problem.RoomID{problem.NoRoom}
	case listBinds && len(class.Allowed) > 0:
		rooms = slices.SortedFunc(slices.Values(class.Allowed), func(a, b problem.RoomID) int {
			return cmp.Compare(m.rank[a], m.rank[b])
		})
	}
	if class.Roomless {
		return append(slices.Clip(rooms), problem.NoRoom)
	}
	return rooms
}

func (m *Model) roomCost(c problem.ClassID, room problem.RoomID, inForce []int32) Cost {
	var cost Cost
	for _, i := range inForce {
		rule := &m.Index.Rules[i]
		count := rules.Of(rule.Kind).Room(m.Index, rule, c, room)
		if count == 0 || len(rule.Except)+len(rule.Rooms) > 0 && !rule.Covers(c, room) {
			continue
		}
		if rule.Hard {
			return forbidden
		}
		cost += m.weigh(rule) * Cost(count)
	}
	return cost
}
