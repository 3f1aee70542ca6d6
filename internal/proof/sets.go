package proof

import (
	"cmp"
	"encoding/binary"
	"slices"
)

func sortedSet[T cmp.Ordered](items []T) []T {
	slices.Sort(items)
	return slices.Compact(items)
}

func has[T cmp.Ordered](sorted []T, item T) bool {
	_, found := slices.BinarySearch(sorted, item)
	return found
}

// subset takes sorted lists.
func subset[T cmp.Ordered](part, whole []T) bool {
	return len(part) <= len(whole) && !slices.ContainsFunc(part, func(item T) bool { return !has(whole, item) })
}

// common intersects two sorted lists.
func common[T cmp.Ordered](a, b []T) []T {
	var both []T
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			both, a, b = append(both, a[0]), a[1:], b[1:]
		}
	}
	return both
}

// appendKey spells numbers out for use in a map's key.
func appendKey[T ~int | ~int32 | ~uint64](key []byte, numbers ...T) []byte {
	for _, n := range numbers {
		key = binary.AppendUvarint(key, uint64(n))
	}
	return key
}

// shrink drops each item in turn that the rest still fail without.
func shrink[T any](items []T, fails func([]T) bool) []T {
	for i := len(items) - 1; i >= 0; i-- {
		if rest := slices.Concat(items[:i], items[i+1:]); fails(rest) {
			items = rest
		}
	}
	return items
}
