package exact

import (
	"fmt"
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// poolRooms ends with the pool of NoRoom, which holds any number of meetings.
func poolRooms(ix *index.Index) []linear.Pool {
	var pools []linear.Pool
	position := map[string]int{}
	for r, key := range traitsOfRooms(ix) {
		i, seen := position[string(key)]
		if !seen {
			i, position[string(key)], pools = len(pools), len(pools), append(pools, nil)
		}
		pools[i] = append(pools[i], problem.RoomID(r))
	}
	return append(pools, linear.Pool{problem.NoRoom})
}

// traits has, for each room, everything about it that a score can depend on.
type traits [][]byte

func (t traits) add(trait string, number int, rooms ...problem.RoomID) {
	for _, r := range rooms {
		t[r] = fmt.Appendf(t[r], "%q%d", trait, number)
	}
}

func traitsOfRooms(ix *index.Index) traits {
	t := make(traits, len(ix.Problem.Rooms))
	var reads rules.Trait
	countsSeats := false
	for i := range ix.Rules {
		rule := &ix.Rules[i]
		def := rules.Of(rule.Kind)
		reads |= def.Traits
		countsSeats = countsSeats || def.Is(rules.ReadsSeats) && !rule.Hard
		t.add("covered", i, rule.Rooms...)
		for _, r := range rule.EachRoom {
			t.add("judged", int(r), r)
		}
		t.add("excepted", i, rule.Except...)
		t.add("wanted", i, rule.Wanted...)
	}
	sizes, wantedTypes := t.addClasses(ix)
	for i, room := range ix.Problem.Rooms {
		r := problem.RoomID(i)
		t.add("seats", seatsThatMatter(room.Capacity, sizes, countsSeats), r)
		for _, name := range slices.Sorted(slices.Values(room.Types)) {
			if wantedTypes[name] {
				t.add("type "+name, 0, r)
			}
		}
		if reads&rules.ReadsBuildings != 0 {
			t.add("building "+room.Building, 0, r)
		}
		if reads&rules.ReadsRooms != 0 {
			t.add("itself", i, r)
		}
	}
	return t
}

// addClasses also gives the classes' distinct sizes in order, and the types that they ask for.
func (t traits) addClasses(ix *index.Index) ([]int, map[string]bool) {
	sizes, wantedTypes := map[int]bool{}, map[string]bool{}
	for c, class := range ix.Classes {
		t.add("allowed", c, class.Allowed...)
		sizes[class.Size] = true
		for _, name := range class.RoomTypes {
			wantedTypes[name] = true
		}
	}
	for i, meeting := range ix.Meetings {
		if meeting.Room != problem.NoRoom {
			t.add("pinned", i, meeting.Room)
		}
	}
	return slices.Sorted(maps.Keys(sizes)), wantedTypes
}

// seatsThatMatter is the size of the largest class that fits, or the exact seats
// where each missing one has a cost.
func seatsThatMatter(capacity int, sizes []int, countsSeats bool) int {
	largest := sizes[len(sizes)-1]
	if capacity == 0 || capacity >= largest {
		return largest
	}
	seats := max(0, capacity)
	fitting, _ := slices.BinarySearch(sizes, seats+1)
	switch {
	case countsSeats:
		return seats
	case fitting == 0:
		return 0
	}
	return sizes[fitting-1]
}
