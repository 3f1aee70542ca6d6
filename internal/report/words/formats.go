package words

import (
	_ "embed"
	"strings"
	"unicode"
)

// messages explains its own notation at its top.
//
//go:embed messages.tsv
var messages string

// kind names a section of messages.tsv: the phrases that can stand in one place of a sentence.
type kind string

const wholeMessage kind = "message"

// format is a row of messages.tsv, with its English cut at the verbs.
type format struct {
	start       string
	holes       []hole
	letters     int // in the English, outside the holes
	translation string
}

// hole is a verb, with the English that follows it.
type hole struct {
	verb     byte // s, q or d
	kind     kind // empty where the value is kept as it is
	optional bool
	short    bool // ends where its following English is first seen
	then     string
}

// formatsIn reads the English and one other column of messages.tsv.
func formatsIn(column int) map[kind][]format {
	formats := map[kind][]format{}
	var section kind
	for row := range strings.Lines(messages) {
		cells := strings.Split(strings.TrimRight(row, "\r\n"), "\t")
		if strings.HasPrefix(row, "{") {
			section = kind(strings.Trim(cells[0], "{}"))
		} else if section != "" && cells[0] != "" && row[0] != '#' {
			translation := asVerbs(cells[0])
			if len(cells) > column {
				translation = cells[column]
			}
			formats[section] = append(formats[section], newFormat(cells[0], translation))
		}
	}
	return formats
}

// asVerbs puts %s for each %{kind}.
func asVerbs(english string) string {
	before, after, found := strings.Cut(english, "%{")
	if !found {
		return english
	}
	_, after, _ = strings.Cut(after, "}")
	return before + "%s" + asVerbs(after)
}

func newFormat(english, translation string) format {
	f := format{translation: translation}
	for i, piece := range strings.Split(strings.ReplaceAll(english, "%%", "\x00"), "%") {
		piece = strings.ReplaceAll(piece, "\x00", "%")
		if i == 0 {
			f.start = piece
		} else {
			f.holes = append(f.holes, newHole(piece))
			piece = f.holes[i-1].then
		}
		for _, r := range piece {
			if unicode.IsLetter(r) {
				f.letters++
			}
		}
	}
	return f
}

// newHole reads what follows a %.
func newHole(text string) hole {
	if text[0] != '{' {
		return hole{verb: text[0], then: text[1:]}
	}
	name, then, _ := strings.Cut(text[1:], "}")
	return hole{
		verb: 's', kind: kind(strings.TrimRight(name, "?!")), then: then,
		optional: strings.HasSuffix(name, "?"), short: strings.HasSuffix(name, "!"),
	}
}

// mayMatch is a quick test that the text has the format's English, in order.
func (f *format) mayMatch(text string) bool {
	text, found := strings.CutPrefix(text, f.start)
	if len(f.holes) == 0 {
		return found && text == ""
	}
	found = found && strings.HasSuffix(text, f.holes[len(f.holes)-1].then)
	for i := 0; found && i < len(f.holes); i++ {
		_, text, found = strings.Cut(text, f.holes[i].then)
	}
	return found
}
