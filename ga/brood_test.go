package ga_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/generate"
)

func TestALargeProblemCrossesRegionsUnaskedAndAlikeOnAnyWorkers(t *testing.T) {
	p, _, err := generate.University(4, 1)
	require.NoError(t, err)
	options := ga.Options{Generations: 3, Population: 3, Workers: 1}
	crossed := run(t, p, options)
	options.Workers = 3
	assert.Equal(t, crossed.Timetable, run(t, p, options).Timetable)
	options.CrossoverRate = new(0.0)
	apart := run(t, p, options)
	assert.Less(t, crossed.History[2].Diversity, apart.History[2].Diversity, "children of one parent")
}
