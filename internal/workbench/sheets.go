package workbench

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/formats/tables/apply"
	"github.com/jadual-go/jadual/mapping"
)

// rawSheets has none for a file that cannot be opened, which reading has reported.
func (t *term) rawSheets(ctx context.Context) (*reading, error) {
	r, err := t.read(ctx)
	if err != nil {
		return nil, err
	}
	t.openSheets(ctx, r)
	return r, ctx.Err()
}

func (t *term) openSheets(ctx context.Context, r *reading) {
	if r.sheets != nil || t.wholeProblem() != "" {
		return
	}
	for _, name := range t.filesUnder(inputFolder + "/") {
		sheets, _ := tables.Sheets(ctx, os.DirFS(t.store.Path(inputFolder)), name[len(inputFolder)+1:])
		r.sheets = append(r.sheets, sheets...)
	}
	if ctx.Err() != nil {
		r.sheets = nil
	}
}

func (t *term) rawSheet(ctx context.Context, i int) (*reading, *tables.RawSheet, error) {
	r, err := t.rawSheets(ctx)
	if err != nil {
		return nil, nil, err
	} else if i < 0 || i >= len(r.sheets) {
		return nil, nil, fmt.Errorf("there is no sheet number %d", i)
	}
	return r, &r.sheets[i], nil
}

// guessFor is how a sheet was read: one entry for each header that it has.
func (r *reading) guessFor(raw *tables.RawSheet) (entries []mapping.Sheet) {
	if r.Mapping != nil {
		entries = slices.DeleteFunc(slices.Clone(r.Mapping.Sheets), func(s mapping.Sheet) bool { return !describes(s, raw) })
	}
	if len(entries) == 0 {
		return []mapping.Sheet{{File: raw.File, Name: raw.Name, Table: mapping.Unused}}
	}
	return entries
}

func describes(s mapping.Sheet, raw *tables.RawSheet) bool {
	return s.File == raw.File && s.Name == raw.Name
}

func isAbout(m mapping.Message, raw *tables.RawSheet) bool {
	return m.File == raw.File && m.Sheet == raw.Name
}

type sheetTab struct {
	File   string        `json:"file"`
	Name   string        `json:"name"`
	Table  mapping.Table `json:"table"`
	Errors int           `json:"errors"`
}

type dataView struct {
	Sheets   []sheetTab                 `json:"sheets"`
	Whole    string                     `json:"whole"`    // the input's name, where it is not tables
	Messages []remark                   `json:"messages"` // the worst first
	More     int                        `json:"more"`
	Week     []string                   `json:"week"`  // as given in the page
	Hours    []string                   `json:"hours"` // of the week in force
	Newer    *differences               `json:"newer"`
	Defaults map[mapping.Meaning]string `json:"defaults"`
	Tables   []mapping.Table            `json:"tables"`
}

func (t *term) data(ctx context.Context, q query) (dataView, error) {
	r, err := t.rawSheets(ctx)
	if err != nil {
		return dataView{}, err
	}
	rank := func(m mapping.Message) int {
		return slices.Index([]mapping.Level{mapping.Note, mapping.Warning, mapping.Fault}, m.Level)
	}
	messages := slices.SortedStableFunc(slices.Values(t.remarks(r)), func(a, b mapping.Message) int {
		return rank(b) - rank(a)
	})
	corrections, _ := readJSON[mapping.Mapping](t, mappingFile) // reading has reported any fault in it
	view := dataView{
		Whole: t.wholeProblem(), Messages: q.worded(first(messages, mostListed)),
		More: max(0, len(messages)-mostListed),
		Week: first(corrections.Week, mostListed), Defaults: corrections.Defaults, Tables: cleanTableNames(),
	}
	if t.newer != nil && t.newer.revision == t.store.Revision() {
		view.Newer = t.newer
	}
	if r.Problem != nil {
		view.Hours = apply.WeekEntries(r.Problem.Week)
	}
	view.Sheets = each(r.sheets, func(raw tables.RawSheet) sheetTab {
		tab := sheetTab{File: raw.File, Name: raw.Name, Table: r.guessFor(&raw)[0].Table}
		for _, m := range r.Messages {
			if m.Level == mapping.Fault && isAbout(m, &raw) {
				tab.Errors++
			}
		}
		return tab
	})
	return view, nil
}

func cleanTableNames() []mapping.Table {
	return []mapping.Table{
		mapping.Courses, mapping.Rooms, mapping.Week, mapping.Lecturers, mapping.Groups, mapping.Rules, mapping.Enrolments,
	}
}

type meaning struct {
	Name string `json:"name"`
	Help string `json:"help"`
}

type sheetRow struct {
	Number int        `json:"number"`
	Cells  []string   `json:"cells"`
	Header bool       `json:"header,omitempty"`
	Marks  []cellMark `json:"marks,omitempty"`
}

// cellMark is a message on its cell. Column 0 is the whole row.
type cellMark struct {
	Column int           `json:"column"`
	Level  mapping.Level `json:"level"`
	Text   string        `json:"text"`
}

type sheetPage struct {
	Guess    mapping.Sheet `json:"guess"`
	Meanings []meaning     `json:"meanings"`
	Width    int           `json:"width"`
	Rows     []sheetRow    `json:"rows"`
	Page     int           `json:"page"`
	Pages    int           `json:"pages"`
	Total    int           `json:"total"`
	Next     int           `json:"next"` // the number of a new row
}

// sheet gives a page of the rows that hold some text: the one asked for, or that of a row.
func (t *term) sheet(ctx context.Context, q query) (sheetPage, error) {
	const rowsEach, widest = 50, 200
	r, raw, err := t.rawSheet(ctx, q.number("sheet"))
	if err != nil {
		return sheetPage{}, err
	}
	guesses := r.guessFor(raw)
	isHeader := func(row sheet.Row) bool {
		return slices.ContainsFunc(guesses, func(g mapping.Sheet) bool {
			return g.Header > 0 && g.Header <= row.Number && row.Number < g.Header+max(g.HeaderRows, 1)
		})
	}
	page := sheetPage{Guess: guesses[0], Next: 1, Page: q.number("page")}
	var rows []sheet.Row
	all := raw.Rows
	if i, filled := rowAt(all, q.number("blank")); !filled && i > 0 && i < len(all) { // it has just been inserted
		all = slices.Insert(slices.Clone(all), i, sheet.Row{Number: q.number("blank"), Cells: []sheet.Cell{{}}})
	}
	for _, row := range all {
		page.Width, page.Next = min(widest, max(page.Width, len(row.Cells))), row.Number+1
		if isHeader(row) || slices.ContainsFunc(row.Cells, func(c sheet.Cell) bool { return holds(c.Text, q.Get("find")) }) {
			if row.Number <= q.number("row") {
				page.Page = len(rows) / rowsEach
			}
			rows = append(rows, row)
		}
	}
	page.Total, page.Pages = len(rows), max(1, (len(rows)+rowsEach-1)/rowsEach)
	page.Page = min(max(page.Page, 0), page.Pages-1)
	marks, translate := r.marksOn(raw, t.remarks(r)), q.translator()
	page.Rows = each(first(rows[page.Page*rowsEach:], rowsEach), func(row sheet.Row) sheetRow {
		for i, mark := range marks[row.Number] {
			marks[row.Number][i].Text = translate(mark.Text)
		}
		return sheetRow{row.Number, each(first(row.Cells, widest), textOf), isHeader(row), marks[row.Number]}
	})
	page.Meanings = each(tables.Meanings(page.Guess.Table), func(c sheet.Column) meaning {
		return meaning{c.Header, translate(c.Help)}
	})
	return page, nil
}

func textOf(c sheet.Cell) string { return c.Text }

func (r *reading) marksOn(raw *tables.RawSheet, remarks []mapping.Message) map[int][]cellMark {
	marks := map[int][]cellMark{}
	for _, m := range remarks {
		if m.Level == mapping.Note || !isAbout(m, raw) {
			continue
		}
		rows := m.Rows
		if m.Level == mapping.Warning && len(rows) > mostListed/10 { // it would hide the marks that single a row out
			rows = rows[:1]
		}
		if len(rows) == 0 && m.Row > 0 {
			rows = []int{m.Row}
		} else if len(rows) == 0 && m.Column > 0 {
			rows = []int{r.guessFor(raw)[0].Header}
		}
		for _, row := range rows {
			marks[row] = append(marks[row], cellMark{m.Column, m.Level, m.Text})
		}
	}
	return marks
}
