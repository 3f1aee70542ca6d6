package fitness

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// checkHeld finds the meetings that are missing, surplus, misshapen or off their pins.
func (w *walker) checkHeld() {
	for c := range w.Classes {
		class, held := &w.Classes[c], w.of(problem.ClassID(c))
		due := w.Meetings[class.First : int(class.First)+len(class.Meetings)]
		if !slices.EqualFunc(due, held, w.isExactly) {
			w.matchRows(slices.Clone(due), slices.Clone(held))
		}
		for _, e := range held {
			if e.Length() > w.Periods[e.Start].Run && w.chargeHard(1) {
				w.noteHard(problem.Unbroken, 1, w.at(e), w.text(e)+" runs across a break")
			}
			if e.Room == problem.NoRoom && !class.Roomless && w.chargeHard(1) {
				w.noteHard(rules.LacksRoom, 1, w.at(e), w.text(e)+" has no room")
			}
			w.checkSuite(e)
		}
	}
}

func (w *walker) offGrid(e entry) bool {
	_, off := w.OffGrid[e.Ref]
	return off
}

func (w *walker) hasLength(m index.Meeting, e entry) bool {
	return m.Length == e.Length() && !w.offGrid(e)
}

func (w *walker) isExactly(m index.Meeting, e entry) bool {
	return w.hasLength(m, e) && (m.Start == index.Nowhere || m.Start == e.Start) &&
		(m.Room == problem.NoRoom || m.Pin().SameRooms(e.Place))
}

// matchRows pairs a class's rows with its meetings, in the way that is kindest
// to the timetable. It uses up both slices.
func (w *walker) matchRows(due []index.Meeting, held []entry) {
	// Pins with a room choose first, then the other pins, then the free meetings.
	slices.SortStableFunc(due, func(a, b index.Meeting) int {
		return cmp.Or(cmp.Compare(b.Room, a.Room), cmp.Compare(b.Start, a.Start))
	})
	due, held = pairOff(due, held, w.isExactly, func(index.Meeting, entry) {})
	due, held = pairOff(due, held, w.hasLength, w.checkPin)
	slices.Reverse(due)
	for i, e := range held {
		if w.chargeHard(1) {
			w.noteHard(problem.HeldOnce, 1, w.at(e), w.text(e)+" "+w.misfit(e, i >= len(due)))
		}
		if i < len(due) {
			w.checkPin(due[i], e)
		}
	}
	for _, m := range due[min(len(held), len(due)):] {
		if w.chargeHard(1) {
			key := w.Classes[m.Class].Key()
			spot := Violation{Classes: []problem.ClassKey{key}, Meetings: []problem.Meeting{{ClassKey: key}}}
			w.noteHard(problem.Unplaced, 1, spot, fmt.Sprintf("%s has a meeting of %s with no place",
				key, phrase.Count(m.Length, "period")))
		}
	}
}

// pairOff gives each meeting a row that fits, and returns what is left of both.
func pairOff(
	due []index.Meeting, held []entry, fits func(index.Meeting, entry) bool, paired func(index.Meeting, entry),
) ([]index.Meeting, []entry) {
	left := due[:0]
	for _, m := range due {
		i := slices.IndexFunc(held, func(e entry) bool { return fits(m, e) })
		if i < 0 {
			left = append(left, m)
			continue
		}
		paired(m, held[i])
		held[i] = held[0]
		held = held[1:]
	}
	return left, held
}

// checkPin is for a row that stands for a meeting without being exactly it.
func (w *walker) checkPin(m index.Meeting, e entry) {
	if m.Start != index.Nowhere && w.chargeHard(1) {
		pinned := w.Periods[m.Start]
		where := fmt.Sprintf("%s %s%s", w.Days[pinned.Day].Name, pinned.Start, in(w.RoomNames(m.Pin())))
		w.noteHard(problem.Fixed, 1, w.at(e), w.text(e)+" is fixed at "+where)
	}
}

func (w *walker) misfit(e entry, surplus bool) string {
	switch {
	case surplus:
		return "is a meeting too many; the class has " + phrase.Count(len(w.Classes[e.Class].Meetings), "meeting")
	case w.offGrid(e):
		return "does not start and end with the week's periods"
	}
	return "lasts " + phrase.Count(e.Length(), "period") + ", which is the wrong length"
}
