package report

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/internal/report/grid"
	"github.com/jadual-go/jadual/problem"
)

// cardColours is the number of .c0, .c1, ... classes in week.css.
const cardColours = 8

// firstRow is the CSS grid line above the first band, under the days' names.
const firstRow = 2

// weekPage is one timetable of the page.
type weekPage struct {
	ID, Name, About string
	Hard, Labelled  bool
	Bands           []bandRow
	Days            []dayColumn
	LeftOut         string
	Notes           []int // the violations marked in it
	PrintSize       float64
}

type bandRow struct {
	Row    int
	Start  string
	Break  bool
	Height float64 // at least, in em
}

type dayColumn struct {
	Name   string
	Column int
	Busy   bool
	Cells  []cellBox // without the free ones
}

type cellBox struct {
	From, To int
	Cards    []card // none when the day is closed
	Label    string // why it is
}

type card struct {
	Title, Code, Hours string
	Weeks              string
	Colour             int
	Hard               bool
	Rooms              []link
	People             []names
	Flags              []flag
}

type names struct {
	Links []link
	More  string
}

// flag marks a violation on a card.
type flag struct {
	Violation int
	Rule      string
	Hard      bool
}

func (b *pageBuilder) weekPage(v view) weekPage {
	g := b.layOut(v)
	week := weekPage{ID: b.ids[v.Target], Name: b.viewName(v), About: b.about(v), LeftOut: b.leftOut(v)}
	week.Hard = week.LeftOut != ""
	for i, band := range g.Bands {
		row := bandRow{firstRow + i, cmp.Or(band.Label, band.Start.String()), band.Break, bandHeight(band)}
		week.Bands, week.Labelled = append(week.Bands, row), week.Labelled || band.Label != ""
	}
	cards := each(v.entries, func(m *entry) card { return b.card(m, v) })
	for c, column := range g.Columns {
		day := dayColumn{Name: b.Day(column.Day), Column: c + 2}
		for _, cell := range column.Cells {
			onlyBreak := cell.End-cell.First == 1 && g.Bands[cell.First].Break
			if cell.Meetings != nil || cell.Closed && !onlyBreak {
				box := cellBox{
					firstRow + cell.First, firstRow + cell.End, each(cell.Meetings, func(i int) card { return cards[i] }),
					cell.Label,
				}
				day.Cells, day.Busy = append(day.Cells, box), day.Busy || cell.Meetings != nil
			}
		}
		week.Days = append(week.Days, day)
	}
	for _, c := range cards {
		week.Hard = week.Hard || c.Hard
		week.Notes = append(week.Notes, each(c.Flags, func(f flag) int { return f.Violation })...)
	}
	slices.Sort(week.Notes)
	week.Notes, week.PrintSize = slices.Compact(week.Notes), printSize(g, cards, week)
	return week
}

// bandHeight follows the band's minutes, within what its label and a screen allow.
func bandHeight(band grid.Band) float64 {
	if band.Break {
		return 1.7
	}
	return float64(min(max(band.End-band.Start, 28), 80)) / 16
}

func (b *pageBuilder) card(m *entry, v view) card {
	c := card{Title: cmp.Or(m.class.Name, className(m.ClassKey)), Colour: b.colours[m.Course], Weeks: m.weeks}
	if !m.Placed() {
		return c
	}
	if c.Hours = b.hours(spanOf(m.Meeting)); m.class.Name != "" {
		c.Code = className(m.ClassKey)
	}
	for _, kind := range detailKinds() {
		others, more := v.others(m, kind)
		switch {
		case len(others) == 0:
		case kind == problem.ForRoom:
			c.Rooms = b.ids.links(kind, others)
		default:
			c.People = append(c.People, names{b.ids.links(kind, others), andMore(more)})
		}
	}
	for _, i := range b.marked.on(m, v) {
		violation := &b.marked.violations[i]
		c.Flags = append(c.Flags, flag{i, b.ruleName(violation.Rule, violation.Label), violation.Hard})
		c.Hard = c.Hard || violation.Hard
	}
	return c
}

// about gives "12 meetings · 40 seats · lab".
func (b *pageBuilder) about(v view) string {
	parts := []string{b.Count("%d meeting(s)", len(v.entries))}
	if r, ok := b.ix.RoomID(v.Name); ok && v.Kind == problem.ForRoom {
		room := &b.Problem.Rooms[r]
		if room.Capacity > 0 {
			parts = append(parts, b.Count("%d seat(s)", room.Capacity))
		}
		parts = append(parts, join(room.Types), room.Building)
	}
	if periods, ok := b.loadOf[v.Target]; ok {
		parts = append(parts, b.Count("load %d", periods))
	}
	return dotted(parts...)
}
