package sweep

import (
	"image/color"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// curvePlots gives the key, the curves of convergence and diversity, and the UPM paper's two graphs.
func (l layout) curvePlots(groups [][]Outcome, generations int) []picture {
	best := newPlot("Convergence", "generation", "best KFO")
	fitness := newPlot("Mean KFK by generation", "generation", "mean KFK")
	mirror := newPlot("Mean KFO against mean KFK", "mean KFK", "mean KFO")
	diversity := newPlot("Diversity", "generation", "meetings that differ, %")
	marks, ceiling := extent(groups, generations)
	for _, runs := range groups {
		var bests, fitnesses, mirrors plotter.XYs
		for i, generation := range marks {
			kfo := stat.Mean(each(runs, func(o Outcome) float64 { return o.meanKFO.at(i) }), nil)
			middle := median(each(runs, func(o Outcome) float64 { return o.bestKFO.at(i) })).Value
			bests = append(bests, plotter.XY{X: float64(generation), Y: middle})
			fitnesses = append(fitnesses, plotter.XY{X: float64(generation), Y: ceiling - kfo})
			mirrors = append(mirrors, plotter.XY{X: ceiling - kfo, Y: kfo})
		}
		style := l.lineStyle(runs[0].Setting)
		addCurve(best, bests, style)
		addCurve(fitness, fitnesses, style)
		addCurve(mirror, mirrors, style)
		if points := diversities(runs, marks); points != nil {
			addCurve(diversity, points, style)
		}
	}
	logIfWide(&best.Y)
	diversity.Y.Min, diversity.Y.Max = 0, 100
	pictures := []picture{
		{l.key(), "Colour shows the " + l.columnTitle + ", and dashes the " + l.rowTitle + "."},
		{best, "The best KFO so far, as the median over the seeds. A run that has ended keeps its last value."},
		{fitness, "The UPM paper's first graph: the population's mean fitness, averaged over the seeds."},
		{
			mirror, "The UPM paper's second graph. It is a straight line by definition: KFK is " + formatNumber(ceiling) +
				" less KFO.",
		},
	}
	if diversity.X.Min > diversity.X.Max { // it has no curve
		return pictures
	}
	const caption = "The share of its meetings that one child holds at other times than another, as the mean over the seeds."
	return slices.Insert(pictures, 2, picture{diversity, caption})
}

// diversities is nil where no run recorded any.
func diversities(runs []Outcome, marks []int) (points plotter.XYs) {
	runs = slices.DeleteFunc(slices.Clone(runs), func(o Outcome) bool { return len(o.diversity) == 0 })
	for i := 0; len(runs) > 0 && i < len(marks); i++ {
		mean := stat.Mean(each(runs, func(o Outcome) float64 { return o.diversity.at(i) }), nil)
		points = append(points, plotter.XY{X: float64(marks[i]), Y: 100 * mean})
	}
	return points
}

// extent gives the checkpoints up to the end of the longest run, and one ceiling for all runs.
func extent(groups [][]Outcome, generations int) (marks []int, ceiling float64) {
	longest := 1
	for _, run := range slices.Concat(groups...) {
		longest, ceiling = max(longest, len(run.bestKFO)), max(ceiling, float64(run.ceiling))
	}
	marks = checkpoints(generations)
	return marks[:min(longest, len(marks))], ceiling
}

func addCurve(chart *plot.Plot, points plotter.XYs, style draw.LineStyle) {
	chart.X.Tick.Marker, chart.Y.Tick.Marker = roundTicks{}, roundTicks{}
	chart.Add(&plotter.Line{XYs: points, LineStyle: style})
	// A dot at the end also shows a run that ended in its first generation.
	dot := draw.GlyphStyle{Color: style.Color, Radius: 1.5, Shape: draw.CircleGlyph{}}
	chart.Add(&plotter.Scatter{XYs: points[len(points)-1:], GlyphStyle: dot})
}

func (l layout) lineStyle(s Setting) draw.LineStyle {
	column, row := l.cell(s)
	return draw.LineStyle{Color: colour(column), Width: 1.2, Dashes: plotutil.Dashes(row)}
}

// colour takes from Okabe and Ito's palette, which colour-blind readers can tell apart.
func colour(i int) color.Color {
	palette := [...]color.RGBA{
		{0, 114, 178, 255}, {213, 94, 0, 255}, {0, 158, 115, 255}, {204, 121, 167, 255},
		{230, 159, 0, 255}, {86, 180, 233, 255}, {0, 0, 0, 255},
	}
	return palette[i%len(palette)]
}

func (l layout) key() *plot.Plot {
	chart := newPlot("Key to the curves", "", "")
	chart.HideAxes()
	chart.Legend.Top, chart.Legend.Left, chart.Legend.XOffs, chart.Legend.ThumbnailWidth = true, true, 70, 40
	chart.Legend.Padding = 2
	chart.Legend.TextStyle.Font.Size = min(10, 130/vg.Length(len(l.columns)+len(l.rows)))
	for i, label := range l.columns {
		chart.Legend.Add(" crossover "+label, &plotter.Line{LineStyle: draw.LineStyle{Color: colour(i), Width: 4}})
	}
	for i, label := range l.rows {
		style := draw.LineStyle{Color: color.Black, Width: 1.2, Dashes: plotutil.Dashes(i)}
		chart.Legend.Add(" mutation "+label, &plotter.Line{LineStyle: style})
	}
	return chart
}
