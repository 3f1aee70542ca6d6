package tables

import (
	"slices"
	"strings"
)

// prepareCourses settles the ambiguous headers, and completes the rows that lean
// on the row above.
func (r *reader) prepareCourses() {
	t := r.table(coursesTable)
	for _, l := range t.layouts {
		if !l.has(colCourse) {
			l.move(colName, colCourse)
		}
		settleGroupColumn(t, l)
		r.settleYearColumn(t, l)
		if l.has(colGroups) {
			delete(l.at, colSemester)
			delete(l.at, colProgramme)
		}
		r.settleClassColumn(t, l)
		r.settleKindColumn(t, l)
		r.settleCredits(t, l)
	}
	for _, f := range []field{colSemester, colProgramme} {
		r.fillDown(t, f, func(record) bool { return true })
	}
	r.joinContinuedRows(t)
}

// joinContinuedRows gives a further section its course from the row above, and
// hands a row that only adds a lecturer to that row.
func (r *reader) joinContinuedRows(t *table) {
	shared := []field{colName, colCredits, colTotal, colTheory, colPracticum, colMeetings, colSemester, colProgramme}
	var kept []record
	for _, rec := range t.records {
		if len(kept) == 0 || kept[len(kept)-1].layout != rec.layout {
			kept = append(kept, rec)
			continue
		}
		above := kept[len(kept)-1]
		if rec.onlyAddsLecturers() && !rec.isOwn(colLecturers) {
			c := above.cell(colLecturers)
			c.Text = strings.Join(append([]string{c.Text}, rec.entries(colLecturers)...), ";")
			above.row.Set(above.at[colLecturers][0], c)
			r.noteRow(rec.where(""), "read as a further lecturer of the class above")
			continue
		}
		// A course that was only forgotten leaves its title and credits filled.
		merged := slices.ContainsFunc(shared, func(f field) bool { return rec.isEmpty(f) && above.filled(f) })
		if rec.filled(colSection, colPart) && !rec.filled(colName) && (merged || !rec.isOwn(colSection)) && rec.inherit(above, colCourse) {
			r.inheritCourse(rec, above, shared)
		}
		kept = append(kept, rec)
	}
	t.records = kept
}

func (r *reader) inheritCourse(rec, above record, shared []field) {
	lengths := []field{colCredits, colTotal, colTheory, colPracticum, colMeetings}
	hasLength := rec.filled(lengths...)
	for _, f := range shared {
		if !hasLength || !slices.Contains(lengths, f) {
			rec.inherit(above, f)
		}
	}
	if rec.filled(colPart) {
		rec.inherit(above, colSection)
	}
	r.noteRow(rec.where(""), "the course is blank, and is taken with its title, credits and semester from the row above")
	if rec.isEmpty(colLecturers) && above.filled(colLecturers) {
		r.warnRow(rec.where(""), "no lecturer; if it is the one in the row above, repeat the name")
	}
}

func (rec record) onlyAddsLecturers() bool {
	return len(rec.entries(colLecturers)) > 0 && !slices.ContainsFunc(rec.columns, func(c column) bool {
		return c.field != colLecturers && rec.filled(c.field) && !rec.cell(c.field).Copied
	})
}
