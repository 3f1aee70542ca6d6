package rules

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// roomRules are about which rooms meetings take.
func roomRules() []Definition {
	return []Definition{capacity(), suitableRoom(), preferRooms(), sameRoom(), keepRoom(), maxRooms()}
}

func capacity() Definition {
	return Definition{
		Kind: problem.Capacity, Traits: ReadsSeats,
		Help: "when hard, a meeting in too small a room; when soft, a student without a seat at a meeting",
		Room: func(ix *index.Index, r *index.Rule, c problem.ClassID, room problem.RoomID) int {
			if r.Hard {
				return min(1, ix.Unseated(c, room))
			}
			return ix.Unseated(c, room)
		},
		Suite: func(ix *index.Index, r *index.Rule, c problem.ClassID, at index.Place) int {
			if r.Hard {
				return min(1, ix.UnseatedAt(c, at))
			}
			return ix.UnseatedAt(c, at)
		},
		Most: func(class *index.Class, length int) int { return class.Size + length },
		Says: func(b Breach) string {
			h := b.Meetings[0]
			size := b.Classes[h.Class].Size
			return "has " + phrase.Count(size-b.UnseatedAt(h.Class, h.Place), "seat") + " for " + phrase.Count(size, "student")
		},
	}
}

// LacksRoom is the rule that a meeting breaks, whatever the rows say, without a room that it needs.
const LacksRoom = problem.SuitableRoom

func suitableRoom() Definition {
	return Definition{
		Kind: problem.SuitableRoom, Traits: ListedRooms,
		Help: "a meeting in a room that the class's `room type` or `rooms` excludes",
		Room: func(ix *index.Index, _ *index.Rule, c problem.ClassID, room problem.RoomID) int {
			return oneIf(room != problem.NoRoom && !ix.Suits(c, room))
		},
		Most: mostPerRoom,
		Says: says("is in a room that does not suit it"),
	}
}

func preferRooms() Definition {
	return Definition{
		Kind: problem.PreferRooms,
		Help: "a meeting in none of the rooms in `value`, or in no room",
		Room: func(_ *index.Index, r *index.Rule, _ problem.ClassID, room problem.RoomID) int {
			return oneIf(!r.Wants(room))
		},
		Most: mostPerRoom,
		Says: func(b Breach) string { return "is outside its preferred rooms: " + phrase.Few(b.Rule.Source.Rooms) },
	}
}

func mostPerRoom(class *index.Class, length int) int {
	_, most := class.RoomCount.Bounds()
	return len(class.Meetings) + length + most - 1
}

func sameRoom() Definition {
	return Definition{
		Kind: problem.SameRoom, Traits: OneRoom | ReadsRooms,
		Help: "each room that a class uses after its first",
		List: func(v *View, _ *index.Rule, list []Held) int { return v.roomsUsed(list) - 1 },
		Says: func(b Breach) string { return fmt.Sprintf("uses %d rooms", b.Count+1) },
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			if s.Meetings > 1 {
				m.Charge(r, linearRoomsUsed(m, s).Plus(-1))
			}
		}),
	}
}

func maxRooms() Definition {
	return Definition{
		Kind: problem.MaxRooms, Traits: ReadsRooms,
		Help: "a room beyond `value` that they use",
		List: func(v *View, r *index.Rule, list []Held) int { return v.roomsUsed(list) - r.Value },
		Says: func(b Breach) string { return b.over("room", "") },
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			m.Charge(r, linearRoomsUsed(m, s).Plus(-r.Value))
		}),
	}
}

func (v *View) roomsUsed(list []Held) int {
	rooms, _ := v.tally(list, func(h Held) int { return int(h.Room) })
	return rooms
}

func linearRoomsUsed(m *linear.Model, s linear.Set) (rooms milp.Expr) {
	for _, there := range m.ByRoom(s.Choices) {
		rooms.Add(1, m.Any(there.Total(), s.Meetings))
	}
	return rooms
}

func keepRoom() Definition {
	return Definition{
		Kind: problem.KeepRoom, Traits: Daily | ReadsRooms,
		Help: "a meeting that directly follows another, in a different room",
		List: func(v *View, _ *index.Rule, list []Held) (pairs int) {
			for i, h := range list {
				for j := i + 1; j < len(list) && list[j].Start <= h.End; j++ {
					next := list[j]
					pairs += oneIf(v.follows(h, next) && h.Room != next.Room && min(h.Room, next.Room) != problem.NoRoom)
				}
			}
			return pairs
		},
		Says: func(b Breach) string { return b.count("change") + " of room between adjoining meetings" },
		// Where a meeting ends in a room, those that follow it in others are charged.
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			rooms := m.ByRoom(s.Choices)
			everywhere := m.Starts(slices.Concat(rooms...))
			for _, there := range rooms {
				starts := m.Starts(there)
				for p, ending := range m.Ends(there) {
					if !ending.IsZero() && !m.Stopped() {
						elsewhere := m.JustAfter(everywhere, p).Minus(m.JustAfter(starts, p))
						m.Charge(r, elsewhere.Minus(ending.Not().Times(s.AtOnce)))
					}
				}
			}
		}),
	}
}
