package report

import (
	"maps"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/jadual-go/jadual/internal/report/grid"
	"github.com/jadual-go/jadual/problem"
)

// view is the timetable of one group, lecturer or room. The room with no name
// holds the meetings that have none of the three, and would be in no other view.
type view struct {
	problem.Target
	entries []*entry // the unplaced among them
}

// views lists the timetables of one kind that have any meeting, or the
// subject's alone. Rooms keep the problem's order; people go by name.
func (e *edition) views(kind problem.TargetKind) []view {
	if e.narrowed() {
		if kind != e.subject.Kind {
			return nil
		}
		return []view{{e.shownSubject(), e.entries}}
	}
	byName := map[string][]*entry{}
	for _, m := range e.entries {
		if kind == problem.ForRoom && m.Placed() && m.Room == "" && len(m.class.Holders) == 0 {
			byName[""] = append(byName[""], m)
		} else if kind == problem.ForRoom && m.Placed() {
			for _, name := range e.roomsTaken(m.Meeting) {
				byName[name] = append(byName[name], m)
			}
		}
		for _, h := range m.class.Holders {
			if holder := &e.ix.Holders[h]; holder.Kind == kind {
				byName[holder.Name] = append(byName[holder.Name], m)
			}
		}
	}
	names := slices.Sorted(maps.Keys(byName))
	if kind == problem.ForRoom {
		slices.SortStableFunc(names, func(a, b string) int { return e.roomRank(a) - e.roomRank(b) })
	} else {
		slices.SortStableFunc(names, naturalOrder())
	}
	return each(names, func(name string) view { return view{problem.Target{Kind: kind, Name: name}, byName[name]} })
}

// naturalOrder puts S9 before S10.
func naturalOrder() func(a, b string) int {
	return collate.New(language.Und, collate.Numeric).CompareString
}

func (e *edition) layOut(v view) grid.Grid {
	g := grid.New(e.Problem.Week, each(v.entries, func(m *entry) problem.Meeting { return m.Meeting }))
	g.Close(e.closures(v))
	return g
}

func (v view) in(cell grid.Cell) []*entry {
	return each(cell.Meetings, func(i int) *entry { return v.entries[i] })
}

func (v view) unplaced() []*entry {
	return where(v.entries, func(m *entry) bool { return !m.Placed() })
}

func (e *edition) viewName(v view) string {
	switch {
	case v.Name != "":
		return v.Name
	case v.Kind == problem.ForStudent:
		return e.Say("Student")
	}
	return e.Say("No room")
}

// viewTitle gives "Room: R1".
func (e *edition) viewTitle(v view) string {
	if v.Name == "" {
		return e.viewName(v)
	}
	kind, _ := e.kindNames(v.Kind)
	return kind + ": " + v.Name
}

func (e *edition) kindNames(kind problem.TargetKind) (one, many string) {
	switch kind {
	case problem.ForGroup:
		return e.Say("Group"), e.Say("Groups")
	case problem.ForLecturer:
		return e.Say("Lecturer"), e.Say("Lecturers")
	case problem.ForStudent:
		return e.Say("Student"), e.Say("Students")
	default:
		return e.Say("Room"), e.Say("Rooms")
	}
}

// mostNames bounds each list in a grid's cell; a class may have hundreds of groups.
const mostNames = 3

// others lists the room, lecturers or groups of a meeting, less the view's own,
// and counts those that did not fit.
func (v view) others(m *entry, kind problem.TargetKind) (names []string, more int) {
	switch kind {
	case problem.ForGroup:
		names = m.class.Groups
	case problem.ForLecturer:
		names = m.class.Lecturers
	default:
		names = m.rooms
	}
	if kind == problem.ForRoom && len(names) > 1 { // a part of the list would mislead
		return names, 0
	}
	names = where(names, func(name string) bool { return name != "" && (kind != v.Kind || name != v.Name) })
	shown := min(len(names), mostNames)
	return names[:shown], len(names) - shown
}

// detailKinds is the order of the lines under a meeting's title.
func detailKinds() []problem.TargetKind {
	return []problem.TargetKind{problem.ForRoom, problem.ForLecturer, problem.ForGroup}
}

// details gives a meeting's lines below its code: name, weeks, rooms, lecturers and groups.
func (v view) details(m *entry) []string {
	lines := []string{m.class.Name, m.weeks}
	for _, kind := range detailKinds() {
		names, more := v.others(m, kind)
		lines = append(lines, join(names)+andMore(more))
	}
	return where(lines, func(line string) bool { return line != "" })
}

// fills reports whether a cell's edges tell its meeting's times.
func fills(g grid.Grid, cell grid.Cell, m *entry) bool {
	return len(cell.Meetings) == 1 && g.Bands[cell.First].Start == m.Start && g.Bands[cell.End-1].End == m.End
}
