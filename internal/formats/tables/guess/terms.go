package guess

import (
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
)

// chooseTerm keeps one term of a sheet that lists several, which are never timetabled together.
func (g *guesser) chooseTerm(d *draft) {
	for _, i := range d.free() {
		header := d.title(i)
		if d.Shape != mapping.List || d.headers[i].Text == "" || !d.mostly(i, isTermWord) || g.isFiltered(header) {
			continue
		}
		var terms []string
		for _, text := range d.sample(i) {
			if !slices.ContainsFunc(terms, func(term string) bool { return strings.EqualFold(term, text) }) &&
				isTermWord(text) {
				terms = append(terms, text)
			}
		}
		if len(terms) < 2 {
			continue
		}
		g.given.Mapping.Only = maps.Collect(maps.All(g.given.Mapping.Only))
		g.given.Mapping.Only[header] = terms[0]
		var fixes []mapping.Fix
		for _, term := range terms {
			fixes = append(fixes, mapping.Fix{Header: header, Only: term})
		}
		g.log.Warn(d.place(), "%q names several terms, and only the rows of %q are read", header, terms[0]).
			Try(fixes...)
	}
}

func isTermWord(text string) bool { return len(text) < 25 && cell.Mentions(text, "term") }

func (g *guesser) isFiltered(header string) bool {
	for own := range g.given.Mapping.Only {
		if cell.Key(own) == cell.Key(header) {
			return true
		}
	}
	return false
}

// checkFilters reports a header to keep rows by that no sheet of classes has.
func (g *guesser) checkFilters() {
	for _, header := range slices.Sorted(maps.Keys(g.given.Mapping.Only)) {
		if !slices.ContainsFunc(g.of(mapping.Courses, mapping.Timetable), func(d *draft) bool {
			return d.Shape != mapping.Grid && slices.ContainsFunc(d.headers,
				func(h schema.Header) bool { return cell.Key(h.Text) == cell.Key(header) })
		}) {
			g.log.Fail(g.input, "no list of classes has a column %q to keep rows by", header)
		}
	}
}
