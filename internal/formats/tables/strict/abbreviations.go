package strict

import (
	"slices"
	"strings"
	"unicode"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
)

var (
	nameWord = pattern.Lazy(`[^ .,]+\.?`)
	// contraction is the abbreviations that need no full stop.
	contraction = pattern.Lazy(`^(?:m[ou]c?hd?|mh?d|abd)$`)
	muhammad    = pattern.Lazy(`^m(?:[ou]c?h(?:amm?[ae]d|d)?|h?d)$`)
)

// word is one word of a person's name.
type word struct {
	key   string
	short bool // it is written as an abbreviation
}

func wordsOfName(name string) (words []word) {
	const mostWords = 8
	if strings.ContainsFunc(name, unicode.IsDigit) {
		return nil
	}
	for _, text := range nameWord().FindAllString(cell.BareName(name), mostWords) {
		if key := cell.Key(text); key != "" {
			short := len(key) == 1 || strings.HasSuffix(text, ".") || contraction().MatchString(key)
			words = append(words, word{key, short})
		}
	}
	return words
}

// standsFor reports whether the word is the other, or an abbreviation of it.
func (w word) standsFor(other word) bool {
	return w.key == other.key || w.short && (strings.HasPrefix(other.key, w.key) && len(other.key) > 2 ||
		muhammad().MatchString(w.key) && muhammad().MatchString(other.key))
}

// abbreviated finds, for each name with abbreviations, one that differs in those alone. Two such
// names share their initials and a whole word, so only the few that do are compared.
func abbreviated(names []string) map[string]string {
	const mostAlike = 16
	type anchor struct {
		initials, word string
		at             int
	}
	words, anchors, shortened := map[string][]word{}, map[string][]anchor{}, map[anchor][]string{}
	for _, name := range names {
		words[name] = wordsOfName(name)
		initials := ""
		for _, w := range words[name] {
			initials += string([]rune(w.key)[0])
		}
		isShortened := slices.ContainsFunc(words[name], func(w word) bool { return w.short })
		for i, w := range words[name] {
			if key := (anchor{initials, w.key, i}); !w.short {
				if anchors[name] = append(anchors[name], key); isShortened && len(shortened[key]) < mostAlike {
					shortened[key] = append(shortened[key], name)
				}
			}
		}
	}
	twins, alike := map[string]string{}, func(a, b word) bool { return a.standsFor(b) || b.standsFor(a) }
	for _, name := range names {
		for _, key := range anchors[name] {
			for _, short := range shortened[key] {
				if short != name && twins[short] == "" && twins[name] != short &&
					slices.EqualFunc(words[short], words[name], alike) {
					twins[short] = name
				}
			}
		}
	}
	return twins
}
