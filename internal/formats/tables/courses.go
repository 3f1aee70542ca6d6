package tables

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

func (r *reader) readCourses() {
	t := r.table(coursesTable)
	cohorts := r.newCohorts(t)
	first, meetings := map[problem.ClassKey]record{}, 0
	for _, rec := range t.records {
		class := r.class(rec)
		if !rec.has(colGroups) {
			class.Groups = cohorts.groupsOf(rec)
		}
		for _, part := range r.parts(rec, class, limit.Meetings-meetings) {
			if earlier, seen := first[part.Key()]; !seen {
				first[part.Key()] = rec
			} else if part.Course != "" {
				r.fail(rec.where(colCourse), "%q is listed twice, first in row %d; tell the rows apart by section or part, or join them",
					part.Key(), earlier.row.Number)
			}
			meetings += len(part.Meetings)
			r.problem.Classes = append(r.problem.Classes, part)
			r.origins[coursesTable] = append(r.origins[coursesTable], rec)
		}
		if meetings > limit.Meetings || meetings == limit.Meetings && r.failed[rec.where(colMeetings)] || r.ctx.Err() != nil {
			break
		}
	}
	cohorts.finish()
	r.markLabs()
}

func (r *reader) class(rec record) problem.Class {
	if !rec.filled(colCourse) {
		r.fail(rec.where(colCourse), "the row with %q has no course; fill it in, or delete the row", ownTexts(rec.row)[0])
	}
	return problem.Class{
		Course:    r.known.courses.name(rec.text(colCourse)),
		Section:   r.known.sections.name(rec.text(colSection)),
		Part:      r.known.parts.name(rec.text(colPart)),
		Name:      freeText(rec, colName),
		Lecturers: r.lecturers(rec),
		Groups:    r.known.groups.list(r.withoutPlaceholders(rec, rec.entries(colGroups), colGroups)),
		Students:  r.count(rec, colStudents),
		RoomTypes: r.known.types.list(rec.entries(colRoomType)),
		Rooms:     r.rooms(rec, colRooms),
		Roomless:  r.yes(rec, colNoRoom),
		Fixed:     r.pins(rec),
		Tags:      r.known.tags.list(rec.entries(colTags)),
	}
}

// parts gives the class its meetings. Credits may make it two classes, or none.
func (r *reader) parts(rec record, class problem.Class, most int) []problem.Class {
	var err error
	switch {
	case rec.filled(colMeetings):
		if class.Meetings, err = cell.Meetings(rec.stored(colMeetings), most); err != nil {
			r.fail(rec.where(colMeetings), "%v", err)
		}
	case rec.has(colCredits, colTotal, colTheory, colPracticum):
		return r.partsByCredits(rec, class)
	default:
		r.fail(rec.where(colMeetings), "%q has no meetings; give their lengths, such as 2+1, or delete the row", class.Key())
	}
	return []problem.Class{class}
}

func (r *reader) yes(rec record, f field) bool {
	switch cell.Fold(rec.text(f)) {
	case "yes", "y", "ya", "true", "1", "x", "✓":
		return true
	case "", "no", "n", "tidak", "false", "0":
		return false
	}
	r.fail(rec.where(f), "%q is not yes or no; write yes, or leave it blank", rec.text(f))
	return false
}

var pinnedTime = pattern.Lazy(`(?is)^([\d:.]+)( ?(?:[ap]\.?m\.?|pagi|petang|wib))?(?:,?\s+(.*))?$`)

// pins reads the fixed list, in which a blank entry leaves its meeting free.
func (r *reader) pins(rec record) []problem.Pin {
	if !rec.filled(colFixed) {
		return nil
	}
	var pins []problem.Pin
	for _, entry := range cell.Split(rec.text(colFixed), ";") {
		pin, ok := r.pin(entry)
		if !ok {
			r.fail(rec.where(colFixed), "%q is not a day and a start; write Tue 13:00, or Tue 13:00 R1", entry)
		}
		pins = append(pins, pin)
	}
	return trimPins(pins)
}

func trimPins(pins []problem.Pin) []problem.Pin {
	for len(pins) > 0 && pins[len(pins)-1] == (problem.Pin{}) {
		pins = pins[:len(pins)-1]
	}
	return slices.Clip(pins)
}

func (r *reader) pin(entry string) (problem.Pin, bool) {
	if cell.IsBlank(entry) {
		return problem.Pin{}, true
	}
	dayText, rest := cell.CutDays(entry)
	days, dayErr := cell.Days(dayText)
	match := pinnedTime().FindStringSubmatch(rest)
	if dayErr != nil || len(days) != 1 || match == nil {
		return problem.Pin{}, false
	}
	clock, room := match[1]+match[2], match[3]
	if whole := strings.TrimSpace(rest[len(match[1]):]); match[2] != "" {
		if _, isRoom := r.known.rooms.find(whole); isRoom { // such as "PM 2"
			clock, room = match[1], whole
		}
	}
	start, err := cell.Clock(clock)
	if err != nil {
		return problem.Pin{}, false
	}
	return problem.Pin{Day: r.dayName(days[0]), Start: start, Room: r.known.rooms.name(room)}, true
}
