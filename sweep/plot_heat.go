package sweep

import (
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

func (l layout) heatMaps(groups [][]Outcome) []picture {
	return []picture{
		{
			l.heatMap("Median KFO", groups, func(f Figures) float64 { return f.KFO.Value }),
			"The cost at the end of a run. Darker is worse; only the table says whether a difference is real.",
		},
		{
			l.heatMap("Median generations", groups, func(f Figures) float64 { return f.Generations.Value }),
			"A run ends at the limit, or sooner at a proved optimum.",
		},
	}
}

func (l layout) heatMap(title string, groups [][]Outcome, figure func(Figures) float64) *plot.Plot {
	grid := rateGrid{len(l.columns), len(l.rows), map[[2]int]float64{}}
	var cells plotter.XYLabels
	largest := 1.0
	for _, runs := range groups {
		f := figuresOf(runs)
		column, row := l.cell(f.Setting)
		grid.values[[2]int{column, row}], largest = figure(f), max(largest, figure(f))
		cells.XYs = append(cells.XYs, plotter.XY{X: float64(column), Y: float64(row)})
		cells.Labels = append(cells.Labels, formatNumber(figure(f)))
	}
	chart := newPlot(title, l.columnTitle, l.rowTitle)
	// The scale starts at 0, so that a small difference looks small.
	chart.Add(&plotter.HeatMap{GridXYZ: grid, Palette: ramp{}, Max: largest}, cellLabels(cells, grid))
	chart.X.Tick.Marker, chart.Y.Tick.Marker = ticksOf(l.columns, "\n"), ticksOf(l.rows, " ")
	chart.X.Tick.Label.Font.Size = min(9, 45/vg.Length(grid.columns))
	chart.Y.Tick.Label.Font.Size = min(9, 130/vg.Length(grid.rows))
	chart.X.Padding, chart.Y.Padding = 0, 0
	return chart
}

func cellLabels(cells plotter.XYLabels, grid rateGrid) *plotter.Labels {
	size := min(11, 60/vg.Length(grid.columns), 120/vg.Length(grid.rows))
	style := draw.TextStyle{
		Color: color.Black, Font: sans(size), XAlign: draw.XCenter, YAlign: draw.YCenter, Handler: plot.DefaultTextHandler,
	}
	return &plotter.Labels{
		XYs: cells.XYs, Labels: cells.Labels, TextStyle: slices.Repeat([]draw.TextStyle{style}, len(cells.Labels)),
	}
}

func ticksOf(labels []string, space string) plot.ConstantTicks {
	ticks := make(plot.ConstantTicks, len(labels))
	for i, label := range labels {
		ticks[i] = plot.Tick{Value: float64(i), Label: strings.ReplaceAll(label, " ", space)}
	}
	return ticks
}

// rateGrid is a plotter.GridXYZ with a cell of one size for each pair of rates.
type rateGrid struct {
	columns, rows int
	values        map[[2]int]float64
}

func (g rateGrid) Dims() (columns, rows int) { return g.columns, g.rows }
func (rateGrid) X(column int) float64        { return float64(column) }
func (rateGrid) Y(row int) float64           { return float64(row) }

func (g rateGrid) Z(column, row int) float64 {
	if value, ok := g.values[[2]int{column, row}]; ok {
		return value
	}
	return math.NaN()
}

// ramp runs from cream to an orange on which black text still reads.
type ramp struct{}

func (ramp) Colors() []color.Color {
	colors := make([]color.Color, 64)
	for i := range colors {
		step := uint8(i)
		colors[i] = color.RGBA{R: 255 - step/4, G: 250 - 2*step, B: 235 - 3*step, A: 255}
	}
	return colors
}
