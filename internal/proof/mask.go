package proof

import (
	"math/bits"
	"slices"
)

// mask is a set of periods, with one word for each day. No method but add
// changes its receiver.
type mask []uint64

func (m mask) count() int {
	n := 0
	for _, day := range m {
		n += bits.OnesCount64(day)
	}
	return n
}

func (m mask) empty() bool { return !slices.ContainsFunc(m, func(day uint64) bool { return day != 0 }) }

func (m mask) add(other mask) {
	for d := range m {
		m[d] |= other[d]
	}
}

func (m mask) and(other mask) mask {
	return m.each(func(d int, day uint64) uint64 { return day & other[d] })
}

func (m mask) without(other mask) mask {
	return m.each(func(d int, day uint64) uint64 { return day &^ other[d] })
}

func (m mask) each(change func(d int, day uint64) uint64) mask {
	result := make(mask, len(m))
	for d, day := range m {
		result[d] = change(d, day)
	}
	return result
}

func (m mask) overlap(other mask) int {
	n := 0
	for d, day := range m {
		n += bits.OnesCount64(day & other[d])
	}
	return n
}

func (m mask) within(other mask) bool { return m.overlap(other) == m.count() }

// days has a bit for each day with any period in the set.
func (m mask) days() uint64 {
	var days uint64
	for d, day := range m {
		if day != 0 {
			days |= 1 << d
		}
	}
	return days
}

// cover turns a meeting's starts into the periods that it might occupy.
func (m mask) cover(length int) mask {
	return m.each(func(_ int, starts uint64) uint64 {
		for range length - 1 {
			starts |= starts << 1
		}
		return starts
	})
}

// fitting turns free periods into the starts of a meeting that stays in them.
func (m mask) fitting(length int) mask {
	return m.each(func(_ int, free uint64) uint64 { return fitting(free, length) })
}

func fitting(free uint64, length int) uint64 {
	for range length - 1 {
		free &= free >> 1
	}
	return free
}

// certain turns a meeting's starts into the periods that it occupies at all of them.
func (m mask) certain(length int) mask {
	if bits.OnesCount64(m.days()) != 1 {
		return make(mask, len(m))
	}
	return m.each(func(_ int, starts uint64) uint64 {
		if starts == 0 {
			return 0
		}
		return window(bits.TrailingZeros64(starts), length) & window(bits.Len64(starts)-1, length)
	})
}

// marks keeps every nth period of each unbroken stretch. A meeting inside the
// set occupies at least length/n marks, wherever it is held.
func (m mask) marks(n int, links mask) mask {
	return m.each(func(d int, day uint64) uint64 { return marks(day, n, links[d]) })
}

func marks(day uint64, n int, links uint64) (marked uint64) {
	for i, run := 0, 0; day>>i != 0; i++ {
		if day>>i&1 == 0 {
			run = 0
		} else if run++; run%n == 0 {
			marked |= 1 << i
		}
		if links>>i&1 == 0 {
			run = 0
		}
	}
	return marked
}

func window(start, length int) uint64 { return (1<<length - 1) << start }

// positions yields the set bits of a word, lowest first.
func positions(word uint64) func(yield func(int) bool) {
	return func(yield func(int) bool) {
		for word != 0 && yield(bits.TrailingZeros64(word)) {
			word &= word - 1
		}
	}
}
