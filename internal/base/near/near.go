// Package near finds the name that a misspelt one was meant to be.
package near

import (
	"fmt"
	"iter"
	"strings"

	"github.com/agnivade/levenshtein"
)

// longestName bounds the quadratic comparison.
const longestName = 200

// Closest returns the name nearest to word, when one is near enough to be a slip.
func Closest(word string, names iter.Seq[string]) (string, bool) {
	if len(word) > longestName {
		return "", false
	}
	word = strings.ToLower(word)
	best, least := "", min(3, 1+len(word)/4)+1
	for name := range names {
		if len(name) > len(word)+least || len(word) > len(name)+least {
			continue
		}
		distance := levenshtein.ComputeDistance(word, strings.ToLower(name))
		if distance < least || distance == least && name < best {
			best, least = name, distance
		}
	}
	return best, best != ""
}

// Hint is `; did you mean "X"?`, or nothing when no name is near.
func Hint(word string, names iter.Seq[string]) string {
	if name, ok := Closest(word, names); ok {
		return fmt.Sprintf("; did you mean %q?", name)
	}
	return ""
}
