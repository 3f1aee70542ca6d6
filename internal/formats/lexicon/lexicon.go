// Package lexicon holds the words that people head their columns and name their
// sheets and days with, in a file for each language.
//
// A line of words/*.txt is a topic, a colon, and its words with commas between
// them, the likeliest first. A topic may take several lines. Case, accents,
// spaces and punctuation do not count.
package lexicon

import (
	"embed"
	"strings"
	"sync"
)

// Language is a file's name in words/.
type Language string

// Home is the languages that are mixed freely in one sheet.
func Home() []Language { return []Language{"en", "id", "ms"} }

// Foreign is those of which a sheet is read in one at most, since they give one
// word different meanings: "curso" is a course in Spanish, a programme in Portuguese.
func Foreign() []Language { return []Language{"pt", "es", "tr"} }

// All is every language.
func All() []Language { return append(Home(), Foreign()...) }

//go:embed words/*.txt
var files embed.FS

var topics = sync.OnceValue(func() map[string]map[Language][]string {
	all := map[string]map[Language][]string{}
	for _, language := range All() {
		text, _ := files.ReadFile("words/" + string(language) + ".txt") // a test holds that each is there
		for line := range strings.Lines(string(text)) {
			topic, words, ok := strings.Cut(strings.TrimSpace(line), ": ")
			if !ok || strings.HasPrefix(topic, "#") {
				continue
			}
			if all[topic] == nil {
				all[topic] = map[Language][]string{}
			}
			all[topic][language] = append(all[topic][language], strings.Split(words, ", ")...)
		}
	}
	return all
})

// Words lists a topic's words in the languages, in their order.
func Words(topic string, languages ...Language) []string {
	var words []string
	for _, language := range languages {
		words = append(words, topics()[topic][language]...)
	}
	return words
}

// Topics lists the topics, in no order.
func Topics() []string {
	var names []string
	for name := range topics() {
		names = append(names, name)
	}
	return names
}
