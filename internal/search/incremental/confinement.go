package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// Confinement narrows a State's meetings to the starts and rooms of a Region, as
// if hard rules did, so that no move needs to know of regions. Costs do not change.
type Confinement struct {
	state   *State
	free    []Meeting
	periods []problem.PeriodID // each in turn, to be sliced into lists of one start
	pins    map[Cost][]Cost    // a cost with a week of forbidden starts on either side

	owners    []int32 // by clash row: a region + 1
	keepsTime []bool  // by meeting

	// What has been narrowed for the region, by the shared table that it came from.
	starts map[*Cost]startTable
	rooms  map[*RoomChoice]*RoomChoice
}

// NewConfinement gives the state Meetings of its own.
func NewConfinement(s *State) *Confinement {
	c := &Confinement{
		state: s, free: s.Meetings, pins: map[Cost][]Cost{}, keepsTime: make([]bool, len(s.places)),
		starts: map[*Cost]startTable{}, rooms: map[*RoomChoice]*RoomChoice{},
	}
	for t := range s.periods {
		c.periods = append(c.periods, problem.PeriodID(t))
	}
	s.Meetings = slices.Clone(s.Meetings)
	return c
}

// Confine holds until Release. It marks the meetings that may move: those of the
// region that are still inside it. All others are pinned to their starts.
func (c *Confinement) Confine(region *Region, inside []bool) {
	s := c.state
	clear(c.starts)
	clear(c.rooms)
	clear(inside)
	for _, id := range region.Meetings {
		at := s.places[id]
		inside[id] = at.Placed() && region.days[s.periods[at.Start].day] && region.hasRoom(at.Room)
	}
	c.shareRows(region)
	for id, at := range s.places {
		k := &s.Meetings[id]
		if inside[id] && region.rooms != nil {
			k.Rooms = c.narrowRooms(k.Rooms, region)
		}
		if inside[id] && !c.keepsTime[id] {
			c.narrowStarts(k, region)
		} else if at.Placed() {
			c.pin(k, at.Start)
		}
	}
}

// shareRows gives each lecturer and group to one of the regions that have the same
// days. Their meetings in the others keep their times, and may only change rooms.
// Costly meetings have the first claim. Every region's state works out the same.
func (c *Confinement) shareRows(region *Region) {
	s, d := c.state, region.division
	if clear(c.keepsTime); region.rooms == nil {
		return
	}
	c.owners = append(c.owners[:0], make([]int32, s.clashRows)...)
	var rest []problem.MeetingID
	for _, i := range d.order {
		switch id := problem.MeetingID(i); {
		case d.regionOf[id]%d.daySets != region.number%d.daySets:
		case s.Blame(id) > 0:
			c.claim(id, d.regionOf[id]+1)
		default:
			rest = append(rest, id)
		}
	}
	for _, id := range rest {
		c.claim(id, d.regionOf[id]+1)
	}
}

// claim takes all of a meeting's rows, unless another has one of them.
func (c *Confinement) claim(id problem.MeetingID, owner int32) {
	rows, week := c.state.Meetings[id].clashRows, int32(len(c.periods))
	for _, row := range rows {
		if other := c.owners[row/week]; other != 0 && other != owner {
			c.keepsTime[id] = true
			return
		}
	}
	for _, row := range rows {
		c.owners[row/week] = owner
	}
}

// Release undoes Confine.
func (c *Confinement) Release() {
	for id := range c.free {
		k, free := &c.state.Meetings[id], &c.free[id]
		k.startCost, k.Starts, k.Rooms = free.startCost, free.Starts, free.Rooms
	}
}

func (c *Confinement) pin(k *Meeting, start problem.PeriodID) {
	week, cost := len(c.periods), k.startCost[start]
	table := c.pins[cost]
	if table == nil {
		table = slices.Repeat([]Cost{forbidden}, 2*week)
		table[week], c.pins[cost] = cost, table
	}
	k.startCost, k.Starts = table[week-int(start):][:week], c.periods[start:start+1]
}

func (c *Confinement) narrowStarts(k *Meeting, region *Region) {
	table, known := c.starts[&k.startCost[0]]
	if !known {
		table = startTable{cost: slices.Clone(k.startCost), starts: make([]problem.PeriodID, 0, len(k.Starts))}
		for _, start := range k.Starts {
			if region.days[c.state.periods[start].day] {
				table.starts = append(table.starts, start)
			} else {
				table.cost[start] = forbidden
			}
		}
		c.starts[&k.startCost[0]] = table
	}
	k.startCost, k.Starts = table.cost, table.starts
}

func (c *Confinement) narrowRooms(all *RoomChoice, region *Region) *RoomChoice {
	if !slices.ContainsFunc(all.List, func(room problem.RoomID) bool { return !region.hasRoom(room) }) {
		return all
	}
	if c.rooms[all] == nil {
		choice := c.state.emptyChoice(len(all.List))
		choice.least = all.least
		for _, room := range all.List {
			if region.hasRoom(room) {
				choice.add(room, all.cost(room), c.state.rank)
			}
		}
		c.rooms[all] = choice
	}
	return c.rooms[all]
}
