package guess

import (
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// sampleSize is how many of a column's cells say what kind it is.
const sampleSize = 100

// sample is some of a column's filled cells, from all over it.
func (d *draft) sample(column int) []string {
	var texts []string
	for step := 1 + len(d.body)/(4*sampleSize); column >= 0 && len(texts) == 0 && step > 0; step /= sampleSize {
		for i := 0; i < len(d.body); i += step {
			if text := cell.Tidy(d.body[i].At(column).Text); !cell.IsBlank(text) {
				texts = append(texts, text)
			}
		}
	}
	return texts
}

// values lists a column's distinct texts.
func (d *draft) values(column int) []string {
	seen := map[string]bool{}
	for _, row := range d.body {
		if text := cell.Tidy(row.At(column).Text); !cell.IsBlank(text) {
			seen[text] = true
		}
	}
	return slices.Sorted(maps.Keys(seen))
}

func (d *draft) isFilled(column int) bool { return len(d.sample(column)) > 0 }

// mostly reports whether a column has values, and over half of them pass.
func (d *draft) mostly(column int, test func(string) bool) bool {
	return share(d.sample(column), test) > 0.5
}

func share(texts []string, test func(string) bool) float64 {
	n, tried := 0, 0
	for i := 0; i < len(texts); i += 1 + len(texts)/sampleSize {
		if tried++; test(texts[i]) {
			n++
		}
	}
	return float64(n) / float64(max(1, tried))
}

func all(texts []string, test func(string) bool) bool {
	return len(texts) > 0 && !slices.ContainsFunc(texts, func(text string) bool { return !test(text) })
}

var (
	numbered = pattern.Lazy(`^\d+(?:[.,]\d+)? ?\pL{0,9}$`)
	periods  = pattern.Lazy(`(?i)^(?:(?:sesi|jam|slot|period|ke)[ -]*)*\d\d?(?: ?(?:[-,;&–/]|s/d|s\.d\.?|` +
		`sd) ?\d\d?)*$`)
	date = pattern.Lazy(`^(?:20\d\d-\d\d-\d\d(?: 00:00:00)?|\d\d?[-/.]\d\d?[-/.]20\d\d)$`)
	code = pattern.Lazy(`^\p{Lu}{2,6}[ .-]?\d{2,}[\w.-]*$`)
)

func isNumber(text string) bool { return numbered().MatchString(text) }

func isDays(text string) bool {
	return len(text) > 2 && len(text) < 40 && len(cell.DaysWithin(text)) > 0
}

func isWeekday(text string) bool { _, ok := cell.Weekday(text); return ok }

func isSpan(text string) bool { return len(cell.Slots(text)) > 0 }

func isTick(text string) bool { _, ok := cell.Tick(text); return ok }

func atLeast(least int) func(string) bool {
	return func(text string) bool { n, err := cell.Number(text); return err == nil && n >= least }
}

func listedIn(names *table.Names) func(string) bool {
	return func(text string) bool { return names.Knows(cell.List(text, ";")...) }
}

// countsPeriods tells 1-2, 3-5 from the hours 8-10, 13-15: nobody starts at one in the morning.
func (d *draft) countsPeriods(column int) bool {
	early := func(text string) bool {
		return strings.ContainsAny(text[:1], "123") && !atLeast(10)(text[:min(2, len(text))])
	}
	worded := func(text string) bool { return text[0] > '9' }
	return d.mostly(column, periods().MatchString) &&
		(slices.ContainsFunc(d.sample(column), early) || d.mostly(column, worded))
}

// findTimes gives the day and the hours to the columns that hold them, whatever their headers.
func (d *draft) findTimes(b *binding) {
	for i, c := range b.columns {
		timed := slices.Contains([]mapping.Meaning{col.Time, col.Start, col.End, col.Period}, c.Means)
		switch {
		case !timed || c.fixed || !d.isFilled(i):
		case d.mostly(i, cell.IsHours):
			if c.Means != col.Time && !b.has(col.Time) {
				b.columns[i].Means = col.Time
			}
		case b.schema.Takes(col.Period) && d.countsPeriods(i) && (c.Means == col.Time || c.Means == col.Period):
			b.columns[i].Means = col.Period
		case c.Means == col.Time && d.mostly(i, cell.IsClock) && !b.has(col.Start):
			b.columns[i].Means = col.Start
		case c.Means == col.Period, c.Means == col.Time && b.schema.Takes(col.Period) &&
			share(d.sample(i), isSpan) < 0.25:
			b.columns[i].Means = ""
		}
	}
	for _, i := range b.free() {
		switch c := &b.columns[i]; {
		case b.schema.Name == mapping.Timetable && slices.Contains(col.Session(), c.claim) && b.numbersAnother(i):
			c.Means, c.rank = b.columns[b.namesake(i)].Means, schema.Loose
		case !b.has(col.Time, col.Start) && d.mostly(i, cell.IsHours):
			c.Means, c.rank = col.Time, byValues
		case !b.has(col.Day) && d.mostly(i, isWeekday):
			c.Means, c.rank = col.Day, byValues
		case !b.has(col.Time, col.Start) && d.mostly(i, isTimeOfDay):
			c.Means, c.rank = col.Start, byValues
		case b.has(col.Start) && !b.has(col.End) && i > b.at(col.Start) && d.mostly(i, cell.IsClock):
			c.Means, c.rank = col.End, byValues
		}
	}
	for _, i := range b.free() {
		isDate := len(d.body) > 0 && d.body[len(d.body)/2].At(i).Date || d.mostly(i, date().MatchString)
		if b.schema.Takes(col.Day) && !b.has(col.Day) && isDate && !d.mostly(b.at(col.Time), isDays) &&
			len(d.values(i)) > 1 {
			b.columns[i].Means, b.columns[i].rank = col.Day, byValues
		}
	}
	if start := b.open(col.Start); start >= 0 && b.schema.Takes(col.Period) && d.countsPeriods(start) {
		b.move(col.Start, col.Period)
		b.move(col.End, col.Period)
	}
	for b.has(col.Time, col.Start) && b.open(col.Period) >= 0 {
		b.move(col.Period, "")
	}
}

// namesake is the first column whose header is this one's but for a number.
func (b *binding) namesake(i int) int {
	return slices.IndexFunc(b.headers,
		func(h schema.Header) bool { return slices.Equal(h.Words(), b.headers[i].Words()) })
}

// numbersAnother holds for "Hari 2" after "Hari" or "Hari 1".
func (b *binding) numbersAnother(i int) bool {
	first := b.namesake(i)
	return first < i && b.headers[first].Text != b.headers[i].Text && b.columns[first].Means != ""
}

// isTimeOfDay is false of a mark such as 3.25.
func isTimeOfDay(text string) bool {
	clock, _ := cell.Clock(text)
	return cell.IsClock(text) && (strings.Contains(text, ":") ||
		strings.Contains(text, ".") && clock >= problem.At(6, 0))
}

// holdsPeople reports whether a column's values carry titles, or are lecturers elsewhere.
func (g *guesser) holdsPeople(d *draft, column int) bool {
	const titled = 0.3 // many lecturers are listed without one
	texts := d.sample(column)
	return share(texts, cell.IsPerson) > titled ||
		share(texts, isNumber) < 0.5 && share(texts, listedIn(g.lecturers)) > 0.5
}

func (g *guesser) holdsRooms(d *draft, column int) bool {
	return d.mostly(column, listedIn(g.rooms)) && !d.mostly(column, isNumber)
}

func (g *guesser) collectNames() {
	g.each(func(d *draft) {
		rows := g.read(d)
		for _, means := range []mapping.Meaning{col.Room, col.Code, col.Name} {
			g.rooms.AddColumn(rows, means)
		}
		g.types.AddLists(rows, col.Type)
	}, mapping.Rooms)
	g.each(func(d *draft) {
		rows := g.read(d)
		g.lecturers.AddColumn(rows, col.Lecturer).AddColumn(rows, col.Code)
	}, mapping.Lecturers)
}
