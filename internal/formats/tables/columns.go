package tables

import (
	"fmt"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/near"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
)

// checkHeader reports the columns that are missing or doubled.
func (r *reader) checkHeader(l *layout) bool {
	before := len(r.errors)
	if l.isGrid() {
		r.fail(l.place, "this is a week grid, with a column for each day; write a list instead, with the columns day, start and end")
		return false
	}
	for _, fields := range l.needs {
		if !l.has(fields...) {
			r.missingColumn(l, fields[0])
		}
	}
	for _, c := range l.columns {
		if at := l.at[c.field]; len(at) > 1 && c.field != colLecturers {
			r.fail(l.place, `%q and %q could both be the column %q; rename one, or leave it out with --column "%s:%s=ignore"`,
				l.headers[at[0]], l.headers[at[1]], c.field, l.name, l.headers[at[1]])
		}
	}
	return len(r.errors) == before
}

func (l *layout) isGrid() bool {
	days := slices.DeleteFunc(l.unused(), func(header string) bool { _, ok := cell.Weekday(header); return !ok })
	return len(days) > 2 && !l.complete()
}

func (r *reader) missingColumn(l *layout, f field) {
	example := "HEADER"
	if header, ok := near.Closest(string(f), slices.Values(l.unused())); ok {
		example = header
	}
	typed := slices.DeleteFunc(slices.Clone(l.headers), cell.IsBlank)
	r.fail(l.place, `no column %q among %s; add it, or name the one to use with --column "%s=%s"`, f, someQuoted(typed), example, f)
}

// unused lists the headers that were taken for nothing.
func (l *layout) unused() []string {
	headers := slices.Clone(l.headers)
	for f, columns := range l.at {
		for _, i := range columns {
			if f != colIgnore {
				headers[i] = ""
			}
		}
	}
	return slices.DeleteFunc(headers, cell.IsBlank)
}

var parallelClasses = pattern.Lazy(`^(?:jumlah|jml|banyak|bil|bilangan|noof|numberof)(?:kelas|paralel|kumpulan|seksyen|sections|classes)|` +
	`^sections$|^(?:kelas|kumpulan|seksyen|section)[a-h1-9]$`)

// describe says which column became what, and what was left out.
func (r *reader) describe(l *layout) {
	at := Place{File: l.place.File, Sheet: l.place.Sheet}
	var readings []string
	for _, c := range l.columns {
		for _, i := range l.at[c.field] {
			if cell.Key(l.headers[i]) != cell.Key(string(c.field)) {
				readings = append(readings, fmt.Sprintf("%q as %s", l.headers[i], c.field))
			}
		}
	}
	if len(readings) > 0 {
		r.note(at, "the %s table; read %s", l.name, strings.Join(readings, ", "))
	}
	if unused := l.unused(); len(unused) > 0 {
		r.ignored = append(r.ignored, fmt.Sprintf("in %s, %s", at, someQuoted(unused)))
	}
	for _, header := range l.unused() {
		if f, ok := l.resembles(header); ok {
			r.warn(at, `the column %q is ignored; if it is %q, rename it or use --column "%s=%s"`, header, f, header, f)
		} else if _, chosen := l.lookup(header); !chosen && l.name == coursesTable && !l.has(colSection) && parallelClasses().MatchString(cell.Key(header)) {
			r.warn(at, "the column %q is ignored, and each row is one class; give each parallel class a row, with its section", header)
		} else if l.holdsTimes(header) {
			r.warn(at, "the column %q is ignored; %s", header, l.timesRemedy(header))
		}
	}
}

// holdsTimes reports whether an ignored header is a day or a time, which may have
// been meant as a limit.
func (l *layout) holdsTimes(header string) bool {
	_, known := l.lookup(header)
	_, isDay := cell.Weekday(header)
	// Beside a lecturer, "Hari Libur" may be a limit too.
	namesDays := l.name == lecturersTable && slices.ContainsFunc(cell.Words(header), func(word string) bool {
		return slices.Contains([]string{"day", "days", "hari", "waktu", "masa"}, word)
	})
	return !known && !l.has(colDay, colStart, colTime) && (isDay || namesDays || slices.Contains(keys("day, days, hari, time, times, waktu, masa, pukul"), cell.Key(header)))
}

func (l *layout) timesRemedy(header string) string {
	if l.name == coursesTable {
		return "to keep a class at its time, write the day and the start in a column fixed, as in Tue 13:00"
	}
	return fmt.Sprintf(`write days and hours together, as in Mon 08:00-12:00, in a column available or unavailable, or use --column "%s=unavailable"`, header)
}

// resembles finds an absent column that an unknown header nearly spells, or mentions.
func (l *layout) resembles(header string) (field, bool) {
	const shortest = 5 // shorter words resemble too much
	if _, known := l.lookup(header); known {
		return "", false
	}
	key := cell.Key(header)
	for _, c := range l.columns {
		spellings := slices.DeleteFunc(keys(string(c.field)+","+c.also), func(s string) bool { return len(s) < shortest })
		_, misspelt := near.Closest(key, slices.Values(spellings))
		mentioned := slices.ContainsFunc(cell.Words(header), func(word string) bool { return slices.Contains(spellings, word) })
		if !l.has(c.field) && (misspelt && len(key) >= shortest || mentioned) {
			return c.field, true
		}
	}
	return "", false
}

// checkChoices reports the entries of Options.Columns that settled nothing.
func (r *reader) checkChoices(at Place, tables []*table) {
	used := map[string]bool{}
	for _, t := range tables {
		for _, l := range t.layouts {
			for _, header := range l.headers {
				m, _ := l.lookup(header)
				used[m.option] = true
			}
		}
	}
	for _, option := range sortedKeys(r.options.Columns) {
		target := r.options.Columns[option]
		var fields []string
		for _, t := range tables {
			for _, c := range t.columns {
				fields = append(fields, string(c.field))
			}
		}
		known := slices.ContainsFunc(append(problemSchemas(), timetableSchema()), func(s *schema) bool {
			return newVocabulary(s, nil).meanings[cell.Key(target)].fields != nil
		})
		if !known && cell.Key(target) != string(colIgnore) {
			r.fail(at, `--column "%s=%s": no table has a column %q%s`, option, target, target, near.Hint(target, slices.Values(fields)))
		} else if !used[option] && tables[0].name != timetableTable {
			r.warn(at, `--column "%s=%s" changes nothing here: no table that takes %q has that header`, option, target, target)
		}
	}
}
