package guess

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
)

// asGrid takes the columns before first as a grid's axes, and the others as its cells.
func (g *guesser) asGrid(d *draft, first int) bool {
	if d.given.Table != "" && d.given.Table != mapping.Timetable {
		return false
	}
	t := schema.Of(mapping.Timetable)
	d.Table, d.Shape = mapping.Timetable, mapping.Grid
	b := g.axes(d, first)
	b.headers, b.columns = d.headers, append(b.columns, make([]bound, len(d.headers)-first)...)
	levels := layout.Spanning(d.block.Head)
	heads := g.headsOf(levels[min(first, len(levels)):])
	var cells []string
	figures := d.figures(first)
	for i := first; i < min(len(levels), len(d.headers)); i++ {
		c := &b.columns[i]
		c.Column, c.option = g.stated(d, t, d.headers[i].Text, i)
		if n := len(levels[i]); n == 0 || c.Heads != "" || c.Means != "" || figures[i] ||
			cell.Is(levels[i][0], "remark", "total", "id") {
			continue
		} else if claim, ok := t.Vocabulary(d.foreign).Lookup(schema.NewHeader(levels[i][n-1])); ok && n > 1 &&
			claim.Rank < schema.Loose &&
			!strings.ContainsAny(levels[i][n-1], "0123456789") {
			c.Means = claim.Meanings[0]
		}
		if c.Heads = heads; heads == "" {
			c.Heads = col.Day
		}
		cells = append(cells, d.sample(i)...)
	}
	if d.binding = b; d.Lines == nil {
		d.Lines = linesOf(cells, b.has(col.Room) || heads == col.Room)
	}
	g.bindBlocks(d, first)
	return true
}

var figure = pattern.Lazy(`^-?\d+(?:[.,]\d+)? ?%?$`)

// figures finds the columns of numbers or percentages beside a grid whose cells are mostly words.
// Under a header of two rows they may be a meeting's credits or room, which the header tells.
func (d *draft) figures(first int) map[int]bool {
	found, worded := map[int]bool{}, 0
	for i := first; i < len(d.headers) && len(d.block.Head) > 0; i++ {
		head := cell.Tidy(d.block.Head[len(d.block.Head)-1].At(i).Text)
		texts := slices.DeleteFunc(d.values(i), func(text string) bool { return text == head })
		if all(texts, figure().MatchString) && !isTime(head) && (len(d.block.Head) == 1 || !schema.IsHeader(head)) {
			found[i] = true
		} else if len(texts) > 0 {
			worded++
		}
	}
	if len(found) > worded {
		return nil
	}
	return found
}

func (g *guesser) axes(d *draft, first int) *binding {
	b := g.bind(d, schema.Of(mapping.Timetable), d.headers[:first])
	for i, c := range b.columns {
		isAxis := slices.Contains([]mapping.Meaning{
			col.Room, col.Section, col.Groups, col.Semester, col.Programme, col.Lecturers, col.Time, col.Start,
			col.End, col.Period,
		}, c.Means)
		if !c.fixed && (!isAxis || d.mostly(i, isDays)) {
			b.columns[i].Means = ""
		}
	}
	for _, i := range b.free() {
		if !b.has(col.Day) && d.mostly(i, isDays) {
			b.columns[i].Means = col.Day
		}
	}
	d.findTimes(b)
	for _, i := range b.free() {
		switch texts := d.sample(i); {
		case len(texts) == 0 || share(texts, periods().MatchString) > 0.5 || share(texts, isTime) > 0.5:
		case !b.has(col.Room, col.Groups):
			b.columns[i].Means = g.roomsOrGroups(texts)
		}
	}
	return b
}

var groupName = pattern.Lazy(`(?i)\b(?:semester|sem|smt|kelas|class|year|tahun|tingkat|group|kumpulan|` +
	`turma|sınıf)\b|` +
	`^(?:[a-z]{2,5}[ -]?)?(?:\d\d?|[ivx]+)[ -]?[a-h]$|^xi{0,2}(?:[ -]|[a-z]{1,3}$)`)

func (g *guesser) roomsOrGroups(texts []string) mapping.Meaning {
	isRoom := func(text string) bool { return cell.Mentions(text, "room", "lab value") || listedIn(g.rooms)(text) }
	if share(texts, groupName().MatchString) > max(0.5, share(texts, isRoom)) {
		return col.Groups
	}
	return col.Room
}

// headsOf is what the cells' headers are, beyond days and hours: rooms, groups or periods.
func (g *guesser) headsOf(levels [][]string) mapping.Meaning {
	var others []string
	hours := false
	for _, texts := range levels {
		for _, text := range texts {
			if hours = hours || isTime(text) && !isDays(text); !isTime(text) && !schema.IsHeader(text) {
				others = append(others, text)
			}
		}
	}
	switch {
	case hours:
		return col.Time
	case 2*len(others) < len(levels):
		return col.Day
	case share(others, periods().MatchString) > 0.8:
		return col.Period
	}
	return g.roomsOrGroups(others)
}

// linesOf is the meanings of a cell's lines, where most cells with the commonest
// number of lines agree.
func linesOf(cells []string, hasRoom bool) []mapping.Meaning {
	votes, sizes, best, commonest := map[string]int{}, map[int]int{}, map[int][]mapping.Meaning{}, 0
	key := func(meanings []mapping.Meaning) (joined string) {
		for _, means := range meanings {
			joined += string(means) + ","
		}
		return joined
	}
	for i := 0; i < len(cells); i += 1 + len(cells)/(4*sampleSize) {
		text := cells[i]
		var pieces []layout.Piece
		var meanings []mapping.Meaning
		for _, line := range layout.Lines(text) {
			found := layout.Classify(line, pieces, hasRoom)
			pieces, meanings = append(pieces, found...), append(meanings, found[0].Means)
		}
		n := len(meanings)
		if votes[key(meanings)]++; best[n] == nil || votes[key(meanings)] > votes[key(best[n])] {
			best[n] = meanings
		}
		if sizes[n]++; sizes[n] > sizes[commonest] {
			commonest = n
		}
	}
	lines := best[commonest]
	titles := len(slices.DeleteFunc(slices.Clone(lines), func(m mapping.Meaning) bool { return m != col.Name }))
	if commonest < 2 || titles > 1 || 3*votes[key(lines)] < 2*sizes[commonest] ||
		!slices.Contains(lines, col.Name) && !slices.Contains(lines, col.Course) {
		return nil
	}
	return lines
}
