package sheet

import (
	"errors"
	"fmt"
	"io"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// ChoicesSheet is the hidden sheet that holds the drop-down lists.
const ChoicesSheet = "choices"

type bookWriter struct {
	*excelize.File
	text, header, required int // styles
	lists                  int // columns used in ChoicesSheet
}

// WriteWorkbook writes a sheet for each table. Its columns are formatted as
// text, so that a spreadsheet leaves 3.10 and 08:00 as they are typed.
func WriteWorkbook(w io.Writer, tables []Table) (err error) {
	book := &bookWriter{File: excelize.NewFile()}
	defer func() { err = errors.Join(err, book.Close()) }()
	if err := book.addSheets(tables); err != nil {
		return err
	}
	for _, t := range tables {
		if err := errors.Join(book.addHelp(t), book.addRows(t)); err != nil {
			return err
		}
	}
	return book.Write(w)
}

func (b *bookWriter) addSheets(tables []Table) error {
	const textFormat = 49
	var errs []error
	style := func(s excelize.Style) int {
		s.NumFmt = textFormat
		id, err := b.NewStyle(&s)
		errs = append(errs, err)
		return id
	}
	fill := func(colour string) excelize.Fill {
		return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
	}
	b.text = style(excelize.Style{})
	b.header = style(excelize.Style{Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11},
		Fill: fill("DDE7F2")})
	b.required = style(excelize.Style{Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11, Color: "FFFFFF"},
		Fill: fill("1F4E79")})
	errs = append(errs, b.SetSheetName(b.GetSheetName(0), tables[0].Name))
	for _, t := range tables[1:] {
		_, err := b.NewSheet(t.Name)
		errs = append(errs, err)
	}
	_, err := b.NewSheet(ChoicesSheet)
	return errors.Join(append(errs, err, b.SetSheetVisible(ChoicesSheet, false))...)
}

// addHelp gives each column the tip that shows while one of its cells is chosen, and its list.
func (b *bookWriter) addHelp(t Table) error {
	const spareRows = 5000
	var errs []error
	for i, c := range t.Columns {
		if c.Help == "" {
			continue
		}
		letter, err := excelize.ColumnNumberToName(i + 1)
		rule := excelize.NewDataValidation(true)
		rule.Sqref = fmt.Sprintf("%s1:%[1]s%d", letter, len(t.Rows)+spareRows)
		rule.SetInput(c.Header, c.Help)
		if c.From != "" {
			rule.SetSqrefDropList(fmt.Sprintf("%s!$A$2:$A$%d", c.From, spareRows))
		} else if len(c.Choices) > 0 {
			b.lists++
			list, _ := excelize.ColumnNumberToName(b.lists)
			errs = append(errs, b.SetSheetCol(ChoicesSheet, list+"1", &c.Choices))
			rule.SetSqrefDropList(fmt.Sprintf("%s!$%s$1:$%[2]s$%d", ChoicesSheet, list, len(c.Choices)))
		}
		errs = append(errs, err, b.AddDataValidation(t.Name, rule))
	}
	return errors.Join(errs...)
}

func (b *bookWriter) addRows(t Table) error {
	landscape, fit, anyHeight := "landscape", true, 0
	err := errors.Join(
		b.SetSheetProps(t.Name, &excelize.SheetPropsOptions{FitToPage: &fit}),
		b.SetPageLayout(t.Name, &excelize.PageLayoutOptions{Orientation: &landscape, FitToHeight: &anyHeight}))
	out, openErr := b.NewStreamWriter(t.Name)
	if err != nil || openErr != nil {
		return errors.Join(err, openErr)
	}
	errs := []error{out.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2",
		ActivePane: "bottomLeft"})}
	header := make([]any, len(t.Columns))
	for i, c := range t.Columns {
		errs = append(errs, out.SetColStyle(i+1, i+1, b.text), out.SetColWidth(i+1, i+1, t.width(i)))
		header[i] = excelize.Cell{StyleID: b.header, Value: c.Header}
		if c.Required {
			header[i] = excelize.Cell{StyleID: b.required, Value: c.Header}
		}
	}
	if err := errors.Join(append(errs, out.SetRow("A1", header))...); err != nil {
		return err
	}
	for i, row := range t.Rows {
		if err := b.addRow(out, t, i+2, row); err != nil {
			return err
		}
	}
	return out.Flush()
}

func (b *bookWriter) addRow(out *excelize.StreamWriter, t Table, number int, row []string) error {
	cells := make([]any, len(row))
	for i, text := range row {
		if len(text) > excelize.TotalCellChars && len(utf16.Encode([]rune(text))) > excelize.TotalCellChars {
			return fmt.Errorf("%s row %d, %s: a workbook's cell holds only %d characters; "+
				"write a folder of CSV files instead",
				t.Name, number, t.Columns[i].Header, excelize.TotalCellChars)
		}
		if text != "" {
			cells[i] = excelize.Cell{StyleID: b.text, Value: text}
		}
	}
	return out.SetRow(fmt.Sprint("A", number), cells)
}

func (t Table) width(column int) float64 {
	const narrowest, widest, margin = 10, 100, 3
	width := max(narrowest, len(t.Columns[column].Header))
	for _, row := range t.Rows {
		width = max(width, utf8.RuneCountInString(row[column]))
	}
	return float64(min(width, widest) + margin)
}
