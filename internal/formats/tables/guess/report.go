package guess

import (
	"fmt"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/near"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/lexicon"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// report says how each sheet and column is read, and lists in full those that are not.
func (g *guesser) report() {
	var columns, sheets []string
	for _, d := range g.drafts {
		switch {
		case d.Table == mapping.Unused && d.Name != HelpSheet && d.Name != sheet.ChoicesSheet:
			if name := d.name(); !slices.Contains(sheets[max(0, len(sheets)-1):], name) {
				sheets = append(sheets, name)
			}
			g.warnOfSheet(d)
		case d.Table != mapping.Unused && d.block.Sheet != nil:
			g.describe(d)
			g.checkHeader(d)
			if unused := g.unusedColumns(d); len(unused) > 0 {
				columns = append(columns,
					fmt.Sprintf("in %s, %s", d.place(), strings.Join(table.Quoted(unused), ", ")))
			}
		}
	}
	if ignored := slices.Concat(columns, sheets); len(ignored) > 0 {
		g.log.Note(mapping.Place{}, "ignored: %s", strings.Join(ignored, "; "))
	}
	if len(g.of(mapping.Courses, mapping.Timetable)) == 0 && g.ctx.Err() == nil {
		g.askForClasses()
	}
	g.checkGiven()
}

// name is the sheet, or the place of its table where it has several.
func (d *draft) name() string {
	if d.left > 0 {
		return fmt.Sprintf("%s from column %d", d.headerPlace(), d.left+1)
	} else if d.block.Later {
		return d.headerPlace().String()
	}
	return d.place().String()
}

func (g *guesser) describe(d *draft) {
	var readings []string
	for i, c := range d.columns {
		switch {
		case c.Join != nil:
			readings = append(readings,
				fmt.Sprintf("%q as a key to %s", d.title(i), mapping.Place{File: c.Join.File, Sheet: c.Join.Sheet}))
		case c.Heads != "" && (i == 0 || d.columns[i-1].Heads == ""):
			readings = append(readings, fmt.Sprintf("%q and the headers after it as a %s each", d.title(i),
				strings.TrimSuffix(string(c.Heads), "s")))
			if d.Shape == mapping.Ticks && c.Heads == col.Time {
				readings[len(readings)-1] += ", ticked where " + string(c.Means)
			}
		case c.Heads == "" && c.Means != "" && c.Means != mapping.Ignore &&
			cell.Key(d.headers[i].Text) != cell.Key(string(c.Means)):
			readings = append(readings, fmt.Sprintf("%q as %s", d.title(i), c.Means))
		}
	}
	if len(d.Lines) > 0 && d.Shape == mapping.Grid {
		readings = append(readings, fmt.Sprintf("a cell's lines as %q", d.Lines))
	}
	if len(readings) > 0 {
		g.log.Note(d.place(), "the %s table; read %s", d.Table, strings.Join(readings, ", "))
	} else if !source.Names(d.source.Title(), d.Table) && (!g.placing || len(g.sheets) > 1) {
		g.log.Note(d.place(), "taken as the %s table", d.Table)
	}
	if d.source.Hidden {
		g.log.Warn(d.place(), "this sheet is hidden, and is read all the same").
			Try(mapping.Fix{Sheet: d.label(), Table: mapping.Unused})
	}
}

// checkHeader reports the columns that are missing or doubled.
func (g *guesser) checkHeader(d *draft) {
	if d.Shape == mapping.Grid || d.Table == mapping.Lookup {
		return
	}
	for i, meanings := range d.schema.Needs {
		givenElsewhere := i > 0 && (d.isJoined() || slices.ContainsFunc(meanings, func(m mapping.Meaning) bool {
			return g.given.Mapping.Defaults[m] != ""
		})) || d.Table == mapping.Week && (len(g.of(mapping.Week)) > 1 || g.given.Mapping.Week != nil)
		if !d.gives(meanings) && !givenElsewhere {
			g.missing(d, meanings[0])
		}
	}
	for i, c := range d.columns {
		first := d.at(c.Means)
		switch {
		case first == i || c.Means == "" || isPlural(c.Means) && (c.fixed || c.rank != schema.Sure ||
			c.Means == col.Lecturers || c.Means == col.Building && d.Table == mapping.Timetable) || c.Heads != "" ||
			d.Table == mapping.Enrolments && c.Means == col.Course,
			d.Table == mapping.Timetable && slices.Contains(col.Session(), c.Means) && (c.fixed ||
				d.numbersAnother(i)):
		case d.Table == mapping.Timetable && !c.fixed || slices.Equal(d.sample(i), d.sample(first)) || !d.isFilled(i):
			d.columns[i].Means = ""
		case !c.fixed && !d.isOwn(c.Means):
			d.columns[i].Means = ""
			g.log.Warn(d.headerPlace(), "%q and %q could both be the column %q, and the first is read",
				d.title(first), d.title(i), c.Means).
				Try(d.fix(i, mapping.Ignore), d.fix(first, mapping.Ignore))
		default:
			g.log.Fail(d.headerPlace(), "%q and %q could both be the column %q", d.title(first), d.title(i), c.Means).
				Try(d.fix(i, mapping.Ignore), d.fix(first, mapping.Ignore))
		}
	}
}

// missing offers only columns whose values could be read that way.
func (g *guesser) missing(d *draft, means mapping.Meaning) {
	var typed []string
	var fixes []mapping.Fix
	for i, h := range d.headers {
		if h.Text != "" {
			typed = append(typed, d.title(i))
		}
		if d.columns[i].Means == "" && d.couldBe(i, means) {
			if fixes = append(fixes, d.fix(i, means)); g.resembles(d, i) == means {
				fixes = fixes[len(fixes)-1:]
				break
			}
		}
	}
	fixes = fixes[:min(len(fixes), 3)]
	if means == col.Meetings {
		fixes = append(fixes, mapping.Fix{Means: col.Meetings, Default: "2"})
	}
	if len(fixes) == 0 && len(g.drafts) > 1 {
		fixes = []mapping.Fix{{Sheet: d.label(), Table: mapping.Unused}}
	}
	isTiming := func(h schema.Header) bool { return cell.Is(h.Text, "day", string(col.Day), "time", "start") }
	if means == col.Meetings && slices.ContainsFunc(d.headers, isTiming) {
		g.log.Fail(d.headerPlace(), "it looks like a timetable, but most rows have no times; give each its start "+
			`and end, such as 08:00-10:00, or give the lengths in a column "meetings"`).Try(fixes...)
		return
	}
	g.log.Fail(d.headerPlace(), "no column %q among %s; add it", means, table.SomeQuoted(typed)).Try(fixes...)
}

// couldBe reports whether a column's values could be read with a meaning.
func (d *draft) couldBe(column int, means mapping.Meaning) bool {
	const longestMeeting = 12
	values := d.sample(column)
	switch means {
	case col.Meetings, col.Credits, col.Total, col.Theory, col.Practicum, col.Duration, col.MeetingCount,
		col.SectionCount, col.LectureHours, col.TutorialHours, col.LabHours:
		counter := cell.Is(d.headers[column].Text, "id") || len(values) > 3 && len(d.values(column)) == len(values)
		return !counter && all(values, func(text string) bool {
			lengths, err := cell.Meetings(text, longestMeeting)
			return err == nil && slices.Max(lengths) <= longestMeeting
		})
	case col.Students, col.Capacity, col.Minutes, col.Limit, col.MinLoad, col.MaxLoad, col.RoomCount, col.Priority:
		return all(values, atLeast(0))
	case col.Start, col.End:
		return all(values, func(text string) bool { _, err := cell.Clock(text); return err == nil })
	case col.Status:
		return d.Table == mapping.Enrolments || slices.ContainsFunc(d.values(column), isCancelled)
	case col.Time:
		return all(values, isSpan)
	case col.Day:
		return all(values, isDays)
	case col.Available, col.Unavailable, col.Preferred, col.When:
		return all(values, func(text string) bool {
			_, err := cell.Times(firstOf(cell.List(text,
				";\n")))
			return err == nil
		})
	}
	return len(values) > 0 && !d.mostly(column, isTime) && (means == col.Section || means == col.Semester ||
		!d.mostly(column, atLeast(0)))
}

// resembles finds an absent column that an unknown header nearly spells, or mentions.
func (g *guesser) resembles(d *draft, column int) mapping.Meaning {
	const shortest = 5 // shorter words resemble too much
	header := d.headers[column].Text
	for _, c := range d.schema.Columns {
		spellings := []string{cell.Key(string(c.Means))}
		for _, topic := range c.Sure {
			for _, word := range lexicon.Words(topic, append(lexicon.Home(), d.foreign)...) {
				spellings = append(spellings, cell.Key(word))
			}
		}
		spellings = slices.DeleteFunc(spellings, func(s string) bool { return len(s) < shortest })
		_, misspelt := near.Closest(cell.Key(header), slices.Values(spellings))
		mentioned := slices.ContainsFunc(cell.Words(header),
			func(word string) bool { return slices.Contains(spellings, word) })
		if !d.has(c.Means) && c.Help != "" && (misspelt && len(header) >= shortest ||
			mentioned) && d.couldBe(column, c.Means) {
			return c.Means
		}
	}
	return ""
}

// askForClasses says why no sheet was taken for the classes, of the likeliest one.
func (g *guesser) askForClasses() {
	var best *draft
	for _, d := range g.of(mapping.Unused) {
		if d.block.Sheet != nil && d.given.Table == "" && len(d.headers) > 1 && (best == nil ||
			len(d.body) > len(best.body)) {
			best = d
		}
	}
	if best == nil {
		g.log.Fail(g.input, `there is no courses table; add courses.csv, or a sheet named "courses", `+
			`with the columns course, meetings`)
		return
	}
	var top []string
	for _, row := range slices.Concat(best.block.Head, best.block.Body[:min(2, len(best.block.Body))]) {
		top = append(top, fmt.Sprintf("row %d is %s", row.Number, table.SomeQuoted(layout.OwnTexts(&row))))
	}
	b := g.bindWithValues(best, schema.Of(mapping.Timetable))
	if !b.has(col.Start, col.Time) {
		b = g.bindWithValues(best, schema.Of(mapping.Courses))
	}
	g.bindByValues(best, b)
	var headers []string
	for _, c := range b.columns {
		headers = append(headers, string(c.Means))
	}
	fault, fixes := "has no header in words that are known", []mapping.Fix{}
	if best.Header == mapping.NoHeader {
		if fault = "seems to have no header row"; b.complete() {
			fixes = append(fixes, mapping.Fix{Sheet: best.label(), Table: b.schema.Name})
		}
	}
	g.log.Fail(best.place(), "no sheet lists the classes, and this one %s: %s; give it a header row such as %q",
		fault, strings.Join(top, "; "), strings.Join(headers, ",")).Try(fixes...)
}

// WithoutColumn offers to ignore the column of a faulty cell, where a faculty's own sheet can do without it.
func WithoutColumn(m *mapping.Mapping, at mapping.Place) []mapping.Fix {
	for i := range m.Sheets {
		entry := &m.Sheets[i]
		j := slices.IndexFunc(entry.Columns, func(c mapping.Column) bool {
			return c.Number == at.Column &&
				c.Header == at.Header
		})
		t := schema.Of(entry.Table)
		if entry.File != at.File || entry.Name != at.Sheet || j < 0 || t == nil || layout.IsClean(entry) ||
			entry.Table == mapping.Week {
			continue
		}
		if means := entry.Columns[j].Means; !slices.Contains(slices.Concat(t.Needs...), means) &&
			means != col.Lecturers {
			return []mapping.Fix{{Table: entry.Table, Header: at.Header, Means: mapping.Ignore}}
		}
	}
	return nil
}
