package tables

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/sheet"
)

// jsonMeeting is a problem.Meeting as text, to be read like a row of a sheet.
type jsonMeeting struct{ Course, Section, Part, Day, Start, End, Room string }

// readJSON reads the list under "timetable", or a bare list. Its entries count as rows.
func (r *meetingReader) readJSON(f file) error {
	data, err := f.content()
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
	var document struct{ Timetable []jsonMeeting }
	if err := json.Unmarshal([]byte(text), &document); err != nil {
		return jsonError(text, err)
	}
	if document.Timetable == nil {
		return errors.New(`it has no list under "timetable"; give a file that "jadual solve -o FILE.json" wrote`)
	}
	l := newVocabulary(timetableSchema(), nil).bind([]string{"course", "section", "part", "day", "start", "end", "room"})
	l.place.File = f.name
	for i, m := range document.Timetable {
		if m.Day != "" && m.Start == "" && m.End != "" {
			m.Start = "00:00" // left out as a zero value
		}
		row := sheet.Row{Number: i + 1}
		for _, text := range []string{m.Course, m.Section, m.Part, m.Day, m.Start, m.End, m.Room} {
			row.Cells = append(row.Cells, sheet.Cell{Text: text})
		}
		r.readRow(record{layout: l, row: &row}, record{})
	}
	return nil
}

func jsonError(text string, err error) error {
	line := func(offset int64) int { return 1 + strings.Count(text[:min(int(offset), len(text))], "\n") }
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf(`line %d: a %s does not belong here; "timetable" is a list of objects whose course, day, start, end and room are text`,
			line(wrong.Offset), wrong.Value)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d is not valid JSON: %w", line(syntax.Offset), err)
	}
	return err
}
