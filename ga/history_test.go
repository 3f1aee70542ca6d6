package ga

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestLongHistoryIsThinnedEvenlyAndKeepsBothEnds(t *testing.T) {
	var h history
	const generations = 3*longestHistory + 2
	for n := 1; n <= generations; n++ {
		h.add(Generation{Number: n})
	}
	all := h.all()
	assert.LessOrEqual(t, len(all), longestHistory+1)
	assert.Equal(t, generations, all[len(all)-1].Number)
	for i, g := range all[:len(all)-1] {
		assert.Equal(t, 1+4*i, g.Number)
	}
}
