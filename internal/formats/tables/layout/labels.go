package layout

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// labels is what headings such as "Room: R1" or "Kelas 3A" say of the rows below them.
type labels []table.Cell

// labels reads those in the sheet's name and above its header.
func (b Block) labels() (l labels) {
	if title := b.Source.Title(); !l.read(title) && cohortCode().MatchString(title) {
		l = labels{{Means: col.Groups, Text: title}}
	}
	for i := range b.Above {
		l.read(SoleText(&b.Above[i]))
	}
	return l
}

func (l *labels) read(text string) bool {
	means, value, ok := cutLabel(text)
	if means == col.Section && len(value) > 2 || means == col.Section && cell.IsCohort(value) {
		means = col.Groups
	}
	if !ok || means == col.Groups && !strings.ContainsAny(value, "0123456789") && !cell.IsCohort(value) {
		return false // "Kelas: Reguler" is many groups
	}
	*l = append(slices.DeleteFunc(*l, func(c table.Cell) bool { return c.Means == means }),
		table.Cell{Means: means, Text: value})
	return true
}

// fill gives a row what it has no column for.
func (l labels) fill(row *table.Row) {
	for _, c := range l {
		isStudents := c.Means == col.Groups || c.Means == col.Section
		if !row.Has(c.Means) && (!isStudents || !row.Has(col.Section, col.Groups)) && c.Means != col.Name {
			row.Put(c)
		}
	}
}

// cutLabel reads "Dosen : AS", "Room: R1" or "Kelas 3A".
func cutLabel(text string) (means mapping.Meaning, value string, ok bool) {
	match := label().FindStringSubmatch(text)
	if name, value, colon := strings.Cut(text, ":"); colon {
		match = []string{text, name, strings.TrimSpace(value)}
	} else if match == nil || cell.Is(match[1], "lecturer", "room", "course") {
		return "", "", false // "Ruang 3" and "Dosen Utara" are names
	}
	for _, l := range []struct {
		means  mapping.Meaning
		topics []string
	}{
		{col.Lecturers, []string{"lecturer"}}, {col.Room, []string{"room", "place"}},
		{col.Section, []string{"class", "section"}}, {col.Groups, []string{"group"}}, {col.Name, []string{"course"}},
	} {
		if cell.Is(match[1], l.topics...) || cell.Key(match[1]) == string(l.means) {
			return l.means, match[2], match[2] != ""
		}
	}
	return "", "", false
}
