package fitness

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// walker holds one pass over a timetable.
type walker struct {
	ix     *index.Index
	named  bool
	report Report

	entries []entry // by class, then by time
	bounds  []int32 // class c has entries[bounds[c]:bounds[c+1]]
	inRoom  [][]int32
	busy    []uint64 // a mask for each holder and day

	scratch []entry
	week    []uint64
	sites   []sites
}

// walk scores the placed meetings, which may clash and may be too many or too
// few. It lists the violations only when named is set, and leaves entries alone.
func walk(ix *index.Index, entries []entry, named bool) Report {
	w := &walker{ix: ix, named: named, week: make([]uint64, len(ix.Days))}
	w.report = Report{Score: Score{Soft: make([]int, ix.Priorities)}, Violations: []Violation{}}
	w.sortByClass(entries)
	w.checkHeld()
	if slices.ContainsFunc(entries, occupiesNothing) {
		w.sortByClass(slices.DeleteFunc(w.entries, occupiesNothing))
	}
	w.checkRoomClashes()
	w.checkHolderClashes()
	for i := range ix.Rules {
		switch rule := &ix.Rules[i]; rule.Scope {
		case problem.EachClass:
			w.checkClasses(rule)
		case problem.EachPerson:
			w.checkPeople(rule)
		case problem.Between:
			w.checkBetween(rule)
		}
	}
	slices.SortStableFunc(w.report.Violations, func(a, b Violation) int { return cmp.Compare(a.Priority, b.Priority) })
	return w.report
}

func occupiesNothing(e entry) bool { return e.length == 0 }

func inTimeOrder(a, b entry) int {
	return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.length, b.length),
		cmp.Compare(a.room, b.room), cmp.Compare(a.class, b.class))
}

// sortByClass is a counting sort.
func (w *walker) sortByClass(entries []entry) {
	next := make([]int32, len(w.ix.Classes)+2)
	for i := range entries {
		next[entries[i].class+2]++
	}
	for c := 1; c < len(next); c++ {
		next[c] += next[c-1]
	}
	w.entries = make([]entry, len(entries))
	for _, e := range entries {
		w.entries[next[e.class+1]] = e
		next[e.class+1]++
	}
	w.bounds = next
	for c := range w.ix.Classes {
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
	if w.inRoom == nil {
		w.inRoom = make([][]int32, len(w.ix.Problem.Rooms))
		for i, e := range w.entries {
			if e.room != problem.NoRoom {
				w.inRoom[e.room] = append(w.inRoom[e.room], int32(i))
			}
		}
	}
	var positions []int32
	for _, room := range rooms {
		positions = append(positions, w.inRoom[room]...)
	}
	slices.Sort(positions)
	held := make([]entry, len(positions))
	for i, position := range positions {
		held[i] = w.entries[position]
	}
	return held
}

func (w *walker) day(e entry) int { return w.ix.Periods[e.start].Day }

// mask is the positions that a meeting occupies in its day.
func (w *walker) mask(e entry) uint64 {
	return (uint64(1)<<e.length - 1) << w.ix.Periods[e.start].Position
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
