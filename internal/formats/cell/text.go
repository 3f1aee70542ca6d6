// Package cell reads what people type into one cell of a table: names, lists,
// numbers, days and times, in the lexicon's languages. Its errors quote
// the value and offer the remedy; the caller adds the place.
package cell

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Tidy composes accents and removes stray spaces and invisible characters. It
// keeps line breaks inside the text.
func Tidy(text string) string {
	if isTidyASCII(text) {
		return text
	}
	var lines []string
	for line := range strings.Lines(norm.NFC.String(strings.Map(visible, text))) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return strings.Join(lines, "\n")
}

func isTidyASCII(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == ' ' && (i == 0 || i == len(text)-1 || text[i-1] == ' ') {
			return false
		}
	}
	return true
}

func visible(r rune) rune {
	if unicode.IsControl(r) && !unicode.IsSpace(r) || strings.ContainsRune("\u00ad\u200b\u200e\u200f\u2060\ufeff", r) {
		return -1
	}
	return r
}

// Fold is the same for all spellings that differ only in case and spacing.
func Fold(text string) string {
	if isTidyASCII(text) {
		return strings.ToLower(text)
	}
	return strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(Tidy(text), "\n", " "), "’", "'"))
}

// Words lists a text's runs of letters and digits, in lower case and without accents.
func Words(text string) []string {
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return lower(r)
	}, norm.NFKD.String(text))
	return strings.FieldsFunc(bare, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// Key is a text's letters and digits alone: "Bil. Pelajar" gives "bilpelajar".
func Key(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return lower(r)
	}, norm.NFKD.String(text))
}

// IsBlank reports whether tidy text is empty, or only a dash.
func IsBlank(text string) bool { return strings.Trim(text, "-–—−") == "" }

// plain is Fold for numbers and times, with full-width forms and dashes as ASCII.
func plain(text string) string {
	if isTidyASCII(text) {
		return strings.ToLower(text)
	}
	return strings.Map(asciiDash, Fold(norm.NFKC.String(text)))
}

func asciiDash(r rune) rune {
	if r > unicode.MaxASCII && (unicode.Is(unicode.Pd, r) || r == '−') {
		return '-'
	}
	return r
}

// lower also dots the Turkish ı, whose capital is a plain I.
func lower(r rune) rune {
	if r == 'ı' {
		return 'i'
	}
	return unicode.ToLower(r)
}
