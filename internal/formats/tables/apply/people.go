package apply

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// tidyLecturers leaves one row for each lecturer and group, with each limit in one cell.
func (a *applier) tidyLecturers() {
	t := a.tables.Of(mapping.Lecturers)
	t.Rows = slices.DeleteFunc(t.Rows, func(row *table.Row) bool {
		if !row.Has(col.Lecturer) {
			row.Move(col.Code, col.Lecturer)
		}
		name := row.Text(col.Lecturer)
		if name != "" && cell.IsNobody(name) {
			a.log.Warn(row.Place(),
				"%q is a placeholder for nobody, so the row is skipped; put a real name in double quotes",
				name)
		}
		return name != "" && cell.IsNobody(name)
	})
	t.Rows = a.mergeRepeated(t.Rows, col.Lecturer)
	groups := a.tables.Of(mapping.Groups)
	groups.Rows = a.mergeRepeated(groups.Rows, col.Group)
}

// mergeRepeated adds up the times of rows with one name, as a form's answers and a list
// with a row for each day have them. In a clean table such rows are a fault.
func (a *applier) mergeRepeated(rows []*table.Row, name mapping.Meaning) []*table.Row {
	first := map[string]*table.Row{}
	answerSlots(rows)
	return slices.DeleteFunc(rows, func(row *table.Row) bool {
		if row.Clean {
			first[cell.Fold(row.Text(name))] = row
			return false
		}
		for _, means := range col.Limits() {
			joinDayAndHours(row, means)
		}
		if row.Shape == mapping.Ticks && row.Has(col.Available) && !row.Filled(col.Available) {
			a.log.Warn(row.Place(), "nothing is ticked, so no limit is set")
		}
		key := cell.Fold(row.Text(name))
		earlier := first[key]
		if earlier == nil || key == "" ||
			earlier.Head == row.Head && !row.Has(col.Limits()...) && name != col.Lecturer {
			first[key] = row
			return false
		}
		for _, c := range row.Cells {
			if slices.Contains(col.Limits(), c.Means) && earlier.Filled(c.Means) {
				earlier.Set(c.Means, earlier.Text(c.Means)+"; "+c.Text)
			} else if !earlier.Filled(c.Means) {
				c.Row = int32(row.Number)
				earlier.Put(c)
			}
		}
		a.log.Note(row.Place(), "joined with an earlier row of the same %s", name)
		return true
	})
}

// joinDayAndHours makes one cell of several with one meaning: a day, a start and an end, or lists.
func joinDayAndHours(row *table.Row, means mapping.Meaning) {
	joined, n := "", 0
	for _, c := range row.Cells {
		text := cell.Tidy(c.Text)
		if c.Means != means || cell.IsBlank(text) {
			continue
		}
		_, hours := cell.CutDays(joined[strings.LastIndex(joined, ";")+1:])
		switch n++; {
		case n == 1:
			joined = text
		case hours == "" && text[0] <= '9':
			joined += " " + text
		case cell.IsClock(hours) && cell.IsClock(text):
			joined += "-" + text
		default:
			joined += "; " + text
		}
	}
	if n > 1 || n == 1 && row.Text(means) == "" {
		row.Set(means, joined)
	}
}

// staff lists each class's lecturers one by one, without placeholders.
func (a *applier) staff() {
	rows, listed := a.courses().Rows, a.tables.Of(mapping.Lecturers).Rows
	known := table.NewNames().AddLists(rows, col.Lecturers).AddColumn(listed, col.Lecturer)
	for _, row := range rows {
		if isBlankAsZero(row, col.Lecturers, known) {
			a.log.Note(row.Place(), "%q is read as a placeholder for nobody", "0")
			row.Set(col.Lecturers, "")
		}
		if row.Has(col.Lecturers) {
			a.staffRow(row, known)
		}
		if row.Filled(col.Groups) {
			row.Set(col.Groups, strings.Join(a.withoutPlaceholders(row, row.Entries(col.Groups), col.Groups), "; "))
		}
	}
	a.respell()
	a.unifySpellings(rows, listed)
}

// isBlankAsZero finds the 0 that a formula or an export gives for a blank, where names are not counted from 0.
func isBlankAsZero(row *table.Row, means mapping.Meaning, names *table.Names) bool {
	return !row.Clean && row.Text(means) == "0" && !names.Knows("1")
}

var (
	listNumber  = pattern.Lazy(`^(?:\d[.)] ?|[-•] )`)
	firstNumber = pattern.Lazy(`^1[.)] ?\pL`)
	laterNumber = pattern.Lazy(` ([2-9][.)] ?\pL)`)
	either      = pattern.Lazy(` (?i:(?:and/)?or|(?:dan/)?atau|ou|veya) `)
	// teamOf is an Indonesian "Tim Fisika". Under an English header, Tim is a first name.
	teamOf = pattern.Lazy(`^(?i:tim) `)
)

// IsEither reports whether an entry among lecturers offers a choice: A or B.
func IsEither(entry string) bool { return either().MatchString(entry) }

func (a *applier) staffRow(row *table.Row, known *table.Names) {
	var people []string
	for _, entry := range row.Entries(col.Lecturers) {
		if _, literal := cell.Literal(entry); literal {
			people = append(people, entry)
			continue
		}
		if !row.Clean {
			entry = cell.WithoutRoles(entry)
		}
		if oneLine := strings.ReplaceAll(entry, "\n", " "); IsEither(oneLine) { // whole, or a degree would end it
			people = append(people, oneLine)
			continue
		}
		if row.Shape == mapping.Grid {
			entry = strings.Join(cell.People(entry, ",/&+"), ";")
		} else if !row.Clean {
			entry = strings.Join(cell.People(entry, ""), ";")
		}
		for _, piece := range cell.List(entry, ";") {
			lines := lecturerLines(piece, known, row.Clean)
			if len(lines) > 1 {
				a.log.Note(row.Place(), "each line of %s is read as a lecturer", row.HeaderOf(col.Lecturers))
			} else if strings.Contains(lines[0], "\n") {
				a.log.Warn(row.Place(),
					"a lecturer's name has a line break, and is read as one name; part several with a semicolon")
			}
			people = append(people, lines...)
		}
	}
	people = a.withoutPlaceholders(row, people, col.Lecturers)
	isChoice := func(entry string) bool { _, literal := cell.Literal(entry); return !literal && IsEither(entry) }
	if i := slices.IndexFunc(people, isChoice); i >= 0 {
		if row.Filled(col.LecturerChoices) || slices.ContainsFunc(people[i+1:], isChoice) {
			a.log.Fail(row.Where(col.Lecturers),
				"a class has only one choice of lecturer; give each further choice a part of its own")
		}
		row.Derive(col.LecturerChoices, strings.Join(either().Split(people[i], -1), "; "), col.Lecturers)
		people = slices.Delete(people, i, i+1)
	}
	row.Set(col.Lecturers, strings.Join(people, "; "))
}

// lecturerLines cuts an entry at its line breaks when they part people: the lines
// are numbered, each has a title or a degree, or one is a lecturer elsewhere.
// Otherwise the entry is one name that wraps.
func lecturerLines(entry string, known *table.Names, clean bool) []string {
	if firstNumber().MatchString(entry) && !strings.Contains(entry, "\n") {
		entry = laterNumber().ReplaceAllString(entry, "\n$1")
	}
	if !strings.Contains(entry, "\n") && (clean || !listNumber().MatchString(entry)) {
		return []string{entry}
	}
	lines, marked, found := strings.Split(entry, "\n"), true, false
	for i, line := range lines {
		lines[i] = strings.TrimRight(listNumber().ReplaceAllString(line, ""), " ,/&")
		found = found || known.Knows(lines[i])
		marked = marked && (listNumber().MatchString(line) || cell.IsPerson(line) && !cell.IsDegree(line))
	}
	if lines = slices.DeleteFunc(lines, cell.IsBlank); len(lines) > 0 && (marked || found) {
		return lines
	}
	return []string{entry}
}

func (a *applier) withoutPlaceholders(row *table.Row, entries []string, means mapping.Meaning) []string {
	return slices.DeleteFunc(entries, func(entry string) bool {
		nobody := cell.IsNobody(entry)
		if means == col.Groups {
			word, _, _ := strings.Cut(cell.Fold(entry), " ")
			nobody = nobody && !slices.Contains([]string{"tim", "team", "staff"}, word) // a group may be named so
		} else if !nobody && teamOf().MatchString(entry) {
			header := cell.Key(row.HeaderOf(means))
			nobody = strings.Contains(header, "dosen") || strings.Contains(header, "peng")
		}
		if nobody {
			a.log.Note(row.Place(), "%q is read as a placeholder for nobody", entry)
		}
		return nobody
	})
}

// unifySpellings takes names that differ only in titles, degrees and punctuation for one
// lecturer, since two would be free to clash. A short word is too common a name for
// that, unless its first degree is the same too.
func (a *applier) unifySpellings(rows, listed []*table.Row) {
	const longWord = 10
	keys, spelling, twice := map[string]string{}, map[string]string{}, map[string]bool{}
	keyOf := func(name string) string {
		if _, seen := keys[name]; !seen {
			bare := cell.BareName(name)
			if keys[name] = table.NameKey(bare); len(cell.Words(bare)) < 2 && len(bare) < longWord {
				pieces := strings.SplitN(name, ",", 3)
				keys[name] = table.NameKey(strings.Join(pieces[:min(2, len(pieces))], ","))
			}
		}
		return keys[name]
	}
	for _, row := range listed {
		key := keyOf(row.Text(col.Lecturer))
		twice[key], spelling[key] = spelling[key] != "", row.Text(col.Lecturer)
	}
	for _, means := range []mapping.Meaning{col.Lecturers, col.LecturerChoices} {
		for _, row := range rows {
			if row.Clean && row.Table == mapping.Courses || !row.Filled(means) {
				continue
			}
			names := row.Entries(means)
			for i, name := range names {
				key := keyOf(name)
				if first := spelling[key]; first == "" || key == "" || twice[key] || name[0] == '"' {
					spelling[key] = name
				} else if cell.Fold(first) != cell.Fold(name) {
					names[i] = first
					a.log.Warn(row.Place(), "%q is read as %q; if they are two people, put one in double quotes",
						name, first).Try(keepApart(name, first))
				}
			}
			row.Set(means, strings.Join(names, "; "))
		}
	}
}
