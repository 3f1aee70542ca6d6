package book

import (
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"
)

const (
	paperA4       = 9
	widestUpright = 95  // characters across a portrait page
	longestTitle  = 100 // characters; with each & doubled, a header may have 255
)

// setUpPages prints the sheet one page wide.
func (b *writer) setUpPages(s *Sheet) error {
	width := 0.0
	for _, w := range s.Widths {
		width += w
	}
	orientation := "portrait"
	if width > widestUpright || len(s.breaks) > 0 {
		orientation = "landscape"
	}
	title := []rune(strings.Join(strings.Fields(b.title), " "))
	err := errors.Join(
		b.file.SetSheetProps(s.Name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		b.file.SetSheetView(s.Name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}),
		b.file.SetPageLayout(s.Name, &excelize.PageLayoutOptions{
			Size: new(paperA4), Orientation: &orientation, FitToWidth: new(1), FitToHeight: new(0),
		}),
		b.file.SetPageMargins(s.Name, &excelize.PageLayoutMarginsOptions{
			Left: new(0.4), Right: new(0.4), Top: new(0.4), Bottom: new(0.6), Header: new(0.2), Footer: new(0.3),
			Horizontally: new(true),
		}),
		b.file.SetHeaderFooter(s.Name, &excelize.HeaderFooterOptions{
			// In a footer, & starts a code.
			OddFooter: "&L" + strings.ReplaceAll(string(title[:min(len(title), longestTitle)]), "&", "&&") + "&R&A  &P",
		}),
	)
	for _, row := range s.breaks {
		err = errors.Join(err, b.file.InsertPageBreak(s.Name, address(0, row)))
	}
	return err
}

func (b *writer) setUpList(s *Sheet) error {
	if !s.List {
		return nil
	}
	return errors.Join(
		b.file.SetPanes(s.Name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}),
		b.file.AutoFilter(s.Name, s.extent(), nil),
		b.file.SetDefinedName(&excelize.DefinedName{
			Name: "_xlnm.Print_Titles", RefersTo: "'" + s.Name + "'!$1:$1", Scope: s.Name,
		}),
	)
}

// addLinks stops at the most that a sheet may have; the rest stay plain text.
func (b *writer) addLinks(s *Sheet) error {
	for r, row := range s.Rows[:min(len(s.Rows), excelize.TotalSheetHyperlinks)] {
		for c, cell := range row.Cells {
			if cell.Link.Sheet == "" {
				continue
			}
			target := fmt.Sprintf("'%s'!%s", cell.Link.Sheet, address(0, cell.Link.Row))
			if err := b.file.SetCellHyperLink(s.Name, address(c, r), target, "Location"); err != nil {
				return err
			}
		}
	}
	return nil
}
