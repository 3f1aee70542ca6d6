package proof

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/problem"
)

// In these masks the first period is the rightmost bit.
func TestMasks(t *testing.T) {
	assert.Equal(t, mask{0b1110}, mask{0b0010}.cover(3))
	assert.Equal(t, mask{0b00011}, mask{0b10111}.fitting(2))
	assert.Equal(t, mask{0b0110}, mask{0b0011}.certain(3), "both starts hold the middle")
	assert.Equal(t, mask{0, 0}, mask{1, 1}.certain(3), "either day")
	assert.Equal(t, mask{0b01010}, mask{0b11111}.marks(2, mask{0b1111}))
	assert.Equal(t, mask{0b10010}, mask{0b11111}.marks(2, mask{0b1011}), "a break starts the count again")
	assert.Equal(t, ^uint64(0), window(0, 64))
}

func TestTheFlowPicksOutEachSetThatLacksPeriods(t *testing.T) {
	var items []item
	for m, starts := range []uint64{0b1, 0b1, 0b1110, 0b110000, 0b110000, 0b110000} {
		items = append(items, item{meeting: problem.MeetingID(m), length: 1, starts: mask{starts}})
	}
	steps := budget(stageSteps)
	found := timeline(items, mask{0b111111}, mask{0b11111}).shortfalls(1, &steps)
	require.Len(t, found, 2)
	assert.Equal(t, []problem.MeetingID{0, 1}, found[0].meetings())
	assert.Equal(t, []problem.MeetingID{3, 4, 5}, found[1].meetings())
	assert.Equal(t, []int{3, 2}, []int{found[1].needed, found[1].available})
}

func packsByTrying(items []item, busy mask) bool {
	if len(items) == 0 {
		return true
	}
	for day, starts := range items[0].starts {
		for at := range positions(starts & fitting(^busy[day], items[0].length)) {
			next := slices.Clone(busy)
			if next[day] |= window(at, items[0].length); packsByTrying(items[1:], next) {
				return true
			}
		}
	}
	return false
}

func TestThePackerAgreesWithTryingEverything(t *testing.T) {
	rng, packed := rand.New(rand.NewPCG(1, 1)), 0
	for range 500 {
		items := make([]item, 2+rng.IntN(4))
		for i := range items {
			items[i].length = 1 + rng.IntN(3)
			free := mask{rng.Uint64N(32) | rng.Uint64N(32), rng.Uint64N(32) | rng.Uint64N(32)}
			items[i].starts = free.fitting(items[i].length)
		}
		search := newPacker(items, 1_000_000)
		packs := packsByTrying(items, mask{0, 0})
		require.Equal(t, packs, search.fill(0, 0, search.slack), items)
		require.True(t, packs || !packsAtOnce(items), items)
		if packs {
			packed++
		}
	}
	assert.InDelta(t, 250, packed, 200, "both answers are tried")
}

func TestAPackerOutOfNodesProvesNothing(t *testing.T) {
	three := item{length: 3, starts: mask{0b111, 0b111}}
	search := newPacker([]item{three, three, three}, 0)
	assert.True(t, search.fill(0, 0, search.slack))
}

func TestShrinkKeepsOnlyWhatTheFailureNeeds(t *testing.T) {
	fails := func(items []int) bool { return slices.Contains(items, 2) && slices.Contains(items, 4) }
	assert.Equal(t, []int{2, 4}, shrink([]int{1, 2, 3, 4, 5}, fails))
}
