package apply

import (
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

var (
	titlePrefix = pattern.Lazy(`^((?:\p{Lu}[\p{Lu}\d]{1,4}[ ,&+]*)+)_ ?\pL`)
	codeJoiner  = pattern.Lazy(`[ ,&+]+`)
)

// prefixesOf is the TI and SI of a grid's "TI & SI_Logic", where nothing else says who attends.
func prefixesOf(row *table.Row) []string {
	if row.Shape != mapping.Grid || programmeOf(row) != "" || row.Filled(col.Groups) {
		return nil
	}
	if match := titlePrefix().FindStringSubmatch(row.Text(col.Name)); match != nil {
		return codeJoiner().Split(strings.TrimRight(match[1], " ,&+"), -1)
	}
	return nil
}

// readPrefixes gives a grid's classes the programmes that stand before or after their titles.
// A title keeps its prefix, which tells apart two programmes' courses of one name.
func (a *applier) readPrefixes(rows []*table.Row) {
	programmes := a.programmePrefixes(rows)
	areKnown := func(codes []string) bool {
		return len(codes) > 0 && !slices.ContainsFunc(codes, func(c string) bool { return !programmes[c] })
	}
	for _, row := range rows {
		codes, tail := prefixesOf(row), row.Text(layout.Tail)
		if after := codeJoiner().Split(tail, -1); codes == nil && areKnown(after) {
			codes = after
		} else if tail != "" {
			a.log.Warn(row.Place(), "%q after a title is not read; the lecturers are taken from the line of details",
				tail)
		}
		if areKnown(codes) {
			row.Derive(col.Programme, strings.Join(codes, "; "), col.Name)
		}
	}
}

// programmePrefixes takes the prefixes for programmes if a third of the titles have one, each
// has two titles on average, and none is a kind of class.
func (a *applier) programmePrefixes(rows []*table.Row) map[string]bool {
	titles, prefixed, codes := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for _, row := range rows {
		for _, code := range prefixesOf(row) {
			prefixed[row.Text(col.Name)], codes[code] = true, true
		}
		if row.Shape == mapping.Grid && row.Filled(col.Name) {
			titles[row.Text(col.Name)] = true
		}
	}
	list := slices.Sorted(maps.Keys(codes))
	switch {
	case len(list) < 2:
		return nil
	case 3*len(prefixed) < len(titles) || len(prefixed) < 2*len(list) || slices.ContainsFunc(list, isKindOfClass):
		a.log.Warn(a.courses().Place, "the titles' prefixes (%s) are not read; if they are programmes, "+
			"their sections are taken for the same students, so write each class's group in its cell", table.Some(list))
		return nil
	}
	a.log.Warn(a.courses().Place, "the titles' prefixes (%s) are read as programmes, whose classes may overlap",
		table.Some(list))
	return codes
}

func isKindOfClass(code string) bool {
	return cell.Is(code, "lab value", "lecture value", "elective value", "core value", "online", "in person")
}
