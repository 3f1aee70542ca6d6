package guess

import (
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// settleClasses decides, for a sheet whose classes are read, what only a question can
// settle, and how its groups and its repeated rows follow.
func (g *guesser) settleClasses(d *draft) {
	if d.store(); layout.IsClean(d.Sheet) && d.Table == mapping.Courses && d.has(col.Groups) {
		return
	}
	for _, other := range g.drafts { // a small sheet follows its fellows
		if i := other.at(col.CourseSection); i >= 0 && i < len(d.headers) &&
			other.headers[i].Text == d.headers[i].Text &&
			!d.columns[i].fixed && !d.has(col.Section, col.Groups) {
			d.columns[i].Means = col.CourseSection
		}
	}
	if d.Table == mapping.Courses {
		g.askOfSections(d)
		g.settleCredits(d)
	} else if d.Shape == mapping.List {
		g.settleCrowdedRooms(d)
	}
	rows := d.rows
	if d.Shape != mapping.Grid && (rows == nil || d.has(col.Section)) {
		rows = g.read(d)
	}
	var sections []string
	semesters, names, pairs := map[string]bool{}, map[string]bool{}, map[[2]string]bool{}
	for _, row := range rows {
		semesters[row.Under.Semester] = true
		if row.Filled(col.Section) {
			section := row.Text(col.Section)
			sections, names[section] = append(sections, section), true
			pairs[[2]string{section, row.Text(col.Semester) + row.Under.Semester}] = true
		}
	}
	switch {
	case d.Groups != "":
	case share(sections, cell.IsCohort) <= 0.5 || d.isOwn(col.Section) && d.isOwn(col.Meetings):
		d.Groups = mapping.BySemester
	case !d.has(col.Semester) && len(semesters) < 2, d.Table == mapping.Timetable && 2*len(pairs) <= 3*len(names):
		d.Groups = mapping.BySection // unless each name recurs in the semesters, as REG1 does
	default:
		d.Groups = mapping.BySemester
	}
	switch {
	case d.Repeats != "" || d.Table == mapping.Timetable:
	case layout.IsClean(d.Sheet):
		d.Repeats = mapping.Refused
	case d.has(col.Section, col.CourseSection, col.Groups):
		d.Repeats = mapping.Team
	default:
		d.Repeats = mapping.Parallel
	}
}

// askOfSections asks whether Kelas is a section or a room, and about a second column
// that could be the section.
func (g *guesser) askOfSections(d *draft) {
	if i := d.open(col.Section); i >= 0 && d.columns[i].rank >= schema.Maybe && !d.has(col.Rooms) &&
		all(d.values(i), listedIn(g.rooms)) {
		g.log.Fail(d.headerPlace(), "%q could be the section or the room, as its values (%s) are all rooms",
			d.title(i), table.SomeQuoted(d.values(i))).Try(d.fix(i, col.Section), d.fix(i, col.Rooms))
		d.columns[i].Means = ""
		return
	}
	for _, i := range d.free() {
		if c := d.columns[i]; c.claim == col.Section && d.open(col.Section) >= 0 && !d.has(col.Groups) &&
			d.isFilled(i) &&
			!cell.Mentions(d.headers[i].Text, "id", "code") && d.columns[d.at(col.Section)].Join == nil {
			g.log.Fail(d.headerPlace(), "%q and %q could both be the section", d.title(d.at(col.Section)), d.title(i)).
				Try(d.fix(i, col.Groups), d.fix(i, col.Section), d.fix(i, mapping.Ignore))
		}
	}
}

// settleCredits decides whether a plain SKS column includes the practicum's credits.
func (g *guesser) settleCredits(d *draft) {
	i := d.at(col.Credits)
	if i < 0 || !d.has(col.Practicum) || d.has(col.Theory) || d.has(col.LectureHours) && d.has(col.LabHours) {
		return
	}
	more, fewer := false, false
	for _, row := range g.read(d) {
		credits, _ := cell.Number(row.Stored(col.Credits))
		if practicum, _ := cell.Number(row.Stored(col.Practicum)); practicum > 0 && !row.Filled(col.Meetings) {
			more, fewer = more || credits > practicum, fewer || credits < practicum
		}
	}
	switch {
	case fewer || d.has(col.Total):
		d.columns[i].Means = col.Theory
	case more:
		g.log.Fail(d.headerPlace(), "%q may or may not include %q", d.title(i), d.title(d.at(col.Practicum))).
			Try(d.fix(i, col.Total), d.fix(i, col.Theory))
	default:
		d.columns[i].Means = col.Total
	}
}

// settleCrowdedRooms leaves a timetable's rooms unread where they are buildings: they have
// no numbers, and a third of the rows start in one together with two other classes.
func (g *guesser) settleCrowdedRooms(d *draft) {
	const crowd, fewestRows = 3, 20
	i := d.open(col.Room)
	isNumbered := func(text string) bool { return strings.ContainsAny(text, "0123456789") }
	if i < 0 || d.has(col.Building) || d.mostly(i, isNumbered) || d.mostly(i, listedIn(g.rooms)) {
		return
	}
	classes, all, crowded := map[[4]string]map[string]bool{}, 0, 0
	for _, row := range g.read(d) {
		room, day := row.Text(col.Room), row.Text(col.Day)+row.Under.Day
		start := row.First(col.Start, col.Time, col.Period)
		if cell.IsNobody(room) || cell.Mentions(room, "online", "arranged") || !row.Filled(start) ||
			day == "" && row.Has(col.Day) {
			continue
		}
		slot := [4]string{room, day, row.Text(start), row.Text(col.Weeks)}
		if classes[slot] == nil {
			classes[slot] = map[string]bool{}
		}
		classes[slot][row.Text(row.First(col.Course, col.Name, col.CourseSection))] = true
	}
	for _, together := range classes {
		if all += len(together); len(together) >= crowd {
			crowded += len(together)
		}
	}
	if all >= fewestRows && 3*crowded > all {
		d.columns[i].Means = ""
		g.log.Warn(d.place(), "the column %q is ignored: its places hold many classes at once, "+
			"so they are taken for buildings and not rooms", d.title(i)).
			Try(d.fix(i, col.Room), d.fix(i, mapping.Ignore)).HidesClashes()
	}
}

// settlePlaced takes Kelas for the room where no other column is, and its values are rooms.
func (g *guesser) settlePlaced(d *draft) {
	if d.Shape == mapping.Grid {
		return
	}
	g.read(d)
	g.settleRooms(d)
	d.settleStatus()
	if i := d.open(col.Section); i >= 0 && !d.has(col.Room) && !d.isOwn(col.Section) &&
		all(d.values(i), listedIn(g.rooms)) {
		d.columns[i].Means = col.Room
	}
	if !d.isOwn(col.Lecturers) {
		g.settleLecturers(d)
	}
	if d.complete() && !d.has(col.Room) {
		g.missing(d, col.Room)
	}
}
