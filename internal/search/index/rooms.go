package index

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// RoomID finds a room by name; it gives NoRoom and false for any other name.
func (ix *Index) RoomID(name string) (problem.RoomID, bool) {
	if id, ok := ix.roomIDs[name]; ok {
		return id, true
	}
	return problem.NoRoom, false
}

// RoomName is empty for NoRoom.
func (ix *Index) RoomName(r problem.RoomID) string {
	if r == problem.NoRoom {
		return ""
	}
	return ix.Problem.Rooms[r].Name
}

// Unseated counts the class's students who have no seat in the room.
func (ix *Index) Unseated(c problem.ClassID, r problem.RoomID) int {
	if r == problem.NoRoom || ix.Problem.Rooms[r].Capacity == 0 {
		return 0
	}
	return max(0, ix.Classes[c].Size-max(0, ix.Problem.Rooms[r].Capacity))
}

// Suits reports whether the class's room types and rooms allow the room.
func (ix *Index) Suits(c problem.ClassID, r problem.RoomID) bool {
	class := &ix.Classes[c]
	if r == problem.NoRoom {
		return class.Roomless
	}
	if class.NeedsNoRoom() || len(class.Allowed) > 0 && !has(class.Allowed, r) {
		return false
	}
	for _, wanted := range class.RoomTypes {
		if !slices.Contains(ix.Problem.Rooms[r].Types, wanted) {
			return false
		}
	}
	return true
}

// NeedsNoRoom reports whether the class always meets in no room.
func (c *Class) NeedsNoRoom() bool { return c.Roomless && len(c.Rooms) == 0 && len(c.RoomTypes) == 0 }

// FarApart reports whether two rooms are known to be in different buildings.
func (ix *Index) FarApart(a, b problem.RoomID) bool {
	if a == b || a == problem.NoRoom || b == problem.NoRoom {
		return false
	}
	one, other := ix.Problem.Rooms[a].Building, ix.Problem.Rooms[b].Building
	return one != other && one != "" && other != ""
}

func (ix *Index) roomSet(names []string) []problem.RoomID {
	ids := make([]problem.RoomID, len(names))
	for i, name := range names {
		ids[i] = ix.roomIDs[name]
	}
	return sortedSet(ids)
}

func sortedSet[T cmp.Ordered](items []T) []T {
	slices.Sort(items)
	return slices.Compact(items)
}

func has[T cmp.Ordered](sorted []T, item T) bool {
	_, found := slices.BinarySearch(sorted, item)
	return found
}
