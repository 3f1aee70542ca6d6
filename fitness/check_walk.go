package fitness

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// walker holds one pass over a timetable.
type walker struct {
	rules.View
	named  bool
	report Report

	entries []entry // by class, then by time
	bounds  []int32 // class c has entries[bounds[c]:bounds[c+1]]
	inRoom  [][]int32
	busy    []uint64 // a mask for each holder and day

	scratch []entry
}

// walk scores the placed meetings, which may clash and may be too many or too
// few. It lists the violations only when named is set, and leaves the rows alone.
func walk(ix *index.Index, rows placed, named bool) Report {
	w := &walker{
		View:  rules.View{Index: ix.Sectioned(rows.chosen), OffGrid: rows.offGrid, Given: rows.given, Locating: named},
		named: named,
	}
	w.report = Report{Score: Score{Soft: make([]int, ix.Priorities)}, Violations: []Violation{}}
	w.sortByClass(rows.entries)
	w.checkLecturers()
	w.checkHeld()
	if slices.ContainsFunc(rows.entries, occupiesNothing) {
		w.sortByClass(slices.DeleteFunc(w.entries, occupiesNothing))
	}
	w.checkRoomClashes()
	w.checkHolderClashes()
	for i := range w.Rules {
		w.checkRule(&w.Rules[i])
	}
	w.checkStudents(rows.chosen, rows.strays)
	slices.SortStableFunc(w.report.Violations, func(a, b Violation) int { return cmp.Compare(a.Priority, b.Priority) })
	return w.report
}

func occupiesNothing(e entry) bool { return e.Length() == 0 }

func inTimeOrder(a, b entry) int {
	return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.Length(), b.Length()),
		cmp.Compare(a.Room, b.Room), cmp.Compare(a.Class, b.Class))
}

// sortByClass is a counting sort.
func (w *walker) sortByClass(entries []entry) {
	next := make([]int32, len(w.Classes)+2)
	for i := range entries {
		next[entries[i].Class+2]++
	}
	for c := 1; c < len(next); c++ {
		next[c] += next[c-1]
	}
	w.entries = make([]entry, len(entries))
	for _, e := range entries {
		w.entries[next[e.Class+1]] = e
		next[e.Class+1]++
	}
	w.bounds = next
	for c := range w.Classes {
		if held := w.of(problem.ClassID(c)); len(held) > 1 {
			slices.SortFunc(held, inTimeOrder)
		}
	}
}

// of gives a class's meetings in order of time.
func (w *walker) of(c problem.ClassID) []entry { return w.entries[w.bounds[c]:w.bounds[c+1]] }

// ofAll gives the classes' meetings in order of time, until the next call.
func (w *walker) ofAll(classes []problem.ClassID) []entry {
	w.scratch = w.scratch[:0]
	for _, c := range classes {
		w.scratch = append(w.scratch, w.of(c)...)
	}
	slices.SortFunc(w.scratch, inTimeOrder)
	return w.scratch
}

// heldIn gives the meetings in the rooms, by class and then by time.
func (w *walker) heldIn(rooms ...problem.RoomID) []entry {
	if w.inRoom == nil && len(rooms) > 0 {
		w.inRoom = make([][]int32, len(w.Problem.Rooms))
		for i, e := range w.entries {
			for room := range e.Rooms() {
				w.inRoom[room] = append(w.inRoom[room], int32(i))
			}
		}
	}
	var positions []int32
	for _, room := range rooms {
		positions = append(positions, w.inRoom[room]...)
	}
	slices.Sort(positions)
	positions = slices.Compact(positions)
	held := make([]entry, len(positions))
	for i, position := range positions {
		held[i] = w.entries[position]
	}
	return held
}

// charge adds a rule's violations, and reports whether to describe them.
func (w *walker) charge(rule *index.Rule, count int) bool {
	switch {
	case count <= 0:
		return false
	case rule.Hard:
		w.report.Hard += count
	default:
		w.report.Soft[rule.Level] += count * rule.Weight
	}
	return w.named
}

// chargeHard is charge for the rules that are always hard.
func (w *walker) chargeHard(count int) bool {
	w.report.Hard += count
	return w.named && count > 0
}
