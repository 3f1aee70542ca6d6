package sweep

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
)

// roundTicks marks whole multiples of 1, 2 or 5 times a power of ten.
type roundTicks struct{}

func (roundTicks) Ticks(low, high float64) []plot.Tick {
	const most = 6
	least := max(1, (high-low)/most)
	power := math.Pow(10, math.Floor(math.Log10(least)))
	steps := []float64{power, 2 * power, 5 * power, 10 * power}
	step := steps[slices.IndexFunc(steps, func(step float64) bool { return step >= least })]
	var ticks []plot.Tick
	for i := range most + 1 {
		if value := (math.Ceil(low/step) + float64(i)) * step; value <= high {
			ticks = append(ticks, plot.Tick{Value: value, Label: formatNumber(value)})
		}
	}
	return ticks
}

// logAxis is a logarithmic scale that reaches down to 0, with its ticks.
type logAxis struct{}

func (logAxis) Normalize(low, high, value float64) float64 {
	return (math.Log1p(value) - math.Log1p(low)) / (math.Log1p(high) - math.Log1p(low))
}

func (logAxis) Ticks(low, high float64) []plot.Tick {
	var ticks []plot.Tick
	for value := 0.0; value <= high; value = max(1, 10*value) {
		if value >= low {
			ticks = append(ticks, plot.Tick{Value: value, Label: formatNumber(value)})
		}
	}
	return ticks
}

// logIfWide keeps soft costs visible under a start of many hard violations.
func logIfWide(axis *plot.Axis) {
	if axis.Max > 100*(axis.Min+1) {
		axis.Scale, axis.Tick.Marker = logAxis{}, logAxis{}
		axis.Label.Text += " (log)"
	}
}
