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
	if isWeeklyAllowance(kind) && value > 0 {
		return nil
	}
	switch kind {
	case problem.NoIsolated:
		return func(busy uint64) int { return bits.OnesCount64(busy &^ (busy & links << 1) &^ (busy >> 1 & links)) }
	case problem.LateStart:
		return func(busy uint64) int { return lateBy(busy, when) }
	case problem.MaxGaps, problem.MaxWeeklyGaps:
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

// isWeeklyAllowance reports whether a kind's value is shared by the week's days.
// With a value of 0, such a rule is a plain sum over them.
func isWeeklyAllowance(kind problem.Kind) bool {
	return kind == problem.MaxWeeklyGaps || kind == problem.LateStart
}

// lateBy counts the periods of when that come before the first busy one.
func lateBy(busy, when uint64) int {
	return ofOne(busy != 0) * bits.OnesCount64((busy&-busy-1)&when)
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
