// Package book writes sheets of styled text as an .xlsx workbook, set up for
// printing. It never writes a formula.
package book

// Sheet is a worksheet. Its name must be valid, and unique in its workbook.
type Sheet struct {
	Name   string
	Widths []float64 // of each column, in characters
	Rows   []Row
	List   bool // the first row is a header: frozen, filtered and repeated in print

	breaks []int // rows that start a page, from 0
}

// Row is a row's cells from the left.
type Row struct {
	Height float64 // in points; 0 is the default
	Cells  []Cell
}

// Cell is text with a look. It is merged over Across columns and Down rows.
type Cell struct {
	Text         string
	Look         Look
	Across, Down int
	Link         Link
}

// Link leads to a row, counted from 0, of a sheet in the workbook.
type Link struct {
	Sheet string
	Row   int
}

// Add appends a row.
func (s *Sheet) Add(height float64, cells ...Cell) { s.Rows = append(s.Rows, Row{height, cells}) }

// NewPage makes the next row start a page.
func (s *Sheet) NewPage() {
	if len(s.Rows) > 0 {
		s.breaks = append(s.breaks, len(s.Rows))
	}
}

func (s *Sheet) extent() string { return "A1:" + address(len(s.Widths)-1, len(s.Rows)-1) }
