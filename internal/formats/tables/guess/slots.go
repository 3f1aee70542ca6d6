package guess

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/mapping"
)

func (d *draft) holdsTimes(i int) bool {
	return d.mostly(i, isDays) || d.mostly(i, cell.IsHours) || d.mostly(i, isTimeOfDay)
}

// settleLimits reads Hari and Jam beside a lecturer as the limit that a column of ticks
// answers, or else that the sheet is named for.
func (d *draft) settleLimits() {
	means := d.limitNamed("")
	if i := d.at(col.Limits()...); i >= 0 {
		if means = d.columns[i].Means; !all(d.values(i), isTick) || d.columns[i].Heads != "" {
			return
		}
		d.columns[i].rank = byValues // so that the slot's columns are no rivals to it
	}
	for _, i := range d.free() {
		if d.holdsTimes(i) {
			d.columns[i].Means = means
		}
	}
}

// takeSlotTicks takes a row for each slot, with a column of ticks for each lecturer, as their limits.
func (g *guesser) takeSlotTicks(d *draft) bool {
	means := d.limitNamed("")
	if d.given.Table != "" && d.given.Table != mapping.Lecturers || d.Header == mapping.NoHeader {
		return false
	}
	var timed, ticked []int
	for i := d.left; i < len(d.headers); i++ {
		switch header := d.headers[i].Text; {
		case ticked == nil && d.holdsTimes(i):
			timed = append(timed, i)
		case timed == nil || header == "" && !d.isFilled(i):
		case header == "" || schema.IsHeader(header) || d.isFilled(i) && !all(d.sample(i), isTick):
			return false
		default:
			ticked = append(ticked, i)
		}
	}
	isPerson := func(i int) bool { return cell.IsPerson(d.headers[i].Text) }
	if !slices.ContainsFunc(ticked, d.isFilled) || means == "" && d.given.Table == "" &&
		!source.Mentions(d.source.Title(), mapping.Lecturers) && !slices.ContainsFunc(ticked, isPerson) {
		return false
	}
	if means == "" {
		means = col.Available
	}
	b := g.bind(d, schema.Of(mapping.Lecturers), make([]schema.Header, len(d.headers)))
	b.headers = d.headers
	for _, i := range slices.Concat(timed, ticked) {
		c := &b.columns[i]
		if c.Column, c.option = g.stated(d, b.schema, d.headers[i].Text, i); c.Means == "" {
			c.Means = means
		}
		if c.Means != mapping.Ignore && slices.Contains(ticked, i) {
			c.Heads = col.Lecturer
		}
	}
	d.Table, d.Shape, d.binding = mapping.Lecturers, mapping.Ticks, b
	return true
}
