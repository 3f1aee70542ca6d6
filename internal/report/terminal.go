package report

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Harmless makes users' text safe to print on a terminal: a line break or tab
// becomes a space, and any other character that could move the cursor, change a
// colour or reverse the line becomes U+FFFD.
func Harmless(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r) && r > '\u200f':
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func runeWidth(r rune) int {
	if r < unicode.MaxASCII {
		return 1
	}
	if unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// textWidth counts terminal columns.
func textWidth(text string) int {
	n := 0
	for _, r := range text {
		n += runeWidth(r)
	}
	return n
}

// cut splits text after as many columns as fit, and at least one character.
func cut(text string, columns int) (head, tail string) {
	for i, r := range text {
		if columns -= runeWidth(r); columns < 0 && i > 0 {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

// wrap breaks text into harmless lines, between words where it can.
func wrap(text string, columns int) []string {
	var lines []string
	for rest := oneLine(Harmless(text)); rest != ""; {
		line, tail := cut(rest, columns)
		if space := strings.LastIndexByte(line, ' '); tail != "" && tail[0] != ' ' && space > 0 {
			line = line[:space]
		}
		lines, rest = append(lines, line), strings.TrimLeft(rest[len(line):], " ")
	}
	return lines
}

// clip shortens text to one harmless line.
func clip(text string, columns int) string {
	text = oneLine(Harmless(text))
	if textWidth(text) <= columns {
		return text
	}
	head, _ := cut(text, columns-1)
	return head + "…"
}

func padding(text string, columns int) string {
	return strings.Repeat(" ", max(0, columns-textWidth(text)))
}
