package report

import (
	"io"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/formats/listing"
	"github.com/jadual-go/jadual/internal/report/book"
)

// XLSX writes a workbook: the flat list, which can be edited and read back, then
// the week grids and the other lists. No sheet takes its name from users' text.
func XLSX(w io.Writer, doc *Document) error {
	e, err := newEdition(doc)
	if err != nil {
		return err
	}
	grids, contents := e.gridSheets()
	sheets := slices.Concat([]book.Sheet{e.flatSheet(), contents}, grids)
	if e.Public {
		return book.Write(w, dotted(e.title(), e.Edition), sheets)
	}
	sheets = append(sheets, e.violationSheet())
	clashes := e.clashTable()
	clashes.Title = e.Say("Student clashes") // a sheet's name is short
	for _, t := range []table{
		clashes, e.negotiationTable(), e.changeTable(), e.transferTable(), e.sectionTable(false), e.enrolmentTable(),
		e.loadTable(), e.roomUseTable(), e.freeTable(),
	} {
		if len(t.Rows) > 0 {
			sheets = append(sheets, listSheet(t))
		}
	}
	return book.Write(w, dotted(e.title(), e.Edition), append(sheets, e.summarySheet()))
}

// flatSheet has the CSV's columns, under headers that the timetable reader knows.
func (e *edition) flatSheet() book.Sheet {
	headers := []string{
		e.Say("Course"), e.Say("Section"), e.Say("Name"), e.Say("Day"), e.Say("Start"),
		e.Say("End"), e.Say("Room"), e.Say("Lecturers"), e.Say("Groups"), e.Say("Part"),
	}
	rows := each(e.entries, func(m *entry) []string {
		row := m.flat()
		row.Day = e.Day(m.Day)
		return row.cells()
	})
	if e.ix.Uses.Weeks {
		headers, rows = append(headers, e.Say("Weeks")), e.withWeeks(rows)
	}
	t := table{e.Say("Timetable"), each(headers, func(name string) column { return column{Name: name} }), rows}
	e.addListed(&t, column{e.Say("Credits"), true}, func(l listing.Class) string { return l.Credits })
	e.addListed(&t, column{e.Say("Semester"), true}, func(l listing.Class) string { return l.Semester })
	e.addListed(&t, column{Name: e.Say("Programme")}, func(l listing.Class) string { return l.Programme })
	return listSheet(t)
}

// addListed adds a column to the entries' rows, unless it would be empty.
func (e *edition) addListed(t *table, c column, of func(listing.Class) string) {
	cells := each(e.entries, func(m *entry) string { return of(e.Listings[m.ClassKey]) })
	if !slices.ContainsFunc(cells, func(text string) bool { return text != "" }) {
		return
	}
	t.Columns = append(t.Columns, c)
	for i, text := range cells {
		t.Rows[i] = append(t.Rows[i], text)
	}
}

func (e *edition) violationSheet() book.Sheet {
	t := e.violationTable()
	if len(t.Rows) == 0 {
		t.Rows = [][]string{{"", "", "", e.Say("No rule is broken.")}}
	}
	return listSheet(t)
}

func (e *edition) summarySheet() book.Sheet {
	sheet := book.Sheet{Name: e.Say("Summary"), Widths: []float64{32, 26, 14, 14}}
	heading := func(text string) {
		if len(sheet.Rows) > 0 {
			sheet.Add(0)
		}
		sheet.Add(titleHeight, book.Cell{Text: text, Look: book.Title, Across: len(sheet.Widths)})
	}
	paragraphs := func(title string, texts []string) {
		for i, text := range texts {
			if i == 0 {
				heading(title)
			}
			addWrapped(&sheet, book.Cell{Text: text, Across: len(sheet.Widths)})
		}
	}
	heading(dotted(e.title(), e.Edition))
	for _, f := range slices.Concat(e.scoreFacts(), e.runFacts()) {
		addWrapped(&sheet, book.Cell{Text: f.Name}, book.Cell{Text: f.Value, Look: book.Number})
	}
	if rules := e.ruleTable(); len(rules.Rows) > 0 {
		heading(rules.Title)
		addTable(&sheet, rules)
	}
	paragraphs(e.Say("Warnings"), e.Warnings)
	paragraphs(e.Say("Why no timetable was found"), each(e.Reasons, func(r advice.Reason) string {
		return strings.Join(slices.Concat([]string{r.Message}, r.Remedies), "\n– ")
	}))
	return sheet
}

func (e *edition) negotiationTable() table {
	t := table{Title: e.Say("Negotiation list"), Columns: []column{
		{Name: e.Say("Lecturer")}, {Name: e.Say("Meeting")}, {Name: e.Say("Asked to accept")},
		{Name: e.Say("Nearest alternatives")},
	}}
	for _, n := range e.negotiations() {
		for _, r := range n.Requests {
			t.Rows = append(t.Rows, []string{n.Lecturer, r.Meeting, r.Hours, strings.Join(r.Alternatives, "\n")})
		}
	}
	return t
}
