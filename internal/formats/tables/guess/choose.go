package guess

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// standing says how surely a sheet is meant as its table. The highest is read.
func (d *draft) standing() int {
	switch title := d.source.Title(); {
	case d.given.Table != "":
		return 5
	case d.source.Hidden && source.Names(title, d.Table):
		return 1
	case d.source.Hidden:
		return 0
	case source.Names(title, d.Table):
		return 4
	case source.Mentions(title, d.Table) && !cell.Mentions(title, "stale"):
		return 3
	}
	return 2
}

// chooseTables picks the sheets of the tables that list no classes.
func (g *guesser) chooseTables() {
	for _, t := range schema.Problem() {
		drafts := g.of(t.Name)
		if t.Name == mapping.Courses || len(drafts) == 0 {
			continue
		}
		best := slices.MaxFunc(drafts, func(a, b *draft) int { return cmp.Compare(a.standing(), b.standing()) })
		var rivals []string
		for _, d := range drafts {
			switch {
			case d.standing() == 0:
				d.drop("")
			case d.standing() == 2 && t.Name == mapping.Rules:
				d.drop("it is not named for that table")
			case d.source == best.source || d.complements(best):
			case d.standing() < best.standing():
				d.drop(fmt.Sprintf("%s is read in its place", best.place()))
			case d.standing() == 4 || d.standing() < 4 && t.Name == mapping.Week:
				rivals = append(rivals, d.place().String())
				g.log.Fail(best.place(), "%s, %s could each be the %s table", best.place(), table.Some(rivals),
					t.Name).
					Try(mapping.Fix{Sheet: d.label(), Table: mapping.Unused},
						mapping.Fix{Sheet: best.label(), Table: mapping.Unused})
				d.drop("")
			}
		}
	}
}

// complements holds for a sheet of days beside one of hours, and for one of limits
// beside a plain list.
func (d *draft) complements(best *draft) bool {
	if d.source.Hidden || d.block.Sheet == nil || best.block.Sheet == nil {
		return false
	}
	if d.Table == mapping.Week {
		return d.has(col.Start, col.Time) != best.has(col.Start, col.Time) && d.has(col.Day) != best.has(col.Day)
	}
	return d.Table != mapping.Rules && d.has(col.Limits()...) != best.has(col.Limits()...) &&
		!layout.IsClean(best.Sheet) ||
		d.has(col.Limits()...) && !best.has(col.Limits()...)
}

// chooseClasses picks the sheets whose classes are read: teaching loads, or else old timetables.
func (g *guesser) chooseClasses() {
	hasWeek := len(g.of(mapping.Week)) > 0
	for _, d := range g.of(mapping.Timetable) {
		if hasWeek && d.given.Table == "" && d.Shape == mapping.List && d.has(col.Lengths()...) &&
			len(g.of(mapping.Courses)) == 0 &&
			len(g.signatures(d)) == len(d.rows) && !d.isJoined() &&
			!source.Names(d.source.Title(), mapping.Timetable) {
			d.Table, d.binding = mapping.Courses, g.bindWithValues(d, schema.Of(mapping.Courses))
			g.settle(d)
		}
	}
	loads, timetables := g.distinct(g.of(mapping.Courses)), g.distinct(g.of(mapping.Timetable))
	loser, winner := timetables, loads
	if len(loads) == 0 || len(timetables) > 0 && prefersTimetables(loads, timetables, hasWeek) {
		loser, winner = loads, timetables
	}
	for _, d := range loser {
		why := ""
		if d.Table == mapping.Courses {
			why = fmt.Sprintf("the classes are taken from %s", winner[0].place())
		}
		d.drop(why)
	}
}

func prefersTimetables(loads, timetables []*draft, hasWeek bool) bool {
	load, timetable := loads[0], timetables[0]
	size := func(drafts []*draft) (n int) {
		for _, d := range drafts {
			n += len(d.rows)
		}
		return n
	}
	switch {
	case load.given.Table != "" || timetable.given.Table != "":
		return load.given.Table == ""
	case load.block.Sheet == nil || layout.IsClean(load.Sheet) || hasWeek && load.complete():
		return false
	case load.isStaffed() != timetable.isStaffed():
		return timetable.isStaffed()
	}
	return !load.complete() || 2*size(timetables) >= size(loads)
}

func (d *draft) isStaffed() bool {
	return slices.ContainsFunc(d.rows, func(row *table.Row) bool { return row.Filled(col.Lecturers) }) || d.isJoined()
}

// signatures is what the draft's classes would be known by in another view of them.
func (g *guesser) signatures(d *draft) map[[4]string][]string {
	found, days := map[[4]string][]string{}, map[string]bool{}
	for _, row := range g.read(d) {
		days[cell.Key(row.Text(col.Day)+row.Under.Day)] = true
	}
	for _, row := range d.rows {
		code, title := cell.Key(row.Text(col.Course)), cell.Key(row.Text(row.First(col.Name, col.CourseSection)))
		if code+title == "" {
			continue
		}
		lecturer := firstOf(cell.Words(cell.BareName(firstOf(row.Entries(col.Lecturers)))))
		key := [4]string{code + title, cell.Key(row.Text(row.First(col.Section, col.Groups))), lecturer,
			row.Text(col.Programme)}
		rest := key[1] + " " + lecturer
		if len(days) == 1 { // a sheet for each day
			rest += " " + cell.Key(row.Text(col.Day)+row.Under.Day)
		}
		found[key] = []string{cmp.Or(code, title) + " " + rest, cmp.Or(title, code) + " " + rest}
	}
	return found
}

// distinct keeps the best draft, and those that add classes of their own to it, such as
// a sheet for each semester or day. It drops other views, drafts and terms.
func (g *guesser) distinct(drafts []*draft) []*draft {
	if len(drafts) == 1 && drafts[0].standing() > 0 {
		if len(g.of(mapping.Courses, mapping.Timetable)) > 1 {
			g.read(drafts[0])
		}
		return drafts
	}
	signatures := map[*draft]map[[4]string][]string{}
	for _, d := range drafts {
		signatures[d] = g.signatures(d)
	}
	size := map[bool]int{} // of the grids, and of the lists
	for _, d := range drafts {
		size[d.Shape == mapping.Grid] += len(signatures[d])
	}
	byGrids := size[true] > 3*size[false] // a list says more surely what a grid says, if it says as much
	slices.SortStableFunc(drafts, func(a, b *draft) int { return slices.Compare(b.merit(byGrids), a.merit(byGrids)) })
	var kept []*draft
	seen := map[string]bool{}
	for _, d := range drafts {
		fresh := 0
		for _, keys := range signatures[d] {
			if !seen[keys[0]] && !seen[keys[1]] {
				fresh++
			}
		}
		if len(kept) > 0 {
			g.judge(d, kept[0], fresh, len(signatures[d]))
		} else if d.standing() == 0 || len(signatures[d]) == 0 && d.standing() < 4 {
			d.drop("")
		}
		if d.Table != mapping.Unused {
			kept = append(kept, d)
			for _, keys := range signatures[d] {
				seen[keys[0]], seen[keys[1]] = true, true
			}
		}
	}
	return kept
}

func (d *draft) merit(byGrids bool) []int {
	var merit []int
	for _, good := range []bool{
		d.given.Table != "", !d.source.Hidden, d.block.Sheet == nil || d.complete() || d.Shape == mapping.Grid ||
			d.isJoined(),
		d.standing() == 4, d.isStaffed(), (d.Shape == mapping.Grid) == byGrids,
		!cell.Mentions(d.source.Title(), "stale"),
		d.has(col.Section, col.Groups, col.CourseSection),
	} {
		if merit = append(merit, 0); good {
			merit[len(merit)-1] = 1
		}
	}
	return merit
}

// judge drops a draft that does not add to the best one.
func (g *guesser) judge(d, best *draft, fresh, classes int) {
	term := func(d *draft) string {
		words := cell.Words(d.source.Title())
		return firstOf(slices.DeleteFunc(words, func(word string) bool { return !cell.Is(word, "term") }))
	}
	instead := fmt.Sprintf("the classes are taken from %s", best.place())
	switch sameSheet := d.source == best.source; {
	case d.source.Hidden && !sameSheet, classes == 0, fresh == 0 && !sameSheet:
		d.drop("")
	case d.complete() && new(table.Headings).Read(d.source.Title()) && d.Shape == best.Shape:
	case !d.complete() && d.Shape != mapping.Grid && !d.isJoined(), best.isStaffed() && !d.isStaffed() &&
		d.known() < best.known():
		d.drop(instead)
	case sameSheet && (d.left == 0 || 2*fresh > classes):
	case (d.Shape == mapping.Grid) != (best.Shape == mapping.Grid):
		if best.standing() == 4 && d.Shape == mapping.Grid || g.placing {
			instead = ""
		}
		d.drop(instead)
	case best.standing() == 4 && d.Table == mapping.Courses && (d.standing() == 4 || layout.IsClean(best.Sheet)):
		d.drop(instead)
	case cell.Mentions(d.source.Title(), "stale"):
		d.drop("its name says that it is an example, a copy or a summary")
	case term(d) != term(best) && term(d) != "" && term(best) != "":
		d.drop("it is another term's")
	case 2*fresh <= classes:
		d.drop(fmt.Sprintf("all but %d of its %d classes are read from other sheets", fresh, classes))
	}
}

// chooseTimetables picks the sheets of a known problem's timetable: the one named for
// it, or else all that list meetings, or else the first, for its faults to be told.
func (g *guesser) chooseTimetables() {
	for _, d := range g.drafts {
		if d.Table == mapping.Timetable || d.block.Sheet == nil {
			continue
		}
		b := g.bindWithValues(d, schema.Of(mapping.Timetable))
		if d.Table = mapping.Unused; b.complete() && !d.source.Hidden && d.Shape == mapping.List {
			d.Table, d.binding = mapping.Timetable, b // with nothing placed
		}
	}
	drafts := g.of(mapping.Timetable)
	if i := slices.IndexFunc(drafts, func(d *draft) bool {
		return d.standing() == 4 &&
			d.Shape == mapping.List
	}); i >= 0 {
		for _, d := range drafts {
			if d.source != drafts[i].source {
				d.drop("")
			}
		}
	} else if len(g.distinct(drafts)) == 0 && len(g.drafts) > 0 && g.drafts[0].block.Sheet != nil {
		d := g.drafts[0]
		d.Table, d.Shape, d.binding = mapping.Timetable, mapping.List,
			g.bindWithValues(d, schema.Of(mapping.Timetable))
	}
}
