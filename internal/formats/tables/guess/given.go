package guess

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/base/near"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/mapping"
)

// choice is one entry of Given.Columns.
type choice struct {
	option, header, target string
	table                  mapping.Table // empty for any
}

// choices has those for one table last, since they win.
type choices []choice

func newChoices(columns map[string]string) choices {
	var plain, scoped choices
	for _, option := range slices.Sorted(maps.Keys(columns)) {
		prefix, header, cut := strings.Cut(option, ":")
		if t := mapping.Table(prefix); cut && schema.OfSheet(t) != nil {
			scoped = append(scoped, choice{option, header, columns[option], t})
		} else {
			plain = append(plain, choice{option, option, columns[option], ""})
		}
	}
	return append(plain, scoped...)
}

func (c choice) names(header string, column int) bool {
	if strings.HasPrefix(c.header, "#") && len(c.header) > 1 {
		return c.header == "#"+strconv.Itoa(column+1)
	}
	return header != "" && (header == c.header || cell.Key(header) != "" && cell.Key(header) == cell.Key(c.header))
}

// meaningIn is the table's column that a meaning, or a header for it, names.
func meaningIn(t *schema.Table, target string) (mapping.Meaning, bool) {
	if own := mapping.Meaning(cell.Fold(target)); own == mapping.Ignore || t.Takes(own) {
		return own, true
	}
	if claim, ok := t.Vocabulary("")[cell.Key(target)]; ok {
		return claim.Meanings[0], true
	}
	return "", false
}

// stated is what the user has said of a column, were the draft this table.
func (g *guesser) stated(d *draft, t *schema.Table, header string, column int) (c mapping.Column, option string) {
	same := func(given mapping.Column) bool { return cell.Fold(given.Header) == cell.Fold(header) }
	i := slices.IndexFunc(d.given.Columns, func(given mapping.Column) bool {
		return given.Number == column+1 && (same(given) || given.Header == "" && d.given.Header == d.Header)
	})
	if i < 0 && header != "" {
		i = slices.IndexFunc(d.given.Columns, same)
	}
	if i >= 0 {
		c = d.given.Columns[i]
		if c.Means != "" && !t.Takes(c.Means) && c.Means != mapping.Ignore {
			c = mapping.Column{} // left from another table
		}
	}
	for _, ch := range g.chosen {
		inScope := ch.table == "" || ch.table == t.Name ||
			ch.table == mapping.Courses && t.Name == mapping.Timetable && !g.placing
		if means, ok := meaningIn(t, ch.target); ok && inScope && ch.names(header, column) {
			c.Means, option = means, ch.option
		}
	}
	return c, option
}

func isFor(entry mapping.Sheet, s *source.Sheet) bool {
	if entry.File == "" {
		return slices.ContainsFunc([]string{s.Sheet, s.File, source.Stem(s.File)}, func(name string) bool {
			return name != "" && cell.Fold(name) == cell.Fold(entry.Name)
		})
	}
	return entry.File == s.File && entry.Name == s.Sheet
}

// givenFor lists the entries that name the sheet. One without a file says its table
// over those with one. A workbook's sheet keeps its entries when the file is renamed.
func (g *guesser) givenFor(s *source.Sheet) []mapping.Sheet {
	var own, loose []mapping.Sheet
	for _, entry := range g.given.Mapping.Sheets {
		switch {
		case entry.File == "" && isFor(entry, s):
			loose = append(loose, entry)
		case isFor(entry, s), entry.Name != "" && entry.Name == s.Sheet && g.isStray(entry) && g.inOneFile():
			own = append(own, entry)
		}
	}
	if len(own) == 0 || len(loose) == 0 {
		return append(own, loose...)
	}
	own[0].Table = loose[len(loose)-1].Table
	return own
}

func (g *guesser) inOneFile() bool { return g.sheets[0].File == g.sheets[len(g.sheets)-1].File }

func (g *guesser) isStray(entry mapping.Sheet) bool {
	return !slices.ContainsFunc(g.sheets, func(s *source.Sheet) bool { return isFor(entry, s) })
}

// byHeaders is the entry that has most of these headers, if one has nearly all.
func byHeaders(entries []mapping.Sheet, headers []schema.Header) (best mapping.Sheet) {
	most := 0
	for _, entry := range entries {
		n := 0
		for _, c := range entry.Columns {
			if c.Header != "" && slices.ContainsFunc(headers,
				func(h schema.Header) bool { return strings.EqualFold(h.Text, c.Header) }) {
				n++
			}
		}
		if n > most && 4*n >= 3*len(entry.Columns) {
			best, most = entry, n
		}
	}
	return best
}

func allMeanings() []string {
	names := []string{string(mapping.Ignore)}
	for _, t := range schema.All() {
		for _, c := range t.Columns {
			names = append(names, string(c.Means))
		}
	}
	return names
}

// checkGiven reports what the user said that names nothing.
func (g *guesser) checkGiven() {
	used := map[string]bool{}
	for _, d := range g.drafts {
		for _, c := range d.columns {
			used[c.option] = used[c.option] || d.Table != mapping.Unused
		}
	}
	for _, ch := range g.chosen {
		if !slices.ContainsFunc(schema.All(),
			func(t *schema.Table) bool { _, ok := meaningIn(t, ch.target); return ok }) {
			g.log.Fail(g.input, "%q cannot be read as %q: no table has such a column%s",
				ch.header, ch.target, near.Hint(ch.target, slices.Values(allMeanings())))
		} else if !used[ch.option] && !g.placing {
			g.log.Warn(g.input, "reading %q as %s changes nothing here: no table that takes it has that header",
				ch.header, ch.target)
		}
	}
	for _, entry := range g.given.Mapping.Sheets {
		g.checkEntry(entry)
	}
	for _, means := range slices.Sorted(maps.Keys(g.given.Mapping.Defaults)) {
		if !schema.Of(mapping.Courses).Takes(means) {
			g.log.Fail(g.input, "there can be no default for %q: courses has no such column%s",
				means, near.Hint(string(means), slices.Values(allMeanings())))
		}
	}
}

func (g *guesser) checkEntry(entry mapping.Sheet) {
	name := mapping.Place{File: entry.File, Sheet: entry.Name}
	oneOf := func(what, value string, known ...string) {
		if value != "" && !slices.Contains(known, value) {
			g.log.Fail(g.input, "the mapping of %s: %q is no %s%s", strings.TrimSpace(name.String()), value, what,
				near.Hint(value, slices.Values(known)))
		}
	}
	tables := []string{string(mapping.Lookup), string(mapping.Unused)}
	for _, t := range schema.All() {
		tables = append(tables, string(t.Name))
	}
	oneOf("table", string(entry.Table), tables...)
	oneOf("shape", string(entry.Shape), string(mapping.List), string(mapping.Grid), string(mapping.Ticks))
	oneOf("grouping", string(entry.Groups), string(mapping.BySemester), string(mapping.BySection),
		string(mapping.NoGroups))
	oneOf("reading of repeats", string(entry.Repeats), string(mapping.Team), string(mapping.Parallel),
		string(mapping.Refused))
	meanings := slices.Clone(entry.Lines)
	for _, c := range entry.Columns {
		meanings = append(meanings, c.Means, c.Heads)
	}
	for _, means := range meanings {
		oneOf("meaning", string(means), allMeanings()...)
	}
	switch taken := func(d *draft) bool { return d.given.File == entry.File && d.given.Name == entry.Name }; {
	case !g.isStray(entry) || slices.ContainsFunc(g.drafts, taken):
	case entry.File == "":
		var names []string
		for _, d := range g.drafts {
			names = append(names, d.label())
		}
		g.log.Fail(g.input, "there is no sheet or file %q%s", entry.Name, near.Hint(entry.Name, slices.Values(names)))
	case entry.Table != mapping.Unused:
		g.log.Warn(g.input, "no sheet has the name or the headers that the mapping gives for %s", name)
	}
}
