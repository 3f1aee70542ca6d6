package tables

import (
	"regexp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/cell"
)

// prepareCourses settles the ambiguous headers, and completes the rows that lean
// on the row above.
func (r *reader) prepareCourses() {
	t := r.table(coursesTable)
	for _, l := range t.layouts {
		if !l.has(colCourse) {
			l.move(colName, colCourse)
		}
		if l.has(colGroups) {
			delete(l.at, colSemester)
			delete(l.at, colProgramme)
		}
		r.settleClassColumn(t, l)
		r.settleKindColumn(t, l)
		r.settleCredits(t, l)
	}
	r.joinContinuedRows(t)
	for _, f := range []field{colSemester, colProgramme} {
		r.fillDown(t, f, func(record) bool { return true })
	}
}

// values lists the distinct texts in a column of one layout.
func (t *table) values(l *layout, column int) []string {
	seen := map[string]bool{}
	for _, rec := range t.records {
		if text := cell.Tidy(rec.row.At(column).Text); rec.layout == l && !cell.IsBlank(text) {
			seen[text] = true
		}
	}
	return sortedKeys(seen)
}

func allKnown(values []string, n *names) bool {
	return len(values) > 0 && !slices.ContainsFunc(values, func(value string) bool {
		return len(n.list(cell.List(value, ";"))) == 0 || slices.ContainsFunc(cell.List(value, ";"), func(entry string) bool {
			_, ok := n.find(entry)
			return !ok
		})
	})
}

// settleClassColumn decides whether Kelas is a section or a room, and asks about
// a second column that could be the section.
func (r *reader) settleClassColumn(t *table, l *layout) {
	for i, header := range l.headers {
		m, ok := l.lookup(header)
		if !ok || m.fields[0] != colSection || m.rank < rankMaybe {
			continue
		}
		values, isSection := t.values(l, i), slices.Contains(l.at[colSection], i)
		areRooms := !l.has(colRooms) && allKnown(values, r.known.rooms)
		switch {
		case isSection && areRooms:
			r.fail(l.place, `%q could be the section or the room, as its values (%s) are all rooms; say which with --column "%s=section" or --column "%s=rooms"`,
				header, someQuoted(values), header, header)
		case !isSection && areRooms:
			l.at[colRooms] = []int{i}
		case !isSection && len(values) > 0 && !l.has(colGroups):
			r.fail(l.place, `%q and %q could both be the section; say what %q is with --column "%s=groups", "%s=section" or "courses:%s=ignore"`,
				l.header(colSection), header, header, header, header, header)
		}
	}
}

var courseType = regexp.MustCompile(`\b(?:wajib|pilihan|teras|elektif|umum|core|electives?|compulsory|required|optional|mk\w{1,2}|mpk|mpb|mbb|mpu)\b|^[wp]$`)

// settleKindColumn decides whether Jenis is a room type or a course type.
func (r *reader) settleKindColumn(t *table, l *layout) {
	if !l.has(colKind) {
		return
	}
	header, values := l.header(colKind), t.values(l, l.at[colKind][0])
	switch {
	case l.has(colRoomType), !slices.ContainsFunc(values, func(v string) bool { return !courseType.MatchString(cell.Fold(v)) }):
	case allKnown(values, r.known.types):
		l.at[colRoomType] = l.at[colKind]
	default:
		r.fail(l.place, `%q (%s) could be a room type or a course type; say which with --column "%s=room type", "%s=part", "%s=tags" or "courses:%s=ignore"`,
			header, someQuoted(values), header, header, header, header)
	}
	delete(l.at, colKind)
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
