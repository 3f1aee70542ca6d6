package strict

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

func (r *reader) readCourses() {
	first, meetings := map[problem.ClassKey]*table.Row{}, 0
	for _, row := range r.tables.Of(mapping.Courses).Rows {
		class := r.class(row)
		r.readChoices(row, &class)
		class.Meetings = r.meetings(row, class.Key(), limit.Meetings-meetings)
		if earlier, seen := first[class.Key()]; !seen {
			first[class.Key()] = row
		} else if class.Course != "" {
			r.log.Fail(row.Where(col.Course),
				"%q is listed twice, first in row %d; tell the rows apart by section or part, or join them",
				class.Key(), earlier.Number)
		}
		r.problem.Classes = append(r.problem.Classes, class)
		meetings += len(class.Meetings)
		if meetings == limit.Meetings && r.log.Failed(row.Where(col.Meetings)) || r.ctx.Err() != nil {
			break
		}
	}
}

func (r *reader) class(row *table.Row) problem.Class {
	if !row.Filled(col.Course) {
		r.log.Fail(row.Where(col.Course), "the row with %q has no course; fill it in, or delete the row",
			firstText(row))
	}
	return problem.Class{
		Course:    r.known.courses.Name(row.Text(col.Course)),
		Section:   r.known.sections.Name(row.Text(col.Section)),
		Part:      r.known.parts.Name(row.Text(col.Part)),
		Name:      row.FreeText(col.Name),
		Lecturers: r.known.lecturers.List(row.Entries(col.Lecturers)),
		Groups:    r.known.groups.List(row.Entries(col.Groups)),
		Students:  r.log.Count(row, col.Students),
		RoomTypes: r.known.types.List(row.Entries(col.RoomType)),
		Rooms:     r.rooms(row, col.Rooms),
		Roomless:  r.yes(row, col.NoRoom),
		Fixed:     r.pins(row),
		Limit:     r.log.Count(row, col.Limit),
		Tags:      r.known.tags.List(row.Entries(col.Tags)),
	}
}

func firstText(row *table.Row) string {
	for _, c := range row.Cells {
		if text := cell.Tidy(c.Text); !cell.IsBlank(text) && !c.Copied {
			return text
		}
	}
	return ""
}

func (r *reader) meetings(row *table.Row, class problem.ClassKey, most int) []int {
	lengths, err := cell.Meetings(row.Stored(col.Meetings), most)
	if !row.Filled(col.Meetings) {
		r.log.Fail(row.Where(col.Meetings), "%q has no meetings; give their lengths, such as 2+1, or delete the row",
			class)
	} else if err != nil {
		r.log.Fail(row.Where(col.Meetings), "%v", err)
	}
	return lengths
}

func (r *reader) yes(row *table.Row, means mapping.Meaning) bool {
	yes, ok := cell.Tick(row.Text(means))
	if !ok {
		r.log.Fail(row.Where(means), "%q is not yes or no; write yes, or leave it blank", row.Text(means))
	}
	return yes
}

var pinnedTime = pattern.Lazy(`(?is)^([\d:.]+)( ?(?:[ap]\.?m\.?|pagi|petang|wib))?(?:,?\s+(.*))?$`)

// pins reads the fixed list, in which a blank entry leaves its meeting free.
func (r *reader) pins(row *table.Row) []problem.Pin {
	if !row.Filled(col.Fixed) {
		return nil
	}
	var pins []problem.Pin
	for _, entry := range cell.Split(row.Text(col.Fixed), ";") {
		pin, ok := r.pin(entry)
		if !ok {
			r.log.Fail(row.Where(col.Fixed), "%q is not a day and a start; write Tue 13:00, or Tue 13:00 R1", entry)
		}
		pins = append(pins, pin)
	}
	return TrimPins(pins)
}

// TrimPins drops the blank pins at the end, which say nothing.
func TrimPins(pins []problem.Pin) []problem.Pin {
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
		if _, isRoom := r.known.rooms.Find(whole); isRoom { // such as "PM 2"
			clock, room = match[1], whole
		}
	}
	start, err := cell.Clock(clock)
	if err != nil {
		return problem.Pin{}, false
	}
	return problem.Pin{Day: r.dayName(days[0]), Start: start, Room: r.pinnedRooms(room)}, true
}
