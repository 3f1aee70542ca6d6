package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// suiteProofs finds the classes for which there are not the rooms to take at once.
func suiteProofs(ix *index.Index) (proofs []Proof) {
	for c := 0; ix.Uses.Suites() && c < len(ix.Classes) && len(proofs) < proofsPerStage; c++ {
		if proof := lackOfRooms(ix, problem.ClassID(c)); proof.Message != "" && !ix.Classes[c].Roomless {
			proof.Kind, proof.Classes = Suite, []problem.ClassID{problem.ClassID(c)}
			proof.Message = ix.Classes[c].Key().String() + " " + proof.Message
			proofs = append(proofs, proof)
		}
	}
	return proofs
}

func lackOfRooms(ix *index.Index, c problem.ClassID) Proof {
	class, more := &ix.Classes[c], "Add such a room, or ask less of it"
	least, most := class.RoomCount.Bounds()
	if most == 1 && len(class.ExtraRooms) == 0 {
		return Proof{}
	}
	anyRoom := !binds(ix, c, rules.ListedRooms)
	seating := roomsWhere(ix, func(r problem.RoomID) bool { return anyRoom || ix.Suits(c, r) })
	usable := slices.Clone(seating)
	for _, need := range class.ExtraRooms {
		rooms := roomsWhere(ix, func(r problem.RoomID) bool { return ix.Meets(need, r) })
		if usable = append(usable, rooms...); len(rooms) == 0 {
			return Proof{Message: fmt.Sprintf("needs an extra room (%s), but there is none", need), Remedies: []string{more}}
		}
	}
	for _, count := range [][2]int{{least, apart(ix, seating)}, {least +
		len(class.ExtraRooms), apart(ix, sortedSet(usable))}} {
		if count[0] > count[1] {
			return Proof{
				Message: fmt.Sprintf("needs %s at once, but those that suit it give only %d",
					phrase.Count(count[0], "room"), count[1]),
				Needed: count[0], Available: count[1], Remedies: []string{more},
			}
		}
	}
	slices.SortStableFunc(seating, func(a, b problem.RoomID) int { return ix.Seats(b) - ix.Seats(a) })
	largest, seats := seating[:min(most, len(seating))], 0
	for _, r := range largest {
		seats += ix.Seats(r)
	}
	if most == 1 || seats >= class.Size || !binds(ix, c, rules.ReadsSeats) {
		return Proof{}
	}
	return Proof{
		Message: fmt.Sprintf("has %s and at most %s, but the largest that suit it seat %d between them",
			phrase.Count(class.Size, "student"), phrase.Count(most, "room"), seats),
		Needed: class.Size, Available: seats, Rooms: sortedSet(largest),
		Remedies: []string{
			"Raise its room count, or add larger rooms", fmt.Sprintf("Split the class into sections of at most %d students",
				seats),
		},
	}
}

// binds reports whether a hard rule with the trait holds for the class in every room, whoever teaches it.
func binds(ix *index.Index, c problem.ClassID, trait rules.Trait) bool {
	bound := false
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; rules.Of(rule.Kind).Is(trait) && rule.Hard && len(rule.Except) == 0 {
			bound = bound || rule.Covers(c, problem.NoRoom)
		}
	}
	return bound && (len(ix.Classes[c].Choices) == 0 ||
		!slices.ContainsFunc(ix.Problem.Rules, func(rule problem.Rule) bool {
			return rules.Of(rule.Kind).Is(trait) && names(&rule, problem.ForLecturer)
		}))
}

func roomsWhere(ix *index.Index, test func(problem.RoomID) bool) (rooms []problem.RoomID) {
	for r := range ix.Problem.Rooms {
		if test(problem.RoomID(r)) {
			rooms = append(rooms, problem.RoomID(r))
		}
	}
	return rooms
}

// apart bounds how many of the rooms can be used at once: a hall adds none to its listed parts.
func apart(ix *index.Index, rooms []problem.RoomID) int {
	halls := map[string]bool{}
	for _, r := range rooms {
		for _, hall := range ix.Problem.Rooms[r].PartOf {
			halls[hall] = true
		}
	}
	return len(slices.DeleteFunc(slices.Clone(rooms), func(r problem.RoomID) bool { return halls[ix.RoomName(r)] }))
}
