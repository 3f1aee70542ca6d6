package guess

import (
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/mapping"
)

// bindByValues reads a list of classes that has no header, in the usual order of such lists.
func (g *guesser) bindByValues(d *draft, b *binding) {
	each := func(test func(string) bool) func(int) bool { return func(i int) bool { return d.mostly(i, test) } }
	small := func(most int) func(int) bool {
		return each(func(text string) bool { return atLeast(0)(text) && !atLeast(most+1)(text) })
	}
	isWords := each(func(text string) bool { return len(text) > 2 && !strings.ContainsAny(text[:3], "0123456789") })
	isRare := func(i int) bool { return len(d.body) > 20 && 10*len(d.values(i)) < len(d.body) }
	isCoded := each(func(text string) bool {
		return isCourseCode(text) ||
			code().MatchString(firstOf(strings.Fields(text)))
	})
	isSection := each(func(text string) bool {
		return len(text) == 1 && !isNumber(text) ||
			groupName().MatchString(text)
	})
	isRoom := each(func(text string) bool { return cell.IsCohort(text) || listedIn(g.rooms)(text) })
	room := col.Room
	if b.schema.Name == mapping.Courses {
		room = col.Rooms
	}
	for _, test := range []struct {
		means mapping.Meaning
		holds func(int) bool
	}{
		{col.Lecturers, each(cell.IsPerson)}, {col.Section, isSection}, {col.Course, isCoded}, {room, isRoom},
		{col.Programme, func(i int) bool { return isWords(i) && isRare(i) }}, {col.Name, isWords},
		{col.Lecturers, isWords},
		{col.Credits, small(6)}, {col.Semester, small(14)},
	} {
		for _, i := range b.free() {
			counter := i == 0 && isNumber(firstOf(d.sample(i))) && len(d.values(i)) == len(d.body)
			if full := 2*len(d.sample(i)) >= len(d.sample(0)); !b.has(test.means) && full && !counter &&
				test.holds(i) {
				b.columns[i].Means, b.columns[i].rank = test.means, byValues
			}
		}
	}
}
