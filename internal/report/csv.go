package report

import (
	"io"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/problem"
)

// CSV writes the timetable of docs/tables.md, which is the same in every language.
func CSV(w io.Writer, doc *Document) error {
	e, err := newEdition(doc)
	if err != nil {
		return err
	}
	headers := []string{"course", "section", "name", "day", "start", "end", "room", "lecturers", "groups", "part"}
	rows := each(e.entries, func(m *entry) []string { return m.flat().cells() })
	if e.ix.Uses.Weeks {
		headers, rows = append(headers, "weeks"), e.withWeeks(rows)
	}
	if rosters := e.rosterCells(); rosters != nil {
		headers = append(headers, "roster")
		for i, m := range e.entries {
			rows[i] = append(rows[i], rosters[m.ClassKey])
			delete(rosters, m.ClassKey) // once is enough
		}
	}
	return sheet.WriteCSV(w, sheet.Table{
		Columns: each(headers, func(header string) sheet.Column { return sheet.Column{Header: header} }),
		Rows:    rows,
	})
}

// flatRow is a meeting as CSV, JSON and the workbook's list hold it.
type flatRow struct {
	Course    string        `json:"course"`
	Section   string        `json:"section"`
	Name      string        `json:"name"`
	Day       string        `json:"day"`
	Start     string        `json:"start"`
	End       string        `json:"end"`
	Room      string        `json:"room"`
	Lecturers []string      `json:"lecturers"`
	Groups    []string      `json:"groups"`
	Part      string        `json:"part"`
	Weeks     problem.Weeks `json:"weeks,omitzero"`
}

func (m *entry) flat() flatRow {
	row := flatRow{
		Course: m.Course, Section: m.Section, Part: m.Part,
		Name: m.class.Name, Lecturers: list(m.class.Lecturers), Groups: list(m.class.Groups), Weeks: m.class.Weeks,
	}
	if m.Placed() {
		row.Day, row.Start, row.End, row.Room = string(m.Day), m.Start.String(), m.End.String(), m.Room
	}
	return row
}

func (r flatRow) cells() []string {
	return []string{r.Course, r.Section, r.Name, r.Day, r.Start, r.End, r.Room, join(r.Lecturers), join(r.Groups), r.Part}
}

// withWeeks adds a cell to each entry's row.
func (e *edition) withWeeks(rows [][]string) [][]string {
	for i, m := range e.entries {
		rows[i] = append(rows[i], m.class.Weeks.String())
	}
	return rows
}

// join uses semicolons, since names hold commas.
func join(names []string) string { return strings.Join(names, "; ") }
