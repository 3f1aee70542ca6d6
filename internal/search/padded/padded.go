// Package padded makes slices that share no cache line with anything else. A
// worker's small slices would otherwise lie beside the tables that every worker
// reads, and each write would stall the others.
package padded

import "reflect"

// line allows for processors that fetch cache lines in pairs.
const line = 128

// Slice is make([]T, n), with no spare capacity.
func Slice[T any](n int) []T {
	margin := line/int(reflect.TypeFor[T]().Size()) + 1
	return make([]T, n+2*margin)[margin : margin+n : margin+n]
}

// Empty is make([]T, 0, capacity).
func Empty[T any](capacity int) []T { return Slice[T](capacity)[:0] }

// Filled is n copies of a value.
func Filled[T any](n int, value T) []T {
	s := Slice[T](n)
	for i := range s {
		s[i] = value
	}
	return s
}
