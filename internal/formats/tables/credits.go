package tables

import (
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

// lab is the part, and the room type, of a practicum.
const lab = "lab"

// settleCredits decides whether a plain SKS column includes the practicum's credits.
func (r *reader) settleCredits(t *table, l *layout) {
	isBare := func(f field, header string) bool { return cell.Key(l.header(f)) == header && l.chosen[f] == "" }
	if isBare(colPracticum, "p") && !l.has(colTheory) {
		delete(l.at, colPracticum) // P beside L counts women
	}
	if isBare(colStudents, "jumlah") && l.has(colTheory) && l.has(colPracticum) && !l.has(colCredits, colTotal) {
		l.move(colStudents, colTotal)
	}
	if !l.has(colCredits) || !l.has(colPracticum) || l.has(colTheory) {
		return
	}
	more, fewer := false, false
	for _, rec := range t.records {
		credits, _ := cell.Number(rec.stored(colCredits))
		if practicum, _ := cell.Number(rec.stored(colPracticum)); practicum > 0 && rec.layout == l && !rec.filled(colMeetings) {
			more, fewer = more || credits > practicum, fewer || credits < practicum
		}
	}
	switch header := l.header(colCredits); {
	case fewer || l.has(colTotal):
		l.move(colCredits, colTheory)
	case more:
		r.fail(l.place, `%q may or may not include %q; say which with --column "%s=total credits" or --column "%s=theory credits"`,
			header, l.header(colPracticum), header, header)
	default:
		l.move(colCredits, colTotal)
	}
}

// splitCredits is "3 (2-1)": three credits, of which one is practicum.
var splitCredits = pattern.Lazy(`^(\d) ?\((\d) ?[-–+/] ?(\d)\)$`)

var addedCredits = pattern.Lazy(`^\d ?\+ ?\d$`)

func (r *reader) credits(rec record) (theory, practicum int, ok bool) {
	whole := colCredits
	if !rec.has(colCredits) {
		whole = colTotal
	}
	var total int
	var hasTotal, hasTheory bool
	if match := splitCredits().FindStringSubmatch(rec.text(whole)); match != nil {
		total, _ = strconv.Atoi(match[1])
		theory, _ = strconv.Atoi(match[2])
		practicum, _ = strconv.Atoi(match[3])
		hasTotal, hasTheory = true, true
	} else if addedCredits().MatchString(rec.text(whole)) {
		r.fail(rec.where(whole), `%q could be theory and practicum credits, or two meetings; write credits as 3 (2+1), or use --column "%s=meetings"`,
			rec.text(whole), rec.header(whole))
	} else {
		total, hasTotal = r.number(rec, whole)
		theory, hasTheory = r.number(rec, colTheory)
		practicum, _ = r.number(rec, colPracticum)
	}
	if hasTotal && !hasTheory {
		theory = max(0, total-practicum)
	}
	lengths := []field{whole, colTheory, colPracticum}
	switch {
	case slices.ContainsFunc(lengths, func(f field) bool { return r.failed[rec.where(f)] }):
	case !rec.filled(lengths...):
		r.fail(rec.where(rec.sourceOf(colMeetings)), "%q has no credits; fill them in, or delete the row", rec.text(colCourse))
	case hasTotal && total != theory+practicum:
		r.fail(rec.where(whole), "%q is not the sum of %d theory and %d practicum credits; correct them, or give the row's lengths in a column meetings",
			rec.text(whole), theory, practicum)
	default:
		return theory, practicum, true
	}
	return 0, 0, false
}

// partsByCredits makes the theory credits one meeting, and the practicum a part
// of its own with two periods a credit.
func (r *reader) partsByCredits(rec record, class problem.Class) []problem.Class {
	theory, practicum, ok := r.credits(rec)
	if !ok {
		return []problem.Class{class}
	}
	var parts []problem.Class
	practical := class
	if theory > 0 {
		class.Meetings = []int{theory}
		parts = append(parts, class)
		// The row's rooms and fixed time are the lecture's.
		practical.Rooms, practical.Fixed, practical.RoomTypes, practical.Roomless = nil, nil, nil, false
		practical.Lecturers, practical.Groups, practical.Tags = slices.Clone(class.Lecturers), slices.Clone(class.Groups), slices.Clone(class.Tags)
	}
	if practicum > 0 {
		if practical.Part == "" || theory > 0 {
			practical.Part = lab
		}
		if len(practical.RoomTypes) == 0 {
			practical.RoomTypes = []string{r.known.types.name(lab)}
		}
		practical.Meetings = []int{2 * practicum}
		parts, r.hasPracticum = append(parts, practical), true
	}
	if len(parts) == 0 {
		r.warnRow(rec.where(""), "left out, as it has 0 credits")
	}
	return parts
}

var laboratory = pattern.Lazy(`(?i)^(?:r\.? ?|ruang |bilik )?(?:lab(?:oratorium|oratory|or|kom)?|makmal|praktikum)(?:$|\PL)`)

// markLabs gives the type lab to the rooms that say so in other words.
func (r *reader) markLabs() {
	if !r.hasPracticum {
		return
	}
	r.note(r.table(coursesTable).place(), "each practicum credit is two periods in a room of type lab, as the part %q", lab)
	name, named := r.known.types.find(lab)
	for i := range r.problem.Rooms {
		room := &r.problem.Rooms[i]
		if !named && (slices.ContainsFunc(room.Types, laboratory().MatchString) || len(room.Types) == 0 && laboratory().MatchString(room.Name)) {
			room.Types = append(room.Types, name)
			r.noteRow(r.origins[roomsTable][i].where(""), "taken as a room of type lab")
		}
	}
}
