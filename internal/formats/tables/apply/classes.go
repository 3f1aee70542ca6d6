package apply

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// gatherClasses gives each row of the courses, or of the old timetable, all that it
// leaves to the rows above, and each parallel class a row.
func (a *applier) gatherClasses() {
	t := a.courses()
	if old := a.tables.Of(mapping.Timetable); old.Found && t.Found {
		a.log.Fail(old.Place, "the classes cannot come from this timetable and from %s too", t.Place).
			Try(mapping.Fix{Sheet: sheetName(old.Place), Table: mapping.Unused})
		old.Found = false
	} else if old.Found {
		*t = *old
		t.Rows = slices.DeleteFunc(Sessions(t.Rows), func(row *table.Row) bool {
			if isPauseRow(row) {
				a.log.Note(row.Place(), "skipped as a break")
			}
			return isPauseRow(row)
		})
		FillTimetable(a.log, t.Rows)
	}
	t.Broken = t.Broken || !t.Found
	a.readPrefixes(t.Rows)
	nameCourses(t.Rows)
	for _, means := range []mapping.Meaning{col.Semester, col.Programme, col.Section, col.Groups, col.Lecturers,
		col.Room} {
		a.log.FillDown(t.Rows, means, func(row *table.Row) bool {
			// A list that is arranged by a column has it before the course.
			leads := !row.Clean && row.Filled(col.Course) && row.Where(means).Column < row.Where(col.Course).Column
			return row.Shape != mapping.Grid && (leads ||
				(means == col.Semester || means == col.Programme) && !a.fromTimetable())
		})
	}
	t.Rows = WithoutCancelled(a.log, a.joinContinued(t.Rows))
	a.fillEarly()
	if !a.fromTimetable() {
		t.Rows = slices.DeleteFunc(t.Rows, func(row *table.Row) bool {
			stray := !row.Clean && !row.Filled(col.Course) && (!row.Filled(col.Lengths()...) ||
				!row.Filled(col.Lecturers, col.Section, col.Groups))
			if stray {
				a.log.Warn(row.Place(), "left out, as it names no course").HidesClashesIf(row.Filled(col.Lecturers))
			}
			return stray
		})
		t.Rows = a.joinRepeats(a.countOut(t.Rows))
	}
}

func sheetName(at mapping.Place) string {
	if at.Sheet != "" {
		return at.Sheet
	}
	return at.File
}

// nameCourses also finds the sections in a grid's titles, and takes the I of "Logic I"
// for a section where there is a "Logic H".
func nameCourses(rows []*table.Row) {
	var titles []string
	for _, row := range rows {
		if row.Shape == mapping.Grid && row.Filled(col.Name) && !row.Filled(col.Section, col.Groups, col.Course) {
			titles = append(titles, row.Text(col.Name))
		}
	}
	if cell.EndInSections(slices.Compact(slices.Sorted(slices.Values(titles)))) {
		for _, row := range rows {
			if row.Shape == mapping.Grid && !row.Filled(col.Section, col.Groups, col.Course) {
				row.Move(col.Name, col.CourseSection)
			}
		}
	}
	sectioned := map[string]bool{}
	for _, row := range rows {
		if title, section := cell.CutSection(row.Text(col.CourseSection)); section != "" {
			sectioned[title] = true
		}
	}
	for _, row := range rows {
		if text := row.Text(col.CourseSection); len(text) > 2 && strings.ContainsAny(text[len(text)-1:], "IVX") &&
			sectioned[text[:len(text)-2]] {
			row.Derive(col.Section, text[len(text)-1:], col.CourseSection)
			row.Set(col.CourseSection, text[:len(text)-2])
		}
		NameCourse(row)
	}
}

// NameCourse parts a section from its course, and lets the title name a course that has no code.
func NameCourse(row *table.Row) {
	if row.Has(col.CourseSection) {
		title, section := cell.CutSection(row.Text(col.CourseSection))
		if !row.Filled(col.Section) {
			row.Derive(col.Section, section, col.CourseSection)
		}
		if row.Has(col.Name) {
			row.Derive(col.Course, title, col.CourseSection)
		} else {
			row.Derive(col.Name, title, col.CourseSection)
		}
		row.Drop(col.CourseSection)
	}
	if !row.Has(col.Course) || !row.Clean && !row.Filled(col.Course) && row.Filled(col.Name) {
		row.Move(col.Name, col.Course)
	}
}

// joinContinued gives a further section its course from the row above, and hands a row
// that only adds a lecturer to that row.
func (a *applier) joinContinued(rows []*table.Row) []*table.Row {
	shared := append(col.Lengths(), col.Name, col.Semester, col.Programme, col.Elective)
	var kept []*table.Row
	sparse := !a.fromTimetable() || table.NamesEachOnce(rows, col.Course)
	for _, row := range rows {
		if len(kept) == 0 || kept[len(kept)-1].Head != row.Head || row.Shape == mapping.Grid {
			kept = append(kept, row)
			continue
		}
		above := kept[len(kept)-1]
		if onlyAddsLecturers(row) && !row.IsOwn(col.Lecturers) && row.Number != above.Number {
			first := slices.IndexFunc(above.Cells, func(c table.Cell) bool { return c.Means == col.Lecturers })
			if first >= 0 {
				above.Cells[first].Text += ";" + strings.Join(row.Entries(col.Lecturers), ";")
				a.log.Note(row.Place(), "read as a further lecturer of the class above")
				continue
			}
		}
		// A course that was only forgotten leaves its title and credits filled.
		merged := slices.ContainsFunc(shared, func(m mapping.Meaning) bool {
			return row.IsEmpty(m) &&
				above.Filled(m)
		})
		continues := row.Filled(col.Section, col.Part) ||
			!row.Clean && row.Filled(col.Groups, col.Lecturers) && !a.fromTimetable() ||
			a.fromTimetable() && row.Filled(col.Room) && row.Filled(col.Day, col.Time, col.Start) &&
				!row.Cell(col.Room).Copied &&
				row.Where(col.Course).Column < row.Where(row.First(col.Day, col.Time, col.Start)).Column
		if continues && sparse && !row.Filled(col.Name) && (merged || !row.IsOwn(col.Section)) && row.Inherit(above,
			col.Course) {
			a.inheritCourse(row, above, shared)
		}
		kept = append(kept, row)
	}
	return kept
}

func (a *applier) inheritCourse(row, above *table.Row, shared []mapping.Meaning) {
	hasLength := row.Filled(col.Lengths()...)
	for _, means := range shared {
		if !hasLength || !slices.Contains(col.Lengths(), means) {
			row.Inherit(above, means)
		}
	}
	if !row.Filled(col.Section, col.Groups) {
		inherit(row, above, col.Section, col.Groups, col.Status)
		if a.fromTimetable() {
			inherit(row, above, col.Lecturers, col.Students)
		}
	}
	a.log.Note(row.Place(), "the course is blank, and is taken with its title, "+
		"credits and semester from the row above")
	if row.IsEmpty(col.Lecturers) && above.Filled(col.Lecturers) {
		a.log.Warn(row.Place(), "no lecturer; if it is the one in the row above, repeat the name").HidesClashes()
	}
}

func onlyAddsLecturers(row *table.Row) bool {
	return row.Filled(col.Lecturers) && !slices.ContainsFunc(row.Cells, func(c table.Cell) bool {
		return c.Means != col.Lecturers && !c.Copied && !cell.IsBlank(cell.Tidy(c.Text))
	})
}

func sectionLetter(i int) string {
	if i >= 26 {
		return "S" + strconv.Itoa(i+1)
	}
	return string(rune('A' + i))
}

// countOut gives a row that counts its parallel classes a row for each: A, B and so on.
func (a *applier) countOut(rows []*table.Row) []*table.Row {
	const mostSections = 100
	var counted []*table.Row
	for _, row := range rows {
		n, given := a.log.Number(row, col.SectionCount)
		switch {
		case !given || n == 1:
			counted = append(counted, row)
		case n == 0:
			a.log.Warn(row.Place(), "left out, as it has 0 classes")
		case n > mostSections:
			a.log.Fail(row.Where(col.SectionCount), "%d parallel classes are over the limit of %d", n, mostSections)
		default:
			a.log.Warn(row.Place(),
				"read as parallel classes A, B and so on, each with all of the row's lecturers and students")
			for i := range n {
				section := row.Clone()
				section.Derive(col.Section, sectionLetter(i), col.SectionCount)
				counted = append(counted, section)
			}
		}
	}
	return counted
}
