// Package words says the reports' headings and sentences in English, Indonesian
// or Malay. A phrase is known by its English, as in phrases.tsv.
package words

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/jadual-go/jadual/problem"
)

//go:embed phrases.tsv
var phrases string

// Language translates phrases. The zero Language is English.
type Language struct {
	code         string
	translations map[string]string
	formats      func() map[kind][]format // of messages.tsv, read when first needed
}

// New finds a language by its code. No code is English.
func New(code string) (Language, error) {
	header, rows, _ := strings.Cut(phrases, "\n")
	wanted := strings.ToLower(strings.TrimSpace(code))
	column := slices.Index(strings.Fields(header), wanted)
	switch {
	case wanted == "" || column == 0:
		return Language{}, nil
	case column < 0:
		return Language{}, fmt.Errorf("no language %q; choose en (English), id (Indonesian) or ms (Malay)", code)
	}
	l := Language{wanted, map[string]string{}, sync.OnceValue(func() map[kind][]format { return formatsIn(column) })}
	for row := range strings.Lines(rows) {
		if cells := strings.Split(strings.TrimSpace(row), "\t"); len(cells) > column {
			l.translations[cells[0]] = cells[column]
		}
	}
	return l, nil
}

// English reports whether the scorer's own messages can be shown as they are.
func (l Language) English() bool { return l.code == "" }

// Code is the language's tag, such as id.
func (l Language) Code() string {
	if l.English() {
		return "en"
	}
	return l.code
}

// Lookup gives a phrase's translation, and false when it has none.
func (l Language) Lookup(english string) (string, bool) {
	phrase, ok := l.translations[english]
	return phrase, ok
}

// Say translates a phrase, or leaves it as it is.
func (l Language) Say(english string) string {
	if phrase, ok := l.Lookup(english); ok {
		return phrase
	}
	return english
}

// Count fills in a phrase such as "%d meeting(s)". Only English has a plural.
func (l Language) Count(english string, n int) string {
	ending := "s"
	if n == 1 {
		ending = ""
	}
	return fmt.Sprintf(strings.ReplaceAll(l.Say(english), "(s)", ending), n)
}

// Day gives a weekday in full, a date after its weekday, and any other day as it is.
func (l Language) Day(name problem.DayName) string {
	if weekday, ok := name.Weekday(); ok {
		return l.Say(weekday.String())
	}
	if date, dated := name.Date(); dated {
		return l.Say(date.Weekday().String()) + " " + string(name)
	}
	return string(name)
}

// Date gives "1 February 2027".
func (l Language) Date(date time.Time) string {
	return fmt.Sprintf("%d %s %d", date.Day(), l.Say(date.Month().String()), date.Year())
}
