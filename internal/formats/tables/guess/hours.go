package guess

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
)

// findHours gives their kinds to the columns of contact hours. Those that do not say hours
// are known by their neighbours.
func (d *draft) findHours(b *binding) {
	inCredits := slices.ContainsFunc(b.headers,
		func(h schema.Header) bool { return slices.Contains(h.Words(), "sks") })
	kinds, said := make([][]mapping.Meaning, len(b.columns)), make([]bool, len(b.columns))
	for i := d.left; i < len(b.columns); i++ {
		c := &b.columns[i]
		if c.fixed {
			continue
		}
		if slices.Contains(col.Hours(), c.Means) {
			c.Means = ""
		}
		if kinds[i], said[i] = b.headers[i].Hours(); inCredits && !said[i] || kinds[i] != nil && d.isFilled(i) &&
			!d.mostly(i, isHourCount) {
			kinds[i] = nil
		}
	}
	take := func(i int, kind mapping.Meaning) {
		if !b.has(kind) && !slices.Contains(col.Hours(), b.columns[i].Means) {
			b.columns[i].Means, b.columns[i].rank = kind, schema.Loose
		}
	}
	for i := range kinds {
		run := runOfHours(kinds[i:])
		unknownWord := b.columns[i].claim == "" && len(b.headers[i].Text) > 1 // L beside P counts men
		if len(run) > 1 && (slices.Contains(said[i:i+len(run)], true) || slices.Contains(run, col.TutorialHours) ||
			unknownWord || d.foreign == "tr") {
			for j, kind := range run {
				take(i+j, kind)
			}
			if next := i + len(run); next == b.open(col.Students) && cell.Is(b.headers[next].Text, "total") {
				b.columns[next].Means = "" // the sum of the hours
			}
			break
		}
	}
	for i := range kinds {
		for _, kind := range slices.Backward(kinds[i]) {
			if said[i] && d.isFilled(i) && (kind != col.TutorialHours || len(kinds[i]) == 1) {
				take(i, kind)
			}
		}
	}
	if !b.has(col.TutorialHours, col.LabHours) && b.has(col.Practicum, col.MeetingCount) &&
		!b.isOwn(col.LectureHours) {
		b.move(col.LectureHours, col.Duration) // Jam Kuliah alone is all of the hours
	}
}

// runOfHours reads the first columns as lecture, tutorial and lab, of which the last two may be absent.
func runOfHours(kinds [][]mapping.Meaning) (run []mapping.Meaning) {
	may := func(i int, kind mapping.Meaning) bool { return i < len(kinds) && slices.Contains(kinds[i], kind) }
	switch {
	case !may(0, col.LectureHours):
		return nil
	case may(1, col.TutorialHours) && may(2, col.LabHours):
		return col.Hours()
	case may(1, col.LabHours):
		return []mapping.Meaning{col.LectureHours, col.LabHours}
	case may(1, col.TutorialHours):
		return col.Hours()[:2]
	}
	return nil
}

func isHourCount(text string) bool {
	return isNumber(text) && !isTimeOfDay(text) || cell.HoursByKind(text) != nil
}

// holdsOtherHours reports whether a column counts hours that no column that is read accounts for.
func (d *draft) holdsOtherHours(i int) bool {
	kinds, said := d.headers[i].Hours()
	isSum := kinds == nil && d.has(col.LectureHours) && d.has(col.TutorialHours, col.LabHours)
	return (said || kinds != nil && d.columns[i].claim == "" && len(d.headers[i].Text) > 1) && !isSum &&
		d.mostly(i, isHourCount) && !cell.Mentions(d.headers[i].Text, "credits", "lecturer") &&
		!slices.Equal(d.sample(i), d.sample(d.at(col.Lengths()...)))
}
