package schema

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/mapping"
)

// lectureHours is the key that a vocabulary has if its table takes contact hours.
const lectureHours = "lecturehours"

// Hours lists the kinds of contact hours that the header may name, and reports whether it says hours.
// A letter has several kinds: T is theory beside P, and a tutorial after L.
func (h Header) Hours() (kinds []mapping.Meaning, said bool) {
	words := cell.Words(h.Text)
	if cell.Is(h.Text, "credits", "units") {
		return nil, false
	}
	said = slices.ContainsFunc(words, func(word string) bool { return cell.Is(word, "hours") })
	rest := strings.Join(slices.DeleteFunc(words, func(word string) bool {
		return cell.Is(word, "hours", "beside hours")
	}), "")
	if cell.Is(rest, "hours together") {
		return col.Hours()[:1], true
	}
	for _, kind := range col.Hours() {
		if cell.Is(rest, string(kind)) {
			kinds = append(kinds, kind)
		}
	}
	return kinds, said
}
