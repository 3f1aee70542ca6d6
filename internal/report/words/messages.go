package words

import (
	"fmt"
	"io"
	"strconv"
	"strings"
)

// mostEffort bounds the bytes looked at for a line, so that no text can hold up a request. A list of a hundred
// sheets is within it.
const mostEffort = 1 << 24

// Message translates a finished English message, such as an error, a warning or a remedy, by the formats in
// messages.tsv. Each line is a message. Where one is unknown, or l is English, the text comes back whole, with false.
func (l Language) Message(english string) (text string, translated bool) {
	if l.English() {
		return english, false
	}
	lines := strings.Split(english, "\n")
	for i, line := range lines {
		m := matcher{formats: l.formats(), known: map[span]reading{}}
		r := m.read(span{wholeMessage, line})
		if !r.found || m.effort > mostEffort {
			return english, false
		}
		lines[i] = r.text
	}
	return strings.Join(lines, "\n"), true
}

// Translate is Message for those who take English where there is no translation.
func (l Language) Translate(english string) string {
	text, _ := l.Message(english)
	return text
}

// span is a piece of English, taken as one kind of phrase.
type span struct {
	kind kind
	text string
}

// reading is a translation of a span. Of several, the best explains the most letters of the English.
type reading struct {
	found   bool
	text    string
	letters int
}

// Format gives the text under any verb, since a value is already in its printed form.
func (r reading) Format(w fmt.State, _ rune) { _, _ = io.WriteString(w, r.text) }

// matcher reads one line.
type matcher struct {
	formats map[kind][]format
	known   map[span]reading
	effort  int
}

func (m *matcher) afford(text string) bool {
	const perStep = 32
	m.effort += perStep + len(text)
	return m.effort <= mostEffort
}

func (m *matcher) read(s span) reading {
	if !m.afford(s.text) {
		return reading{}
	}
	best, known := m.known[s]
	if known {
		return best
	}
	for i := range m.formats[s.kind] {
		f := &m.formats[s.kind][i]
		if f.mayMatch(s.text) {
			if r := m.readAs(f, s.text); r.found && (!best.found || r.letters > best.letters) {
				best = r
			}
		}
	}
	m.known[s] = best
	return best
}

// readAs refuses a format that fits equally well in two ways, as "%s and %s" fits "Law and Society and Logic":
// the wrong one would change a name.
func (m *matcher) readAs(f *format, text string) (best reading) {
	doubtful := false
	values := make([]any, len(f.holes))
	var fill func(i int, rest string, letters int)
	fill = func(i int, rest string, letters int) {
		switch {
		case i < len(f.holes):
			h := f.holes[i]
			for _, end := range m.ends(h, rest, i == len(f.holes)-1) {
				if value := m.value(h, rest[:end]); value.found {
					values[i] = value
					fill(i+1, rest[end+len(h.then):], letters+value.letters)
				}
			}
		case rest == "" && letters >= best.letters && m.afford(text):
			r := reading{true, fmt.Sprintf(f.translation, values...), letters}
			doubtful = best.found && letters == best.letters && (doubtful || r != best)
			best = r
		}
	}
	fill(0, text[len(f.start):], f.letters)
	best.found = best.found && !doubtful
	return best
}

func (m *matcher) value(h hole, text string) reading {
	if h.kind == "" || h.optional && text == "" {
		return reading{found: true, text: text}
	}
	return m.read(span{h.kind, text})
}

// ends lists the places in the text where the hole's value could end. None is inside a quotation.
func (m *matcher) ends(h hole, text string, last bool) (ends []int) {
	if h.verb == 'q' || h.verb == 'd' {
		end := quotation(text)
		if h.verb == 'd' {
			end = len(text) - len(strings.TrimLeft(strings.TrimPrefix(text, "-"), "0123456789"))
		}
		if !m.afford(text[:end]) || end == 0 || !strings.HasPrefix(text[end:], h.then) {
			return nil
		}
		return []int{end}
	}
	if !m.afford(text) {
		return nil
	}
	mayQuote := true
	for i := 0; i <= len(text) && (!h.short || ends == nil); i++ {
		if strings.HasPrefix(text[i:], h.then) && (!last || i+len(h.then) == len(text)) {
			ends = append(ends, i)
		}
		if mayQuote && strings.HasPrefix(text[i:], `"`) && (i == 0 || text[i-1] == ' ') {
			length := quotation(text[i:])
			i, mayQuote = i+max(0, length-1), length > 0 // to seek a missing end again would be quadratic
		}
	}
	return ends
}

// quotation is the length of the %q that the text starts with, or 0.
func quotation(text string) int {
	if !strings.HasPrefix(text, `"`) {
		return 0
	}
	quoted, _ := strconv.QuotedPrefix(text)
	return len(quoted)
}
