package table

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/base/near"
	"github.com/jadual-go/jadual/mapping"
)

// Log collects what a reading has to say. What holds for many rows is said once,
// with the rows. The zero Log is ready.
type Log struct {
	said   []*Said
	byText map[topic]*Said
	causes map[topic]int // how many messages each format has given in a column
	failed map[mapping.Place]bool
	hints  int
}

// Said is a message that may still be given its fixes.
type Said struct{ message mapping.Message }

// topic is a text, or a format, in one column of one sheet.
type topic struct {
	at    mapping.Place
	level mapping.Level
	text  string
}

// Note says how something was read.
func (l *Log) Note(at mapping.Place, format string, args ...any) *Said {
	return l.say(mapping.Note, at, format, args...)
}

// Warn says that something was read, but may not be what was meant.
func (l *Log) Warn(at mapping.Place, format string, args ...any) *Said {
	return l.say(mapping.Warning, at, format, args...)
}

// Fail keeps only a cell's first fault, as the others follow from it.
func (l *Log) Fail(at mapping.Place, format string, args ...any) *Said {
	if at.Header != "" && l.failed[at] {
		return &Said{}
	}
	said := l.say(mapping.Fault, at, format, args...)
	l.failed[at] = true
	return said
}

// Failed reports whether a cell has a fault.
func (l *Log) Failed(at mapping.Place) bool { return l.failed[at] }

// Faults counts the places that have one.
func (l *Log) Faults() int { return len(l.failed) }

func (l *Log) say(level mapping.Level, at mapping.Place, format string, args ...any) *Said {
	const mostOfACause = 8
	if l.byText == nil {
		l.byText, l.causes, l.failed = map[topic]*Said{}, map[topic]int{}, map[mapping.Place]bool{}
	}
	column := at
	if column.Row = 0; at.Header == "" && at.Row > 0 {
		column.Column = 0 // a grid's cells share a message, as a list's rows do
	}
	text := fmt.Sprintf(format, args...)
	fault, _, _ := strings.Cut(text, "; did you mean") // only the first few have a hint
	key, cause := topic{column, level, fault}, topic{column, level, format}
	if l.byText[key] == nil && at.Row > 0 {
		if l.causes[cause]++; l.causes[cause] > mostOfACause {
			key, text = topic{column, level, "more " + format}, "more of the same kind, starting with: "+text
		}
	}
	said := l.byText[key]
	if said == nil {
		said = &Said{mapping.Message{Place: at, Level: level, Text: text}}
		l.said, l.byText[key] = append(l.said, said), said
	}
	if said.message.Column != at.Column {
		said.message.Column = 0
	}
	if rows := said.message.Rows; at.Row > 0 && (len(rows) == 0 || rows[len(rows)-1] != at.Row) {
		said.message.Rows = append(said.message.Rows, at.Row)
	}
	return said
}

// Try offers changes to the mapping, of which any one settles the matter. A message
// for many rows has the text of its first, and so keeps that one's fixes.
func (s *Said) Try(fixes ...mapping.Fix) *Said {
	if s.message.Fixes == nil {
		s.message.Fixes = fixes
	}
	return s
}

// HidesClashes marks a warning that belongs beside the score.
func (s *Said) HidesClashes() *Said { return s.HidesClashesIf(true) }

// HidesClashesIf is HidesClashes on a condition.
func (s *Said) HidesClashesIf(hides bool) *Said {
	s.message.HidesClashes = s.message.HidesClashes || hides
	return s
}

// Offer gives fixes to the faults that have none.
func (l *Log) Offer(fixes func(at mapping.Place) []mapping.Fix) {
	for _, said := range l.said {
		if m := &said.message; m.Level == mapping.Fault && m.Fixes == nil {
			m.Fixes = fixes(m.Place)
		}
	}
}

// Hint is near.Hint for the first faults only, since each hint reads every name.
func (l *Log) Hint(word string, names iter.Seq[string]) string {
	const mostHints = 100
	if l.hints++; l.hints > mostHints {
		return ""
	}
	return near.Hint(word, names)
}

// Messages lists the notes and warnings as they came, then the faults by place.
// The error is those faults, or nil.
func (l *Log) Messages() ([]mapping.Message, error) {
	var messages []mapping.Message
	var faults mapping.Errors
	for _, said := range l.said {
		m := said.message
		if m.Rows = slices.Compact(slices.Sorted(slices.Values(m.Rows))); len(m.Rows) < 2 {
			m.Rows = nil
		} else {
			m.Row = m.Rows[0]
		}
		if m.Level == mapping.Fault {
			faults = append(faults, m)
		} else {
			messages = append(messages, m)
		}
	}
	if len(faults) == 0 {
		return messages, nil
	}
	slices.SortStableFunc(faults, func(a, b mapping.Message) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Sheet, b.Sheet), cmp.Compare(a.Row, b.Row))
	})
	return append(messages, faults...), faults
}

// Some joins the first few items and counts the rest.
func Some(items []string) string {
	const most = 12
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
	}
	return strings.Join(items, ", ")
}

// Quoted puts each item in double quotes.
func Quoted(items []string) []string {
	quoted := make([]string, len(items))
	for i, item := range items {
		quoted[i] = strconv.Quote(item)
	}
	return quoted
}

// SomeQuoted is Some with each item in double quotes.
func SomeQuoted(items []string) string { return Some(Quoted(items)) }
