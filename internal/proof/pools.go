package proof

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// roomSteps bounds the tests of a class against a room. Past it a class is
// taken to fit every room, which is sound.
const roomSteps = 20_000_000

// pool is the rooms that hard rules leave to some meetings.
type pool struct {
	rooms    []problem.RoomID // sorted
	optional bool             // they may also meet in no room
}

func (d *domains) addPools() {
	d.poolOf = make([]int, len(d.Meetings))
	everyRoom := d.everyRoom()
	byNeeds, byRooms, steps := map[string]int{}, map[string]int{}, budget(roomSteps)
	var key []byte
	for m, meeting := range d.Meetings {
		key = d.appendRoomNeeds(key[:0], &meeting)
		id, known := byNeeds[string(key)]
		if !known {
			found := d.poolFor(&meeting, everyRoom, &steps)
			name := appendKey(nil, found.rooms...)
			if found.optional {
				name = appendKey(name, problem.NoRoom)
			}
			if id, known = byRooms[string(name)]; !known {
				id, byRooms[string(name)] = len(d.pools), len(d.pools)
				d.pools = append(d.pools, found)
			}
			byNeeds[string(key)] = id
		}
		d.poolOf[m] = id
	}
}

func (d *domains) everyRoom() []problem.RoomID {
	rooms := make([]problem.RoomID, len(d.Problem.Rooms))
	for r := range rooms {
		rooms[r] = problem.RoomID(r)
	}
	return rooms
}

// appendRoomNeeds spells out all that a meeting's pool depends on.
func (d *domains) appendRoomNeeds(key []byte, meeting *index.Meeting) []byte {
	class := &d.Classes[meeting.Class]
	key = appendKey(key, int(meeting.Room), class.Size, len(class.Allowed), len(class.RoomTypes))
	key = appendKey(key, class.Allowed...)
	for _, name := range class.RoomTypes {
		key = append(appendKey(key, len(name)), name...)
	}
	if class.Roomless {
		key = append(key, '-')
	}
	for _, rule := range d.classRules[meeting.Class] {
		if aboutRooms(rule) {
			key = appendKey(append(key, rule.Kind...), rule.Row)
		}
	}
	return key
}

func (d *domains) poolFor(meeting *index.Meeting, candidates []problem.RoomID, steps *budget) pool {
	c := meeting.Class
	own := slices.DeleteFunc(slices.Clone(d.classRules[c]), func(r *index.Rule) bool { return !aboutRooms(r) })
	for _, rule := range own {
		if len(rule.Wanted) > 0 {
			candidates = rule.Wanted
		} else if rules.Of(rule.Kind).Is(rules.ListedRooms) && len(rule.Except) == 0 && len(d.Classes[c].Allowed) > 0 {
			candidates = d.Classes[c].Allowed
		}
	}
	if meeting.Room != problem.NoRoom {
		candidates = []problem.RoomID{meeting.Room}
	}
	found := pool{optional: meeting.Room == problem.NoRoom && d.Classes[c].Roomless}
	if !steps.spend(len(candidates) * (1 + len(own))) {
		found.rooms = candidates
		return found
	}
	for _, r := range candidates {
		bars := func(rule *index.Rule) bool { return d.bars(rule, c, r) }
		if !slices.ContainsFunc(own, bars) && !slices.ContainsFunc(d.roomRules[r], bars) {
			found.rooms = append(found.rooms, r)
		}
	}
	return found
}

func aboutRooms(rule *index.Rule) bool { return rules.Of(rule.Kind).Room != nil }

func aboutSeats(rule *index.Rule) bool { return rules.Of(rule.Kind).Is(rules.ReadsSeats) }

// bars reports whether a rule of the class or of the room keeps them apart.
func (d *domains) bars(rule *index.Rule, c problem.ClassID, r problem.RoomID) bool {
	count := rules.Of(rule.Kind).Room
	return count != nil && !has(rule.Except, r) && count(d.Index, rule, c, r) > 0
}
