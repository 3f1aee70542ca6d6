package chart_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/internal/report/chart"
)

func labels(ticks []chart.Tick) string {
	var all []string
	for _, tick := range ticks {
		all = append(all, tick.Label)
	}
	return strings.Join(all, " ")
}

func TestTheVerticalAxisSuitsTheValues(t *testing.T) {
	for want, line := range map[string][]chart.Point{
		"0 1":                   {{1, 0}},
		"0 10 20 30 40 50":      {{1, 43}, {2, 0}},
		"0 10 100 1000 10000":   {{1, 4000}, {2, 3}},
		"0 1000 2000 3000 4000": {{1, 4000}, {2, 3000}},
	} {
		assert.Equal(t, want, labels(chart.New(line).Y))
	}
}

func TestPointsAreScaledFromTheBottomLeft(t *testing.T) {
	assert.Equal(t, "0,0 360,120 720,240", chart.New([]chart.Point{{0, 4}, {1, 2}, {2, 0}}).Lines[0].Points)
}

func TestALongLineIsThinnedButKeepsItsEnd(t *testing.T) {
	line := make([]chart.Point, 10_001)
	for i := range line {
		line[i] = chart.Point{X: float64(i), Y: float64(10_000 - i)}
	}
	got := chart.New(line).Lines[0]
	assert.LessOrEqual(t, len(strings.Fields(got.Points)), chart.Width+2)
	assert.Equal(t, chart.Point{X: chart.Width, Y: chart.Height}, got.End)
}
