// Package chart works out a small line chart for a page to draw as inline SVG.
// It loads no fonts, so it adds nothing to a program's start-up.
package chart

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// The plot's area, in SVG units from its top left corner. The page draws around it.
const (
	Width  = 720
	Height = 240
)

// Point is one measurement. Neither value is negative, and X grows along a line.
type Point struct{ X, Y float64 }

// Chart is lines and axes, scaled to the plot's area.
type Chart struct {
	Lines []Line
	X, Y  []Tick
}

// Line is the points of a polyline, and the last of them.
type Line struct {
	Points string
	End    Point
}

// Tick is a labelled position along an axis.
type Tick struct {
	At    float64
	Label string
}

// New scales the lines to shared axes. The vertical one is logarithmic when the
// values fall more than fiftyfold, as when hard violations give way to
// small soft costs.
func New(lines ...[]Point) Chart {
	most, least := Point{1, 1}, math.Inf(1)
	for _, line := range lines {
		for _, p := range line {
			most, least = Point{max(most.X, p.X), max(most.Y, p.Y)}, min(least, p.Y)
		}
	}
	x, y := linear(most.X), linear(most.Y)
	if most.Y > 50*(least+1) {
		y = logarithmic(most.Y)
	}
	place := func(p Point) Point { return Point{tenths(Width * x.share(p.X)), tenths(Height * (1 - y.share(p.Y)))} }

	var c Chart
	for _, value := range x.ticks {
		c.X = append(c.X, Tick{place(Point{X: value}).X, strconv.FormatFloat(value, 'f', 0, 64)})
	}
	for _, value := range y.ticks {
		c.Y = append(c.Y, Tick{place(Point{Y: value}).Y, strconv.FormatFloat(value, 'f', 0, 64)})
	}
	for _, line := range lines {
		c.Lines = append(c.Lines, trace(line, place))
	}
	return c
}

// trace keeps about one point for each unit of width, and always the last.
func trace(points []Point, place func(Point) Point) Line {
	var line Line
	var kept []string
	for i, p := range points {
		if at := place(p); i == 0 || i == len(points)-1 || at.X >= line.End.X+1 {
			kept, line.End = append(kept, fmt.Sprintf("%g,%g", at.X, at.Y)), at
		}
	}
	line.Points = strings.Join(kept, " ")
	return line
}

type axis struct {
	ticks []float64
	share func(value float64) float64 // of the axis's length
}

// linear has at most six whole steps of 1, 2 or 5 times a power of ten.
func linear(most float64) axis {
	step := 1.0
	for i := 0; most/step > 6; i++ {
		step *= [...]float64{2, 2.5, 2}[i%3]
	}
	steps := math.Ceil(most / step)
	a := axis{share: func(value float64) float64 { return value / (steps * step) }}
	for i := range int(steps) + 1 {
		a.ticks = append(a.ticks, float64(i)*step)
	}
	return a
}

// logarithmic is of the value plus one, so that a cost of 0 has a place.
func logarithmic(most float64) axis {
	ticks := []float64{0, 10}
	for ticks[len(ticks)-1] < most {
		ticks = append(ticks, 10*ticks[len(ticks)-1])
	}
	return axis{ticks, func(value float64) float64 { return math.Log1p(value) / math.Log1p(ticks[len(ticks)-1]) }}
}

func tenths(value float64) float64 { return math.Round(10*value) / 10 }
