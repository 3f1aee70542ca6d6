// Package layout turns a sheet into rows of cells with meanings, as its entry in
// the mapping says: a list, a grid or ticks, without the titles and signatures.
package layout

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// Block is the part of a sheet that one entry of the mapping is for.
type Block struct {
	*mapping.Sheet
	Source            *source.Sheet
	Grid              *sheet.Grid
	Above, Head, Body []sheet.Row
	Later             bool // another header stands above it
}

// Cut divides a sheet among its entries, which are in order of their headers. Each
// runs down to the next header. Entries with one header row stand side by side.
func Cut(s *source.Sheet, grid *sheet.Grid, entries []*mapping.Sheet) []Block {
	from := func(number int) int {
		i, _ := slices.BinarySearchFunc(grid.Rows, number, func(r sheet.Row, n int) int { return r.Number - n })
		return i
	}
	var blocks []Block
	for top, i := 0, 0; i < len(entries); {
		n := 1
		for i+n < len(entries) && entries[i+n].Header == entries[i].Header {
			n++
		}
		head, end := from(entries[i].Header), len(grid.Rows)
		if i+n < len(entries) {
			end = from(entries[i+n].Header)
		}
		for _, e := range entries[i : i+n] {
			body := min(head+max(1, e.HeaderRows), end)
			if e.Header == mapping.NoHeader {
				body = head
			}
			b := Block{e, s, grid, grid.Rows[top:head], grid.Rows[head:body], grid.Rows[body:end], i > 0}
			if n > 1 && len(e.Columns) > 0 {
				b.crop(e.Columns[0].Number-1, e.Columns[len(e.Columns)-1].Number, e == entries[i])
			}
			blocks = append(blocks, b)
		}
		top, i = head, i+n
	}
	return blocks
}

// crop blanks the cells outside the columns, and drops the rows that are left empty.
func (b *Block) crop(left, right int, leftmost bool) {
	if leftmost {
		left = 0
	}
	cropped := func(rows []sheet.Row) []sheet.Row {
		var kept []sheet.Row
		for _, row := range rows {
			row.Cells = slices.Clone(row.Cells[:min(len(row.Cells), right)])
			clear(row.Cells[:min(len(row.Cells), left)])
			if len(OwnTexts(&row)) > 0 {
				kept = append(kept, row)
			}
		}
		return kept
	}
	b.Above, b.Head, b.Body = cropped(b.Above), cropped(b.Head), cropped(b.Body)
}

// Rows reads the block.
func (b Block) Rows(ctx context.Context, log *table.Log) []*table.Row {
	t := schema.OfSheet(b.Table)
	head := &table.Head{Sheet: b.Sheet, Clean: IsClean(b.Sheet)}
	if b.Shape == mapping.Grid {
		return (&gridReader{Block: b, log: log, head: head, under: b.titles()}).run(ctx)
	}
	s := &scanner{Block: b, log: log, schema: t, head: head, under: b.titles()}
	return s.run(ctx)
}

// IsClean reports whether the sheet has the clean table's columns under their own
// names, and no others are read.
func IsClean(entry *mapping.Sheet) bool {
	t := schema.OfSheet(entry.Table)
	if t == nil || entry.Table == mapping.Lookup || entry.Shape != mapping.List {
		return false
	}
	own := map[mapping.Meaning]bool{}
	for _, c := range entry.Columns {
		if isRead(c) {
			if own[c.Means] = true; !isOwn(c) {
				return false
			}
		}
	}
	return !slices.ContainsFunc(t.Columns, func(c schema.Column) bool {
		return c.Required && !own[c.Means] || !c.Clean && own[c.Means]
	})
}

func isRead(c mapping.Column) bool { return c.Means != "" && c.Means != mapping.Ignore }

func isOwn(c mapping.Column) bool { return cell.Key(c.Header) == cell.Key(string(c.Means)) }

func (b Block) origin(c mapping.Column) *table.Origin {
	at := b.Source.Place()
	at.Column, at.Header = c.Number, cmp.Or(strings.ReplaceAll(c.Header, "\n", " "), string(c.Means))
	return &table.Origin{Place: at, Own: isOwn(c)}
}

// titles is what the sheet's name and the lines above the header say.
func (b Block) titles() table.Headings {
	var h table.Headings
	h.ReadTitle(b.Source.Title())
	for i := range b.Above {
		text := SoleText(&b.Above[i])
		if semester, ok := cell.SemesterWithin(text); ok && b.Later {
			h.Semester = semester
		}
		h.ReadTitle(text)
	}
	return h
}

// repeatsHead counts the header's rows that stand again at the top of the rows.
func (b Block) repeatsHead(rows []sheet.Row) int {
	n := 0
	for n < min(len(b.Head), len(rows)) && slices.EqualFunc(b.Head[n].Cells, rows[n].Cells, sameText) {
		n++
	}
	return n
}

func sameText(a, b sheet.Cell) bool { return strings.EqualFold(cell.Tidy(a.Text), cell.Tidy(b.Text)) }

// OwnTexts lists a row's filled cells, but for those that repeat the row above.
func OwnTexts(row *sheet.Row) []string {
	var texts []string
	for _, c := range row.Cells {
		if text := cell.Tidy(c.Text); !cell.IsBlank(text) && !c.Copied {
			texts = append(texts, text)
		}
	}
	return texts
}

// SoleText is the text of a row that has only one, or a label and its value.
func SoleText(row *sheet.Row) string {
	texts := OwnTexts(row)
	labelled := len(texts) == 2 && (strings.HasSuffix(texts[0], ":") || strings.HasPrefix(texts[1], ":"))
	if len(texts) == 1 || labelled || len(texts) == 3 && texts[1] == ":" {
		return strings.Join(texts, " ")
	}
	return ""
}

// Spanning lists what a header's rows say of each column. A text holds for the blank
// cells to its right, as far as a lower row, a merge or a later text shows it to.
func Spanning(head []sheet.Row) [][]string {
	width := 0
	for _, row := range head {
		for i, c := range row.Cells {
			width = max(width, i+1+int(c.Extra))
		}
	}
	texts := make([][]string, width)
	for level, row := range head {
		span, until := "", 0
		for i := range width {
			c := row.At(i)
			if text := cell.Tidy(c.Text); text != "" {
				span, until = text, i+int(c.Extra)
				if c.Copied && level > 0 {
					span = ""
				}
			} else if i > until && level == len(head)-1 && (level > 0 || i >= len(row.Cells)) {
				span = ""
			}
			if span != "" {
				texts[i] = append(texts[i], span)
			}
		}
	}
	return texts
}
