package tables

import (
	"cmp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
)

// deepestHeader is how many filled rows may stand above a header.
const deepestHeader = 30

// layout is one header, and what its columns were taken for.
type layout struct {
	*vocabulary
	place   Place // the header's row
	height  int   // 2 when "SKS" stands over "Teori" and "Praktikum"
	fields  int   // CSV only: how many the header's line has
	headers []string
	at      map[field][]int
	chosen  map[field]string // the entry of Options.Columns behind a column
}

// bind gives each header the first of its meanings that is still free.
func (v *vocabulary) bind(headers []string) *layout {
	l := &layout{vocabulary: v, height: 1, headers: headers, at: map[field][]int{}, chosen: map[field]string{}}
	type claim struct {
		meaning
		column int
	}
	var claims []claim
	for i, header := range headers {
		if m, ok := v.lookup(header); ok {
			claims = append(claims, claim{m, i})
		}
	}
	slices.SortStableFunc(claims, func(a, b claim) int { return cmp.Compare(a.rank, b.rank) })
	for _, c := range claims {
		for _, f := range c.fields {
			// Equal claims both stand: they are joined, or reported as a conflict.
			rival := l.has(f) && (c.rank > rankSure && cell.Key(l.header(f)) != cell.Key(headers[c.column]) ||
				l.chosen[f] != "" && c.rank != rankChosen && f != colLecturers)
			if !rival {
				l.at[f] = append(l.at[f], c.column)
				l.chosen[f] = cmp.Or(c.option, l.chosen[f])
				break
			}
		}
	}
	return l
}

func (l *layout) has(fields ...field) bool {
	return slices.ContainsFunc(fields, func(f field) bool { return len(l.at[f]) > 0 })
}

// header is a column's header as typed, or our name for one that is absent.
func (l *layout) header(f field) string {
	if !l.has(f) {
		return string(f)
	}
	return strings.ReplaceAll(l.headers[l.at[f][0]], "\n", " ")
}

// isOwn reports whether the column is there under our own name for it.
func (l *layout) isOwn(f field) bool { return l.has(f) && cell.Key(l.header(f)) == cell.Key(string(f)) }

func (l *layout) move(from, to field) {
	l.at[to], l.chosen[to] = l.at[from], l.chosen[from]
	delete(l.at, from)
}

func (l *layout) known() int {
	n := 0
	for _, columns := range l.at {
		n += len(columns)
	}
	return n
}

func (l *layout) complete() bool {
	return !slices.ContainsFunc(l.needs, func(fields []field) bool { return !l.has(fields...) })
}

// headerAt reads the first row as a header, together with the second where that
// one names the columns under a spanning header.
func (v *vocabulary) headerAt(rows []sheet.Row) *layout {
	headers := make([]string, len(rows[0].Cells))
	for i, c := range rows[0].Cells {
		headers[i] = cell.Tidy(c.Text)
	}
	l := v.bind(headers)
	if len(rows) > 1 && rows[1].Number == rows[0].Number+1 && l.known() > 0 {
		if joined, ok := v.join(headers, &rows[1]); ok {
			if both := v.bind(joined); both.known() > l.known() {
				l, both.height = both, 2
			}
		}
	}
	l.widenLecturers(&rows[0])
	l.place.Row, l.fields = rows[0].Number, max(rows[0].Fields, rows[l.height-1].Fields)
	return l
}

// widenLecturers takes in the further columns under a merged "Dosen".
func (l *layout) widenLecturers(header *sheet.Row) {
	for _, first := range l.at[colLecturers] {
		for i := first + 1; i <= first+int(header.At(first).Extra); i++ {
			if i == len(l.headers) {
				l.headers = append(l.headers, "")
			}
			if l.headers[i] == "" {
				l.headers[i], l.at[colLecturers] = l.headers[first], append(l.at[colLecturers], i)
			}
		}
	}
}

// join fails when the lower row has data under a known header.
func (v *vocabulary) join(upper []string, lower *sheet.Row) ([]string, bool) {
	known := func(header string) bool { _, ok := v.lookup(header); return ok }
	joined := make([]string, max(len(upper), len(lower.Cells)))
	copy(joined, upper)
	span := ""
	for i, top := range joined {
		span = cmp.Or(top, span)
		switch below := cell.Tidy(lower.At(i).Text); {
		case below == "" || lower.At(i).Copied:
		case known(span + " " + below):
			joined[i] = span + " " + below
		case known(below):
			joined[i] = below
		case known(top):
			return nil, false
		default:
			joined[i] = strings.TrimSpace(span + " " + below)
		}
	}
	return joined, true
}

// findHeader returns the first complete header and its position, or else the row
// that comes nearest. A lone "Ruang" may be a title, so it gives way to a fuller row.
func (v *vocabulary) findHeader(rows []sheet.Row) (best *layout, position int) {
	merit := func(l *layout) int {
		if l.complete() {
			return deepestHeader * min(l.known(), 2)
		}
		return min(l.known(), deepestHeader-1)
	}
	for i := range min(len(rows), deepestHeader) {
		if l := v.headerAt(rows[i:]); best == nil || merit(l) > merit(best) {
			best, position = l, i
		}
	}
	return best, position
}
