package fet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/beevik/etree"

	"github.com/jadual-go/jadual/problem"
)

// room is one of FET's rooms. A virtual one takes a real room from each of its
// sets, and holds as many activities at once as those allow. Each of our rooms
// holds one meeting, so a virtual room may become several.
type room struct {
	sets   [][]int                   // empty for a real room
	free   []problem.RoomID          // ours, for any activity
	pinned map[string]problem.RoomID // ours, for activities whose real rooms are given
	closed slots
}

func (r *reader) readRooms(root *etree.Element) {
	r.buildings, _ = r.readNames("building", root.FindElements("Buildings_List/Building"))
	var elements []*etree.Element
	r.rooms, elements = r.readNames("room", root.FindElements("Rooms_List/Room"))
	r.roomNamed = map[string]int{}
	for i, element := range elements {
		ours := problem.Room{Name: r.rooms.ours[i]}
		where := "room " + ours.Name
		if seats := text(element, "Capacity"); seats != "" {
			ours.Capacity = cmp.Or(r.headCount(where, "Capacity", seats), problem.Zero)
		}
		if name := text(element, "Building"); name != "" {
			if b, ok := r.find(where, &r.buildings, name); ok {
				ours.Building = r.buildings.ours[b]
			}
		}
		theirs := room{
			free: []problem.RoomID{problem.RoomID(i)}, pinned: map[string]problem.RoomID{}, closed: r.week.none(),
		}
		if isTrue(text(element, "Virtual")) {
			theirs.sets = r.readSets(where, element, elements)
		}
		ours.ExtraRooms = r.needs(theirs.sets)
		r.Problem.Rooms, r.roomList = append(r.Problem.Rooms, ours), append(r.roomList, theirs)
		r.roomNamed[ours.Name] = i
	}
	for i := range r.roomList {
		for theirs := &r.roomList[i]; len(theirs.free) < theirs.atOnce(); {
			theirs.free = append(theirs.free, r.copyRoom(i, theirs.sets))
		}
	}
}

func (r *reader) readSets(where string, virtual *etree.Element, all []*etree.Element) (sets [][]int) {
	for _, element := range children(virtual, "Set_of_Real_Rooms") {
		set := r.findAll(where, &r.rooms, children(element, "Real_Room"))
		if len(set) == 0 || slices.ContainsFunc(set, func(i int) bool { return isTrue(text(all[i], "Virtual")) }) {
			r.fail(where, "each set of a virtual room must list real rooms, and at least one")
		}
		sets = append(sets, set)
	}
	return sets
}

// atOnce bounds the activities that a room can hold at one time.
func (m *room) atOnce() int {
	if len(m.sets) == 0 {
		return 1
	}
	most := len(sortedSet(slices.Concat(m.sets...))) / len(m.sets)
	for _, set := range m.sets {
		most = min(most, len(set))
	}
	return most
}

func (r *reader) needs(sets [][]int) (needs []problem.RoomNeed) {
	for _, set := range sets {
		needs = append(needs, problem.RoomNeed{Rooms: r.rooms.oursOf(set)})
	}
	return needs
}

func (r *reader) copyRoom(i int, sets [][]int) problem.RoomID {
	ours, theirs := r.Problem.Rooms[i], &r.roomList[i]
	ours.Name, ours.ExtraRooms = r.rooms.claim(ours.Name, len(theirs.free)+len(theirs.pinned)+1), r.needs(sets)
	r.Problem.Rooms, r.roomNamed[ours.Name] = append(r.Problem.Rooms, ours), i
	return problem.RoomID(len(r.Problem.Rooms) - 1)
}

// pinnedRoom is virtual room i with no choice but some real rooms, given set by set.
func (r *reader) pinnedRoom(i int, reals []int) problem.RoomID {
	theirs, key := &r.roomList[i], fmt.Sprint(reals)
	if len(slices.Concat(theirs.sets...)) == len(reals) {
		return theirs.free[0]
	}
	if _, made := theirs.pinned[key]; !made {
		theirs.pinned[key] = r.copyRoom(i, slices.Collect(slices.Chunk(reals, 1)))
	}
	return theirs.pinned[key]
}

// bySet orders some rooms so that each lies in the set at its position, if they
// can be. It is a bipartite matching by augmenting paths.
func bySet[Room comparable](rooms []Room, sets [][]Room) ([]Room, bool) {
	if len(rooms) != len(sets) {
		return rooms, false
	}
	ordered, filled, tried := make([]Room, len(sets)), make([]bool, len(sets)), make([]bool, len(sets))
	var place func(Room) bool
	place = func(room Room) bool {
		for i, set := range sets {
			if !filled[i] && slices.Contains(set, room) {
				ordered[i], filled[i] = room, true
				return true
			}
		}
		for i, set := range sets {
			if !tried[i] && slices.Contains(set, room) {
				if tried[i] = true; place(ordered[i]) {
					ordered[i] = room
					return true
				}
			}
		}
		return false
	}
	for _, room := range rooms {
		if clear(tried); !place(room) {
			return rooms, false
		}
	}
	return ordered, true
}

// standIns names our rooms that an activity may take for some of FET's.
func (f *File) standIns(a *activity, rooms []int) (names []string) {
	for _, i := range rooms {
		ids := f.roomList[i].free
		if pinned, ok := a.pinnedRooms[i]; ok {
			ids = []problem.RoomID{pinned}
		}
		for _, id := range ids {
			names = append(names, f.Problem.Rooms[id].Name)
		}
	}
	return names
}

// settleClosures waits for the last copy of each room to be made.
func (r *reader) settleClosures() {
	copies := make([][]problem.Target, len(r.roomList))
	for id := range r.Problem.Rooms {
		ours := &r.Problem.Rooms[id]
		i := r.roomNamed[ours.Name]
		ours.Unavailable = r.week.times(r.roomList[i].closed)
		copies[i] = append(copies[i], problem.Target{Kind: problem.ForRoom, Name: ours.Name})
	}
	for i := range r.Problem.Rules {
		if rule := &r.Problem.Rules[i]; len(rule.For) == 1 && rule.For[0].Kind == problem.ForRoom {
			rule.For = copies[r.roomNamed[rule.For[0].Name]]
		}
	}
}
