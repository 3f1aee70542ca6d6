package incremental

import (
	"math/bits"

	"github.com/jadual-go/jadual/problem"
)

// dayCount counts the violations in one day of a lecturer or group.
type dayCount func(busy uint64) int

// dayRule is nil for a kind that one day's mask does not decide. Days share a
// table when these arguments agree, so a rule may depend on nothing else.
func dayRule(kind problem.Kind, value int, when, links uint64) dayCount {
	switch kind {
	case problem.NoIsolated:
		return func(busy uint64) int { return bits.OnesCount64(busy &^ (busy & links << 1) &^ (busy >> 1 & links)) }
	case problem.MaxGaps:
		return func(busy uint64) int { return max(0, bits.OnesCount64(gaps(busy)&when)-value) }
	case problem.MinPerDay:
		return func(busy uint64) int { return ofOne(busy&when != 0) * max(0, value-bits.OnesCount64(busy&when)) }
	case problem.MaxPerDay:
		return func(busy uint64) int { return max(0, bits.OnesCount64(busy&when)-value) }
	case problem.MaxInARow:
		return func(busy uint64) int { return beyondRun(busy, links, value) }
	case problem.MaxSpan:
		return func(busy uint64) int { return max(0, bits.Len64(busy)-bits.TrailingZeros64(busy)-value) }
	default:
		return nil
	}
}

// beyondRun counts the periods past the longest allowed in each unbroken run.
func beyondRun(busy, links uint64, longest int) int {
	for range min(longest, 64) {
		busy &= busy & links << 1 // drops the first period of each run
	}
	return bits.OnesCount64(busy)
}

// gaps is the idle periods between a day's first and last busy one.
func gaps(busy uint64) uint64 {
	return (1<<bits.Len64(busy) - 1) & (busy | -busy) &^ busy
}
