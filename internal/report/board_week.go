package report

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/report/grid"
	"github.com/jadual-go/jadual/problem"
)

// Week is one timetable, laid out on rows that are bands of time.
type Week struct {
	Title string     `json:"title"`
	About string     `json:"about"`
	Bands []WeekBand `json:"bands"`
	Days  []string   `json:"days"`
	Slots []Slot     `json:"slots"` // by period
	Tiles []Tile     `json:"tiles"`

	Closed []ClosedBox `json:"closed"`
}

// ClosedBox is a stretch of a day that a hard rule keeps empty.
type ClosedBox struct {
	Box
	Label string `json:"label"`
}

// WeekBand is a row of a Week.
type WeekBand struct {
	Start  string  `json:"start"`
	Break  bool    `json:"break"`
	Height float64 `json:"height"` // at least, in em
}

// Box covers a day's bands from First up to, but not including, End.
type Box struct {
	Day   int `json:"day"`
	First int `json:"first"`
	End   int `json:"end"`
}

// Slot is a period's place in a Week.
type Slot struct {
	Box
	When string `json:"when"`
	Run  int    `json:"run"` // the longest meeting that can start in it
}

// Tile is a meeting's place in a Week. Meetings that overlap share the day's width.
type Tile struct {
	Box
	Card
	Lane  int `json:"lane"`
	Lanes int `json:"lanes"`
}

// Week lays out a subject's timetable. With no kind, it is the empty week.
func (b *Board) Week(subject problem.Target) (Week, error) {
	v := view{Target: subject}
	if subject.Kind != "" {
		views := b.views(subject.Kind)
		i := slices.IndexFunc(views, func(v view) bool { return v.Name == subject.Name })
		if i < 0 {
			return Week{}, fmt.Errorf("there is no %s %q", subject.Kind, subject.Name)
		}
		v = views[i]
	}
	g := b.b.layOut(v)
	week := Week{
		Title: b.b.viewName(v), About: b.b.about(v), Tiles: []Tile{}, Closed: []ClosedBox{},
		Days: each(g.Columns, func(c grid.Column) string { return b.b.Day(c.Day) }),
		Bands: each(g.Bands, func(band grid.Band) WeekBand {
			return WeekBand{cmp.Or(band.Label, band.Start.String()), band.Break, bandHeight(band)}
		}),
	}
	for _, period := range b.b.ix.Periods {
		span := problem.Span{Day: b.b.ix.Days[period.Day].Name, Start: period.Start, End: period.End}
		week.Slots = append(week.Slots, Slot{boxOf(g, period.Day, span), b.b.when(span), period.Run})
	}
	for day, column := range g.Columns {
		for _, cell := range column.Cells {
			week.Tiles = append(week.Tiles, b.tiles(g, day, v, v.in(cell))...)
			if cell.Label != "" {
				week.Closed = append(week.Closed, ClosedBox{Box{day, cell.First, cell.End}, cell.Label})
			}
		}
	}
	return week, nil
}

func boxOf(g grid.Grid, day int, span problem.Span) Box {
	from := func(at problem.Clock) int {
		i, _ := slices.BinarySearchFunc(g.Bands, at, func(b grid.Band, at problem.Clock) int {
			return cmp.Compare(b.Start, at)
		})
		return i
	}
	return Box{day, from(span.Start), from(span.End)}
}

// tiles puts each of a cell's meetings in the first lane that is free.
func (b *Board) tiles(g grid.Grid, day int, v view, meetings []*entry) []Tile {
	var ends []int
	tiles := each(meetings, func(m *entry) Tile {
		tile := Tile{Box: boxOf(g, day, spanOf(m.Meeting)), Card: b.card(m, v)}
		if tile.Lane = slices.IndexFunc(ends, func(end int) bool { return end <= tile.First }); tile.Lane < 0 {
			tile.Lane, ends = len(ends), append(ends, 0)
		}
		ends[tile.Lane] = tile.End
		return tile
	})
	for i := range tiles {
		tiles[i].Lanes = len(ends)
	}
	return tiles
}
