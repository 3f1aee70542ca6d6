package guess

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
)

// settleLecturers finds every column of lecturers, and what parts the names in each.
func (g *guesser) settleLecturers(d *draft) {
	isCode := func(i int) bool { return d.mostly(i, isLecturerCode) }
	clean := layout.IsClean(d.Sheet)
	for _, i := range d.free() {
		first, header := d.at(col.Lecturers), d.headers[i].Text
		alike := first < 0 || !d.isFilled(first) || isCode(first) == isCode(i)
		mentioned := cell.Mentions(strings.Join(d.headers[i].Words(), " "), "lecturer") &&
			!cell.Mentions(header, "not a lecturer") &&
			(first < 0 || !d.mostly(i, isNumber) && (!clean || !d.isOwn(col.Lecturers)))
		switch {
		case !d.isFilled(i) || d.columns[i].claim != "" && d.columns[i].claim != col.Lecturers:
		case mentioned && alike && !d.repeatsColumn(i, first):
			d.columns[i].Means, d.columns[i].rank = col.Lecturers, schema.Loose
		case header == "" && i > 0 && d.columns[i-1].Means == col.Lecturers && (d.isMergedLeft(i) ||
			d.mostly(i, cell.IsPerson)):
			d.columns[i].Means, d.columns[i].rank = col.Lecturers, schema.Loose
		}
	}
	for _, i := range d.free() {
		if !d.has(col.Lecturers) && g.holdsPeople(d, i) && !cell.Mentions(d.headers[i].Text, "not a lecturer") {
			d.columns[i].Means, d.columns[i].rank = col.Lecturers, byValues
		}
	}
	d.findSectionColumns()
	for i, c := range d.columns {
		if (c.Means == col.Lecturers || c.Means == col.LecturerChoices) && c.Separator == "" && !clean {
			d.columns[i].Separator = g.separators(d.values(i))
		}
	}
}

func isLecturerCode(text string) bool {
	return all(cell.People(text, ",/&-"), func(name string) bool {
		return cell.IsInitials(name) || !strings.Contains(name, " ") && strings.ContainsAny(name, "0123456789")
	})
}

// repeatsColumn reports whether each value of a column goes with just one of another, as a
// name does with its short form, and every row has both.
func (d *draft) repeatsColumn(i, other int) bool {
	if other < 0 || !cell.Mentions(d.headers[i].Text, "code", "id", "lecturer code") ||
		strings.ContainsAny(d.headers[i].Text, "23456789") {
		return false
	}
	return len(d.sample(i)) == len(d.sample(other)) && len(d.values(i)) == len(d.values(other))
}

// isMergedLeft reports whether a header to the left is merged over the column.
func (d *draft) isMergedLeft(column int) bool {
	for i := column - 1; i >= 0 && len(d.block.Head) > 0; i-- {
		if c := d.block.Head[0].At(i); c.Text != "" {
			return i+int(c.Extra) >= column
		}
	}
	return false
}

// findSectionColumns reads "Kelas A", "Kelas B" above lecturers as a section each.
func (d *draft) findSectionColumns() {
	if d.has(col.Section) || d.Table != mapping.Courses {
		return
	}
	var found []int
	for i, h := range d.headers {
		words := cell.Words(h.Text)
		n := len(words)
		lettered := n > 0 && len(words[n-1]) == 1 && words[n-1] <= "l" && (n > 1 || words[0] >= "a")
		if c := d.columns[i]; lettered && !c.fixed && (c.Means == "" || c.Means == col.Lecturers) && !d.mostly(i,
			isNumber) &&
			(n == 1 || cell.Is(words[n-2], "class", "section") || words[n-2] == "section") {
			found = append(found, i)
		}
	}
	if len(found) == 1 && len(cell.Words(d.headers[found[0]].Text)) == 1 {
		return
	}
	for _, i := range found {
		d.columns[i].Means, d.columns[i].Heads = col.Lecturers, col.Section
	}
}

// separators lists the characters that part people in a column: those at which some cell
// falls into pieces that are each a person, or of which one stands alone elsewhere.
func (g *guesser) separators(values []string) string {
	alone := map[string]bool{}
	for _, text := range values {
		alone[cell.Key(cell.BareName(text))] = true
	}
	stands := func(name string) bool { return alone[cell.Key(cell.BareName(name))] || g.lecturers.Knows(name) }
	found := ""
	for _, separator := range []string{"\n", ",", "/", "&", "+", "|", "-"} {
		isPerson := func(name string) bool {
			return cell.IsPerson(name) || cell.IsInitials(name) ||
				strings.ContainsAny(separator, "/&+|") && len(name) > 1 ||
				separator == "," && strings.Contains(name, " ")
		}
		if slices.ContainsFunc(values, func(text string) bool {
			if !strings.Contains(text, separator) && separator != "&" {
				return false
			}
			names := cell.People(text, separator)
			return len(names) > len(cell.People(text, "")) && (all(names, isPerson) ||
				slices.ContainsFunc(names, stands)) &&
				(separator != "\n" || !slices.ContainsFunc(names, cell.IsDegree) || all(names, cell.IsInitials))
		}) {
			found += separator
		}
	}
	return found
}
