package layout

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// scanner tells a list's data from the headers, headings, totals and signatures
// around it. A row that it cannot account for is data, and fails as such.
type scanner struct {
	Block
	log     *table.Log
	schema  *schema.Table
	head    *table.Head
	read    []mapping.Column // in the order of a row's cells
	origins []*table.Origin
	rows    []*table.Row // one for each of the body's

	under    table.Headings
	cohort   bool // one heading gave both the semester and the programme
	footer   bool // below a signature or the last total
	signed   bool // below words such as "Mengetahui"
	nextData int  // how far hasDataBelow has looked
}

func (s *scanner) run(ctx context.Context) []*table.Row {
	s.gather()
	var about labels
	ofClasses := !s.head.Clean && (s.Table == mapping.Courses || s.Table == mapping.Timetable)
	if ofClasses {
		about = s.labels()
	}
	var kept []*table.Row
	for i, first := 0, 0; i < len(s.Body) && ctx.Err() == nil; i++ {
		row := s.rows[i]
		switch n := s.repeatsHead(s.Body[i:]); {
		case n > 0:
			i, first, s.footer, s.signed = i+n-1, i+n, false, false
		case i == first && len(s.Head) > 0 && s.isLegend(i):
			s.log.Note(row.Place(), "skipped as the columns' numbers or units")
		case slices.Contains(s.Skip, row.Number):
			s.log.Note(row.Place(), "left out, as the mapping says")
		case ofClasses && about.read(SoleText(row.Typed)):
			s.log.Note(row.Place(), "skipped as a heading")
		case !s.skips(i):
			row.Under = s.under
			s.inspect(row, kept)
			about.fill(row)
			kept = append(kept, row)
		}
	}
	return s.unfold(kept)
}

func (s *scanner) gather() {
	for _, c := range s.Columns {
		if isRead(c) {
			s.read, s.origins = append(s.read, c), append(s.origins, s.origin(c))
			s.warnIfHidden(s.log, c)
		}
	}
	s.rows = make([]*table.Row, len(s.Body))
	for i := range s.Body {
		row := &table.Row{Head: s.head, Number: s.Body[i].Number, Typed: &s.Body[i],
			Cells: make([]table.Cell, len(s.read))}
		for j, c := range s.read {
			typed := row.Typed.At(c.Number - 1)
			row.Cells[j] = table.Cell{
				Means: c.Means, Text: typed.Text, Stored: typed.Number, From: s.origins[j], Copied: typed.Copied,
			}
		}
		s.rows[i] = row
	}
}

func (s *scanner) inspect(row *table.Row, above []*table.Row) {
	if fields, cells := s.fields(), row.Typed.Cells; fields > 0 && len(cells) > fields {
		s.log.Fail(row.Place(), "%q is beyond the header's %d columns; "+
			"put double quotes around a cell that holds the separator",
			cells[len(cells)-1].Text, fields)
	}
	if row.Typed.Hidden {
		s.log.Warn(row.Place(), "hidden, and read all the same; delete a row to leave it out")
	}
	for i, c := range s.read {
		own, at := &row.Cells[i], s.origins[i].Place
		at.Row = row.Number
		reveal(s.log, row.Typed.At(c.Number-1), own, at)
		if len(above) > 0 && cell.IsDitto(cell.Tidy(own.Text)) {
			*own = above[len(above)-1].Cells[i]
			s.log.Note(row.Place(), "a ditto mark is read as the cell above")
		} else if c.Separator != "" {
			own.Text = separated(cell.Tidy(own.Text), c)
		}
	}
}

// fields is how many the header's line has in a CSV file. A later header may have more.
func (s *scanner) fields() int {
	most := 0
	for _, row := range s.Head {
		most = max(most, row.Fields)
	}
	return most
}

func separated(text string, c mapping.Column) string {
	if slices.Contains([]mapping.Meaning{col.Lecturers, col.LecturerChoices}, c.Means) {
		return strings.Join(cell.People(text, c.Separator), "; ")
	}
	return strings.Join(cell.List(text, ";"+c.Separator), "; ")
}

// reveal says what a cell's text does not show.
func reveal(log *table.Log, typed sheet.Cell, own *table.Cell, at mapping.Place) {
	const exactDigits = 15
	timed := slices.Contains([]mapping.Meaning{col.Day, col.Start, col.End, col.Time}, own.Means)
	row := mapping.Place{File: at.File, Sheet: at.Sheet, Row: at.Row, Column: at.Column}
	switch text := cell.Tidy(typed.Text); {
	case text == "":
	case typed.Unsaved:
		log.Fail(at, "the formula %q was saved with no result; open the workbook in a spreadsheet and save it again",
			text)
	case cell.IsFailure(text):
		log.Fail(at, "%q is a spreadsheet's error; mend the formula or type the value", text)
	case typed.Date && !timed:
		log.Warn(row, "%s is a date; if a spreadsheet made it one, format the column as text and type it again",
			at.Header)
	case cell.IsRounded(text) || typed.Number != "" && len(text) > exactDigits && strings.Trim(text,
		"0123456789") == "":
		if len(typed.Number) > exactDigits && strings.Trim(typed.Number, "0123456789") == "" {
			own.Text = typed.Number
		}
		log.Warn(row, "%s is a long number, which a spreadsheet rounds to 15 digits, "+
			"so different ones may have become one; "+
			"format the column as text and type it again", at.Header).HidesClashes()
	case typed.Struck:
		log.Warn(row, "struck through, and read all the same; delete what no longer holds")
	}
}

func (b Block) warnIfHidden(log *table.Log, c mapping.Column) {
	if slices.ContainsFunc(b.Grid.HiddenColumns, func(r [2]int) bool {
		return r[0] <= c.Number &&
			c.Number <= r[1]
	}) &&
		slices.ContainsFunc(b.Body, func(row sheet.Row) bool { return row.At(c.Number-1).Text != "" }) {
		log.Warn(b.origin(c).Place, "this column is hidden, and is read all the same").
			Try(mapping.Fix{Table: b.Table, Header: cmp.Or(strings.ReplaceAll(c.Header, "\n", " "),
				"#"+strconv.Itoa(c.Number)), Means: mapping.Ignore})
	}
}
