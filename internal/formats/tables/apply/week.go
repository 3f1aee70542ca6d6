package apply

import (
	"cmp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/strict"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// changeover is the longest gap, in minutes, that a meeting may run across.
const changeover = 15

// periods is a week, with what lengths are measured by.
type periods struct {
	problem.Week
	minutes int // of the commonest period; 0 with no week
	run     int // the most in a row with no break
	count   int
}

func (a *applier) measureWeek() {
	a.week = periods{Week: strict.Week(a.ctx, *a.tables.Of(mapping.Week))}
	var lengths []int
	for _, day := range a.week.Week {
		run := 0
		for i, p := range day.Periods {
			if run++; i > 0 && p.Start > day.Periods[i-1].End+changeover && !day.Periods[i-1].RunsOn {
				run = 1
			}
			lengths, a.week.run = append(lengths, int(p.End-p.Start)), max(a.week.run, run)
		}
	}
	a.week.minutes, a.week.count = commonest(lengths), len(lengths)
}

// commonest is the least of the values that occur most often, or 0.
func commonest(values []int) int {
	counts, best := map[int]int{}, 0
	for _, v := range values {
		if counts[v]++; counts[v] > counts[best] || counts[v] == counts[best] && v < best {
			best = v
		}
	}
	return best
}

// of is the whole number of periods that is nearest to so many minutes.
func (p periods) of(minutes int) int {
	each := cmp.Or(p.minutes, 60)
	return max(1, (minutes+each/2)/each)
}

func (a *applier) readWeek() {
	t := a.tables.Of(mapping.Week)
	if len(a.mapping.Week) > 0 {
		if t.Found {
			a.log.Note(t.Place, "the week that was given is read in place of this one")
		}
		a.setWeek(a.mapping.Week)
	} else if t.Found {
		a.tidyWeek(t)
	}
	a.measureWeek()
}

// setWeek reads entries such as "Mon-Fri 07:30-17:30/50" or "Sat 08:00-10:00,13:00-15:00/60".
func (a *applier) setWeek(entries []string) {
	t := &table.Table{Place: mapping.Place{File: "the week"}, Found: true}
	a.tables[mapping.Week] = t
	head := &table.Head{Sheet: &mapping.Sheet{File: t.Place.File}}
	for i, entry := range cell.List(strings.Join(entries, ";"), ";") {
		days, rest := cell.CutDays(cell.Tidy(entry))
		if date, hours, _ := strings.Cut(entry, " "); days == "" && strings.Count(date, "-") > 1 {
			days, rest = date, hours
		}
		minutes := ""
		if at := strings.LastIndex(rest, "/"); at >= 0 && !strings.HasPrefix(rest[at:], "/d") {
			rest, minutes = rest[:at], rest[at+1:]
		}
		from := &table.Origin{Place: mapping.Place{File: t.Place.File, Header: cell.Quote(entry)}}
		if days == "" || rest == "" {
			a.log.Fail(from.Place, `write days, hours and a period's minutes, as in "Mon-Fri 07:30-17:30/50"`)
			t.Broken = true
			continue
		}
		for _, hours := range cell.List(rest, ",") {
			t.Rows = append(t.Rows, &table.Row{Head: head, Number: i + 1, Cells: []table.Cell{
				{Means: col.Day, Text: days, From: from}, {Means: col.Time, Text: hours, From: from},
				{Means: col.Minutes, Text: minutes, From: from},
			}})
		}
	}
}

func (a *applier) requireWeek() {
	t := a.tables.Of(mapping.Week)
	if t.Found {
		return
	}
	week := []string{"Mon-Fri 08:00-18:00/60"}
	if slices.ContainsFunc(a.courses().Rows, func(row *table.Row) bool {
		return strings.Contains(cell.Key(row.HeaderOf(row.First(col.Lengths()...))), "sks")
	}) {
		week = []string{"Mon-Fri 07:30-17:30/50"} // an Indonesian credit is 50 minutes
	}
	if old := a.tables.Of(mapping.Timetable); old.Has(col.Period) {
		week = numberedWeek(old.Rows)
	}
	t.Broken = true
	a.log.Fail(a.input, `there is no week table; add week.csv, or a sheet named "week", `+
		`with the columns day, start, end`).
		Try(mapping.Fix{Week: week})
}

// numberedWeek has the days and as many periods as a timetable's rows count.
func numberedWeek(rows []*table.Row) []string {
	const most = 20
	var days problem.Times
	last := 1
	for _, row := range rows {
		for _, day := range daysOfRow(row) {
			days = append(days, problem.Span{Day: day})
		}
		last = min(most, slices.Max(append(periodNumbers(row), last)))
	}
	var hours problem.Times
	for i := range problem.Clock(last) {
		hours = append(hours, problem.Span{Start: problem.At(7, 0) + i*creditMinutes,
			End: problem.At(7, 0) + (i+1)*creditMinutes})
	}
	if days == nil {
		days = problem.Times{{Day: problem.Mon}}
	}
	return writeWeek(daysOf(days), func(problem.DayName) problem.Times { return hours })
}

// tidyWeek drops the breaks, and gives each row its days.
func (a *applier) tidyWeek(t *table.Table) {
	a.log.FillDown(t.Rows, col.Day, func(row *table.Row) bool { return row.Filled(col.Start, col.Time) })
	var days []string
	var rows, breaks []*table.Row
	for _, row := range t.Rows {
		switch {
		case !row.Has(col.Start, col.Time):
			days = append(days, row.Text(col.Day))
		case isBreak(row):
			a.log.Note(row.Place(), "skipped as a break")
			breaks = append(breaks, row)
		default:
			rows = append(rows, row)
		}
	}
	for _, row := range slices.Concat(rows, breaks) {
		if named, _ := cell.CutDays(row.Text(col.Time)); row.Has(col.Day) {
			continue
		} else if len(cell.DaysWithin(named)) > 0 {
			row.Derive(col.Day, named, col.Time)
		} else if row.Set(col.Day, cmp.Or(row.Under.Day, strings.Join(days, ";"))); !row.Filled(col.Day) {
			row.Set(col.Day, "Mon-Fri")
			a.log.Note(t.Place, "no column gives the days, so these hours are taken for Monday to Friday")
		}
	}
	t.Rows = rows
	if !a.recutOverlapping(t) {
		a.checkBreaks(rows, breaks)
	}
}

// isBreak reports whether a cell marks the whole row as a break. A remark with
// times of its own, beside the row's, does not.
func isBreak(row *table.Row) bool {
	_, _, timed := new(table.Log).Span(row)
	return slices.ContainsFunc(row.Typed.Cells, func(c sheet.Cell) bool {
		own := c.Text == row.Cell(col.Time).Text || c.Text == row.Cell(col.Start).Text ||
			c.Text == row.Cell(col.Day).Text
		return cell.IsBreak(c.Text) && (own || !timed || len(cell.Slots(c.Text)) == 0)
	})
}

func spansOf(row *table.Row) problem.Times {
	start, end, ok := new(table.Log).Span(row)
	var spans problem.Times
	for _, entry := range row.Entries(col.Day) {
		days, _ := cell.Days(entry)
		for _, day := range days {
			if ok {
				spans = append(spans, problem.Span{Day: day, Start: start, End: end})
			}
		}
	}
	return spans
}

func overlap(a, b problem.Span) bool { return a.Day == b.Day && a.Start < b.End && b.Start < a.End }

// checkBreaks makes sure that skipping a break's row leaves a break in the week.
func (a *applier) checkBreaks(rows, breaks []*table.Row) {
	const mostBreaks = 100
	for _, row := range rows {
		if row.Filled(col.Break) ||
			slices.ContainsFunc(row.Typed.Cells, func(c sheet.Cell) bool { return cell.IsBreak(c.Text) }) {
			a.log.Fail(row.Place(),
				"a break inside a span is not read; write one row for the hours before it and one for those after")
		}
	}
	for _, pause := range breaks[:min(len(breaks), mostBreaks)] {
		for _, span := range spansOf(pause) {
			if span.End-span.Start <= changeover {
				a.log.Warn(pause.Place(),
					"a break of 15 minutes or less is a changeover, and a meeting may run across it")
			}
			for _, row := range rows {
				if slices.ContainsFunc(spansOf(row), func(hours problem.Span) bool { return overlap(hours, span) }) {
					a.log.Fail(pause.Where(pause.First(col.Start, col.Time)),
						"the break %s-%s lies inside the hours of row %d; split that row around it", span.Start,
						span.End, row.Number)
				}
			}
		}
	}
}

// recutOverlapping takes a list of the times at which classes of different lengths may
// meet, many of which overlap, for the periods that they are made of.
func (a *applier) recutOverlapping(t *table.Table) bool {
	var spans problem.Times
	for _, row := range t.Rows {
		if row.Clean || row.Filled(col.Minutes) && row.IsOwn(col.Minutes) {
			return false
		}
		spans = append(spans, spansOf(row)...)
	}
	if n := overlapping(spans); n < 3 || 4*n < len(spans) {
		return false
	}
	week, at := regularWeek(spans), t.Place
	a.setWeek(week)
	a.log.Warn(at, "these times overlap, so they are cut into periods: %s", table.SomeQuoted(week))
	return true
}
