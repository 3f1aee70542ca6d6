package sweep

import (
	"bytes"
	_ "embed"
	"encoding/base64"
	"html/template"
	"io"

	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

//go:embed page.html
var pageTemplate string

type page struct {
	Summary
	Header []string
	Rows   [][]string
	Sheets []pageSheet
}

type pageSheet struct {
	Population int
	Figures    []pageFigure
}

type pageFigure struct {
	Title, Caption string
	Source         template.URL
}

// WriteHTML writes a page that needs no other file: the summary, heat maps of the
// settings, curves of convergence and diversity, and the UPM paper's two graphs.
func (r *Results) WriteHTML(w io.Writer) error {
	layout, err := template.New("sweep").Parse(pageTemplate)
	if err != nil {
		return err
	}
	summary := r.Summary()
	table := summary.table()
	content := page{Summary: summary, Header: table[0], Rows: table[1:]}
	for _, s := range r.sheets() {
		figures := make([]pageFigure, len(s.pictures))
		for i, p := range s.pictures {
			if figures[i], err = p.figure(); err != nil {
				return err
			}
		}
		content.Sheets = append(content.Sheets, pageSheet{s.population, figures})
	}
	return layout.Execute(w, content)
}

func (p picture) figure() (pageFigure, error) {
	canvas := vgsvg.New(tileWidth, tileHeight)
	p.drawIn(draw.New(canvas))
	var svg bytes.Buffer
	_, err := canvas.WriteTo(&svg)
	// Few machines have the font that the layout was measured in; Arial has its widths.
	image := bytes.ReplaceAll(svg.Bytes(), []byte("Liberation Sans"), []byte("Liberation Sans,Arial,sans-serif"))
	return pageFigure{p.Title.Text, p.caption, template.URL("data:image/svg+xml;base64," +
		base64.StdEncoding.EncodeToString(image))}, err
}
