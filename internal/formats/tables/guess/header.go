package guess

import (
	"cmp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/lexicon"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/mapping"
)

// deepestHeader is how many filled rows may stand above a header.
const deepestHeader = 30

// finder looks for the headers of one sheet.
type finder struct {
	*guesser
	rows    []sheet.Row
	foreign lexicon.Language
	own     []mapping.Sheet
}

// start is a header: its position among the rows, its height, and its columns.
type start struct {
	at, height  int
	left, right int  // right is 0 for all
	across      bool // days or hours run across it
}

// divide gives a draft for each header of a sheet.
func (g *guesser) divide(s *source.Sheet, grid *sheet.Grid) []*draft {
	f := finder{guesser: g, rows: grid.Rows, own: g.givenFor(s)}
	f.foreign = f.language()
	starts := f.starts(s)
	var drafts []*draft
	var entries []*mapping.Sheet
	for _, st := range starts {
		entry := &mapping.Sheet{File: s.File, Name: s.Sheet, Header: mapping.NoHeader, Shape: mapping.List}
		if st.height > 0 {
			entry.Header = f.rows[st.at].Number
		}
		if st.height > 1 {
			entry.HeaderRows = st.height
		}
		if st.right > 0 {
			entry.Columns = []mapping.Column{{Number: st.left + 1}, {Number: st.right}}
		}
		d := &draft{Sheet: entry, source: s, foreign: f.foreign, left: st.left}
		drafts, entries = append(drafts, d), append(entries, entry)
	}
	for i, block := range layout.Cut(s, grid, entries) {
		d, width := drafts[i], 0
		for j := range block.Body {
			d.body, width = append(d.body, &block.Body[j]), max(width, len(block.Body[j].Cells))
		}
		headers := f.headers(block.Head, starts[i].across)
		if len(block.Head) > 0 && block.Head[0].Fields > 0 {
			width = min(width, block.Head[0].Fields)
		}
		headers = append(headers, make([]schema.Header, max(0, width-len(headers)))...)
		d.block, d.binding = block, &binding{headers: headers, columns: make([]bound, len(headers))}
		d.given = f.givenAt(i, len(starts), headers)
		d.Skip, d.Groups, d.Repeats, d.Lines = d.given.Skip, d.given.Groups, d.given.Repeats, d.given.Lines
	}
	return drafts
}

func (f finder) givenAt(i, n int, headers []schema.Header) mapping.Sheet {
	switch {
	case len(f.own) == n:
		return f.own[i]
	case len(f.own) > 0:
		if found := byHeaders(f.own, headers); found.Columns != nil || i > 0 && f.own[0].Table != mapping.Unused {
			return found
		}
		return f.own[0]
	}
	strays := slices.DeleteFunc(slices.Clone(f.given.Mapping.Sheets), func(entry mapping.Sheet) bool {
		return entry.Table == mapping.Unused || !f.isStray(entry)
	})
	found := byHeaders(strays, headers)
	found.Skip = nil // they were another sheet's rows
	return found
}

// language is the foreign one that knows the most headers which the home languages do not.
func (f finder) language() (best lexicon.Language) {
	var keys []string
	for _, row := range f.rows[:min(len(f.rows), deepestHeader)] {
		if texts := layout.OwnTexts(&row); !hasNumber(texts) {
			for _, text := range texts {
				if key := cell.Key(text); len(key) > 2 && !knows("", key) {
					keys = append(keys, key)
				}
			}
		}
		if len(keys) == 0 && len(row.Cells) > 1 && row.Number == 1 && !hasNumber(layout.OwnTexts(&row)) {
			return "" // a first row of home words alone
		}
	}
	most := 0
	for _, language := range lexicon.Foreign() {
		n := len(slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !knows(language, key) }))
		if n > most {
			best, most = language, n
		}
	}
	return best
}

func knows(language lexicon.Language, key string) bool {
	return slices.ContainsFunc(schema.All(),
		func(t *schema.Table) bool { return t.Vocabulary(language)[key].Meanings != nil })
}

func hasNumber(texts []string) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return '0' <= text[0] && text[0] <= '9' })
}

// isKnown reports whether some table, or the user, gives the text a meaning.
func (f finder) isKnown(text string) bool {
	if text == "" {
		return false
	}
	h := schema.NewHeader(text)
	return slices.ContainsFunc(schema.All(), func(t *schema.Table) bool {
		_, ok := t.Vocabulary(f.foreign).
			Lookup(h)
		return ok
	}) ||
		slices.ContainsFunc(f.chosen, func(c choice) bool { return c.names(text, -1) })
}

func (f finder) count(texts []string) int {
	n := 0
	for i, text := range texts {
		if (i == 0 || text != texts[i-1]) && f.isKnown(text) { // a break fills its row with one word
			n++
		}
	}
	return n
}

func (f finder) starts(s *source.Sheet) []start {
	first := f.first(source.TableNamed(s.Title()))
	starts := []start{first}
	if first.height > 0 && !first.across {
		starts = f.panels(first)
		for i := first.at + first.height; i < len(f.rows) && f.ctx.Err() == nil; i++ {
			if last := starts[len(starts)-1]; f.isLaterHeader(i, last) {
				next := start{at: i, height: f.height(i)}
				starts, i = append(starts, f.panels(next)...), i+next.height-1
			}
		}
	}
	if stated := f.statedStarts(); stated != nil && f.prefersStated(stated, starts) {
		return stated
	}
	return starts
}

// first is the topmost row that has most of the known headers, or days or hours across it.
func (f finder) first(named mapping.Table) start {
	top := f.rows[:min(len(f.rows), deepestHeader)]
	counts, most := make([]int, len(top)), 0
	for i := range top {
		texts := layout.OwnTexts(&top[i])
		if runsAcross(&top[i]) && (most < 2 || most < 4 && counts[i-1] == most && top[i].At(0).Copied) {
			return f.acrossAt(i)
		}
		counts[i] = f.count(texts)
		if most = max(most, counts[i]); counts[i] == len(texts) && (len(texts) > 2 || i == 0 && len(texts) > 1) {
			break
		}
	}
	if most > 1 || most == 1 && (named != "" || counts[0] == 1 && !hasNumber(layout.OwnTexts(&top[0]))) {
		at := slices.IndexFunc(counts, func(n int) bool { return n >= min(most, 2) && 5*n >= 3*most })
		return start{at: at, height: f.height(at)}
	}
	for i := range top { // a header in words that are not known
		if texts := layout.OwnTexts(&top[i]); hasNumber(texts) {
			break
		} else if len(texts) > 1 && !slices.ContainsFunc(texts, cell.IsPerson) ||
			named != "" && len(top[i].Cells) == 1 {
			return start{at: i, height: 1}
		}
	}
	return start{}
}

// height is 2 where the next row names the columns under a spanning header, and has no
// data under a known one.
func (f finder) height(at int) int {
	if at+1 == len(f.rows) || f.rows[at+1].Number != f.rows[at].Number+1 {
		return 1
	}
	if f.headsCells(at) {
		return 2
	}
	joined, ok := f.join(&f.rows[at], &f.rows[at+1])
	if ok && f.count(joined) > f.count(layout.OwnTexts(&f.rows[at])) {
		return 2
	}
	return 1
}

// headsCells reports whether a row heads only days and hours, and the next has none of
// those but other texts: a grid's rooms under their buildings.
func (f finder) headsCells(at int) bool {
	axes := 0
	for i, c := range f.rows[at].Cells {
		if below := f.rows[at+1].At(i); cell.Is(c.Text, "day", "time", "period") || cell.Key(c.Text) == "day" {
			if axes++; below.Text != "" && !below.Copied {
				return false
			}
		} else if cell.Is(c.Text, "course", "course code", "course name", "lecturer") {
			return false
		}
	}
	below := layout.OwnTexts(&f.rows[at+1])
	return axes > 0 && len(below) > 2 && 2*f.count(below) < len(below)
}

func (f finder) join(upper, lower *sheet.Row) ([]string, bool) {
	joined, span := make([]string, max(len(upper.Cells), len(lower.Cells))), ""
	for i := range joined {
		top := cell.Tidy(upper.At(i).Text)
		joined[i], span = top, cmp.Or(top, span)
		switch below := cell.Tidy(lower.At(i).Text); {
		case below == "" || lower.At(i).Copied:
		case f.isKnown(span + " " + below):
			joined[i] = span + " " + below
		case f.isKnown(below):
			joined[i] = below
		case f.isKnown(top):
			return nil, false
		default:
			joined[i] = strings.TrimSpace(span + " " + below)
		}
	}
	return joined, true
}

func (f finder) headers(head []sheet.Row, across bool) []schema.Header {
	var texts []string
	if len(head) == 2 && !across && !(finder{guesser: f.guesser, rows: head, foreign: f.foreign}).headsCells(0) {
		texts, _ = f.join(&head[0], &head[1])
	}
	if texts == nil && len(head) == 1 && !across {
		for _, c := range head[0].Cells {
			texts = append(texts, cell.Tidy(c.Text))
		}
	} else if texts == nil {
		for _, levels := range layout.Spanning(head) {
			texts = append(texts, strings.Join(levels, " "))
		}
	}
	headers := make([]schema.Header, len(texts))
	for i, text := range texts {
		headers[i] = schema.NewHeader(text)
	}
	return headers
}

// isLaterHeader knows a row of headers that differs from the last.
func (f finder) isLaterHeader(i int, last start) bool {
	texts := layout.OwnTexts(&f.rows[i])
	if len(texts) < 2 || hasNumber(texts) {
		return false
	}
	plain := slices.DeleteFunc(slices.Clone(texts),
		func(text string) bool { return !knows(f.foreign, cell.Key(text)) })
	if len(plain) < 2 || 5*f.count(texts) < 3*len(texts) {
		return false
	}
	above := f.rows[last.at : last.at+last.height]
	if slices.ContainsFunc(above, func(row sheet.Row) bool { return sameRow(&row, &f.rows[i]) }) {
		return false
	}
	shared := slices.DeleteFunc(layout.OwnTexts(&above[0]),
		func(text string) bool { return !slices.Contains(texts, text) })
	_, isHeading := cell.SemesterWithin(layout.SoleText(&f.rows[i-1]))
	return len(shared) > 1 || f.rows[i].Number > f.rows[i-1].Number+1 || isHeading || len(plain) > 3
}

func sameRow(a, b *sheet.Row) bool {
	return slices.EqualFunc(a.Cells, b.Cells, func(x, y sheet.Cell) bool {
		return strings.EqualFold(cell.Tidy(x.Text), cell.Tidy(y.Text))
	})
}
