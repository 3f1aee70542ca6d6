package guess

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// unusedColumns lists them, and warns of those that look like people, groups, rooms or times.
func (g *guesser) unusedColumns(d *draft) []string {
	var unused []string
	for i := d.left; i < len(d.columns); i++ {
		c := d.columns[i]
		if c.Means != "" && c.Means != mapping.Ignore || c.Heads != "" || c.Join != nil ||
			d.headers[i].Text == "" && !d.isFilled(i) ||
			slices.ContainsFunc(g.drafts, func(other *draft) bool { return other.joinsOn(d, i) }) {
			continue
		}
		if unused = append(unused, d.title(i)); c.Means == "" && d.isFilled(i) && !g.placing &&
			d.Table != mapping.Lookup {
			g.warnOfColumn(d, i)
		}
	}
	return unused
}

func (d *draft) joinsOn(target *draft, column int) bool {
	return slices.ContainsFunc(d.columns, func(c bound) bool {
		return c.Join != nil && target.isNamed(c.Join) && c.Join.Key == target.title(column)
	})
}

func (g *guesser) warnOfColumn(d *draft, i int) {
	at, header, claim := d.place(), d.headers[i].Text, d.columns[i].claim
	at.Column = i + 1
	warn := func(looks string, meanings ...mapping.Meaning) *table.Said {
		var fixes []mapping.Fix
		for _, means := range append(meanings, mapping.Ignore) {
			fixes = append(fixes, d.fix(i, means))
		}
		return g.log.Warn(at, "the column %q is ignored, though it looks like %s", d.title(i), looks).Try(fixes...)
	}
	ofClasses := d.Table == mapping.Courses || d.Table == mapping.Timetable
	timed := d.mostly(i, isDays) || slices.ContainsFunc(d.sample(i), isDayAndHours) ||
		d.mostly(i, func(text string) bool { return cell.IsHours(text[:min(len(text), 60)]) }) ||
		d.mostly(i, isTimeOfDay) || isTime(header) || ofClasses && g.holdsSlotCodes(d, i)
	isRemark := cell.Is(header, "remark")
	namesLabs := isRemark && slices.ContainsFunc(d.values(i), namesLab)
	switch {
	case ofClasses && g.looksLikeLecturers(d, i):
		warn("lecturers", col.Lecturers).HidesClashes()
	case timed && d.Table == mapping.Courses:
		g.log.Warn(at, "the column %q is ignored; to keep a class at its time, "+
			"write the day and the start in a column fixed, as in Tue 13:00", d.title(i)).HidesClashes()
	case timed && d.schema.Takes(col.Unavailable) && d.couldBe(i, col.Unavailable):
		warn("times", col.Unavailable, col.Available).HidesClashes()
	case timed && d.Table != mapping.Week:
		warn("times").HidesClashes()
	case ofClasses && !d.has(d.roomMeaning()) && g.holdsRooms(d, i):
		warn("rooms", d.roomMeaning()).HidesClashes()
	case ofClasses && !d.has(d.roomMeaning()) && d.mostly(i, g.endsInRooms):
		warn("rooms").HidesClashes()
	case ofClasses && !d.has(col.Groups) && d.looksLikeGroups(i) && !d.holdsPrerequisites(i):
		warn("groups", col.Groups).HidesClashes()
	case d.Table == mapping.Courses && !d.has(col.RoomType) && (d.mostly(i, listedIn(g.types)) ||
		isRemark && slices.ContainsFunc(d.values(i), listedIn(g.types))):
		warn("room types", col.RoomType)
	case d.Table == mapping.Courses && !d.has(col.RoomType, col.Activity, col.Practicum, col.LabHours) && namesLabs:
		warn("lectures and labs", col.Activity)
	case d.Table == mapping.Rooms && !d.has(col.Type) && namesLabs:
		warn("room types", col.Type)
	case d.Table == mapping.Courses && d.holdsOtherHours(i):
		warn("contact hours", slices.DeleteFunc(col.Hours(), func(m mapping.Meaning) bool { return d.has(m) })...)
	case claim == "":
		if means := g.resembles(d, i); means != "" {
			warn(fmt.Sprintf("%q", means), means)
		}
	}
}

func (g *guesser) looksLikeLecturers(d *draft, i int) bool {
	header := d.headers[i].Text
	switch {
	case d.mostly(i, func(text string) bool { return cell.Is(text, "online", "in person") }):
		return false
	case d.mostly(i, cell.IsPerson):
		return true
	case header == "" && i > 0 && d.columns[i-1].Means == col.Lecturers && !d.mostly(i, isNumber):
		return true
	case d.mostly(i, isLecturerCode):
		return false
	}
	return g.holdsPeople(d, i) || cell.Mentions(header, "lecturer", "staff", "assistant") && !d.mostly(i, isNumber)
}

func (d *draft) looksLikeGroups(i int) bool {
	if claim := d.columns[i].claim; claim != "" {
		return claim == col.Section && !cell.Mentions(d.headers[i].Text, "id", "code")
	}
	return d.mostly(i, groupName().MatchString) || !d.has(col.Section, col.Semester) && d.mostly(i, isCohortCode)
}

var (
	prerequisite = pattern.Lazy(`pr[eé]r+eq|prasyarat|[oö]nko[sş]ul`)
	slotCode     = pattern.Lazy(`^\p{Lu}{1,3}\d{0,2}\b`)
	lastBrackets = pattern.Lazy(`\(([^()]+)\)$`)
)

// holdsPrerequisites goes by the header, or by values that are the sheet's own courses.
func (d *draft) holdsPrerequisites(i int) bool {
	courses := map[string]bool{}
	if own := d.at(col.Course); own >= 0 {
		for _, text := range d.values(own) {
			courses[cell.Key(text)] = true
		}
	}
	return prerequisite().MatchString(cell.Key(d.headers[i].Text)) ||
		d.mostly(i, func(text string) bool { return courses[cell.Key(cell.Split(text, ",;/&\n")[0])] })
}

// holdsSlotCodes reports whether a column's cells start with the codes, such as Q1, in a week's unread columns.
func (g *guesser) holdsSlotCodes(d *draft, i int) bool {
	codes := map[string]bool{}
	for _, week := range g.of(mapping.Week) {
		for _, j := range week.free() {
			for _, text := range week.values(j) {
				codes[text] = true
			}
		}
	}
	const fewest = 5 // fewer are marks, such as Y and N
	return len(codes) >= fewest && d.mostly(i, func(text string) bool { return codes[slotCode().FindString(text)] })
}

func (g *guesser) endsInRooms(text string) bool {
	aside := lastBrackets().FindStringSubmatch(text)
	return aside != nil && !isNumber(aside[1]) && all(cell.List(aside[1], ",;"), listedIn(g.rooms))
}

func isDayAndHours(text string) bool { return cell.IsHours(text) && cell.Slots(text)[0].Day != "" }

func isCohortCode(text string) bool { return cell.IsCohort(text) && len(text) < 12 }

func (g *guesser) warnOfSheet(d *draft) {
	if d.source.Hidden || d.given.Table != "" || g.placing || d.block.Sheet == nil {
		return
	}
	if d.why != "" {
		g.log.Warn(d.headerPlace(), "ignored, though it looks like a %s table: %s", d.looks, d.why).
			Try(mapping.Fix{Sheet: d.label(), Table: d.looks}, mapping.Fix{Sheet: d.label(), Table: mapping.Unused}).
			HidesClashes()
		return
	}
	if d.looks != mapping.Unused || len(g.of(mapping.Courses, mapping.Timetable)) == 0 {
		return
	}
	for i := d.left; i < len(d.headers); i++ {
		if d.mostly(i, cell.IsPerson) && d.left == 0 && !d.block.Later || d.mostly(i, cell.IsHours) ||
			isTime(d.headers[i].Text) {
			g.log.Warn(d.headerPlace(), "ignored, as it is like no table, though it holds people or times").
				Try(mapping.Fix{Sheet: d.label(), Table: mapping.Unused}).HidesClashes()
			return
		}
	}
}
