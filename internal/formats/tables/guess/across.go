package guess

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/mapping"
)

// isTime reports whether a header is a day or an hour, alone or in a form's question.
func isTime(text string) bool {
	if _, asked, ok := strings.Cut(text, "["); ok {
		text = strings.TrimSuffix(asked, "]")
	}
	return isDays(text) && len(cell.Words(text)) < 5 && !strings.ContainsAny(text, ",;") &&
		!cell.Mentions(text, "id") &&
		isWeekday(firstOf(strings.Fields(strings.TrimPrefix(cell.Fold(text), "hari ")))) ||
		cell.IsHours(text) || isTimeOfDay(text)
}

func firstTime(row *sheet.Row) int {
	return slices.IndexFunc(row.Cells, func(c sheet.Cell) bool { return !c.Copied && isTime(cell.Tidy(c.Text)) })
}

// runsAcross reports whether a row is days or hours side by side, or one day beside the axes' headers.
func runsAcross(row *sheet.Row) bool {
	texts := layout.OwnTexts(row)
	times := slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return !isTime(text) })
	days := slices.DeleteFunc(slices.Clone(times), func(text string) bool { return !isDays(text) })
	switch {
	case len(times) == 0:
		return false
	case len(days) == 1: // or it is a row of a list
		return len(times) == 1 && len(texts) > 1 && days[0] == texts[len(texts)-1] &&
			cell.Is(texts[len(texts)-2], "time")
	}
	return len(days) > 1 || len(times) > 2 || len(times) == 2 && cell.IsHours(times[0]) && schema.IsHeader(texts[0])
}

// acrossAt takes in the further rows of such a header, which have nothing of their own
// under the axes, and a row above it that heads the axes.
func (f finder) acrossAt(at int) start {
	const tallest = 3
	left := firstTime(&f.rows[at])
	st := start{at: at, height: 1, across: true}
	for next := at + 1; next < len(f.rows) && st.height < tallest &&
		f.rows[next].Number == f.rows[next-1].Number+1; next++ {
		axes := sheet.Row{Cells: f.rows[next].Cells[:min(left, len(f.rows[next].Cells))]}
		texts, own := layout.OwnTexts(&axes), layout.OwnTexts(&f.rows[next])
		if f.count(texts) < len(texts) || len(own) < 2 || left == 0 && f.count(own) < len(own) {
			break
		}
		st.height++
	}
	if at > 0 && left > 0 && (f.rows[at].At(0).Text == "" ||
		f.rows[at].At(0).Copied) && f.isKnown(cell.Tidy(f.rows[at-1].At(0).Text)) {
		st.at, st.height = at-1, st.height+1
	}
	return st
}

// takeAcross takes a draft with days or hours across its header as ticks, or as a grid.
func (g *guesser) takeAcross(d *draft) bool {
	if !slices.ContainsFunc(d.block.Head, func(row sheet.Row) bool { return runsAcross(&row) }) {
		return false
	}
	var timed []int
	var cells []string
	for i, levels := range layout.Spanning(d.block.Head) {
		if slices.ContainsFunc(levels, isTime) {
			timed, cells = append(timed, i), append(cells, d.sample(i)...)
		}
	}
	isMark := func(text string) bool {
		return isTick(text) || len(text) < 60 && !strings.Contains(text, "\n") && (isTime(text) ||
			isDays(text) && isWeekday(cell.Words(text)[0])) ||
			cell.Is(text, "morning", "afternoon", "evening")
	}
	hasHours := len(timed) > 0 && timed[0] > 0 && (d.mostly(0, isSpan) || d.mostly(0, isDays))
	isTicks := (share(cells, isMark) > 0.7 || len(cells) == 0) && !hasHours
	if d.given.Shape == mapping.Ticks || isTicks && d.given.Shape != mapping.Grid {
		return g.takeTimeTicks(d, timed)
	}
	return len(timed) > 0 && g.asGrid(d, timed[0])
}

func (g *guesser) takeTimeTicks(d *draft, timed []int) bool {
	plain := slices.Clone(d.headers)
	for _, i := range timed {
		plain[i] = schema.Header{}
	}
	d.Table, d.Shape = d.given.Table, mapping.Ticks
	timetable := g.bind(d, schema.Of(mapping.Timetable), plain)
	switch {
	case schema.Of(d.Table) != nil:
	case timetable.namesCourse():
		d.Table = mapping.Timetable
	case timetable.has(col.Day):
		return false
	case timetable.has(col.Room) && !timetable.has(col.Lecturers):
		d.Table = mapping.Rooms
	case timetable.has(col.Groups, col.Section) && !timetable.has(col.Lecturers):
		d.Table = mapping.Groups
	default:
		d.Table = mapping.Lecturers
	}
	b := g.bind(d, schema.Of(d.Table), plain)
	b.headers = d.headers
	for _, i := range timed {
		c := &b.columns[i]
		if c.Column, c.option = g.stated(d, b.schema, d.headers[i].Text, i); c.Means == "" {
			c.Means = d.tickMeaning(i, b)
		}
		c.Heads = col.Time
	}
	for _, i := range b.free() {
		if d.Table == mapping.Lecturers && !b.has(col.Lecturer) && (d.mostly(i, cell.IsPerson) ||
			cell.Mentions(d.headers[i].Text, "lecturer")) {
			b.columns[i].Means = col.Lecturer
		}
	}
	d.binding = b
	return b.complete() || d.given.Table != ""
}

// tickMeaning is what a tick says, by the words of its header, the titles above, or the sheet's name.
func (d *draft) tickMeaning(column int, b *binding) mapping.Meaning {
	if d.Table == mapping.Timetable {
		if b.has(col.Start) || !isSpan(firstOf(d.sample(column))) && !cell.IsHours(d.headers[column].Text) &&
			b.has(col.Time) {
			return col.Day
		}
		return col.Time
	}
	if means := d.limitNamed(d.headers[column].Text); means != "" {
		return means
	}
	return col.Available
}

func (d *draft) limitNamed(header string) mapping.Meaning {
	texts := []string{header, d.source.Title()}
	for i := range d.block.Above {
		texts = append(texts, layout.SoleText(&d.block.Above[i]))
	}
	for _, text := range texts {
		for _, means := range []mapping.Meaning{col.Unavailable, col.Preferred, col.Available} {
			if cell.Mentions(text, string(means)) || slices.Contains(cell.Words(text), string(means)) {
				return means
			}
		}
	}
	return ""
}

// takeTicks takes students beside a column of ticks for each course as enrolments.
func (g *guesser) takeTicks(d *draft, named mapping.Table) bool {
	b := g.bind(d, schema.Of(mapping.Enrolments), d.headers)
	student := b.at(col.Student)
	if student < 0 || b.has(col.Course) && d.given.Shape != mapping.Ticks ||
		d.given.Table != "" && d.given.Table != mapping.Enrolments {
		return false
	}
	stated := named == mapping.Enrolments || d.given.Table == mapping.Enrolments
	for _, i := range b.free() {
		header := d.headers[i].Text
		if header != "" && b.columns[i].claim == "" && (stated || code().MatchString(header)) && !cell.Is(header,
			"id") &&
			(!d.isFilled(i) || all(d.sample(i), isSectionOrTick) || stated && code().MatchString(header)) {
			b.columns[i].Means, b.columns[i].Heads = col.Course, col.Course
		}
	}
	if !b.complete() {
		return false
	}
	d.Table, d.Shape, d.binding = mapping.Enrolments, mapping.Ticks, b
	return true
}

func isSectionOrTick(text string) bool { return len(text) <= 2 || isTick(text) }

// takeGrid takes a draft with times down its side and unknown headers, such as rooms, as a grid.
func (g *guesser) takeGrid(d *draft, named mapping.Table) bool {
	b := g.bindWithValues(d, schema.Of(mapping.Timetable))
	last := -1
	for i, c := range b.columns {
		if slices.Contains([]mapping.Meaning{col.Day, col.Time, col.Start, col.End, col.Period}, c.Means) &&
			c.Heads == "" && i < 5 {
			last = i
		}
	}
	others := 0 // an axis of rooms or groups, and one of numbers
	for _, c := range b.columns[:max(last, 0)] {
		if !slices.Contains([]mapping.Meaning{col.Day, col.Time, col.Start, col.Period}, c.Means) {
			others++
		}
	}
	wordy := 0
	for i := last + 1; i < len(d.headers); i++ {
		isWords := func(text string) bool { return !startsWithDigit(text) || len(text) > 12 }
		if (b.columns[i].claim == "" || b.columns[i].Heads != "") && d.headers[i].Text != "" && d.mostly(i, isWords) {
			wordy++
		}
	}
	isList := b.namesCourse() && !slices.ContainsFunc(b.columns, func(c bound) bool { return c.Heads != "" }) ||
		b.has(col.Lecturers) && b.columns[b.at(col.Lecturers)].rank < schema.Loose
	looks := last >= 0 && others < 3 && wordy > 1 && !isList && named != mapping.Week &&
		!source.Mentions(d.source.Title(), mapping.Lecturers)
	return (looks || d.given.Shape == mapping.Grid) && d.Header != mapping.NoHeader && g.asGrid(d, last+1)
}
