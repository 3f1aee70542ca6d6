package fitness

import (
	"fmt"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// checkLecturers finds who teaches each class that has a choice. For the rest of
// the walk they are as named lecturers.
func (w *walker) checkLecturers() {
	if w.Uses.LecturerChoices {
		chosen := make([]int, len(w.Classes))
		for c := range chosen {
			chosen[c] = w.chosenFor(problem.ClassID(c))
		}
		w.Index = w.Staffed(chosen)
	}
	for _, load := range w.Loads {
		holder := &w.Holders[load.Holder]
		periods := w.PeriodsOf(holder.Classes...)
		if !w.chargeHard(load.Breach(periods)) {
			continue
		}
		kind, fault := problem.MinLoad, fmt.Sprintf("short of the min load of %d", load.Min)
		if periods > load.Max {
			kind, fault = problem.MaxLoad, fmt.Sprintf("over the max load of %d", load.Max)
		}
		w.noteHard(kind, load.Breach(periods), concerning(w.among(w.ofAll(holder.Classes)), holder),
			fmt.Sprintf("%s teaches %s, %s", holder.Name, phrase.Count(periods, "period"), fault))
	}
}

// chosenFor takes the lecturer of most of a class's rows, and charges the other rows.
func (w *walker) chosenFor(c problem.ClassID) int {
	names, held := w.Classes[c].LecturerChoices, w.of(c)
	if len(names) == 0 {
		return index.NotChosen
	} else if len(held) == 0 {
		return index.Absent
	}
	chosen, votes := index.NotChosen, make([]int, len(names))
	for _, e := range held {
		if i := e.With.Lecturer(); i != index.NotChosen {
			if votes[i]++; chosen == index.NotChosen || votes[i] > votes[chosen] {
				chosen = i
			}
		}
	}
	for _, e := range held {
		if i := e.With.Lecturer(); (i != chosen || i == index.NotChosen) && w.chargeHard(1) {
			fault := "needs exactly one of " + phrase.Few(names) + " to teach it"
			if i != index.NotChosen {
				fault = fmt.Sprintf("is taught by %s, but its class by %s", names[i], names[chosen])
			} else if given := w.Row(e).Lecturer; given != "" {
				fault += ", not " + given
			}
			w.noteHard(problem.LecturerChoice, 1, w.at(e), w.text(e)+" "+fault)
		}
	}
	return chosen
}

// checkSuite judges the number of a meeting's rooms, and its extra ones.
func (w *walker) checkSuite(e entry) {
	if !w.Uses.Suites() && e.With == nil {
		return
	}
	if !w.Counted(e.Class, e.Place) && w.chargeHard(1) {
		count := w.Classes[e.Class].RoomCount.String()
		wanted := []string{count + " " + map[bool]string{true: "room", false: "separate rooms"}[count == "1"]}
		for _, need := range w.Needs(e.Class, e.Room) {
			wanted = append(wanted, fmt.Sprintf("one more (%s)", need))
		}
		w.noteHard(problem.RoomsAtOnce, 1, w.at(e), w.text(e)+" should have "+strings.Join(wanted, " and "))
	}
	for _, need := range w.Unmet(e.Class, e.Place) {
		if w.chargeHard(1) {
			w.noteHard(rules.LacksRoom, 1, w.at(e), fmt.Sprintf("%s lacks its extra room (%s)", w.text(e), need))
		}
	}
}

// floors gives each room all those that halls join it to, in order.
func (w *walker) floors() [][]problem.RoomID {
	floors := make([][]problem.RoomID, len(w.Problem.Rooms))
	for r := range floors {
		if floors[r] != nil {
			continue
		}
		floor := slices.Clip(w.Overlapping(problem.RoomID(r)))
		for i := 0; i < len(floor); i++ { // the floor grows
			for _, room := range w.Overlapping(floor[i]) {
				if !slices.Contains(floor, room) {
					floor = append(floor, room)
				}
			}
		}
		for _, room := range floor {
			floors[room] = floor
		}
	}
	return floors
}

// shareFloor reports whether two meetings are in each other's way in some of the rooms.
func (w *walker) shareFloor(a, b entry, rooms []problem.RoomID) bool {
	for one := range a.Rooms() {
		for other := range b.Rooms() {
			if w.Overlap(one, other) && slices.Contains(rooms, one) {
				return true
			}
		}
	}
	return false
}

// widest is the room of a floor, among those of some meetings, that overlaps the most others.
func (w *walker) widest(floor []problem.RoomID, meetings []problem.Meeting) problem.RoomID {
	widest, most := floor[0], 0
	for _, m := range meetings {
		for _, name := range w.Problem.RoomsIn(m.Room) {
			if r, _ := w.RoomID(name); slices.Contains(floor, r) && len(w.Overlapping(r)) > most {
				widest, most = r, len(w.Overlapping(r))
			}
		}
	}
	return widest
}
