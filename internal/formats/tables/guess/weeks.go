package guess

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
)

// settleWeeks takes a column such as Minggu, which is also Sunday, for the weeks of
// term where it holds them. Bare numbers would as well be a count of weeks or hours.
func (d *draft) settleWeeks() {
	for _, i := range d.free() {
		several, readable := false, true
		for _, text := range d.values(i) {
			weeks, err := cell.Weeks(text)
			several, readable = several || weeks&(weeks-1) != 0, readable && err == nil
		}
		named := slices.ContainsFunc(d.headers[i].Words(),
			func(word string) bool { return cell.Is(word, "week of term") })
		if named && several && readable && !d.has(col.Weeks) {
			d.columns[i].Means = col.Weeks
		}
	}
}
