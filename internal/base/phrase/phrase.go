// Package phrase words numbers and lists in English.
package phrase

import (
	"fmt"
	"strings"
)

// mostListed keeps a sentence readable; the data beside it hold the whole list.
const mostListed = 12

// Count gives "1 period" or "3 periods".
func Count(n int, noun string) string {
	switch {
	case n == 1:
		return "1 " + noun
	case strings.HasSuffix(noun, "s"):
		return fmt.Sprintf("%d %ses", n, noun)
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// List gives "A, B, C", and counts the rest of a long list.
func List[T any](items []T) string { return Join(items, ", ") }

// Join is List with a separator of the caller's own.
func Join[T any](items []T, separator string) string { return joinUpTo(items, separator, mostListed) }

// Few is a List short enough to leave room for a sentence around it.
func Few[T any](items []T) string { return joinUpTo(items, ", ", mostListed/2) }

func joinUpTo[T any](items []T, separator string, most int) string {
	words := make([]string, min(len(items), most))
	for i := range words {
		words[i] = fmt.Sprint(items[i])
	}
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(words, separator), len(items)-most)
	}
	return strings.Join(words, separator)
}

// And gives "A, B and C".
func And[T any](items []T) string {
	if n := len(items); n > 1 && n <= mostListed {
		return fmt.Sprintf("%s and %v", List(items[:n-1]), items[n-1])
	}
	return List(items)
}

// Agree picks the word that goes with a count.
func Agree(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}
