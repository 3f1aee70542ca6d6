package guess

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
)

// bindBlocks reads a grid that has a list under each day: the same headers, side by side.
func (g *guesser) bindBlocks(d *draft, first int) {
	if len(d.block.Head) < 2 {
		return
	}
	var texts []string
	for i := first; i < len(d.headers); i++ {
		texts = append(texts, cell.Tidy(d.block.Head[len(d.block.Head)-1].At(i).Text))
	}
	width := repeatsAfter(texts)
	headers := make([]schema.Header, first, first+width)
	for _, text := range texts[:width] {
		headers = append(headers, schema.NewHeader(text))
	}
	block := g.bind(d, d.schema, headers)
	if !block.has(col.Course, col.Name, col.CourseSection) {
		return
	}
	for k := range width {
		means := block.columns[first+k].Means
		if means == "" && d.holdsTeachers(first+k, texts[k]) {
			means = col.Lecturers
		}
		for i := first + k; i < len(d.columns); i += width {
			c := &d.columns[i]
			if given, _ := g.stated(d, d.schema, d.headers[i].Text, i); given.Means != "" || c.Heads == "" {
				continue
			}
			if c.Means = means; means == "" {
				c.Means = mapping.Ignore
			}
		}
		if means == "" && d.isFilled(first+k) {
			g.log.Note(d.place(), "ignored: %q, and the columns that repeat it", d.title(first+k))
		}
	}
}

// holdsTeachers is true of people, and of initials under numbered headers such as D1 and D2.
func (d *draft) holdsTeachers(column int, header string) bool {
	isNumbered := strings.TrimRight(header, "123456789") != header
	return d.mostly(column, cell.IsPerson) || isNumbered && (!d.isFilled(column) || d.mostly(column, cell.IsInitials))
}

// repeatsAfter is the length of the run of texts that makes up the whole, or 0 if none is repeated.
func repeatsAfter(texts []string) int {
	const widest = 20
	for n := 2; n <= widest && 2*n <= len(texts); n++ {
		if whole := len(texts) / n * n; slices.EqualFunc(texts[:whole-n], texts[n:whole], strings.EqualFold) {
			return n
		}
	}
	return 0
}
