package cell

import (
	"strings"
	"sync"

	"github.com/jadual-go/jadual/internal/formats/lexicon"
)

type topicWord struct{ topic, key string }

var topicWords = sync.OnceValue(func() map[topicWord]bool {
	words := map[topicWord]bool{}
	for _, topic := range lexicon.Topics() {
		for _, word := range lexicon.Words(topic, lexicon.All()...) {
			words[topicWord{topic, Key(word)}] = true
		}
	}
	return words
})

// Is reports whether the text is one of the lexicon's words for a topic, in any language.
func Is(text string, topics ...string) bool {
	key := Key(text)
	for _, topic := range topics {
		if topicWords()[topicWord{topic, key}] {
			return true
		}
	}
	return false
}

// Mentions is Is for any run of up to three of the text's words.
func Mentions(text string, topics ...string) bool {
	const longestRun = 3
	words := Words(text)
	for i := range words {
		for j := i + 1; j <= min(i+longestRun, len(words)); j++ {
			if Is(strings.Join(words[i:j], ""), topics...) {
				return true
			}
		}
	}
	return false
}

// Tick reads a mark in a table of ticks, or a yes or a no. A blank is a no.
func Tick(text string) (yes, ok bool) {
	switch {
	case IsBlank(text), text == "0", Is(text, "no"), strings.Trim(text, "✗✘❌☐") == "":
		return false, true
	case text == "1", Is(text, "yes"), strings.Trim(text, "✓✔√☑✅•●*+ü\ufe0f") == "": // ü is a tick in Wingdings
		return true, true
	}
	return false, false
}
