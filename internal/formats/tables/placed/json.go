package placed

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// jsonMeeting is a problem.Meeting as text, to be read like a row of a sheet.
type jsonMeeting struct {
	Course, Section, Part, Day, Start, End, Room string
	Lecturer, Lecturers                          jsonNames
	Roster                                       problem.Roster
}

// readJSON reads the list under "timetable", or a bare list. Its entries count as rows.
func (r *meetingReader) readJSON(f source.File) error {
	data, err := f.Content()
	if err != nil {
		return err
	}
	text, _, err := sheet.Decode(data)
	if err != nil {
		return err
	}
	if strings.HasPrefix(strings.TrimSpace(text), "[") {
		text = `{"timetable":` + text + "}"
	}
	var document struct {
		Timetable  []jsonMeeting
		Enrolments []problem.Enrolment
	}
	if err := json.Unmarshal([]byte(text), &document); err != nil {
		return jsonError(text, err)
	}
	if document.Timetable == nil {
		return errors.New(`it has no list under "timetable"; give a file that "jadual solve -o FILE.json" wrote`)
	}
	head := &table.Head{Sheet: &mapping.Sheet{File: f.Name}, Clean: true}
	meanings := []mapping.Meaning{col.Course, col.Section, col.Part, col.Day, col.Start, col.End, col.Room,
		col.LecturerChoices}
	var origins []*table.Origin
	for _, means := range meanings {
		origins = append(origins, &table.Origin{Place: mapping.Place{File: f.Name, Header: string(means)}, Own: true})
	}
	for i, m := range document.Timetable {
		if m.Day != "" && m.Start == "" && m.End != "" {
			m.Start = "00:00" // left out as a zero value
		}
		row := &table.Row{Head: head, Number: i + 1}
		teaching := string(cmp.Or(m.Lecturer, m.Lecturers))
		for j, text := range []string{m.Course, m.Section, m.Part, m.Day, m.Start, m.End, m.Room, teaching} {
			row.Cells = append(row.Cells, table.Cell{Means: meanings[j], Text: text, From: origins[j]})
		}
		row.Set(col.Roster, table.List(m.Roster.Names()))
		r.readRow(row)
	}
	for i, e := range document.Enrolments {
		r.readSeat(mapping.Place{File: f.Name, Sheet: "enrolments", Row: i + 1}, e.Student, e.Course, e.Section)
	}
	return nil
}

func jsonError(text string, err error) error {
	line := func(offset int64) int { return 1 + strings.Count(text[:min(int(offset), len(text))], "\n") }
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf(`line %d: a %s does not belong here; `+
			`"timetable" is a list of objects whose course, day, start, end and room are text`,
			line(wrong.Offset), wrong.Value)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d is not valid JSON: %w", line(syntax.Offset), err)
	}
	return err
}
