package sheet

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/base/limit"
)

// odsReader streams the sheets of an OpenDocument spreadsheet, which are all in one part.
type odsReader struct {
	sheet       *sparse
	row, column int
	rows        int  // how many the current row stands for
	hidden      bool // the current row
	cell        xml.StartElement
	text        []string // the current cell's paragraphs
	cells       int      // in the sheets before this one
}

func openODS(name string, archive *zip.Reader) ([]Source, error) {
	content, err := archive.Open("content.xml")
	if err != nil {
		return nil, damaged(err)
	}
	defer func() { _ = content.Close() }()
	var sources []Source
	r, decoder := odsReader{sheet: &sparse{}}, xml.NewDecoder(content)
	for r.cells+r.sheet.cells <= limit.SheetCells {
		token, err := decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			switch token.Name.Local {
			case "table":
				r = odsReader{sheet: &sparse{}, cells: r.cells + r.sheet.cells}
				sources = append(sources, Source{File: name, Sheet: attribute(token, "name"), Read: r.sheet.finish})
			case "annotation":
				err = decoder.Skip()
			}
			r.open(token)
		case xml.CharData:
			r.write(string(token))
		case xml.EndElement:
			r.close(token.Name.Local)
		}
		if errors.Is(err, io.EOF) {
			return sources, nil
		} else if err != nil {
			return nil, damaged(err)
		}
	}
	return nil, tooManyCells()
}

func count(element xml.StartElement, name string) int {
	n, _ := strconv.Atoi(attribute(element, name))
	return min(max(n, 1), excelize.TotalRows)
}

func (r *odsReader) write(text string) {
	if n := len(r.text); n > 0 {
		r.text[n-1] += text
	}
}

func (r *odsReader) open(element xml.StartElement) {
	switch element.Name.Local {
	case "table-row":
		r.column, r.rows = 0, count(element, "number-rows-repeated")
		r.hidden = attribute(element, "visibility") != "" && attribute(element, "visibility") != "visible"
	case "table-cell", "covered-table-cell":
		r.cell, r.text = element.Copy(), nil
	case "p":
		r.text = append(r.text, "")
	case "s", "tab":
		r.write(" ")
	case "line-break":
		r.write("\n")
	}
}

func (r *odsReader) close(name string) {
	switch name {
	case "table-row":
		r.row += r.rows
	case "table-cell", "covered-table-cell":
		c, columns := Cell{Text: strings.Join(r.text, "\n")}, count(r.cell, "number-columns-repeated")
		if kind := attribute(r.cell, "value-type"); kind == "float" {
			c.Number = attribute(r.cell, "value")
		}
		for i := 0; strings.TrimSpace(c.Text) != "" && name == "table-cell" &&
			i < min(r.rows*columns, limit.SheetCells+1); i++ {
			r.sheet.put(r.row+i/columns, r.column+i%columns, c)
			r.sheet.at(r.row + i/columns).Hidden = r.hidden
		}
		r.sheet.merge(r.row, r.column, count(r.cell, "number-rows-spanned"), count(r.cell, "number-columns-spanned"))
		r.column, r.text = r.column+columns, nil
	}
}
