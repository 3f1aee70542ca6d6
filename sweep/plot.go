package sweep

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

// The size of one picture.
const (
	tileWidth  = 330 * vg.Length(1)
	tileHeight = 240 * vg.Length(1)
	tileMargin = 8 * vg.Length(1)
)

// picture is a plot with a sentence on how to read it.
type picture struct {
	*plot.Plot
	caption string
}

// sheet is the pictures of one population size.
type sheet struct {
	population int
	pictures   []picture
}

// layout gives the settings of one population two axes. Columns are also the
// colours of curves, and rows their dashes.
type layout struct {
	columns, rows         []string
	columnTitle, rowTitle string
}

func (p Plan) layout() layout {
	l := layout{columnTitle: "crossover rate", rowTitle: "mutation rate"}
	if len(p.names()) > 0 {
		l.columnTitle, l.rowTitle = "crossover", "mutation"
	}
	if len(p.Selections) > 0 {
		l.rowTitle += ", selection"
	}
	for _, s := range p.settings() {
		column, row := l.cell(s)
		if column < 0 {
			l.columns = append(l.columns, s.crossing())
		}
		if row < 0 {
			l.rows = append(l.rows, s.breeding())
		}
	}
	return l
}

func (l layout) cell(s Setting) (column, row int) {
	return slices.Index(l.columns, s.crossing()), slices.Index(l.rows, s.breeding())
}

func (r *Results) sheets() []sheet {
	var sheets []sheet
	all, l := r.bySetting(), r.Plan.layout()
	for _, population := range r.Plan.Population {
		groups := slices.DeleteFunc(slices.Clone(all), func(runs []Outcome) bool { return runs[0].Population != population })
		if len(groups) == 0 {
			continue
		}
		pictures := slices.Concat(l.heatMaps(groups), l.curvePlots(groups, r.Plan.limit(population)))
		for _, p := range pictures {
			p.Title.Text += fmt.Sprintf(", population %d", population)
		}
		sheets = append(sheets, sheet{population, pictures})
	}
	return sheets
}

func newPlot(title, x, y string) *plot.Plot {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = title, x, y
	p.Title.TextStyle.Font, p.Title.Padding = sans(11), 6
	p.X.Label.TextStyle.Font, p.Y.Label.TextStyle.Font = sans(10), sans(10)
	p.X.Tick.Label.Font, p.Y.Tick.Label.Font, p.Legend.TextStyle.Font = sans(9), sans(9), sans(10)
	return p
}

func sans(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func (p picture) drawIn(c draw.Canvas) {
	p.Draw(draw.Crop(c, tileMargin, -2*tileMargin, tileMargin, -tileMargin))
}

// WritePNG draws the pictures of WriteHTML on one sheet.
func (r *Results) WritePNG(w io.Writer) error {
	const across, dotsPerInch = 4, 96
	var pictures []picture
	for _, s := range r.sheets() {
		pictures = append(pictures, s.pictures...)
	}
	if len(pictures) == 0 {
		return errors.New("there are no runs to draw")
	}
	tiles := draw.Tiles{Cols: across, Rows: (len(pictures) + across - 1) / across}
	image := vgimg.NewWith(vgimg.UseWH(across*tileWidth, vg.Length(tiles.Rows)*tileHeight), vgimg.UseDPI(dotsPerInch))
	canvas := draw.New(image)
	for i, p := range pictures {
		p.drawIn(tiles.At(canvas, i%across, i/across))
	}
	_, err := vgimg.PngCanvas{Canvas: image}.WriteTo(w)
	return err
}
