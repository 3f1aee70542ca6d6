package guess

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
)

// binding is what a header's columns are taken for in one table.
type binding struct {
	schema  *schema.Table
	headers []schema.Header
	columns []bound
}

type bound struct {
	mapping.Column
	rank   schema.Rank
	claim  mapping.Meaning // what its header says first, even if another column has that
	option string          // the entry of Given.Columns behind it
	fixed  bool            // the user gave its meaning
}

// byValues ranks a column that only its values gave a meaning.
const byValues = 5 * schema.Loose

// bind gives each header the first of its meanings that is still free.
func (g *guesser) bind(d *draft, t *schema.Table, headers []schema.Header) *binding {
	b := &binding{t, headers, make([]bound, len(headers))}
	claims, order := make([]schema.Claim, len(headers)), []int{}
	for i := d.left; i < len(headers); i++ {
		c := &b.columns[i]
		c.Column, c.option = g.stated(d, t, headers[i].Text, i)
		claim, ok := t.Vocabulary(d.foreign).Lookup(headers[i])
		if c.fixed = c.Means != "" || c.Heads != ""; c.fixed {
			c.claim = c.Means
		} else if ok {
			claims[i], c.claim, order = claim, claim.Meanings[0], append(order, i)
		}
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(claims[i].Rank, claims[j].Rank) })
	for _, i := range order {
		for _, means := range claims[i].Meanings {
			if b.admits(i, means, claims[i].Rank) {
				b.columns[i].Means, b.columns[i].rank = means, claims[i].Rank
				break
			}
		}
	}
	b.yieldToChoices()
	return b
}

// admits lets equal claims both stand: they are joined, or reported as a conflict.
func (b *binding) admits(i int, means mapping.Meaning, rank schema.Rank) bool {
	rival := b.at(means)
	if rival < 0 {
		return true
	}
	if means == col.Lecturers { // further names beside names, or codes beside codes
		return rank <= schema.Sure || rank == b.columns[rival].rank ||
			cell.Key(b.headers[rival].Text) == cell.Key(b.headers[i].Text)
	}
	return rank == schema.Sure && !b.columns[rival].fixed
}

// yieldToChoices frees a column of the mapping whose meaning Given.Columns gives to another.
func (b *binding) yieldToChoices() {
	for i, c := range b.columns {
		chosen := func(other bound) bool { return other.option != "" && other.Means == c.Means }
		if c.option == "" && !isPlural(c.Means) && c.Heads == "" && slices.ContainsFunc(b.columns, chosen) {
			b.columns[i].Means = ""
		}
	}
}

// isPlural is true of the meanings that several columns may have together.
func isPlural(means mapping.Meaning) bool {
	return slices.Contains(append(col.Limits(), "", mapping.Ignore, col.Lecturers, col.LecturerChoices, col.Period,
		col.Building), means)
}

// at is the first column with one of the meanings, or -1.
func (b *binding) at(meanings ...mapping.Meaning) int {
	return slices.IndexFunc(b.columns, func(c bound) bool { return slices.Contains(meanings, c.Means) })
}

func (b *binding) has(meanings ...mapping.Meaning) bool { return b.at(meanings...) >= 0 }

// open is the column with a meaning that the user did not give it, or -1.
func (b *binding) open(means mapping.Meaning) int {
	if i := b.at(means); i >= 0 && !b.columns[i].fixed {
		return i
	}
	return -1
}

// move changes a guessed meaning. To "" leaves the column unread.
func (b *binding) move(from, to mapping.Meaning) {
	if i := b.open(from); i >= 0 {
		b.columns[i].Means = to
	}
}

// isOwn reports whether the column is there under our own name for it.
func (b *binding) isOwn(means mapping.Meaning) bool {
	i := b.at(means)
	return i >= 0 && cell.Key(b.headers[i].Text) == cell.Key(string(means))
}

// title is a column's header on one line, or its position where it has none.
func (b *binding) title(i int) string {
	return cmp.Or(strings.ReplaceAll(b.headers[i].Text, "\n", " "), "#"+strconv.Itoa(i+1))
}

// free lists the columns that have no meaning yet.
func (b *binding) free() []int {
	var columns []int
	for i, c := range b.columns {
		if c.Means == "" && c.Heads == "" {
			columns = append(columns, i)
		}
	}
	return columns
}

func (b *binding) known() int {
	n := 0
	for _, c := range b.columns {
		if c.Means != "" && c.Means != mapping.Ignore {
			n++
		}
	}
	return n
}

func (b *binding) complete() bool {
	return !slices.ContainsFunc(b.schema.Needs, func(meanings []mapping.Meaning) bool { return !b.gives(meanings) })
}

// gives is has, or that a column's header is such a value.
func (b *binding) gives(meanings []mapping.Meaning) bool {
	return b.has(meanings...) || slices.ContainsFunc(b.columns, func(c bound) bool { return c.Heads == meanings[0] })
}

// namesCourse is false where only a bare Kode or Nama, which any table has, stands for the course.
func (b *binding) namesCourse() bool {
	for i, c := range b.columns {
		isCourse := c.Means == col.Course || c.Means == col.Name || c.Means == col.CourseSection
		if isCourse && (c.fixed || !cell.Is(b.headers[i].Text, "code", "name")) {
			return true
		}
	}
	return false
}
