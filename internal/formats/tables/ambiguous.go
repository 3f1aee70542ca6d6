package tables

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
)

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

var courseType = pattern.Lazy(`\b(?:wajib|pilihan|teras|elektif|umum|core|electives?|compulsory|required|optional|mk\w{1,2}|mpk|mpb|mbb|mpu)\b|^[wp]$`)

// settleKindColumn decides whether Jenis is a room type or a course type.
func (r *reader) settleKindColumn(t *table, l *layout) {
	if !l.has(colKind) {
		return
	}
	header, values := l.header(colKind), t.values(l, l.at[colKind][0])
	switch {
	case l.has(colRoomType), !slices.ContainsFunc(values, func(v string) bool { return !courseType().MatchString(cell.Fold(v)) }):
	case allKnown(values, r.known.types):
		l.at[colRoomType] = l.at[colKind]
	default:
		r.fail(l.place, `%q (%s) could be a room type or a course type; say which with --column "%s=room type", "%s=part", "%s=tags" or "courses:%s=ignore"`,
			header, someQuoted(values), header, header, header, header)
	}
	delete(l.at, colKind)
}

// settleGroupColumn takes a Group of A and B, beside a semester, for the section.
func settleGroupColumn(t *table, l *layout) {
	if !l.has(colGroups) || l.isOwn(colGroups) || l.chosen[colGroups] != "" || l.has(colSection) || !l.has(colSemester, colYear) {
		return
	}
	if !slices.ContainsFunc(t.values(l, l.at[colGroups][0]), func(value string) bool { return len(value) > 1 }) {
		l.move(colGroups, colSection)
	}
}

// settleYearColumn takes the year of study for the semester, where that is
// absent or the same in every row.
func (r *reader) settleYearColumn(t *table, l *layout) {
	defer delete(l.at, colYear)
	if !l.has(colYear) || l.has(colGroups) {
		return
	}
	years := len(t.values(l, l.at[colYear][0]))
	if !l.has(colSemester) || years > 1 && len(t.values(l, l.at[colSemester][0])) < 2 {
		l.move(colYear, colSemester)
	} else if years > len(t.values(l, l.at[colSemester][0])) {
		r.fail(l.place, `%q and %q could both tell the students apart; say which with --column "%s=semester" or --column "%s=ignore"`,
			l.header(colYear), l.header(colSemester), l.header(colYear), l.header(colYear))
	}
}
